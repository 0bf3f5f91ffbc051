// The mentions in examples, in inline code and in prose.
import { isNamePath, segmentsOf } from '../doc/name-path.js';
import { readInlines } from '../markdown/read-inlines.js';
import { mayBeFileOrHost } from '../source/file-names.js';
import { hasSeveralWords, NAME, NAME_CHARACTERS } from '../source/identifier.js';
import { excerptAt, type Excerpt } from '../source/span.js';
import { Declarations } from './example/declarations.js';
import { ExampleReader } from './example/read-example.js';
import { Scope } from './example/scope.js';
import { tokensOf } from './example/tokens.js';
import { isComment, mentionAt, UNKNOWN, type Home, type Mention, type Passage, type Setting } from './mention.js';
import { passagesOf } from './passages.js';

const PATH = `${NAME}(?:[.#~]${NAME}){0,16}`;
/** `Cart#add`, `add()`, `.add(…)`. */
const LONE_PATH = new RegExp(`^(\\s*)([.#]?${PATH})(\\((?:\\.\\.\\.|…)?\\))?\\s*$`);
/** How inline code starts when it is JavaScript, and not a command or a phrase. */
const SCRIPT_START = new RegExp(
  `^\\s*(?:(?:new|await|import|const|let|typeof) |<[A-Z]|\\{|\\.?${NAME}(?:\\??\\.${NAME}){0,16}(?:[(<[]|\\??: | [=|]))`,
);
/** A word with its qualifiers, unless it is part of an address, a flag or a hyphenated name. */
const PATH_IN_PROSE = new RegExp(`(?<![${NAME_CHARACTERS}/\\\\@#.-])${PATH}(?![${NAME_CHARACTERS}/@])`, 'g');
const QUALIFIED_BY_CLASS = /^[A-Z]\w+[.#~]\w\w/;
const CODE_ELEMENT = /^<(?:code|tt)>$/i;
const NO_DECLARATIONS = new Declarations(false);

/** The mentions in a comment's or a page's examples and inline code, and on request those in its prose. */
export function textMentionsIn(home: Home, withProse: boolean): Mention[] {
  const passages = passagesOf(home, withProse);
  const declarations = new Declarations(true);
  const examples = passages.map(({ kind, content }) => (kind === 'example' ? tokensOf(content) : undefined));
  for (const example of examples) if (example) declarations.find(example.tokens);
  const scope = new Scope();
  scope.hoist(declarations);

  const found: Mention[] = [];
  passages.forEach((passage, index) => {
    const example = examples[index];
    const text = new TextReader(home, passage, scope, withProse, found);
    if (!example) return text.read(passage.content);
    new ExampleReader({ place: 'example', passage, home }, scope, declarations, found).read(example.tokens);
    if (withProse) for (const comment of example.comments()) text.readProse(comment);
    scope.endExample();
  });
  return found;
}

class TextReader {
  constructor(
    private readonly home: Home,
    private readonly passage: Passage,
    private readonly scope: Scope,
    private readonly withProse: boolean,
    private readonly found: Mention[],
  ) {}

  read(content: Excerpt): void {
    if (!this.withProse && !content.text.includes('`') && !content.text.includes('<code>')) return;
    const inlines = readInlines(content, isComment(this.home) ? 'markdown' : this.home.flavour);
    inlines.forEach((inline, index) => {
      const isInElement = CODE_ELEMENT.test(inlines[index - 1]?.text ?? '') && inlines[index + 1]?.kind === 'tag';
      if (inline.kind === 'code' || (inline.kind === 'prose' && isInElement)) this.readCode(inline);
      else if (inline.kind === 'prose' && this.withProse) this.readProse(inline);
    });
  }

  readProse({ start, text }: Excerpt): void {
    const reader = new ExampleReader(this.settingOf('prose'), this.scope, NO_DECLARATIONS, this.found);
    for (const { 0: path, index } of text.matchAll(PATH_IN_PROSE)) {
      const isCalled = text[index + path.length] === '(';
      const isCode = hasSeveralWords(path) || QUALIFIED_BY_CLASS.test(path) || (isCalled && path.includes('.'));
      if (isCode && !mayBeFileOrHost(path)) {
        reader.readPath(excerptAt(start + index, path), isCalled ? 'call' : 'read');
      }
    }
  }

  private readCode(code: Excerpt): void {
    const setting = this.settingOf('inline');
    const [, blanks = '', written, call] = LONE_PATH.exec(code.text) ?? [];
    if (written !== undefined) {
      const path = excerptAt(code.start + blanks.length, written);
      const use = call ? 'call' : 'read';
      if (!isNamePath(written) || (!call && mayBeFileOrHost(written))) return;
      if (written.startsWith('.')) this.found.push(mentionAt(setting, path, segmentsOf(path), UNKNOWN, use));
      else new ExampleReader(setting, this.scope, NO_DECLARATIONS, this.found).readPath(path, use);
    } else if (SCRIPT_START.test(code.text)) {
      const { tokens } = tokensOf(code);
      const declarations = new Declarations(false);
      declarations.find(tokens);
      const scope = new Scope(this.scope);
      scope.hoist(declarations);
      new ExampleReader(setting, scope, declarations, this.found).read(tokens);
    } else if (this.withProse) this.readProse(code);
  }

  private settingOf(place: Setting['place']): Setting {
    return { place, passage: this.passage, home: this.home };
  }
}
