import { defineRule, definesClass, isClassLevel, isStatic, keyOf, literalOf, type Entity } from '../src/rule/api.js';

export default defineRule({
  name: 'sing_static',
  summary: 'A singleton has a static member.',
  description: 'A singleton is its own only instance, so nothing tells its static members from the others.',
  example: {
    wrong: '/** @class Registry\n * @singleton */\n\n/** @method get\n * @static */',
    right: '/** @class Registry\n * @singleton */\n\n/** @method get */',
  },
  enabled: false,

  comment(doclet, context) {
    const [member] = context.project.entitiesOf(doclet);
    if (
      !member ||
      isClassLevel(member.kind) ||
      !isStatic(member) ||
      !context.project.ownerOf(member).some(isSingleton)
    ) {
      return;
    }
    context.report({
      at: doclet.comment.tag('static')?.keyword ?? doclet.comment.opening,
      documented: member.name,
      message: `"${member.name}" is static, but ${member.owner} is a singleton.`,
    });
  },
});

function isSingleton({ doclet, code, file }: Entity): boolean {
  const key = code && definesClass(code.value) ? keyOf(literalOf(code.value), 'singleton') : undefined;
  return (
    (doclet?.comment.has('singleton') ?? false) ||
    (key !== undefined && file.text.slice(key.start, key.end).endsWith('true'))
  );
}
