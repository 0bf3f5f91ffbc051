// VS Code loads this only in a trusted workspace, as the manifest asks.
import { commands, window, type ExtensionContext } from 'vscode';
import { Server } from './server.js';
import { RESTART, Status } from './status.js';

let server: Server | undefined;

export function activate({ subscriptions, globalState }: ExtensionContext): void {
  const log = window.createOutputChannel('jsdoclint', { log: true });
  const status = new Status(log, globalState);
  server = new Server(log, status);
  subscriptions.push(
    log,
    status,
    commands.registerCommand(RESTART, () => server?.restart(true)),
  );
  void server.restart(false);
}

export async function deactivate(): Promise<void> {
  await server?.end();
}
