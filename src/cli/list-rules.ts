import type { Workspace } from '../config/workspace.js';
import { json, printable } from '../report/escape.js';
import type { Options } from './options.js';

/** What `--list-rules` prints. A rule is `on` as the configuration and the flags leave it, apart from any paths. */
export function listRules({ settings }: Workspace, { format }: Options): string {
  const switches = settings.switchboard.forFile('');
  const rules = settings.rules.map(({ name, summary, fix }) => ({
    name,
    enabled: !switches.isOff(name),
    fix: fix ?? null,
    summary,
  }));
  if (format === 'json') return json({ rules });
  const width = Math.max(...rules.map(({ name }) => name.length));
  const fixes = { safe: '--fix', suggestion: 'suggests' };
  return rules
    .map(
      ({ name, enabled, fix, summary }) =>
        `${name.padEnd(width)}  ${enabled ? 'on ' : 'off'}  ${(fix ? fixes[fix] : '').padEnd(8)}  ${printable(summary)}\n`,
    )
    .join('');
}
