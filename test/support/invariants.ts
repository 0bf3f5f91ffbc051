// What must hold for any input. Each check returns what went wrong, so the tests and the fuzzer can share it.
import { BUILTIN_RULES } from '../../rules/index.js';
import { hasSameCode } from '../../src/fix/apply-edits.js';
import { fixText, InputError, lintText } from '../../src/index.js';
import { parseWarnings } from '../../src/rule/parse-warnings.js';
import { Scan } from '../../src/scan/scan.js';
import { generateNoise, generateWarnings } from './programs.js';

export function checkNoise(seed: number): string | undefined {
  const { filename, text } = generateNoise(seed);
  try {
    lintText(text, { filename, warnings: '+all' });
    const fixed = fixText(text, { filename }).text;
    if (!hasSameCode(Scan.of(filename, text), Scan.of(filename, fixed))) return 'a fix changed code';
    return fixText(fixed, { filename }).text === fixed ? undefined : 'a second fix changed more';
  } catch (error) {
    return String(error);
  }
}

export function checkWarnings(seed: number): string | undefined {
  try {
    parseWarnings(generateWarnings(seed), BUILTIN_RULES);
    return undefined;
  } catch (error) {
    return error instanceof InputError && error.message.endsWith('^') ? undefined : String(error);
  }
}
