import { resolve } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { openWorkspace } from '../config/workspace.js';
import { failureOf } from '../lint/file-check.js';
import { check } from './check.js';
import type { Open } from './jobs.js';
import type { Ending, Options } from './options.js';
import { print, tell, tellFailure } from './terminal.js';
import { tuneEngineFor } from './tune-engine.js';

/** Runs the command line, and returns the exit code: 0, 1 for findings, or 2 if the run is not to be trusted. */
export async function main(words: readonly string[]): Promise<number> {
  tuneEngineFor(words);
  const ending = await dispatch(words).catch((error: unknown): Ending => ({
    hasFindings: false,
    failures: [failureOf(undefined, error, 'unexpectedly')],
  }));
  const failures = ending.failures.filter((failure) => failure !== undefined);
  failures.forEach(tellFailure);
  return failures.length > 0 ? 2 : Number(ending.hasFindings);
}

/** Whatever a plain run does not need is imported when it is needed, yargs included, to keep start-up short. */
async function dispatch(words: readonly string[]): Promise<Ending> {
  const options = plainOptionsOf(words) ?? (await (await import('./parse-arguments.js')).parseArguments(words));
  if (options.help) return printed(`${options.help}\n`);
  if (options.version) return printed(`${manifest.version}\n`);

  const { config, warnings, dialect, ignore, plugin: plugins } = options;
  const open: Open = (places) => openWorkspace({ config, warnings, dialect, ignore, plugins }, places);
  if (options.lsp) {
    const chosen = { config: config && resolve(config), warnings, dialect, ignore, plugins };
    (await import('../lsp/server.js')).serve(
      { ...chosen, includeGenerated: options.includeGenerated },
      manifest.version,
    );
    return { hasFindings: false, failures: [] };
  }
  if (options.listRules) return printed((await import('./list-rules.js')).listRules(open(), options));
  if (options.init) return told((await import('./init.js')).init(open()));
  if (options.inspect !== undefined) {
    return (await import('./inspect-file.js')).inspectFile(open(), options.inspect, options);
  }
  if (options.installHook) {
    const { installHook } = await import('../git/install-hook.js');
    const { cwd, root } = open();
    return told(installHook({ cwd, root, entry: process.argv[1]!, fixes: options.fix ?? false }));
  }
  return check(open, options, manifest.version);
}

/** Paths alone, or the command of a hook. */
function plainOptionsOf(words: readonly string[]): Options | undefined {
  const [flags, paths] = [words.filter((word) => word.startsWith('-')), words.filter((word) => !word.startsWith('-'))];
  if (flags.length === 0) return { paths };
  const isAHook = flags[0] === '--staged' && flags.slice(1).every((flag) => flag === '--fix');
  return isAHook ? { paths, staged: true, fix: flags.length > 1 || undefined } : undefined;
}

async function printed(text: string): Promise<Ending> {
  return { hasFindings: false, failures: [await print(text)] };
}

function told(message: string): Ending {
  tell(message);
  return { hasFindings: false, failures: [] };
}
