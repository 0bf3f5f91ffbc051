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

/** The package that an address names, such as `https://esm.sh/@shop/core@1/cart`. */
export function parsePackageUrl(url: string): PackageRequest | undefined {
  if (!WEB_SCHEME.test(url)) return undefined;
  const address = url.replace(WEB_SCHEME, '').replace(QUERY_OR_BUILD_OPTION, '');

  const cdn = CDN_PREFIXES.find((prefix) => prefix.test(address));
  if (cdn) return parseRequest(address.replace(cdn, ''));

  const jsr = JSR_ADDRESS.exec(address);
  if (jsr) return { name: jsr[1]!, version: jsr[2], subpath: `.${jsr[3] ?? ''}` };

  const std = DENO_STD_ADDRESS.exec(address);
  return std
    ? { name: `@std/${std[2]!.replaceAll('_', '-')}`, version: std[1], subpath: `.${std[3] ?? ''}` }
    : undefined;
}
