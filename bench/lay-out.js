// Makes a git repository from texts.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FIRST_SECOND = 1_700_000_000;

const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;

function commitOf(files, at) {
  const changes = Object.entries(files).map(([path, text]) =>
    text === null ? `D ${path}\n` : `M 100644 inline ${path}\n${data(text)}`,
  );
  const committer = `committer Bench <bench@example.com> ${FIRST_SECOND + at} +0000`;
  return `commit refs/heads/main\n${committer}\n${data(`Step ${at}`)}${changes.join('')}`;
}

/** Commits each set of files in turn, and stages one more. A text of `null` deletes its file. */
export function layOut(folder, { commits: [first, ...later], staged = {} }) {
  const git = (words, input) => execFileSync('git', words, { cwd: folder, input, stdio: ['pipe', 'ignore', 'pipe'] });
  const commits = [{ 'package.json': '{ "name": "shop", "main": "index.js" }', ...first }, ...later];
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  git(['init', '--quiet']);
  git(['symbolic-ref', 'HEAD', 'refs/heads/main']);
  git(['fast-import', '--quiet'], commits.map(commitOf).join(''));
  git(['reset', '--hard', '--quiet']);
  for (const [path, text] of Object.entries(staged)) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    if (text === null) rmSync(file);
    else writeFileSync(file, text);
  }
  git(['add', '--all']);
}
