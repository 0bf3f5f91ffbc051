import { MEMBER_GROUPS } from './class-literal.js';
import type { Entity } from './model.js';

/** Whether a member belongs to its class and not to the instances, by its tags or else by its code. */
export function isStatic({ doclet, code, owner }: Entity): boolean {
  const tags = doclet?.comment.tags ?? [];
  if (tags.some((tag) => tag.name === 'static' || tag.head.modifiers.includes('static'))) return true;
  if (tags.some((tag) => tag.name === 'instance') || doclet?.documentedPath?.text.includes('#') || !code) return false;
  if (code.modifiers.includes('static') || MEMBER_GROUPS.get(code.parent.holder?.names[0]?.text ?? '') === 'static') {
    return true;
  }
  const qualifier = code.names[0]?.qualifier ?? '';
  return (
    doclet?.file.dialect !== 'jsduck' && qualifier !== '' && (owner === qualifier || owner.endsWith(`.${qualifier}`))
  );
}
