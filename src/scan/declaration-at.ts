import { countStartedBy } from '../source/span.js';
import type { Declaration } from './declaration.js';
import type { Scan } from './scan.js';

/** The declaration whose name starts at an offset, however deep in the file it stands. */
export function declarationNamedAt(scan: Scan, offset: number): Declaration | undefined {
  const { declarations } = scan.bodyOf(scan.groups.around(offset));
  const around = declarations[countStartedBy(declarations, offset) - 1];
  return around?.names.some(({ start }) => start === offset) ? around : undefined;
}
