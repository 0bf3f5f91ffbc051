// The language server: the protocol's messages, each handed to the file that answers it.
import { Writable } from 'node:stream';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type FileRename,
  type ServerCapabilities,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node';
import { isInside } from '../files/paths.js';
import { failureOf } from '../lint/file-check.js';
import { messageOf } from '../source/input-error.js';
import { isLintedPath } from '../source/language.js';
import { actionsAt, FIX_ALL } from './code-actions.js';
import { Publisher } from './diagnostics.js';
import type { Edits } from './edits.js';
import { documentEditsOf, workspaceEditOf, type DocumentEdit } from './edits.js';
import { editsForMoves } from './file-moves.js';
import { definitionsAt, hoverAt, referencesAt } from './navigation.js';
import type { ServedProject, ServerOptions } from './served-project.js';
import { fileOf, Session } from './session.js';
import type { TextView } from './text-view.js';

const LOOK_EVERY_MS = 1000;
const ANY_FILE = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  definitionProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: { willRename: ANY_FILE, didRename: ANY_FILE },
  },
};

/** Serves on standard input and output. The process ends when the editor says so, or goes away. */
export function serve(options: ServerOptions, version: string): void {
  const connection = createConnection(process.stdin, takeStandardOutput());
  new Server(connection, options, version).listen();
}

/** Whatever a plugin or a configuration prints would break the protocol, so it goes to standard error. */
function takeStandardOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.stdout.on('error', () => process.exit(1));
  return new Writable({ write: (chunk: Buffer, _, done) => void write(chunk, done) });
}

class Server {
  private readonly session: Session;
  private readonly publisher: Publisher;
  private readonly faults = new Set<string>();
  private client: ClientCapabilities = {};

  constructor(
    private readonly connection: Connection,
    options: ServerOptions,
    private readonly version: string,
  ) {
    this.session = new Session(options, (message) => this.tell(message));
    this.publisher = new Publisher(this.session, (params) => void connection.sendDiagnostics(params));
  }

  listen(): void {
    // A plugin may throw in a timer, or leave a promise rejected.
    process.on('uncaughtException', (error) => this.tellOnce(`A plugin or the server threw: ${messageOf(error)}`));
    this.followLifecycle();
    this.followTexts();
    this.answerRequests();
    this.connection.listen();
  }

  private followLifecycle(): void {
    const { connection, session } = this;
    connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
      this.client = capabilities ?? {};
      session.changeFolders(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []), []);
      return { capabilities: CAPABILITIES, serverInfo: { name: 'jsdoclint', version: this.version } };
    });
    connection.onInitialized(() => {
      if (this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
        // Without the editor's reports, changes are only noticed later.
        connection.client
          .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
          .catch(() => undefined);
      }
      connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
        session.changeFolders(
          added.map(({ uri }) => uri),
          removed.map(({ uri }) => uri),
        );
        this.update();
      });
      setInterval(() => this.look(), LOOK_EVERY_MS).unref();
      this.update();
    });
  }

  private followTexts(): void {
    const { connection, session } = this;
    const documents = new TextDocuments(TextDocument);
    const report = (uris: readonly string[]): void => {
      session.report(uris);
      this.look();
    };
    documents.onDidOpen(({ document }) => session.open(document));
    documents.onDidChangeContent(({ document }) => this.update(document.uri));
    documents.onDidSave(({ document }) => report([document.uri]));
    documents.onDidClose(({ document: { uri } }) => {
      session.buffers.delete(uri);
      this.publisher.clear(uri);
      this.update();
    });
    connection.onDidChangeWatchedFiles(({ changes }) => report(changes.map(({ uri }) => uri)));
    connection.workspace.onDidRenameFiles(({ files }) =>
      report(files.flatMap(({ oldUri, newUri }) => [oldUri, newUri])),
    );
    documents.listen(connection);
  }

  private answerRequests(): void {
    const { connection } = this;
    const workspaceEdit = (documents: DocumentEdit[]) =>
      workspaceEditOf(documents, this.client.workspace?.workspaceEdit?.documentChanges ?? false);
    connection.onDefinition((params) => this.atPosition(params, definitionsAt));
    connection.onHover((params) => this.atPosition(params, hoverAt));
    connection.onReferences((params) =>
      this.atPosition(params, (...place) => referencesAt(...place, params.context?.includeDeclaration ?? false)),
    );
    connection.onCodeAction(
      (params) =>
        this.inBuffer(params.textDocument.uri, (project, path, view) =>
          this.onCurrentFiles(project, () => actionsAt({ project, path, view }, params)).flatMap(
            ({ edits, ...action }) => {
              const documents = documentEditsOf(project, edits);
              return documents ? { ...action, edit: workspaceEdit(documents) } : [];
            },
          ),
        ) ?? [],
    );
    connection.workspace.onWillRenameFiles(({ files }) => {
      const documents = this.answering(() => this.followMoves(files));
      return documents?.length ? workspaceEdit(documents) : null;
    });
  }

  private followMoves(files: readonly FileRename[]): DocumentEdit[] {
    const { session } = this;
    const pairs = files.map(({ oldUri, newUri }) => [fileOf(oldUri) ?? '', fileOf(newUri) ?? ''] as const);
    for (const [from] of pairs) session.projectOf(from);
    // Where one project is inside another, each edits the files that it owns.
    return session.projects.flatMap((project) => {
      const { tree } = project.live;
      const moves = pairs
        .filter((pair) => pair.every((file) => file !== '' && isInside(tree.root, file)))
        .map(([from, to]) => ({ from: tree.pathOf(from), to: tree.pathOf(to) }));
      const [{ edits } = { edits: [] }] =
        moves.length > 0 ? this.onCurrentFiles(project, () => [{ edits: editsForMoves(project, moves) }]) : [];
      return documentEditsOf(project, new Map([...edits].filter(([path]) => session.isOwner(project, path)))) ?? [];
    });
  }

  /** An edit that was worked out from a closed file's former text would land in the wrong place. */
  private onCurrentFiles<Offer extends { readonly edits: Edits }>(
    project: ServedProject,
    offer: () => Offer[],
  ): Offer[] {
    const offers = offer();
    const closed = new Set(offers.flatMap(({ edits }) => [...edits.keys()]).filter((path) => !project.isOpen(path)));
    return [...closed].filter((path) => project.live.catchUp(path)).length > 0 ? offer() : offers;
  }

  private atPosition<Answer>(
    { textDocument, position }: TextDocumentPositionParams,
    answer: (project: ServedProject, path: string, offset: number) => Answer,
  ): Answer | undefined {
    return this.inBuffer(textDocument.uri, (project, path, view) => {
      const offset = view.offsetOf(position);
      return offset === undefined ? undefined : answer(project, path, offset);
    });
  }

  private inBuffer<Answer>(
    uri: string,
    answer: (project: ServedProject, path: string, view: TextView) => Answer,
  ): Answer | undefined {
    return this.answering(() => {
      const buffer = this.session.buffers.get(uri);
      const file = buffer?.file ?? fileOf(uri);
      const project = file && isLintedPath(file) ? this.session.projectOf(file) : undefined;
      if (!project?.has(file!)) return undefined;
      if (buffer) return project.about(buffer, (path, view) => answer(project, path, view));
      const path = project.live.tree.pathOf(file!);
      return answer(project, path, project.viewOf(path));
    });
  }

  private answering<Answer>(answer: () => Answer): Answer | undefined {
    this.look();
    return this.surviving(() => {
      this.session.settle();
      return answer();
    });
  }

  private look(): void {
    if (this.surviving(() => this.session.look())) this.update();
  }

  private update(edited?: string): void {
    this.publisher.update(edited).catch((error: unknown) => this.tellOfFault(error));
  }

  private surviving<Result>(act: () => Result): Result | undefined {
    try {
      return act();
    } catch (error) {
      this.tellOfFault(error);
      return undefined;
    }
  }

  private tellOfFault(error: unknown): void {
    this.tellOnce(failureOf(undefined, error, 'unexpectedly').message);
  }

  private tellOnce(message: string): void {
    if (!this.faults.has(message)) this.tell(message);
    this.faults.add(message);
  }

  private tell(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message: `jsdoclint: ${message}`,
    });
  }
}
