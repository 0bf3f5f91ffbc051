// Fixes as edits for the editor to make. The server writes no file.
import { diffLines } from 'diff';
import type { TextDocumentEdit, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { planFixes } from '../fix/fix-all.js';
import type { Report } from '../lint/finding.js';
import type { Edit } from '../rule/rule.js';
import { cached } from '../source/cached.js';
import { passingOverFaults } from '../source/input-error.js';
import type { TextSource } from '../source/text-source.js';
import type { ServedProject } from './served-project.js';

/** The edits to each file, by its path. */
export type Edits = ReadonlyMap<string, readonly Edit[]>;

/** Edits to one file, in the editor's terms. */
export interface DocumentEdit extends TextDocumentEdit {
  readonly edits: TextEdit[];
}

/** The edits of some reports' fixes, under the guards that `--fix` has, and how many reports they mend. */
export function editsOf(
  reports: readonly Report[],
  source: TextSource,
  mayEdit: (path: string) => boolean,
): { edits: Edits; count: number } {
  const plans = [...planFixes(reports, source, { mayWrite: cached(mayEdit) })];
  if (!plans.every(([, { plan }]) => passingOverFaults(() => plan.apply()) !== undefined)) {
    return { edits: new Map(), count: 0 };
  }
  return {
    edits: new Map(plans.map(([path, { plan }]) => [path, plan.inOrder()])),
    count: plans.reduce((sum, [, { count }]) => sum + count, 0),
  };
}

/** The edits, of whole lines, that turn one text into another. */
export function editsBetween(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let at = 0;
  for (const { added, removed, value } of diffLines(before, after)) {
    const [start, end] = [at, (at += added ? 0 : value.length)];
    if (!added && !removed) continue;
    const last = edits.at(-1)?.end === start ? edits.pop() : undefined;
    edits.push({ start: last?.start ?? start, end, text: (last?.text ?? '') + (added ? value : '') });
  }
  return edits;
}

/** All of some edits, or none if one falls in code that is half typed. */
export function documentEditsOf(project: ServedProject, all: Edits): DocumentEdit[] | undefined {
  const documents: DocumentEdit[] = [];
  for (const [path, inFile] of all) {
    const view = project.viewOf(path);
    const edits: TextEdit[] = [];
    for (const edit of inFile) {
      const range = view.rangeOf(edit);
      if (!range) return undefined;
      edits.push({ range, newText: edit.text });
    }
    if (edits.length > 0) documents.push({ textDocument: { uri: view.uri, version: view.version ?? null }, edits });
  }
  return documents.length > 0 ? documents : undefined;
}

/** @param takesVersions Whether the editor can refuse an edit to a text that has changed since. */
export function workspaceEditOf(documents: DocumentEdit[], takesVersions: boolean): WorkspaceEdit {
  if (takesVersions) return { documentChanges: documents };
  return { changes: Object.fromEntries(documents.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}
