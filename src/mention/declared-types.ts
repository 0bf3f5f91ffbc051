// The types that code and comments state. Nothing is inferred.
import { typeNamesOf } from '../doc/mentions.js';
import { functionOf } from '../doclet/code-names.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import type { Project } from '../resolve/project.js';
import type { Declaration } from '../scan/declaration.js';
import { NAME } from '../source/identifier.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';
import { namedPartsOf } from './type-keys.js';

/** A type as it is written, and the declaration that it is written on. */
export interface WrittenType {
  readonly type: Excerpt;
  readonly on: Entity;
}

/** What a value may take its members from. */
export interface Holders {
  readonly each: readonly (readonly Entity[])[];
  /** Whether it has no members but theirs. */
  readonly isExact: boolean;
}

const NOTHING_ELSE = /^[\s?!:]+|[\s=]+$|\s*\|\s*(?:null|undefined)\b/g;
const SAME_KEYS = /^(?:Partial|Required|Readonly|Promise)\.?<([^]*)>$/;
const ONE_NAME = new RegExp(`^(${NAME}(?:\\.${NAME}){0,8})(?:\\.?<[^|&]*>)?$`);
const LIST = /\[\]|\bArray\b|=>/;
const NO_CLASS = /^(?:[A-Z]|any|void|null|undefined|[Ss]tring|[Nn]umber|[Bb]oolean|[Oo]bject|[Ff]unction|Promise)$/;
/** The parameters of `= (options: Options) =>`, or of a line `(options: Options): void` in an interface. A method has a name before them. */
const CALL_SIGNATURE = /(?:^|[=&{;])\s*(?:<[^()]{0,200}>)?\(([^()]{0,500})\)/gm;
const PARAMETER_TYPE = /(?<=: )[A-Z][\w$]*/g;
const LONGEST_TYPE = 2000;
const MOST_NAMES = 8;
const MOST_ALIASES = 64;

/** The types of some variables or properties, or nothing unless each has one. */
export function typesOf(entities: readonly Entity[]): WrittenType[] {
  return each(entities, ({ file, code, doclet, tag, name }) => {
    if (tag) return tag.type;
    const made = code?.value.kind === 'call' && code.value.isNew && !code.value.tail ? code.value.callee : undefined;
    const stated = code?.annotation ?? (code?.kind === 'accessor' ? functionOf(code)?.returnType : undefined);
    const documented = doclet?.name === name ? doclet.comment.tag('type')?.type : undefined;
    return textOf(file, stated) ?? documented ?? (made === undefined ? undefined : excerptAt(code!.start, made));
  });
}

/** What some functions return, or nothing unless each says. */
export function returnTypesOf(entities: readonly Entity[]): WrittenType[] {
  return each(entities, ({ file, code, doclet }) => {
    return textOf(file, code && functionOf(code)?.returnType) ?? doclet?.comment.tag('returns')?.type;
  });
}

/** The types of one parameter of some functions or classes, or nothing unless each says. */
export function parameterTypesOf(entities: readonly Entity[], index: number): WrittenType[] {
  return each(entities.flatMap(signaturesOf), ({ file, code, doclet }) => {
    const parameters = (code && functionOf(code))?.parameters.declarations.filter(isPassed) ?? [];
    const tag = doclet?.parameterTags.filter(({ subject }) => !subject?.text.includes('.'))[index];
    return textOf(file, parameters[index]?.annotation) ?? tag?.type;
  });
}

/** The types of all parameters of a value whose type is callable: `const bake: Bake`, with `type Bake = (options: Options) => void`. */
export function parameterTypesOfCallable(project: Project, callee: Entity): WrittenType[] {
  const own = typesOf([callee]);
  const named = project.symbols.declarationsOf(withPartsOfAliases(project, holdersOfTypes(project, own).each).flat());
  const definitions = named.flatMap((on) => (on.code ? { on, type: textOf(on.file, on.code)! } : []));
  return [...own, ...definitions].flatMap(({ on, type }) =>
    [...type.text.matchAll(CALL_SIGNATURE)].flatMap(({ 1: list = '' }) =>
      [...list.matchAll(PARAMETER_TYPE)].map(([name]) => ({ on, type: excerptAt(type.start, name) })),
    ),
  );
}

/** A class is called through its constructors, of which TypeScript allows several. */
function signaturesOf(entity: Entity): Entity[] {
  const { code, file } = entity;
  const constructors = code?.value.kind === 'class' ? code.value.body.declarations.filter(isConstructor) : [];
  return constructors.length > 0
    ? constructors.map((each) => ({ ...entity, code: each, doclet: file.docletOf(each) }))
    : [entity];
}

/** The classes, interfaces and other types that some written types name. */
export function holdersOfTypes(project: Project, types: readonly WrittenType[]): Holders {
  const holders: (readonly Entity[])[] = [];
  let isExact = types.length > 0;
  for (const { type, on } of types) {
    const text = unwrapped(type.text);
    const sole = ONE_NAME.exec(text)?.[1];
    const names = sole ? [excerptAt(type.start, sole)] : LIST.test(text) ? [] : firstNamesOf(type);
    const found = names.flatMap((name) => {
      if (name.text === 'this') return [project.ownerOf(on)];
      if (!mayBeTheProjects(project, name.text.split('.', 1)[0]!, on.file)) return [];
      const resolution = project.resolve(name, on.file);
      return resolution.status === 'found' && (resolution.isInScope || !on.file.scan.typescript)
        ? [resolution.steps.at(-1)!.entities]
        : [];
    });
    isExact &&= sole !== undefined && sole !== 'this' && found.length > 0;
    holders.push(...found.filter(({ length }) => length > 0));
  }
  return { each: holders, isExact };
}

/** Some types, and those that an alias among them is made of: `Base` beside `type Options = Base & { … }`. */
export function withPartsOfAliases(project: Project, types: Holders['each']): Holders['each'] {
  const all = [...types];
  const seen = new Set<Entity>();
  for (const type of all) {
    for (const on of project.symbols.declarationsOf(type)) {
      const definition = on.code?.kind === 'type' ? textOf(on.file, on.code.annotation) : undefined;
      if (!definition || seen.has(on) || seen.size >= MOST_ALIASES) continue;
      seen.add(on);
      const parts = namedPartsOf(definition.text).map((name) => ({ type: excerptAt(definition.start, name), on }));
      all.push(...holdersOfTypes(project, parts).each);
    }
  }
  return all;
}

/** Whether a method says that it returns what it is called on. */
export function isThis(type: Excerpt): boolean {
  return unwrapped(type.text) === 'this';
}

/** TypeScript imports what it names. A type in a comment need not, but `T` and `string` are no classes of another file. */
function mayBeTheProjects({ symbols }: Project, root: string, file: SourceFile): boolean {
  return symbols.isInScope(root, file) || !(file.scan.typescript || NO_CLASS.test(root));
}

function firstNamesOf({ start, text }: Excerpt): Excerpt[] {
  return typeNamesOf(excerptAt(start, text.slice(0, LONGEST_TYPE))).slice(0, MOST_NAMES);
}

function unwrapped(type: string): string {
  const bare = type.length > LONGEST_TYPE ? '' : type.replace(NOTHING_ELSE, '');
  return SAME_KEYS.exec(bare)?.[1]!.replace(NOTHING_ELSE, '') ?? bare;
}

function each(entities: readonly Entity[], typeOf: (entity: Entity) => Excerpt | undefined): WrittenType[] {
  const types = entities.flatMap((on) => {
    const type = typeOf(on);
    return type ? { type, on } : [];
  });
  return types.length === entities.length ? types : [];
}

function textOf({ text }: SourceFile, span: Span | undefined): Excerpt | undefined {
  return span && excerptAt(span.start, text.slice(span.start, span.end));
}

function isConstructor({ names }: Declaration): boolean {
  return names[0]?.text === 'constructor';
}

function isPassed({ names }: Declaration): boolean {
  return names[0]?.text !== 'this';
}
