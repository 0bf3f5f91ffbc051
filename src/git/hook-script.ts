// The text of the installed hook. Git runs one hook for every branch and worktree, so it takes nothing for granted.

const [START, END] = ['# >>> jsdoclint', '# <<< jsdoclint'];
const OUR_BLOCK = new RegExp(`^${START}[^]*?^${END}.*`, 'm');
const CHECK_LINE = /^jsdoclint_in ('.*') --staged.*/gm;
/** The whole hook as the first release wrote it, when it had no marks around it. */
const UNMARKED_HOOK =
  /(?<=^#!\/bin\/sh\n)# Checks the doc comments of what is being committed\..*\ncd (.*) \|\| exit\n(?:if .*; fi\n){2}exec node .* (--staged.*)(?=\n$)/;

/** The key in a repository's own git configuration that tells a hook for all repositories where its project is. */
export const FOLDER_KEY = 'jsdoclint.folder';

/** What a hook is to do. */
export interface HookPlan {
  /** The project's folder, from the top of the repository. A hook for all repositories has none of its own. */
  readonly folder: string | undefined;
  readonly flags: string;
  /** A script to fall back on where the project has not installed jsdoclint. */
  readonly entry: string | undefined;
}

/** A new hook. */
export function newHook(plan: HookPlan): string {
  return `#!/bin/sh\n${blockOf(plan, [])}\n`;
}

/** A hook with our part of it brought up to date, or nothing if no part of it is ours. */
export function updatedHook(text: string, plan: HookPlan): string | undefined {
  const unmarked = UNMARKED_HOOK.exec(text);
  const old = OUR_BLOCK.exec(text)?.[0] ?? unmarked?.[0];
  if (old === undefined) return undefined;
  const checks = unmarked ? checkLine(unmarked[1]!.replace("'./.'", "'./'"), unmarked[2]!) : old;
  // One repository may hold several projects.
  const others = [...checks.matchAll(CHECK_LINE)].filter(([, folder]) => folder !== quotedFolder(plan.folder ?? ''));
  const kept = plan.folder === undefined ? [] : others.map(([line]) => line);
  return text.replace(old, () => blockOf(plan, kept));
}

/** A word for the shell. */
export function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function blockOf({ folder, flags, entry }: HookPlan, otherChecks: readonly string[]): string {
  const fallback =
    entry === undefined ? '' : `\n  if [ -f ${quoted(entry)} ]; then exec node ${quoted(entry)} "$@"; fi`;
  const check = folder === undefined ? checkInAnyRepository(flags) : checkLine(quotedFolder(folder), flags);
  return `${START}: "jsdoclint --install-hook" rewrites these lines, and "git commit --no-verify" skips them.
jsdoclint_skip() { echo "jsdoclint: $1, so doc comments were not checked." >&2; }
jsdoclint_in() (
  top=$PWD
  if [ "\${GIT_WORK_TREE-}" = . ]; then GIT_WORK_TREE=$top; fi
  cd "$1" 2>/dev/null || { jsdoclint_skip "this checkout has no $1"; exit 0; }
  shift
  command -v node >/dev/null || { jsdoclint_skip 'node is not on the PATH'; exit 0; }
  folder=$PWD
  while :; do
    if [ -x "$folder/node_modules/.bin/jsdoclint" ]; then exec "$folder/node_modules/.bin/jsdoclint" "$@"; fi
    # Under Yarn's Plug'n'Play, node finds a package only with this file loaded.
    if [ -f "$folder/.pnp.cjs" ] &&
      manifest=$(node -r "$folder/.pnp.cjs" -p 'require.resolve("jsdoclint/package.json")' 2>/dev/null); then
      exec node -r "$folder/.pnp.cjs" "\${manifest%package.json}bin/jsdoclint.js" "$@"
    fi
    case $folder in "$top"/*) folder=\${folder%/*} ;; *) break ;; esac
  done
  if command -v jsdoclint >/dev/null; then exec jsdoclint "$@"; fi${fallback}
  jsdoclint_skip 'it is not installed'
)
${[...otherChecks, check].join('\n')}
${END}`;
}

/** A global hook checks the repositories in which it was installed, and those that depend on jsdoclint. */
function checkInAnyRepository(flags: string): string {
  return `if project=$(git config --local ${FOLDER_KEY}) || grep -qs '"jsdoclint"' package.json; then
  ${checkLine('"./$project"', flags)}
else
  jsdoclint_skip 'this repository does not use it'
fi`;
}

function checkLine(folder: string, flags: string): string {
  return `jsdoclint_in ${folder} ${flags} || exit`;
}

function quotedFolder(folder: string): string {
  return quoted(`./${folder}`);
}
