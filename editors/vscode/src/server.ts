// Keeps one server running for the window, from the first of its folders that has one.
import { isDeepStrictEqual } from 'node:util';
import { workspace, type LogOutputChannel } from 'vscode';
import { State as ClientState, type LanguageClient } from 'vscode-languageclient/node';
import { startClient } from './client.js';
import { canServe, installationsFor, type Installation } from './installation.js';
import type { State, Status } from './status.js';

/** The editor's file watchers often leave out `node_modules`, and see nothing above a folder. */
const LOOK_EVERY_MS = 2000;

export class Server {
  private client: LanguageClient | undefined;
  /** What was installed at the last start, and at the last look. */
  private started: Installation[] = [];
  private seen: Installation[] = [];
  private queue = Promise.resolve();
  private readonly timer = setInterval(() => void this.inTurn(() => this.look()), LOOK_EVERY_MS);

  constructor(
    private readonly log: LogOutputChannel,
    private readonly status: Status,
  ) {}

  restart(isAsked: boolean): Promise<void> {
    return this.inTurn(() => this.startAfresh(isAsked));
  }

  end(): Promise<void> {
    clearInterval(this.timer);
    return this.inTurn(() => this.stop());
  }

  /** A client cannot be stopped while it starts. */
  private inTurn(act: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(act).catch((error: unknown) => this.log.error(String(error))));
  }

  /** Follows an install once it has come to rest. */
  private async look(): Promise<void> {
    const former = this.seen;
    this.seen = await installationsFor(folders());
    if (isDeepStrictEqual(this.seen, former) && !isDeepStrictEqual(this.seen, this.started)) {
      await this.startAfresh(false);
    }
  }

  private async startAfresh(isAsked: boolean): Promise<void> {
    await this.stop();
    this.started = await installationsFor(folders());
    let state: State = folders().length > 0 ? 'not installed' : 'no folder';
    for (const installation of this.started) {
      state = await this.start(installation).catch((error: unknown): State => {
        this.log.error(String(error));
        return 'failed';
      });
      if (state === 'running') break;
    }
    this.status.show(state, isAsked);
  }

  private async start(installation: Installation): Promise<State> {
    this.log.info(`Starting ${installation.entry}`);
    if (!(await canServe(installation))) return 'too old';
    const client = await startClient(installation, this.log);
    this.client = client;
    // The client tells the user itself when it gives up on a server that keeps crashing.
    client.onDidChangeState(({ newState }) => {
      if (this.client === client) this.status.mark(newState === ClientState.Running ? 'running' : 'failed');
    });
    return 'running';
  }

  private async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    await client?.dispose().catch((error: unknown) => this.log.warn(String(error)));
  }
}

function folders(): string[] {
  return (workspace.workspaceFolders ?? []).flatMap(({ uri }) => (uri.scheme === 'file' ? uri.fsPath : []));
}
