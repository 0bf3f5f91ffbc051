// Types into the language server, and times the diagnostics. Usage: editor.js [REPOSITORY [EDITS]]. It writes no file there.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { COMMANDS, HOME, quantile, setUp, TREE } from './workbench.js';

const OPEN_FILES = 8;
/** After each word the typist stops for long enough that the closed files are searched. */
const PAUSE_MS = 250;
const TELL_MEMORY = `process.on('message', () => { gc(); const m = process.memoryUsage(); process.send(m.heapUsed + m.arrayBuffers); })`;

/** Where in a file each kind of typing starts. */
const PLACES = {
  'in a comment': /\/\*\*\s+\* \w+ /,
  'in a function': /\)(?:: [\w<>[\]| ]+)?\s*\{\r?\n(?=\s+[a-z])/,
  'in a declared name': /\*\/\s*(?:export )?(?:function|class|const|var|interface) \w+/,
  'in a page': /\n\n(?=[A-Z])/,
};
const WORDS = {
  'in a comment': (word) => `{@link ${word}} `,
  'in a function': (word) => `if (${word}) { this.${word} = 1; }\n`,
  'in a declared name': (word) => word,
  'in a page': (word) => `See \`${word}\`. `,
};

function phaserInGit() {
  setUp();
  const folder = join(HOME, 'editor');
  if (existsSync(join(folder, '.git'))) return folder;
  cpSync(join(TREE, 'phaser'), folder, { recursive: true });
  writeFileSync(join(folder, 'README.md'), '# Games\n\nStart with `Phaser.Game`.\n');
  for (const words of ['init -q', 'add .', '-c user.name=bench -c user.email=bench@example.test commit -qm.']) {
    execFileSync('git', words.split(' '), { cwd: folder });
  }
  return folder;
}

const folder = process.argv[2] ? resolve(process.argv[2]) : phaserInGit();
const total = Number(process.argv[3] ?? 5000);
const tracked = execFileSync('git', ['ls-files', '-z'], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 }).split(
  '\0',
);
const textOf = (path) => readFileSync(join(folder, path), 'utf8');
const sources = tracked.filter((path) => /\.[jt]sx?$/.test(path) && existsSync(join(folder, path)));
const fitting = sources.filter(
  (path) =>
    /(?:^|\/)src\//.test(path) &&
    Object.values(PLACES)
      .slice(0, 3)
      .every((place) => place.test(textOf(path))),
);
const paths = [
  ...Array.from(
    { length: OPEN_FILES - 1 },
    (_, at) => fitting[Math.floor(((at + 0.5) * fitting.length) / (OPEN_FILES - 1))],
  ),
  'README.md',
];

let started = performance.now();
spawnSync(process.execPath, COMMANDS.jsdoclint, { cwd: folder, stdio: 'ignore' });
console.log(`${sources.length} source files; a whole run takes ${Math.round(performance.now() - started)} ms`);

const flags = [
  '--expose-gc',
  '--import',
  `data:text/javascript,${encodeURIComponent(TELL_MEMORY)}`,
  ...(process.env.NODE_FLAGS?.split(' ') ?? []),
];
const server = spawn(process.execPath, [...flags, ...COMMANDS.jsdoclint, '--lsp'], {
  stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
});
const connection = createMessageConnection(server.stdout, server.stdin);
let onPublished;
connection.onNotification('textDocument/publishDiagnostics', (params) => onPublished(params));
connection.onNotification('window/showMessage', ({ message }) => console.error(message));
connection.listen();
await connection.sendRequest('initialize', {
  processId: process.pid,
  rootUri: pathToFileURL(folder).href,
  capabilities: {},
});
await connection.sendNotification('initialized', {});

/** The milliseconds from a notification to the diagnostics of that version of its document. */
async function timed(method, params) {
  const { uri, version } = params.textDocument;
  const published = new Promise(
    (done) => (onPublished = (each) => each.uri === uri && each.version === version && done()),
  );
  const start = performance.now();
  await connection.sendNotification(`textDocument/${method}`, params);
  await published;
  return performance.now() - start;
}

function replace(document, start, end, text) {
  const contentChanges = [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, text }];
  TextDocument.update(document, contentChanges, document.version + 1);
  return timed('didChange', { textDocument: { uri: document.uri, version: document.version }, contentChanges });
}

started = performance.now();
const documents = paths.map((path) => TextDocument.create(pathToFileURL(join(folder, path)).href, '', 1, textOf(path)));
for (const document of documents) {
  await timed('didOpen', { textDocument: { uri: document.uri, languageId: '', version: 1, text: document.getText() } });
}
console.log(`starting and opening ${documents.length} files takes ${Math.round(performance.now() - started)} ms`);

const times = Object.fromEntries(Object.keys(PLACES).map((kind) => [kind, []]));
const memory = [];
for (let count = 0, turn = 0; count < total; turn++) {
  const document = documents[turn % documents.length];
  const kind = Object.keys(PLACES)[document.uri.endsWith('.md') ? 3 : turn % 3];
  const place = PLACES[kind].exec(document.getText());
  const start = place ? place.index + place[0].length : 0;
  const text = WORDS[kind](`Word${turn.toString(36)}Typed`);
  for (const [at, letter] of [...text].entries()) {
    times[kind].push(await replace(document, start + at, start + at, letter));
  }
  await setTimeout(PAUSE_MS);
  times[kind].push(await replace(document, start, start + text.length, ''));
  count += text.length + 1;
  if (count < ((memory.length + 1) * total) / 5) continue;
  server.send('');
  memory.push(Math.round((await once(server, 'message'))[0] / 2 ** 20));
}

const at = (values, share) => Math.round(quantile(values, share));
for (const [kind, values] of [...Object.entries(times), ['all', Object.values(times).flat()]]) {
  console.log(
    `${kind}: ${values.length} edits, median ${at(values, 0.5)} ms, slowest twentieth ${at(values, 0.95)} ms`,
  );
}
console.log(`memory after each fifth of the edits: ${memory.join(', ')} MB`);
await connection.sendRequest('shutdown');
await connection.sendNotification('exit');
