import { Buffer } from 'node:buffer';
import type { Finding, Location } from '../lint/finding.js';
import { json } from './escape.js';
import { fingerprintsOf } from './fingerprints.js';
import { fullMessage, leftoversAsFindings, type Format } from './format.js';

/** SARIF 2.1.0, which GitHub code scanning and many editors read. */
export const sarif: Format = (outcome, { rules, version }) => {
  const { reports, failures } = outcome;
  const fingerprints = fingerprintsOf(outcome);
  const leftovers = leftoversAsFindings(outcome).map((finding) => ({ ...finding, rule: 'renamed' }));
  const results = [...reports.map(({ finding }) => finding), ...leftovers].map((finding, index) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ name }) => name === finding.rule),
    level: index < reports.length ? 'error' : 'note',
    message: messageOf(fullMessage(finding)),
    locations: [locationOf(finding.file, finding)],
    relatedLocations: finding.code && [
      { id: 1, ...locationOf(finding.file, finding.code), message: messageOf('The code.') },
    ],
    partialFingerprints: { 'jsdoclint/v1': fingerprints[index < reports.length ? index : index + failures.length] },
    fixes: fixesOf(finding),
  }));
  const descriptors = rules.map(({ name, summary, description = summary }) => ({
    id: name,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(summary),
    help: messageOf(description.trim()),
  }));
  const notifications = failures.map(({ file, message }) => ({
    level: 'error',
    message: messageOf(file ? `${file}: ${message}` : message),
  }));
  return json({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'jsdoclint', version, rules: descriptors } },
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications: notifications }],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  });
};

/** In a SARIF message, `[text](target)` is a link. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') };
}

function artifactOf(file: string): { uri: string } {
  // The trip through UTF-8 mends a lone surrogate, which could not be encoded.
  return { uri: Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/') };
}

function regionOf({ line, column, endLine, endColumn }: Location): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function locationOf(file: string, location: Location): object {
  return { physicalLocation: { artifactLocation: artifactOf(file), region: regionOf(location) } };
}

function fixesOf({ file, fix, edits = [], advice, message }: Finding): object[] | undefined {
  if (edits.length === 0) return undefined;
  const replacements = edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } }));
  const artifactChanges = [{ artifactLocation: artifactOf(file), replacements }];
  return [{ description: messageOf(advice ?? message), artifactChanges, properties: { kind: fix } }];
}
