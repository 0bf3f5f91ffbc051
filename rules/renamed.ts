import { defineRule, type Context, type Problem, type SourceFile } from '../src/rule/api.js';
import { judge, originOf, type Commit, type Judged, type Page, type Rename } from '../src/rule/internal.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

export default defineRule({
  name: 'renamed',
  summary: 'A comment or a page names something that was renamed, moved or deleted.',
  description: `
Runs with \`--staged\` and \`--since\`, which compare the project before and after a change, with \`--history\`, which
does so for earlier commits, and with \`--rename\`. It looks at every place outside the code that spells a name which has
gone: that of a declaration, a file, a heading, a package, a script or a string.

A place that is bound to the old name is a finding, and \`--fix\` rewrites it if the rename is proven. A place that
nothing explains is listed as a leftover. [Following renames](../renames.md) has the details.`,
  fix: 'safe',
  file: check,
  page: check,
});

function check(file: SourceFile | Page, context: Context): void {
  const { project, renames } = context;
  for (const judged of renames ? judge(file, { project, renames }) : []) {
    context.judged(judged);
    if (judged.verdict !== 'unrelated') context.report(problemOf(judged));
  }
}

function problemOf(judged: Judged): Problem {
  const {
    at,
    rename,
    verdict,
    reason,
    edits,
    followers,
    obstacle,
    written = at.text,
    wanted = rename.successor,
  } = judged;
  const together = `${rename.kind} ${rename.name}`;
  const kind = verdict === 'rewrite' ? 'safe' : 'suggestion';
  const change = `${rename.kind === 'file' || rename.kind === 'module' || rename.kind === 'heading' ? 'change' : 'rename'} it to "${wanted}".`;
  const advice =
    edits.length === 0
      ? rename.kind === 'export'
        ? 'Import it from there.'
        : 'Remove the mention, or point it elsewhere.'
      : !rename.proof
        ? `If so, ${change}`
        : obstacle
          ? `${obstacle} If the name is meant here, ${change}`
          : change[0]!.toUpperCase() + change.slice(1);
  return {
    at,
    message: messageOf(rename),
    advice,
    documented: verdict === 'leftover' ? at.text : written,
    ...(edits.length > 0 && {
      actual: wanted,
      fix: { kind, edits, together, ...(followers && { followers: () => followers }) },
    }),
    about: {
      rename,
      reason,
      isLeftover: verdict === 'leftover',
      lacksOnlyProof: verdict === 'finding' && edits.length > 0 && obstacle === undefined,
    },
  };
}

function messageOf(rename: Rename): string {
  const { kind, name, successor, proof, commit } = rename;
  const subject = ['heading', 'module', 'package', 'repository', 'script', 'subpath'].includes(kind)
    ? `The ${kind} "${name}"`
    : `"${name}"`;
  if (kind === 'export') return `${subject} has moved to ${originOf(rename)}.`;
  if (successor === undefined) {
    const origin =
      'holder' in rename && kind !== 'declaration' ? `the signature of "${rename.holder}"` : originOf(rename);
    return `${subject} was deleted${kind === 'file' ? '' : ` from ${origin}`}${whenOf(commit)}.`;
  }
  const isAliased = 'isAliased' in rename && rename.isAliased;
  if (isAliased && !proof) return `${subject} is deprecated in favour of "${successor}".`;
  const verb =
    kind === 'module'
      ? proof
        ? 'became'
        : 'seems to have become'
      : `${proof ? 'was' : 'seems to have been'} ${kind === 'file' ? 'moved' : 'renamed'} to`;
  return `${subject} ${verb} "${successor}"${whenOf(commit)}${isAliased ? ', and stays as a deprecated alias' : ''}.`;
}

/** ` in 3f2a1c9, March 2023`, or nothing for the change at hand. */
function whenOf(commit: Commit | undefined): string {
  if (!commit) return '';
  const [year, month] = commit.date.split('-');
  return ` in ${commit.id.slice(0, 7)}, ${MONTHS[Number(month) - 1]} ${year}`;
}
