// `README.md` and `example.com` are spelt as name paths are. Only their endings tell them apart.

/** A pattern for the endings that a member is seldom named after. */
export const FILE_OR_HOST_ENDING =
  /\.(?:[cm]?[jt]sx?|json[c5]?|html?|mdx?|s?css|txt|pdf|ya?ml|toml|xml|vue|svelte|png|jpe?g|svg|gif|com|org|net|io)/
    .source;
const FILE_OR_HOST = new RegExp(`^www\\.|${FILE_OR_HOST_ENDING}(?:#|$)`);
/** `bundle.map` and `debug.log`, but also `List.map` and `Logger.log`. */
const DOUBTFUL_ENDING = /\.(?:map|log|lock|less|sh|dev)$/;

/** For the target of a link, which is a name unless it is plainly something else. */
export function isFileOrHost(path: string): boolean {
  return FILE_OR_HOST.test(path);
}

/** For a word of the text, which may be anything. */
export function mayBeFileOrHost(path: string): boolean {
  const lowered = path.toLowerCase();
  return isFileOrHost(lowered) || DOUBTFUL_ENDING.test(lowered);
}
