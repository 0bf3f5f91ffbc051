import { defineRule, isClassLevel, isStatic, type Entity } from '../src/rule/api.js';

export default defineRule({
  name: 'dup_member',
  summary: 'A member is documented twice.',
  description: `
Two members of a class clash when they have the same name and kind, and are both static or both not. A getter may share
its name with its setter, and a signature with its overloads.`,
  example: {
    wrong: '/** @class Panel */\n/** @cfg {String} title */\n/** @cfg {String} title */',
    right: '/** @class Panel */\n/** @cfg {String} title */',
  },
  enabled: false,

  comment(doclet, context) {
    for (const member of context.project.entitiesOf(doclet)) {
      if (member.owner === '' || isClassLevel(member.kind) || mayRepeat(member)) continue;
      const first = context.project
        .namesakesOf(member)
        .find((other) => clashes(member, other) && comesBefore(other, member));
      if (!first?.doclet) continue;
      const { line } = first.file.lines.positionOf(first.doclet.comment.start);
      context.report({
        at: member.tag?.subject ?? doclet.documentedName ?? doclet.comment.opening,
        documented: member.name,
        message: `"${member.name}" is already documented at ${first.file.path}:${line}.`,
      });
    }
  },
});

function mayRepeat({ code }: Entity): boolean {
  return code?.kind === 'accessor' || (code?.value.kind === 'function' && !code.value.body);
}

function clashes(member: Entity, other: Entity): boolean {
  return (
    other.doclet !== undefined &&
    !mayRepeat(other) &&
    member.kind === other.kind &&
    isStatic(member) === isStatic(other)
  );
}

function comesBefore(one: Entity, other: Entity): boolean {
  const placeOf = ({ tag, doclet }: Entity): number => tag?.start ?? doclet!.comment.start;
  return one.file === other.file ? placeOf(one) < placeOf(other) : one.file.path < other.file.path;
}
