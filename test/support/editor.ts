import { spawn } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { relative } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import {
  createMessageConnection,
  type CodeAction,
  type Diagnostic,
  type Location,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN, ENV, type Sandbox } from './sandbox.js';

const PATIENCE = { timeout: 20_000, interval: 20 };

/** A small editor that speaks the protocol with the real command. Files are named by their paths in the sandbox. */
export class Editor {
  readonly messages: string[] = [];
  /** Every list of diagnostics that was published, in order. */
  readonly published: { name: string; version?: number; diagnostics: Diagnostic[] }[] = [];
  readonly process;
  readonly connection;
  private readonly documents = new Map<string, TextDocument>();

  private constructor(
    readonly box: Sandbox,
    flags: string[],
  ) {
    this.process = spawn(process.execPath, [BIN, '--lsp', ...flags], { cwd: box.folder, env: ENV });
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification('window/showMessage', ({ message }) => void this.messages.push(message));
    this.connection.onNotification('textDocument/publishDiagnostics', ({ uri, ...rest }) => {
      this.published.push({ name: this.nameOf(uri), ...rest });
    });
    this.connection.listen();
    onTestFinished(() => {
      this.connection.dispose();
      this.process.kill();
    });
  }

  static async in(box: Sandbox, { folders = ['.'], flags = ['--stdio'], capabilities = {} } = {}) {
    const editor = new Editor(box, flags);
    await editor.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      capabilities,
      workspaceFolders: folders.map((name) => ({ name, uri: editor.uriOf(name) })),
    });
    await editor.notify('initialized', {});
    return editor;
  }

  uriOf = (name: string) => (name.startsWith('untitled:') ? name : pathToFileURL(this.box.path(name)).href);
  nameOf = (uri: string) => (uri.startsWith('file:') ? relative(this.box.folder, fileURLToPath(uri)) : uri);
  notify = (method: string, params: object) => this.connection.sendNotification(method, params);
  text = (name: string) => this.documentOf(name).getText();

  async open(name: string, text = this.box.read(name).replace(/^\ufeff/, ''), languageId = '') {
    this.documents.set(name, TextDocument.create(this.uriOf(name), languageId, 1, text));
    await this.notify('textDocument/didOpen', {
      textDocument: { uri: this.uriOf(name), languageId, version: 1, text },
    });
    return this.diagnosticsOf(name);
  }

  async close(name: string) {
    this.documents.delete(name);
    await this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(name) } });
  }

  /** Replaces the first of some text, and gives the file's diagnostics after that. */
  async type(name: string, from: string, to: string) {
    const document = this.documents.get(name)!;
    const start = this.offsetOf(name, from);
    const range = { start: document.positionAt(start), end: document.positionAt(start + from.length) };
    await this.change(name, [{ range, text: to }]);
    return this.diagnosticsOf(name);
  }

  async save(name: string) {
    this.box.write({ [name]: this.text(name) });
    await this.notify('textDocument/didSave', { textDocument: { uri: this.uriOf(name) } });
  }

  /** A file's latest diagnostics, each as `rule: marked text`. */
  shown(name: string) {
    const document = this.documentOf(name);
    return this.latest(name).map(
      ({ code, range, severity }) => `${severity === 4 ? 'hint' : code}: ${document.getText(range)}`,
    );
  }

  latest = (name: string) => this.published.findLast((each) => each.name === name)?.diagnostics ?? [];
  comesToShow = (name: string, expected: string[]) => expect.poll(() => this.shown(name), PATIENCE).toEqual(expected);
  comesToSay = (...patterns: RegExp[]) =>
    expect.poll(() => this.messages, PATIENCE).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));

  /** Asks about the place where some text starts. */
  ask<Answer>(method: string, name: string, at: string, more = {}) {
    const position = this.documentOf(name).positionAt(this.offsetOf(name, at));
    const params = {
      textDocument: { uri: this.uriOf(name) },
      position,
      range: { start: position, end: position },
      ...more,
    };
    return this.connection.sendRequest<Answer>(`textDocument/${method}`, params);
  }

  /** The places in an answer, each as `file:line text`. */
  async places(method: string, name: string, at: string, more = {}) {
    const found = (await this.ask<Location[] | null>(method, name, at, more)) ?? [];
    return found.map(({ uri, range }) => {
      return `${this.nameOf(uri)}:${range.start.line + 1} ${this.documentOf(this.nameOf(uri)).getText(range)}`;
    });
  }

  actions = (name: string, at: string, only = ['quickfix']) =>
    this.ask<CodeAction[]>('codeAction', name, at, { context: { diagnostics: [], only } });

  async act(name: string, at: string, title: string, only?: string[]) {
    const actions = await this.actions(name, at, only);
    expect(actions.map((each) => each.title)).toContain(title);
    await this.apply(actions.find((each) => each.title === title)!.edit!);
  }

  /** As editors do, it opens the closed files that it edits, and saves none. */
  async apply({ changes = {} }: WorkspaceEdit) {
    for (const [uri, edits] of Object.entries(changes)) {
      const name = this.nameOf(uri);
      if (!this.documents.has(name)) await this.open(name);
      await this.change(name, [{ text: TextDocument.applyEdits(this.documentOf(name), edits) }]);
    }
  }

  private async change(name: string, contentChanges: Parameters<typeof TextDocument.update>[1]) {
    const document = this.documents.get(name)!;
    const version = document.version + 1;
    TextDocument.update(document, contentChanges, version);
    await this.notify('textDocument/didChange', { textDocument: { uri: document.uri, version }, contentChanges });
  }

  private async diagnosticsOf(name: string) {
    const latestVersion = () => this.published.findLast((each) => each.name === name)?.version;
    await expect.poll(latestVersion, PATIENCE).toBe(this.documents.get(name)!.version);
    return this.shown(name);
  }

  private documentOf(name: string) {
    const saved = () => (this.box.has(name) ? this.box.read(name).replace(/^\ufeff/, '') : '');
    return this.documents.get(name) ?? TextDocument.create(this.uriOf(name), '', 0, saved());
  }

  private offsetOf(name: string, text: string) {
    expect(this.text(name)).toContain(text);
    return this.text(name).indexOf(text);
  }
}

/** A small project, with one function that a page, a comment and an example speak of. */
export const SHOP = {
  'package.json': '{ "name": "shop", "main": "src/cart.js" }',
  'src/cart.js': `/**
 * Adds up the prices.
 * @param {number[]} prices
 */
export function sumPrices(prices) {
  return prices.reduce((sum, price) => sum + price, 0);
}

export class Cart {
  /** Puts a line in. See {@link sumPrices}. */
  addLine(line) {
    this.lines.push(line);
  }
}
`,
  'README.md': `# Shop

Call \`sumPrices\` for the total.

\`\`\`js
import { Cart, sumPrices } from 'shop';
const cart = new Cart();
cart.addLine(sumPrices([1]));
\`\`\`
`,
};
