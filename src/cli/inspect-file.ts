import { resolve } from 'node:path';
import type { Workspace } from '../config/workspace.js';
import { portablePath } from '../files/paths.js';
import { Tree } from '../files/tree.js';
import { failureOf } from '../lint/file-check.js';
import { inspect } from '../lint/inspect.js';
import { FileSet } from '../project/file-set.js';
import { json } from '../report/escape.js';
import { inspectionText, skippingText } from '../report/inspection.js';
import { InputError } from '../source/input-error.js';
import type { Ending } from './main.js';
import type { Options } from './options.js';
import { print } from './terminal.js';

/** `--inspect FILE[:LINE]`. A column after the line is allowed, so that a place from a report can be pasted. */
export async function inspectFile(
  { cwd, root, settings }: Workspace,
  place: string,
  { format }: Options,
): Promise<Ending> {
  const [, name = '', line] = /^([^]*?)(?::(\d+)(?::\d+)?)?$/.exec(place) ?? [];
  const tree = new Tree(root);
  const path = tree.pathOf(resolve(cwd, name));
  const file = portablePath(cwd, resolve(cwd, name)) || '.';
  const skipped = tree.whyForeign(path) ?? null;
  tree.provenance.claim([path]);
  tree.adopt([path]);
  try {
    const files = new FileSet(tree, settings);
    const source = files.open(path);
    if (!source) throw new InputError('it is not a text file');
    const result = inspect(files, source, settings, line === undefined ? undefined : Number(line));
    const comments = result.comments.map((comment) => ({
      ...comment,
      findings: comment.findings.map((finding) => ({ ...finding, file })),
    }));
    const failure = await print(
      format === 'json'
        ? json({ file, skipped, comments })
        : skippingText(file, skipped) + inspectionText(file, comments),
    );
    return { hasFindings: false, failures: [...result.failures, failure] };
  } catch (error) {
    return { hasFindings: false, failures: [failureOf(file, error, 'to inspect it')] };
  }
}
