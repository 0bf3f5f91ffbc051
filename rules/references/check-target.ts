import { withMeaning, type DeclarationReference } from '../../src/doc/declaration-reference.js';
import { replace } from '../../src/rule/api.js';
import type { Context, Doclet, Excerpt, Missing, Project, Resolution, SourceFile } from '../../src/rule/api.js';
import { asPackageReference, resolveInModule } from './in-module.js';
import { rootThatNoCodeHolds, nearestInCode } from './unheard-of.js';

/**
 * Reports a name that the project would know if it existed, and offers the nearest one.
 *
 * @param role What the name is, as the start of a sentence: "The parent".
 */
export function checkTarget(role: string, target: Excerpt, origin: Doclet | SourceFile, context: Context): void {
  reportIfMissing(role, target, context.project.check(target, origin), 'comment' in origin, context);
}

/** Like {@link checkTarget}, for the target of a link, which may name its module. */
export function checkLink(role: string, reference: DeclarationReference, doclet: Doclet, context: Context): void {
  const { project } = context;
  const { module, target } = reference;
  if (module !== undefined) {
    return reportIfMissing(role, target, resolveInModule(project, doclet.file, module, target), true, context);
  }
  const resolution = project.check(target, doclet);
  if (!resolution || isFoundWithItsMeaning(project, target, doclet)) return;
  const inPackage = asPackageReference(project, doclet.file, target);
  if (inPackage) return checkLink(role, inPackage, doclet, context);
  const isUnheardOf = resolution.status === 'unknown' && resolution.steps.length === 0;
  const root = isUnheardOf ? rootThatNoCodeHolds(project, target, doclet) : undefined;
  if (!root) return reportIfMissing(role, target, resolution, true, context);
  report(`${role} "${target.text}" names nothing: no code in the project has "${root.text}".`, target, context, {
    segment: root,
    nearest: nearestInCode(project, root.text),
  });
}

function isFoundWithItsMeaning(project: Project, target: Excerpt, doclet: Doclet): boolean {
  const whole = withMeaning(target, doclet.file.text);
  return whole !== undefined && project.check(whole, doclet) === undefined;
}

function reportIfMissing(
  role: string,
  target: Excerpt,
  resolution: Resolution | undefined,
  isInComment: boolean,
  context: Context,
): void {
  if (resolution?.status === 'unknown') context.explain(`${target.text} is not checked: ${resolution.reason}.`);
  if (resolution?.status !== 'missing') return;
  const { segment, holder } = resolution;
  const message = `${role} "${target.text}" names nothing${holder ? `: ${holder} has no "${segment.text}"` : ''}.`;
  report(message, target, context, resolution, isInComment);
}

function report(
  message: string,
  target: Excerpt,
  context: Context,
  { segment, nearest }: Pick<Missing, 'segment' | 'nearest'>,
  isInComment = true,
): void {
  context.report({
    at: target,
    documented: target.text,
    message,
    advice: nearest && `Did you mean "${nearest}"?`,
    fix: nearest === undefined || !isInComment ? undefined : { kind: 'suggestion', edits: [replace(segment, nearest)] },
  });
}
