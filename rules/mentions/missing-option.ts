import { functionOf, memoised, nearestTo } from '../../src/rule/api.js';
import type { Declaration, Entity, Project, SourceFile } from '../../src/rule/api.js';
import { entitiesBehind, keysOfTypes, MOST_KEYS, reachOf, type Key, type Mention } from '../../src/rule/internal.js';
import { keysOfPattern } from '../parameters/members.js';
import { mayNameAMissingMember } from './member-candidates.js';
import type { Kind } from './kind.js';

/** One way to call a function or a class. */
interface Signature {
  readonly code: Declaration;
  readonly file: SourceFile;
}

export const missingOption: Kind = {
  text: 'A key is passed to a function, and no signature of it has a place for that key.',
  example: { 'a.ts': '/** @example bake({ warmth: 200 }); */\nfunction bake(options: { heat: number }) {}' },

  find({ mention, project }) {
    const { via, segments } = mention;
    if (via.kind !== 'argument' || !mayNameAMissingMember(project, mention)) return undefined;
    const segment = segments[0]!;
    const names = keysTakenAt(project, via)?.map(({ name }) => name) ?? [];
    if (names.length === 0 || names.includes(segment.text)) return undefined;
    const holder = via.of.segments.at(-1)?.text ?? 'The default export';
    const message = `${holder} takes no option "${[...via.keys, segment.text].join('.')}".`;
    return { segment, nearest: nearestTo(segment.text, names), holder, message };
  },
};

function keysTakenAt(project: Project, via: Mention['via'] & { kind: 'argument' }): readonly Key[] | undefined {
  const callees = project.symbols.declarationsOf(entitiesBehind(project, via));
  if (callees.some(({ file }) => reachOf(file.path) !== '')) return undefined;
  const lists = signaturesOf(callees).map((signature) => keysOfParameter(project, signature, via.index));
  let keys: readonly Key[] | undefined = lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  for (const outer of via.keys) {
    const types = keys?.flatMap(({ name, type }) => (name === outer ? [type] : []));
    keys = types && keysOfTypes(project, types);
  }
  return keys;
}

/** Callers see a function's overloads, and not the implementation below them. */
function signaturesOf(callees: readonly Entity[]): Signature[] {
  const signatures = callees.map(({ code, file }) => {
    // `const bake: Baker = (options) => …` takes what `Baker` says.
    if (!code || code.annotation) return [];
    const all = code.kind === 'class' && code.value.kind === 'class' ? constructorsIn(code.value.body) : [code];
    return all.filter(({ value }) => value.kind === 'function').map((each) => ({ code: each, file }));
  });
  if (signatures.some(({ length }) => length === 0)) return [];
  const overloads = signatures.flat().filter(({ code }) => code.kind !== 'variable' && !functionOf(code)!.body);
  return overloads.length > 0 ? overloads : signatures.flat();
}

const constructorsIn = memoised(({ declarations }: Declaration['parent']) =>
  declarations.filter(({ names }) => names[0]?.text === 'constructor'),
);

function keysOfParameter(project: Project, { code, file }: Signature, index: number): readonly Key[] | undefined {
  const parameters = functionOf(code)!.parameters.declarations.filter(({ names }) => names[0]?.text !== 'this');
  if (parameters.slice(0, index + 1).some(({ modifiers }) => modifiers.includes('rest'))) return undefined;
  const parameter = parameters[index];
  if (!parameter) return file.scan.typescript ? [] : undefined;
  return keysIn(project)(file)(parameter);
}

const keysIn = memoised((project: Project) =>
  memoised((file: SourceFile) => memoised((parameter: Declaration) => keysTakenBy(project, parameter, file))),
);

function keysTakenBy(project: Project, parameter: Declaration, file: SourceFile): readonly Key[] | undefined {
  const { annotation, parent } = parameter;
  if (annotation && file.scan.typescript) {
    return keysOfTypes(project, [{ text: file.text.slice(annotation.start, annotation.end), code: parameter, file }]);
  }
  // In JavaScript, `function bake({ heat })` can do nothing with any other key.
  if (parameter.kind !== 'pattern' || file.scan.usesOf('arguments', parent.holder).length > 0) return undefined;
  const keys = keysOfPattern(parameter.pattern, file);
  return keys && keys.length <= MOST_KEYS ? keys.map(({ name }) => ({ name, type: undefined })) : undefined;
}
