import { excerptAt, isNamePath, replace, segmentsOf } from '../../src/rule/api.js';
import type { Context, Doclet, Excerpt, Problem, Project, Resolution, SourceFile } from '../../src/rule/api.js';
import { reachOf, type DeclarationReference, type Page } from '../../src/rule/internal.js';
import { firstThatHolds } from '../evidence.js';
import { isBuiltIn } from '../mentions/known-words.js';
import { hasANearMiss, isPlainName } from '../words-in-text.js';
import { REASONS } from './reasons.js';
import { asPackageReference, resolveInModule } from './in-module.js';
import { nearestInCode, rootThatNoCodeHolds } from './unheard-of.js';

/** Why a name stands for nothing. */
interface Absence {
  /** The first segment that was not found. */
  readonly segment: Excerpt;
  /** What lacks it, as the end of a sentence: `Cart has no "drop"`. */
  readonly evidence: string | undefined;
  readonly nearest: string | undefined;
}

/**
 * Reports a name that the project would know if it existed, and offers the nearest one.
 *
 * @param role What the name is, as the start of a sentence: "The parent".
 */
export function checkTarget(role: string, target: Excerpt, origin: Doclet | SourceFile, context: Context): void {
  const absence = absenceIn(context.project.check(target, origin), target, context);
  if (!absence) return;
  const problem = problemOf(role, target, absence);
  // A fix never changes code, and the parent that `Ext.define` is given is a string in code.
  context.report('comment' in origin ? problem : { ...problem, fix: undefined });
}

/**
 * Like {@link checkTarget}, for an `@extends`. Above `class Van extends Vehicle`, a `BaseVehicle` that no code holds is
 * stale, though it could be another package's.
 */
export function checkParent(role: string, target: Excerpt, doclet: Doclet, context: Context): void {
  const { project } = context;
  const resolution = project.check(target, doclet);
  const root = isUnplaced(resolution) ? rootThatNoCodeHolds(project, target, doclet) : undefined;
  const parent = root && doclet.code?.value.kind === 'class' ? doclet.code.value.parents[0] : undefined;
  const absence =
    root && parent
      ? { segment: target, evidence: unheardOf(root), nearest: parent.text }
      : absenceIn(resolution, target, context);
  if (absence) context.report(problemOf(role, target, absence));
}

/** Like {@link checkTarget}, for the target of a link, which may name its module. */
export function checkLink(role: string, reference: DeclarationReference, doclet: Doclet, context: Context): void {
  const { project } = context;
  const { module, target } = reference;
  if (module !== undefined) {
    const absence = absenceIn(resolveInModule(project, doclet.file, module, target), target, context);
    return absence && context.report(problemOf(role, target, absence));
  }
  if (isAWordOfTheCode(project, target, doclet)) return;
  const resolution = project.check(target, doclet);
  if (!resolution) return;
  const inPackage = asPackageReference(project, doclet.file, target);
  if (inPackage) return checkLink(role, inPackage, doclet, context);
  const root = isUnplaced(resolution) ? rootThatNoCodeHolds(project, target, doclet) : undefined;
  const absence = root
    ? { segment: root, evidence: unheardOf(root), nearest: nearestInCode(project, root.text) }
    : absenceIn(resolution, target, context);
  if (!absence) return;
  const reason = firstThatHolds(REASONS, { project, doclet, target, segment: absence.segment });
  if (reason) context.explain(reason.text);
  else context.report(problemOf(role, target, absence));
}

/** A page imports nothing, so only a link through one of the product's classes can be judged: `{@link Cart.add}`. */
export function checkLinkInPage({ module, target }: DeclarationReference, page: Page, context: Context): void {
  const { symbols } = context.project;
  const [root, member] = module === undefined && isNamePath(target.text) ? segmentsOf(target) : [];
  if (!root || !member || isBuiltIn(root.text)) return;
  const owners = symbols.topLevel(root.text, page.path).filter(({ file }) => reachOf(file.path) === '');
  if (!symbols.declarationsOf(owners).some(({ kind }) => kind === 'class')) return;
  const resolution = symbols.resolveIn(owners, excerptAt(member.start, page.text.slice(member.start, target.end)));
  const absence = absenceIn(resolution, target, context);
  if (absence) context.report(problemOf('The link', target, absence));
}

/**
 * A lone name that some code holds is reported only as a near miss of a name in its own file. If the file has no such word,
 * it need not be outlined to learn whether the name is found or merely unknown.
 */
function isAWordOfTheCode({ symbols }: Project, { text: name }: Excerpt, { file }: Doclet): boolean {
  if (!isPlainName(name) || !symbols.files.vocabularyAtHand?.isInCode(name)) return false;
  return file.scan.usesAlone(name) || !hasANearMiss(file, name);
}

/** Whether not even the first name was found, which may be another package's. */
function isUnplaced(resolution: Resolution | undefined): boolean {
  return resolution?.status === 'unknown' && resolution.steps.length === 0;
}

function unheardOf({ text }: Excerpt): string {
  return `no code in the project has "${text}"`;
}

/** Where nobody can tell, `--inspect` is told why. */
function absenceIn(resolution: Resolution | undefined, target: Excerpt, context: Context): Absence | undefined {
  if (resolution?.status === 'unknown') context.explain(`${target.text} is not checked: ${resolution.reason}.`);
  if (resolution?.status !== 'missing') return undefined;
  const { segment, holder, nearest } = resolution;
  return { segment, evidence: holder && `${holder} has no "${segment.text}"`, nearest };
}

function problemOf(role: string, target: Excerpt, { segment, evidence, nearest }: Absence): Problem {
  return {
    at: target,
    documented: target.text,
    message: `${role} "${target.text}" names nothing${evidence ? `: ${evidence}` : ''}.`,
    advice: nearest && `Did you mean "${nearest}"?`,
    fix: nearest === undefined ? undefined : { kind: 'suggestion', edits: [replace(segment, nearest)] },
  };
}
