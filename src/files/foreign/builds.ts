// Tells the output of a build by the files beside it.

const MINIFIED_BUILD = /^(.+)[.-]min\.[cm]?js$/;
const SCRIPT = /^(.+?)([.-](?:debug|cjs|esm|umd|iife))?\.[cm]?js$/;

/**
 * The scripts among a folder's files that were built together with a minified one. A minified copy alone shows nothing,
 * since many keep `menu.min.js` beside the `menu.js` that they write. There must also be a third flavour, such as
 * `menu.esm.js`, or else the package's sources must be elsewhere.
 */
export function buildsAmong(names: readonly string[], hasSourcesElsewhere: boolean): Set<string> {
  const minified = new Set(names.flatMap((name) => MINIFIED_BUILD.exec(name)?.[1] ?? []));
  if (minified.size === 0) return minified;
  const twins = names.flatMap((name) => {
    const [, stem = '', flavour] = SCRIPT.exec(name) ?? [];
    return minified.has(stem) ? { name, stem, flavour } : [];
  });
  const flavoured = new Set(twins.filter(({ flavour }) => flavour).map(({ stem }) => stem));
  // `scale-min.js` may be a test of a minimum, so here only `.min` counts.
  const isBuilt = (stem: string): boolean => hasSourcesElsewhere && names.includes(`${stem}.min.js`);
  return new Set(twins.filter(({ stem }) => flavoured.has(stem) || isBuilt(stem)).map(({ name }) => name));
}
