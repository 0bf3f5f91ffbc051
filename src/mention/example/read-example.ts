// Turns the tokens of an example into mentions, each with the import, the receiver or the call that it comes through.
import { segmentsOf } from '../../doc/name-path.js';
import { isCapitalised } from '../../source/identifier.js';
import type { Excerpt } from '../../source/span.js';
import { mentionAt, OWN, UNKNOWN, type Mention, type Setting, type Use, type Via } from '../mention.js';
import { areParameters, importAt, type Declarations, type ImportStatement } from './declarations.js';
import { ANY_VALUE, importFrom, pathFrom, through, valueNamedBy, type Scope, type Value } from './scope.js';
import { contentOf, endOfAngles, followsADot, isDot, isInASentence, isName, itemsOf, type Token } from './tokens.js';

const BEFORE_ITEM = new Set([undefined, ',', ';', 'async', 'get', 'set', 'static', 'readonly']);
const AFTER_EXPRESSION = new Set([undefined, ',', ';']);

/** An expression that has been read, and the index after it. */
interface Read extends Value {
  readonly next: number;
}

/** Reads one example, or one piece of inline code, into a list of mentions. */
export class ExampleReader {
  constructor(
    private readonly setting: Setting,
    private readonly scope: Scope,
    private readonly declarations: Declarations,
    private readonly found: Mention[],
  ) {}

  /** @param keys Where the keys among the tokens come from, if the tokens stand in braces. */
  read(tokens: readonly Token[], keys?: Via): void {
    for (let at = 0; at < tokens.length;) at = this.readAt(tokens, at, keys);
  }

  /** Reads names that are known to be a path, as `cart.add` in backticks is. */
  readPath(path: Excerpt, use: Use): Mention {
    const segments = segmentsOf(path);
    const root = segments[0]!;
    const value = this.scope.valueOf(root.text);
    if (!value) return this.keep(mentionAt(this.setting, path, segments, this.scope.viaOf(root.text), use));
    const own = this.add([root], OWN, 'read');
    return segments.length > 1 ? this.add(segments.slice(1), value.members, use) : own;
  }

  private readAt(tokens: readonly Token[], at: number, keys: Via | undefined): number {
    const token = tokens[at]!;
    if (token.type === 'element') this.readElement(token.children);
    else if (this.declarations.patterns.has(token)) return this.readDeclared(tokens, at);
    else if (token.type !== 'word') this.read(token.children, token.text === '{' ? UNKNOWN : undefined);
    else if (followsADot(tokens, at)) return this.readMembers(tokens, at + 1, [token], UNKNOWN, ANY_VALUE).next;
    else if (this.declarations.names.has(token)) return this.readDeclared(tokens, at);
    else if (isKeyAt(tokens, at, keys !== undefined)) return this.readKey(tokens, at, keys ?? UNKNOWN);
    else if (!isInASentence(tokens, at)) {
      const statement = importAt(tokens, at);
      return statement ? this.readImport(statement) : Math.max(at + 1, this.readExpression(tokens, at).next);
    }
    return at + 1;
  }

  private readImport({ names, specifier, next }: ImportStatement): number {
    const module = contentOf(specifier);
    const isWhole = names.find(({ exported }) => !exported);
    const whole = this.addModule(module, isWhole?.isDefault ?? false);
    for (const { local, exported } of names) {
      const named = exported ? this.add([exported], importFrom(module.text), 'import') : whole;
      if (local !== exported) this.add([local], OWN, 'assign');
      this.scope.set(local.text, local === exported ? named.via : valueNamedBy(named));
    }
    return next;
  }

  /** Reads a declared name or a pattern, with its type and its value. */
  private readDeclared(tokens: readonly Token[], at: number): number {
    const target = tokens[at]!;
    const colon = tokens[at + 1]?.text === '?' ? at + 2 : at + 1;
    const type = tokens[colon]?.text === ':' ? this.readExpression(tokens, colon + 1) : undefined;
    let next = type ? endOfAngles(tokens, type.next) : at + 1;
    if (type && next > type.next) this.read(tokens.slice(type.next, next));
    const isPlainType = type && (endsExpression(tokens, next) || tokens[next]!.text === '=');
    let value: Value = isPlainType ? { named: undefined, members: through('instance', type.named) } : ANY_VALUE;
    if (tokens[next]?.text === '=' && tokens[next + 1]?.text === '{') {
      this.read(tokens[next + 1]!.children, value.members);
      next += 2;
    } else if (tokens[next]?.text === '=') {
      const initial = this.readExpression(tokens, next + 1);
      if (initial.next > next + 1 && endsExpression(tokens, initial.next) && !type) value = initial;
      next = initial.next;
    }
    if (target.type === 'word') this.declare(target, value);
    else this.readPattern(target, value.members);
    return next;
  }

  private declare(name: Token, value: Value): void {
    this.add([name], OWN, 'assign');
    this.scope.declare(name.text, value);
  }

  private readPattern({ text: bracket, children }: Token, members: Via): void {
    for (const item of itemsOf(children)) {
      const [key, colon, local] = item;
      if (bracket !== '{' || key?.type !== 'word') {
        this.read(item);
        continue;
      }
      const isRenamed = colon?.text === ':';
      const isImport = members.kind === 'import';
      const named = this.add([key], members, isImport ? 'import' : isRenamed ? 'key' : 'shorthand');
      this.read(item.slice(isRenamed ? 2 : 1));
      if (!isRenamed) this.scope.set(key.text, isImport ? members : valueNamedBy(named));
      else if (isName(local)) this.scope.set(local.text, valueNamedBy(named));
    }
  }

  private readKey(tokens: readonly Token[], at: number, keys: Via): number {
    const key = tokens[at]!;
    const isShorthand = AFTER_EXPRESSION.has(tokens[at + 1]?.text);
    // A lone name in braces that nothing explains may as well be a block, or `${total}`.
    if (isShorthand && keys.kind === 'unknown') return Math.max(at + 1, this.readExpression(tokens, at).next);
    const named = this.add([key], keys, isShorthand ? 'shorthand' : 'key');
    if (tokens[at + 1]?.text !== ':' || tokens[at + 2]?.text !== '{') return at + 1;
    const inner = keys.kind === 'argument' ? { ...keys, keys: [...keys.keys, key.text] } : through('member', named);
    this.read(tokens[at + 2]!.children, inner);
    return at + 3;
  }

  /** Reads a name with the members and calls that follow it. Anything else is left where it is. */
  private readExpression(tokens: readonly Token[], from: number): Read {
    let at = tokens[from]?.text === 'await' ? from + 1 : from;
    const isNew = tokens[at]?.text === 'new';
    if (isNew) at++;
    const root = tokens[at];
    const after = tokens[at + 1];
    const isLoad = (root?.text === 'require' || root?.text === 'import') && after?.text === '(';
    if (isLoad && after.children[0]?.type === 'string' && after.children.length === 1) {
      const module = valueNamedBy(this.addModule(contentOf(after.children[0]), false));
      const isPromise = root.text === 'import' && at === from;
      return this.readMembers(tokens, at + 2, [], UNKNOWN, isPromise ? ANY_VALUE : module);
    }
    if (!isName(root) || this.declarations.names.has(root)) return { named: undefined, members: UNKNOWN, next: at };
    const value = this.scope.valueOf(root.text);
    if (value) this.add([root], OWN, 'read');
    return this.readMembers(
      tokens,
      at + 1,
      value ? [] : [root],
      this.scope.viaOf(root.text),
      value ?? ANY_VALUE,
      isNew,
    );
  }

  /** Goes on from some names that come through `source`, or without names from a value. */
  private readMembers(
    tokens: readonly Token[],
    from: number,
    first: Token[],
    source: Via,
    start: Value,
    isNew = false,
  ): Read {
    let at = from;
    let names = first;
    let via = first.length > 0 ? source : start.members;
    let value = start;
    const isType = from > 1 && tokens[from - 2]!.text === ':';
    for (let isMade = isNew; ; isMade = false) {
      for (; isDot(tokens[at]) && tokens[at + 1]?.type === 'word'; at += 2) names.push(tokens[at + 1]!);
      const opening = endOfAngles(tokens, at);
      const isCall =
        tokens[opening]?.text === '(' && !tokens[opening].startsLine && !areArrowParameters(tokens, opening);
      if (names.length > 0) {
        const how = isMade ? 'new' : isCall ? 'call' : tokens[at]?.text === '=' && !isType ? 'assign' : 'read';
        value = valueNamedBy(this.add(names, via, how));
      }
      const { named, members } = isMade && !isCall ? ANY_VALUE : value;
      if (!isCall) return { named, members, next: at };
      if (opening > at) this.read(tokens.slice(at, opening));
      this.readArguments(tokens[opening]!, named);
      via = through(isMade ? 'instance' : 'result', named);
      value = { named: undefined, members: via };
      names = [];
      at = opening + 1;
    }
  }

  private readArguments({ children }: Token, callee: Mention | undefined): void {
    if (!callee || through('result', callee) === UNKNOWN) return this.read(children);
    itemsOf(children).forEach((item, index) => {
      if (item.length !== 1 || item[0]!.text !== '{') this.read(item);
      else this.read(item[0]!.children, { kind: 'argument', of: callee, index, keys: [] });
    });
  }

  private readElement(parts: readonly Token[]): void {
    let props = UNKNOWN;
    for (const part of parts) {
      if (part.type === 'attribute') this.add([part], props, 'key');
      else if (part.type === 'element') this.readElement(part.children);
      else if (part.type !== 'word') this.read(part.children);
      else if (isCapitalised(part.text) || part.text.includes('.')) {
        const of = this.readPath(part, 'read');
        if (through('result', of) !== UNKNOWN) props = { kind: 'argument', of, index: 0, keys: [] };
      }
    }
  }

  private addModule(specifier: Excerpt, throughDefault: boolean): Mention {
    const via = importFrom(specifier.text, throughDefault);
    return this.keep(mentionAt({ ...this.setting, place: 'module' }, specifier, [], via, 'import'));
  }

  private add(names: readonly Excerpt[], via: Via, use: Use): Mention {
    const path = pathFrom(this.setting.passage.content, names[0]!, names.at(-1)!);
    const segments = names.length > 1 ? names.filter(({ text }) => text !== 'prototype') : names;
    return this.keep(mentionAt(this.setting, path, segments.length > 0 ? segments : names, via, use));
  }

  private keep(mention: Mention): Mention {
    this.found.push(mention);
    return mention;
  }
}

/** Whether the word starts `size: 1`, `size?: number` or `grow() {`, or stands alone in braces. */
function isKeyAt(tokens: readonly Token[], at: number, isInBraces: boolean): boolean {
  const previous = at > 0 ? tokens[at - 1]!.text : undefined;
  const next = tokens[at + 1]?.text;
  if (!BEFORE_ITEM.has(previous) && !(tokens[at]!.startsLine && previous !== '?')) return false;
  if (next === ':' || (next === '?' && tokens[at + 2]?.text === ':')) return true;
  if (!isName(tokens[at])) return false;
  if (next === '(') return tokens[at + 2]?.text !== '=>' && areParameters(tokens, at + 1, !isInBraces);
  return isInBraces && (previous === undefined || previous === ',') && (next === undefined || next === ',');
}

function areArrowParameters(tokens: readonly Token[], at: number): boolean {
  return tokens[at + 1]?.text === '=>';
}

function endsExpression(tokens: readonly Token[], at: number): boolean {
  const token = tokens[at];
  return AFTER_EXPRESSION.has(token?.text) || (token!.startsLine && token!.type !== 'punctuation');
}
