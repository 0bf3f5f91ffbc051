import { Buffer } from 'node:buffer';
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import type { Rewrite } from '../run/outcome.js';

/** Comparing takes time in the square of the lines that differ. Past this many, the whole file is one hunk. */
const MOST_DIFFERENCES = 2000;
const NO_FINAL_BREAK = '\\ No newline at end of file';
// eslint-disable-next-line no-control-regex -- these are the bytes that git quotes
const NEEDS_QUOTING = /[\0-\x1f"\\\x7f-\xff]/g;

/**
 * A unified diff that `git apply` takes. It is made of the files' own bytes, so every encoding survives.
 *
 * @param hasGitHeader Whether to mark the paths as starting at the top of the repository.
 */
export function patchOf(rewrites: readonly Rewrite[], hasGitHeader = false): Buffer {
  const parts = rewrites.map(({ file, before, after }) => {
    const [was, is] = [Buffer.from(before).toString('latin1'), Buffer.from(after).toString('latin1')];
    const patch = structuredPatch('', '', was, is, '', '', { context: 3, maxEditLength: MOST_DIFFERENCES });
    const hunks = (patch?.hunks ?? [wholeFileHunk(was, is)]).map(
      ({ oldStart, oldLines, newStart, newLines, lines }) =>
        `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join('\n')}\n`,
    );
    const [a, b] = [headerName(`a/${file}`), headerName(`b/${file}`)];
    const header = hasGitHeader ? `diff --git ${a.trimEnd()} ${b.trimEnd()}\n` : '';
    return `${header}--- ${a}\n+++ ${b}\n${hunks.join('')}`;
  });
  return Buffer.from(parts.join(''), 'latin1');
}

function wholeFileHunk(was: string, is: string): StructuredPatchHunk {
  const linesOf = (text: string, sign: string): string[] =>
    text
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => sign + line);
  const ending = (text: string): string[] => (text.endsWith('\n') ? [] : [NO_FINAL_BREAK]);
  const [removed, added] = [linesOf(was, '-'), linesOf(is, '+')];
  const lines = [...removed, ...ending(was), ...added, ...ending(is)];
  return { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines };
}

/** A name as git writes it: quoted if it has unusual bytes, and ended with a tab if it has a space. */
function headerName(name: string): string {
  const bytes = Buffer.from(name).toString('latin1');
  const escaped = bytes.replace(NEEDS_QUOTING, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped !== bytes ? `"${escaped}"` : name.includes(' ') ? `${name}\t` : name;
}
