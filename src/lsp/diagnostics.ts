// Publishes the findings in open files, and the stale names in closed ones.
import { setImmediate, setTimeout } from 'node:timers/promises';
import { DiagnosticSeverity, type Diagnostic, type PublishDiagnosticsParams } from 'vscode-languageserver';
import type { Finding, Report } from '../lint/finding.js';
import { fullMessage } from '../report/format.js';
import { appendTo } from '../source/multimap.js';
import type { OpenBuffer } from './buffer.js';
import type { ServedProject } from './served-project.js';
import { fileOf, type Session } from './session.js';
import type { TextView } from './text-view.js';

/** Keys that come faster than this are taken in together. */
const BURST_MS = 10;
/** Closed files wait for a pause in the typing. */
const PAUSE_MS = 200;
const CLOSED_AT_ONCE = 20;

/** A report as the editor shows it. One whose text has been edited since has none. */
export function diagnosticOf({ finding, about }: Report, view: TextView): Diagnostic | undefined {
  const range = view.rangeOf(view.spanOf(finding));
  const code = finding.code && view.rangeOf(view.spanOf(finding.code));
  return (
    range && {
      range,
      severity: about?.isLeftover ? DiagnosticSeverity.Hint : DiagnosticSeverity.Warning,
      source: 'jsdoclint',
      code: finding.rule,
      message: textOf(finding, about),
      ...(code && { relatedInformation: [{ location: { uri: view.uri, range: code }, message: 'The code is here.' }] }),
    }
  );
}

/** `"a" was renamed to "b"` needs no advice if the fix is at hand, and a hint says why it is no more than one. */
function textOf(finding: Finding, about: Report['about']): string {
  if (about?.isLeftover) return `${finding.message} ${about.reason}`;
  return about && finding.fix === 'safe' ? finding.message : fullMessage(finding);
}

/** Works through the files in the order of their urgency, and starts again whenever something changes. */
export class Publisher {
  private round = 0;
  /** For each file that has diagnostics, its URI and those as JSON. */
  private readonly shown = new Map<string, { readonly uri: string; readonly json: string }>();

  constructor(
    private readonly session: Session,
    private readonly send: (params: PublishDiagnosticsParams) => void,
  ) {}

  /** @param edited The buffer that is being typed in. */
  async update(edited?: string): Promise<void> {
    const round = ++this.round;
    await setTimeout(BURST_MS);
    if (round !== this.round) return;
    for (const pause of this.steps(edited)) {
      await (pause === 0 ? setImmediate() : setTimeout(pause));
      if (round !== this.round) return;
    }
  }

  clear(uri: string): void {
    this.publish({ uri, diagnostics: [] });
  }

  /** Each step gives the time to wait before the next. */
  private *steps(edited: string | undefined): Generator<number> {
    const { session } = this;
    session.look();
    session.settle();
    const buffers = [...session.buffers].sort(([a], [b]) => Number(b === edited) - Number(a === edited));
    for (const [, buffer] of buffers) {
      this.publishOpen(buffer);
      yield 0;
    }
    yield PAUSE_MS;
    const current = new Set(session.buffers.keys());
    for (const project of session.projects) {
      const paths = project.concerned.filter((path) => !project.isOpen(path) && session.isOwner(project, path));
      for (let at = 0; at < paths.length; at += CLOSED_AT_ONCE) {
        for (const uri of this.publishClosed(project, paths.slice(at, at + CLOSED_AT_ONCE))) current.add(uri);
        yield 0;
      }
    }
    for (const { uri } of this.shown.values()) if (!current.has(uri)) this.clear(uri);
  }

  private publishOpen(buffer: OpenBuffer): void {
    const { uri, version } = buffer.document;
    const project = this.session.projectOf(buffer.file);
    const diagnostics = project?.has(buffer.file)
      ? project.about(buffer, (path, view) => diagnosticsOf(project.reportsIn(path), view))
      : [];
    this.publish({ uri, version, diagnostics });
  }

  private *publishClosed(project: ServedProject, paths: readonly string[]): Generator<string> {
    const byFile = new Map<string, Report[]>();
    for (const report of project.staleIn(paths)) appendTo(byFile, report.finding.file, report);
    for (const [path, reports] of byFile) {
      const view = project.viewOf(path);
      const diagnostics = diagnosticsOf(reports, view);
      const isShown = this.shown.get(keyOf(view.uri))?.json === JSON.stringify(diagnostics);
      if (!isShown) this.publish({ uri: view.uri, diagnostics });
      yield this.shown.get(keyOf(view.uri))?.uri ?? view.uri;
    }
  }

  private publish(params: PublishDiagnosticsParams): void {
    const { uri, diagnostics } = params;
    const former = this.shown.get(keyOf(uri))?.uri ?? uri;
    if (former !== uri) this.send({ uri: former, diagnostics: [] });
    if (diagnostics.length > 0) this.shown.set(keyOf(uri), { uri, json: JSON.stringify(diagnostics) });
    else this.shown.delete(keyOf(uri));
    this.send(params);
  }
}

function diagnosticsOf(reports: readonly Report[], view: TextView): Diagnostic[] {
  return reports.flatMap((report) => diagnosticOf(report, view) ?? []);
}

/** An editor may spell a file's URI otherwise than we did while it was closed. */
function keyOf(uri: string): string {
  return fileOf(uri) ?? uri;
}
