import { parseRequest, type PackageRequest } from './specifier.js';

const WEB_SCHEME = /^https?:\/\//;
const QUERY_OR_BUILD_OPTION = /[?#].*|\/\+esm$/s;

/** What stands before `name@version/subpath` in the address of a CDN. */
const CDN_PREFIXES = [
  /^(?:cdn\.)?esm\.sh\/(?:v\d+\/|stable\/)?(?:jsr\/|\*)?/,
  /^esm\.run\//,
  /^(?:www\.)?unpkg\.com\//,
  /^(?:cdn|fastly)\.jsdelivr\.net\/npm\//,
  /^cdn\.skypack\.dev\//,
  /^(?:ga\.jspm\.io|jspm\.dev)\/(?:npm:)?/,
];
const JSR_ADDRESS = /^jsr\.io\/(@[^/]+\/[^/@]+)(?:[/@]([~^]?\d[^/]*))?(\/.*)?$/;
const DENO_STD_ADDRESS = /^deno\.land\/(?:x\/)?std(?:@([^/]*))?\/([^/]+)(\/.*)?$/;
const DENO_X_PREFIX = /^deno\.land\/x\//;

export interface UrlRequest extends PackageRequest {
  /** deno.land/x knows `@shop/cart-core` as `cart_core`, and serves its whole repository. */
  readonly isDenoModule?: boolean;
}

/** The package that an address names, such as `https://esm.sh/@shop/core@1/cart`. */
export function parsePackageUrl(url: string): UrlRequest | undefined {
  if (!WEB_SCHEME.test(url)) return undefined;
  const address = url.replace(WEB_SCHEME, '').replace(QUERY_OR_BUILD_OPTION, '');

  const cdn = CDN_PREFIXES.find((prefix) => prefix.test(address));
  if (cdn) return parseRequest(address.replace(cdn, ''));

  const jsr = JSR_ADDRESS.exec(address);
  if (jsr) return { name: jsr[1]!, version: jsr[2], subpath: `.${jsr[3] ?? ''}` };

  const std = DENO_STD_ADDRESS.exec(address);
  if (std) return { name: `@std/${std[2]!.replaceAll('_', '-')}`, version: std[1], subpath: `.${std[3] ?? ''}` };

  const request = DENO_X_PREFIX.test(address) ? parseRequest(address.replace(DENO_X_PREFIX, '')) : undefined;
  return request && { ...request, isDenoModule: true };
}

/** The name that deno.land/x would have for a package. */
export function denoModuleName(packageName: string): string {
  return packageName.slice(packageName.indexOf('/') + 1).replaceAll('-', '_');
}
