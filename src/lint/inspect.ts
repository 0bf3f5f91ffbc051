import type { Dialect } from '../doc/dialect.js';
import type { Tag } from '../doc/tag.js';
import { functionOf } from '../doclet/code-names.js';
import type { Kind } from '../doclet/declaring-tag.js';
import { isStatic } from '../doclet/is-static.js';
import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import { isExportsPath, NO_OWNER } from '../doclet/paths.js';
import type { Visibility } from '../doclet/visibility.js';
import type { Page } from '../markdown/page.js';
import type { FileSet } from '../project/file-set.js';
import { Project } from '../resolve/project.js';
import { chainingOf } from '../scan/returns-this.js';
import { appendTo } from '../source/multimap.js';
import type { Failure, Finding } from './finding.js';
import { lint } from './lint.js';
import type { Settings } from './settings.js';

/** What the linter made of one comment. */
export interface Inspection {
  readonly line: number;
  readonly endLine: number;
  readonly dialect: Dialect;
  readonly kind: Kind;
  readonly owner: string | null;
  /** The documented name, or the code's where the comment has `?` or none. */
  readonly name: string | null;
  readonly code: {
    readonly kind: string;
    readonly line: number;
    readonly names: string[];
    readonly parameters: string[] | null;
  } | null;
  readonly visibility: Visibility;
  readonly static: boolean;
  readonly chainable: boolean;
  readonly description: string;
  /** The documented parameters, inherited ones too, or else those of the code. */
  readonly parameters: string[];
  readonly returns: string | null;
  /** For each inherited part, where it comes from. */
  readonly inherited: Record<string, string>;
  readonly findings: Finding[];
  /** Why rules that might have reported stayed silent. */
  readonly silences: { readonly rule: string; readonly reason: string }[];
}

/** Lints one file and describes its comments: all of them, or the one at or nearest above `line`. */
export function inspect(
  files: FileSet,
  file: SourceFile,
  settings: Settings,
  line?: number,
): { comments: Inspection[]; failures: readonly Failure[] } {
  const silences = new Map<Doclet | Page, Inspection['silences']>();
  const { reports, failures } = lint(files, [file.path], settings, {
    explain: (doclet, rule, reason) => appendTo(silences, doclet, { rule, reason }),
  });
  const findings = new Map<Doclet | undefined, Finding[]>();
  for (const { finding } of reports) {
    appendTo(findings, file.docletBefore(file.lines.spanOf(finding.line).start + finding.column - 1), finding);
  }
  const project = new Project(files, [file.path]);
  const nearest = line === undefined ? undefined : file.docletBefore(file.lines.spanOf(line).end);
  const comments = file.doclets
    .filter((doclet) => line === undefined || doclet === nearest)
    .map((doclet) => ({
      ...describe(doclet, project),
      findings: findings.get(doclet) ?? [],
      silences: silences.get(doclet) ?? silenceOf(doclet),
    }));
  return { comments, failures };
}

function silenceOf(doclet: Doclet): Inspection['silences'] {
  if (doclet.isIgnored) return [{ rule: 'all', reason: '@ignore drops the comment.' }];
  if (!doclet.nameTag || !doclet.agreesWithCode || !doclet.codeName) return [];
  return [
    { rule: 'name_mismatch', reason: doclet.documentedName ? 'The names agree.' : 'The name is taken from the code.' },
  ];
}

function describe(doclet: Doclet, project: Project): Omit<Inspection, 'findings' | 'silences'> {
  const { file, comment, code, owner } = doclet;
  const lineOf = (offset: number): number => file.lines.positionOf(offset).line;
  const entity = project.entitiesOf(doclet).find(({ tag }) => !tag);
  const documentation = entity && project.documentationOf(entity);
  const signature = code && functionOf(code);
  const inCode = signature?.parameters.declarations.map(({ kind, names }) =>
    kind === 'pattern' ? '{…}' : (names[0]?.text ?? ''),
  );
  const documented = (documentation?.parameters ?? doclet.parameterTags).flatMap(({ subject }) => subject?.text ?? []);
  const returns = documentation?.returns ?? comment.tag('returns');
  return {
    line: lineOf(comment.start),
    endLine: lineOf(comment.end),
    dialect: file.dialect,
    kind: documentation?.kind ?? doclet.kind,
    owner:
      doclet.kind === 'note' || owner === '' || owner === NO_OWNER
        ? null
        : isExportsPath(owner)
          ? 'module.exports'
          : owner,
    name: doclet.name ?? null,
    code: code
      ? {
          kind: code.kind,
          line: lineOf(code.start),
          names: doclet.codeNames.map(({ text }) => text),
          parameters: inCode ?? null,
        }
      : null,
    visibility: doclet.visibility ?? 'public',
    static: entity !== undefined && doclet.kind !== 'class' && isStatic(entity),
    chainable:
      comment.has('chainable') ||
      (doclet.kind === 'method' && signature !== undefined && chainingOf(file.scan, signature) === 'always'),
    description: documentation?.description ?? doclet.description,
    parameters: documented.length > 0 ? documented : (inCode ?? []),
    returns: returns ? summaryOf(returns) : null,
    inherited: Object.fromEntries(
      Object.entries(documentation?.inherited ?? {}).map(([part, from]) => [part, nameOf(from)]),
    ),
  };
}

function summaryOf({ type, text }: Tag): string {
  return [type && `{${type.text}}`, text].filter(Boolean).join(' ');
}

function nameOf({ owner, name }: Entity): string {
  return owner === '' || isExportsPath(owner) ? name : `${owner}#${name}`;
}
