import { asksToInherit, defineRule, isClassLevel } from '../src/rule/api.js';
import type { Context, Entity, Span, Visibility } from '../src/rule/api.js';

export default defineRule({
  name: 'nodoc',
  summary: 'A class, a member or a parameter has no description.',
  description: `
A description that is inherited counts. The parameters choose the kind and the visibility, and an empty one matches
any: \`+nodoc(,public),-nodoc(param)\`. Members with no comment in \`Ext.define\` and in class literals count as private.
JSDuck's \`no_doc\`, \`no_doc_member\` and \`no_doc_param\` stand for \`nodoc(class,public)\` and so on.`,
  example: {
    wrong: '/** @class */\nfunction Shop() {}',
    right: '/** Sells things.\n * @class */\nfunction Shop() {}',
  },
  enabled: false,
  parameters: [
    ['class', 'member', 'param'],
    ['public', 'protected', 'private'],
  ],

  comment(doclet, context) {
    const visibility = doclet.visibility ?? 'public';
    const entities = context.project.entitiesOf(doclet).filter(({ kind }) => kind !== 'module');
    for (const entity of entities) {
      const at = entity.tag?.subject ?? doclet.documentedName ?? doclet.comment.opening;
      if (!doclet.comment.has('hide')) checkDescription(entity, visibility, at, context);
    }
    if (asksToInherit(doclet)) return;
    for (const { subject, text } of doclet.parameterTags) {
      if (!subject || text.replace(/^-/, '') !== '') continue;
      context.report({
        at: subject,
        documented: subject.text,
        message: `The parameter "${subject.text}" has no description.`,
        parameters: ['param', visibility],
      });
    }
  },

  file(file, context) {
    for (const entity of file.outline.entities) {
      const { code, origin } = entity;
      if (origin !== 'code' || code?.parent.kind !== 'object' || file.docletOf(code)) continue;
      const isInClass = context.project
        .ownerOf(entity)
        .some(({ kind, doclet, code: owner }) => kind === 'class' && (doclet?.kindTag ?? owner?.value.kind === 'call'));
      if (isInClass) checkDescription(entity, 'private', code.names[0]!, context);
    }
  },
});

function checkDescription(entity: Entity, visibility: Visibility, at: Span, context: Context): void {
  if (context.project.documentationOf(entity).description !== '') return;
  const kind = isClassLevel(entity.kind) ? 'class' : 'member';
  // A class that is reopened needs a description only once.
  if (
    kind === 'class' &&
    context.project.namesakesOf(entity).some((other) => other.doclet?.description && !other.file.outline.isModule)
  ) {
    return;
  }
  context.report({
    at,
    documented: entity.name,
    message: `The ${kind} "${entity.name}" has no description.`,
    parameters: [kind, visibility],
  });
}
