import type { Warning } from './parse-warnings.js';
import type { Rule } from './rule.js';

/** Which rules are on for one file. The last entry that matches wins. */
export class Switches {
  /** The rules that can report anything at all. */
  readonly rules: readonly Rule[];

  constructor(
    private readonly known: readonly Rule[],
    private readonly warnings: readonly Warning[],
  ) {
    this.rules = known.filter((rule) => {
      const decisive = this.entriesFor(rule).findLast(
        ({ enables, parameters }) => enables || parameters.every((each) => each === ''),
      );
      return decisive?.enables ?? rule.enabled ?? true;
    });
  }

  /** Whether there is a rule of this name, and it is switched off. */
  isOff(name: string): boolean {
    return this.known.some((rule) => rule.name === name && !this.rules.includes(rule));
  }

  /** Whether a problem with these parameters is wanted. */
  allows(rule: Rule, actual: readonly string[] = []): boolean {
    const matches = ({ parameters }: Warning): boolean =>
      rule.parameters === 'names'
        ? parameters.length === 0 || parameters.some((each) => each === '' || each === actual[0])
        : parameters.every((each, position) => each === '' || each === actual[position]);
    return this.entriesFor(rule).findLast(matches)?.enables ?? rule.enabled ?? true;
  }

  private entriesFor({ name }: Rule): Warning[] {
    return this.warnings.filter(({ rule }) => rule === name || rule === 'all');
  }
}

/** Gives each file its switches. Files that the same entries apply to share them. */
export class Switchboard {
  private readonly known = new Map<string, Switches>();
  private readonly hasPaths: boolean;
  private forEveryFile: Switches | undefined;

  constructor(
    private readonly rules: readonly Rule[],
    private readonly warnings: readonly Warning[],
  ) {
    this.hasPaths = warnings.some(({ path }) => path !== undefined);
  }

  /** @param path The path from the project root. */
  forFile(path: string): Switches {
    if (!this.hasPaths) return (this.forEveryFile ??= new Switches(this.rules, this.warnings));
    const applies = this.warnings.map((warning) => warning.path === undefined || holds(`/${path}`, warning.path));
    const key = applies.join();
    let switches = this.known.get(key);
    if (!switches) {
      this.known.set(
        key,
        (switches = new Switches(
          this.rules,
          this.warnings.filter((_, at) => applies[at]),
        )),
      );
    }
    return switches;
  }
}

/** A path that starts with `./` has been resolved, and holds only from the root and for whole names. */
function holds(path: string, pattern: string): boolean {
  const wanted = pattern.replaceAll('\\', '/');
  if (!wanted.startsWith('./')) return path.includes(wanted);
  const fromRoot = wanted.slice(1).replace(/\/$/, '');
  return path === fromRoot || path.startsWith(`${fromRoot}/`);
}
