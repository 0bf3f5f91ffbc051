/** A package and a module of it, as an import names them. */
export interface PackageRequest {
  readonly name: string;
  /** `.` for the package's main entry, else such as `./cart`. */
  readonly subpath: string;
  /** The version or range that was asked for. */
  readonly version?: string;
}

/** `@shop/core@^1/cart`: a name, perhaps a version, perhaps a subpath. */
const PACKAGE_SPECIFIER = /^((?:@[^/@]+\/)?[^/@.#:][^/@:]*)(?:@([^/]*))?(\/.*)?$/;
const REGISTRY_PREFIX = /^(?:npm|jsr):\/?/;

/** Reads `@shop/core/cart`, and `npm:` or `jsr:` before it. */
export function parseRequest(specifier: string): PackageRequest | undefined {
  const [, name, version, rest = ''] = PACKAGE_SPECIFIER.exec(specifier.replace(REGISTRY_PREFIX, '')) ?? [];
  return name === undefined ? undefined : { name, version, subpath: rest === '/' ? '.' : `.${rest}` };
}

export function namesRegistry(specifier: string): boolean {
  return REGISTRY_PREFIX.test(specifier);
}
