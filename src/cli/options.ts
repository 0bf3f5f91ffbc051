import type { DialectSetting } from '../doc/dialect.js';
import type { Failure } from '../lint/finding.js';
import type { FormatName } from '../report/formats.js';

/** What the command line says. A flag that is not given is absent. */
export interface Options {
  readonly paths: readonly string[];
  readonly warnings?: readonly string[];
  readonly dialect?: DialectSetting;
  readonly config?: string | false;
  readonly plugin?: readonly string[];
  readonly ignore?: readonly string[];
  readonly includeGenerated?: boolean;

  readonly fix?: boolean;
  readonly fixSuggestions?: boolean;
  readonly fixDryRun?: boolean;
  readonly review?: boolean;

  readonly staged?: boolean;
  readonly since?: string;
  readonly history?: boolean;
  readonly rename?: readonly string[];
  readonly stdin?: boolean;
  readonly stdinFilename?: string;

  readonly baseline?: boolean;
  readonly writeBaseline?: boolean;
  readonly pruneBaseline?: boolean;

  readonly format?: FormatName;
  readonly outputFile?: string;
  readonly color?: boolean;
  readonly maxWarnings?: number;
  readonly allLeftovers?: boolean;
  readonly failOnLeftovers?: boolean;
  readonly exitZero?: boolean;

  readonly init?: boolean;
  readonly installHook?: boolean;
  readonly inspect?: string;
  readonly lsp?: boolean;
  readonly listRules?: boolean;
  readonly version?: boolean;
  /** The text to print for `--help`. */
  readonly help?: string;
}

/** What a command did: whether it found too much, and what went wrong. */
export interface Ending {
  readonly hasFindings: boolean;
  readonly failures: readonly (Failure | undefined)[];
}
