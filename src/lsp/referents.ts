// From a name in the docs to its declaration, and back.
import { declaredByOwner, entitiesNamed, nameSpanOf, type Declared } from '../change/declared.js';
import { reachOf } from '../conventions/aside.js';
import { splitPath } from '../doc/name-path.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import { Page } from '../markdown/page.js';
import { pathOf, type Home, type Mention } from '../mention/mention.js';
import { mentionsIn } from '../mention/read.js';
import { modulesOf, resolveMention } from '../mention/resolve.js';
import { Prose } from '../occurrence/prose.js';
import type { FileSet } from '../project/file-set.js';
import { Project } from '../resolve/project.js';
import { hasSeveralWords } from '../source/identifier.js';
import { isLintedPath, isPagePath } from '../source/language.js';
import { memoised } from '../source/memoised.js';
import type { Excerpt, Span } from '../source/span.js';

/** A stretch of one of the project's files. */
export interface Place extends Span {
  readonly path: string;
}

/** A name, with what it stands for. */
export interface Referent {
  readonly at: Span;
  readonly declarations: readonly Declared[];
  /** For a specifier, the files that it leads to. */
  readonly modules: readonly SourceFile[];
}

const mentionsOf = memoised(mentionsIn);

/** Answers questions about one state of a project. */
export class Referents {
  private readonly project: Project;

  constructor(private readonly files: FileSet) {
    this.project = new Project(files, []);
  }

  /** The mention at an offset in a page or a comment. */
  mentionedAt(path: string, offset: number): Referent | undefined {
    const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
    const home = this.proseOf(path)?.homeAt(offset);
    for (const mention of home ? mentionsOf(home) : []) {
      if (mention.place === 'module' && holds(mention)) {
        return { at: mention, declarations: [], modules: modulesOf(this.project, mention) };
      }
      const at = mention.segments.find(holds);
      if (at) return { at, declarations: this.declarationsOf(mention, at), modules: [] };
    }
    return undefined;
  }

  /** The declarations whose name is at an offset. */
  declaredAt(path: string, offset: number): Declared[] {
    const file = isPagePath(path) ? undefined : this.files.consult(path);
    return (file ? [...declaredByOwner(file).values()].flat() : []).filter((declared) => {
      const { start, end } = nameSpanOf(declared);
      return start <= offset && offset <= end;
    });
  }

  /** The mentions of some declarations of one name, in those files that pass a test. */
  mentionsOf(declarations: readonly Declared[], isWanted: (path: string) => boolean): Place[] {
    const { files } = this;
    const name = declarations[0]?.name;
    const paths = name === undefined ? [] : files.source.paths().filter((path) => isLintedPath(path) && isWanted(path));
    return paths.flatMap((path) => {
      if (files.source.whyForeignPath?.(path) || !files.peek(path).includes(name!) || files.isForeign(path)) return [];
      return this.homesWith(name!, path)
        .flatMap(mentionsOf)
        .flatMap((mention) =>
          mention.segments.filter(
            (segment) =>
              segment.text === name &&
              this.declarationsOf(mention, segment).some((found) => declarations.some((each) => isSame(each, found))),
          ),
        )
        .map(({ start, end }) => ({ path, start, end }));
    });
  }

  private homesWith(name: string, path: string): Home[] {
    const prose = this.proseOf(path);
    const regions = prose?.regions.filter(({ start, end }) => prose.text.slice(start, end).includes(name)) ?? [];
    return [...new Set(regions.map(({ start }) => prose!.homeAt(start + 2)))];
  }

  private proseOf(path: string): Prose | undefined {
    const file = isPagePath(path) ? this.files.page(path) : this.files.consult(path);
    return file && proseIn(file);
  }

  private declarationsOf(mention: Mention, segment: Excerpt): Declared[] {
    const resolution = resolveMention(this.project, mention);
    const step = resolution.steps.find((each) => each.segment.start === segment.start);
    if (step) return [...new Set(this.project.symbols.declarationsOf(step.entities).flatMap(declaredAs))];
    return resolution.status === 'unknown' ? this.byNameAlone(mention, segment) : [];
  }

  /** `addLine()` or `cart.addLine()` in a page, where only `Cart` has such a member. */
  private byNameAlone(mention: Mention, segment: Excerpt): Declared[] {
    const { files } = this;
    const { via, segments, use, place, home } = mention;
    const receiver = segments[segments.indexOf(segment) - 1] ?? ('of' in via ? via.of.segments.at(-1) : undefined);
    const isName = hasSeveralWords(segment.text) || use === 'call' || receiver !== undefined;
    if (!isName || (!receiver && (via.kind !== 'scope' || place === 'example'))) return [];
    const all = files
      .consultAll(files.vocabulary.filesWithCode(segment.text).filter((path) => pathOf(home).startsWith(reachOf(path))))
      .flatMap((file) => entitiesNamed(file, segment.text).flatMap(declaredAs))
      .filter(({ owner }) => !receiver || splitPath(owner)[1].toLowerCase() === receiver.text.toLowerCase());
    const [first] = all;
    return all.every((each) => isSame(each, first!)) ? [...new Set(all)] : [];
  }
}

const proseIn = memoised((file: SourceFile | Page) => new Prose(file));

const declaredByEntity = memoised((file: SourceFile) => {
  const all = [...declaredByOwner(file).values()].flat();
  return new Map(all.flatMap((declared) => declared.entities.map((entity) => [entity, declared] as const)));
});

function declaredAs(entity: Entity): Declared[] {
  const declared = declaredByEntity(entity.file).get(entity);
  return declared ? [declared] : [];
}

/** Overloads are one thing, and so are a getter and its setter. */
function isSame(one: Declared, other: Declared): boolean {
  return one.file.path === other.file.path && one.owner === other.owner && one.name === other.name;
}
