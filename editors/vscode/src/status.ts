// Tells the user whether the server runs, and what to do if it does not.
import { languages, LanguageStatusSeverity, window, type LogOutputChannel, type Memento } from 'vscode';
import { CHECKED } from './documents.js';

export const RESTART = 'jsdoclint.restart';

const INSTALL = 'run "npm install --save-dev PATH" in the project, where PATH is a checkout or a tarball of jsdoclint';
const ADVICE = {
  running: undefined,
  'no folder': 'Open a folder in which jsdoclint is installed.',
  'not installed': `jsdoclint is not installed in this workspace. To use it here, ${INSTALL}.`,
  'too old': `This workspace's jsdoclint has no language server. To upgrade it, ${INSTALL}.`,
  failed: 'jsdoclint could not be run. The reason is in the Output view, under "jsdoclint".',
};

export type State = keyof typeof ADVICE;

/** The entry among the status bar's language items, and the few notifications. */
export class Status {
  private readonly item = languages.createLanguageStatusItem('jsdoclint', CHECKED);
  private readonly told = new Set<State>();

  /** @param memory What is kept across all windows. */
  constructor(
    private readonly log: LogOutputChannel,
    private readonly memory: Memento,
  ) {
    this.item.name = this.item.text = 'jsdoclint';
    this.item.command = { command: RESTART, title: 'Restart' };
  }

  /** Changes the entry, and says nothing. */
  mark(state: State): void {
    this.item.detail = state;
    this.item.severity = isFault(state) ? LanguageStatusSeverity.Warning : LanguageStatusSeverity.Information;
  }

  /** @param isAsked Whether the user has just asked for a restart, and so waits for an answer. */
  show(state: State, isAsked: boolean): void {
    const advice = ADVICE[state];
    this.mark(state);
    if (advice === undefined) return;
    this.log.info(advice);
    if (!isAsked && !this.isNews(state)) return;
    this.told.add(state);
    if (state === 'not installed') void this.memory.update(state, true);
    void (isFault(state) ? window.showWarningMessage(advice) : window.showInformationMessage(advice));
  }

  dispose(): void {
    this.item.dispose();
  }

  /** A fault is told once in a window. Many projects do not use jsdoclint, so its absence is told once in all. */
  private isNews(state: State): boolean {
    return state !== 'no folder' && !this.told.has(state) && !this.memory.get<boolean>(state);
  }
}

function isFault(state: State): boolean {
  return state === 'too old' || state === 'failed';
}
