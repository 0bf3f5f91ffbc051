import manifest from '../../package.json' with { type: 'json' };
import { openWorkspace } from '../config/workspace.js';
import { failureOf } from '../lint/file-check.js';
import type { Failure } from '../lint/finding.js';
import { check } from './check.js';
import type { Options } from './options.js';
import { print, tell, tellFailure } from './terminal.js';
import { tuneEngineFor } from './tune-engine.js';

/** What a command did: whether it found too much, and what went wrong. */
export interface Ending {
  readonly hasFindings: boolean;
  readonly failures: readonly (Failure | undefined)[];
}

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
  const hasFlags = words.some((word) => word.startsWith('-'));
  const options: Options = hasFlags
    ? await (await import('./parse-arguments.js')).parseArguments(words)
    : { paths: words };
  if (options.help) return printed(`${options.help}\n`);
  if (options.version) return printed(`${manifest.version}\n`);

  const { config, warnings, dialect, ignore, plugin: plugins } = options;
  const workspace = openWorkspace({ config, warnings, dialect, ignore, plugins });
  if (options.listRules) return printed((await import('./list-rules.js')).listRules(workspace, options));
  if (options.init) return told((await import('./init.js')).init(workspace));
  if (options.inspect !== undefined) {
    return (await import('./inspect-file.js')).inspectFile(workspace, options.inspect, options);
  }
  if (options.installHook) {
    const [{ installHook }, { Repository }] = [
      await import('../git/install-hook.js'),
      await import('../git/repository.js'),
    ];
    return told(
      installHook(new Repository(workspace.cwd, workspace.root), workspace.cwd, process.argv[1]!, options.fix ?? false),
    );
  }
  return check(workspace, options, manifest.version);
}

async function printed(text: string): Promise<Ending> {
  return { hasFindings: false, failures: [await print(text)] };
}

function told(message: string): Ending {
  tell(message);
  return { hasFindings: false, failures: [] };
}
