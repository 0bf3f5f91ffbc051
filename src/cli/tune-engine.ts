import { createRequire } from 'node:module';
import { isSourcePath } from '../source/language.js';

const MANY_FILES = 100;

const FLAGS = [
  // Node 20 has no tier between its quick compiler and its slow optimising one, so a run of a second or two spends
  // much of it waiting for optimised code. Without inlining, that code comes sooner.
  '--no-turbo-inlining',
  // Once the index has kept many spans, V8 expects all of them to live long, and fills the old heap with dead ones.
  '--no-allocation-site-pretenuring',
];

/**
 * Suits V8 to a long run. It must be called before any other work: V8 can crash if a flag changes while it is
 * optimising in the background.
 */
export function tuneEngineFor(words: readonly string[]): void {
  const isShortRun = words.length < MANY_FILES && isSourcePath(words.at(-1) ?? '');
  if (isShortRun || !process.versions.node.startsWith('20.')) return;
  (createRequire(import.meta.url)('node:v8') as typeof import('node:v8')).setFlagsFromString(FLAGS.join(' '));
}
