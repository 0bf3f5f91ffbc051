import { createRequire } from 'node:module';

/** The glob library, which is loaded only by a run that has a glob to match. */
export function picomatch(): typeof import('picomatch') {
  return createRequire(import.meta.url)('picomatch') as typeof import('picomatch');
}
