import { replace, type Context, type Doclet, type Excerpt, type SourceFile } from '../../src/rule/api.js';

/**
 * Reports a name that the project would know if it existed, and offers the nearest one.
 *
 * @param role What the name is, as the start of a sentence: "The link".
 */
export function checkTarget(role: string, target: Excerpt, origin: Doclet | SourceFile, context: Context): void {
  const resolution = context.project.check(target, origin);
  if (resolution?.status === 'unknown') context.explain(`${target.text} is not checked: ${resolution.reason}.`);
  if (resolution?.status !== 'missing') return;
  const { segment, holder, nearest } = resolution;
  const isInComment = 'comment' in origin;
  context.report({
    at: target,
    documented: target.text,
    message: `${role} "${target.text}" names nothing${holder ? `: ${holder} has no "${segment.text}"` : ''}.`,
    advice: nearest && `Did you mean "${nearest}"?`,
    fix: nearest === undefined || !isInComment ? undefined : { kind: 'suggestion', edits: [replace(segment, nearest)] },
  });
}
