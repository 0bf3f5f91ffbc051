// The protocol's client for one copy of jsdoclint.
import type { LogOutputChannel } from 'vscode';
import { CloseAction, LanguageClient, RevealOutputChannelOn, type ErrorHandler } from 'vscode-languageclient/node';
import { SYNCED } from './documents.js';
import { NODE, type Installation } from './installation.js';

/** Starts a server, or throws. One that crashes later is started again, a few times. */
export async function startClient({ entry }: Installation, log: LogOutputChannel): Promise<LanguageClient> {
  let hasStarted = false;
  const errorHandler: ErrorHandler = {
    error: (...problem) => usual.error(...problem),
    // Another try at a failed start would leave a server that nobody can stop.
    closed: () => (hasStarted ? usual.closed() : { action: CloseAction.DoNotRestart, handled: true }),
  };
  const client = new LanguageClient(
    'jsdoclint',
    { command: NODE.command, args: [entry, '--lsp'], options: { env: NODE.env } },
    {
      documentSelector: SYNCED,
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationFailedHandler: () => false,
      errorHandler,
    },
  );
  const usual = client.createDefaultErrorHandler();
  await client.start();
  hasStarted = true;
  return client;
}
