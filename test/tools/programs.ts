import { existsSync } from 'node:fs';
import { CHECKOUT } from '../support/sandbox.js';

/** Where `.ci/tools` installs the programs. */
export const TOOLS = process.env['JSDOCLINT_TOOLS'] ?? `${CHECKOUT}node_modules/.cache/tools`;

/** The newest pre-commit, and the system's if it has one. */
export const PRE_COMMITS: Record<string, string> = {
  'the newest pre-commit': `${TOOLS}/conda/bin/pre-commit`,
  ...(existsSync('/usr/bin/pre-commit') && { "the system's pre-commit": '/usr/bin/pre-commit' }),
};

/** What `npm run test:neovim` runs. */
export const NEOVIM = `${TOOLS}/neovim/bin/nvim`;
