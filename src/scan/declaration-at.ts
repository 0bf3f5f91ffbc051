import { countWhile } from '../source/span.js';
import type { Declaration } from './declaration.js';
import { ROOT } from './groups.js';
import type { Scan } from './scan.js';

/** The declaration whose name starts at an offset, however deep in the file it stands. */
export function declarationNamedAt(scan: Scan, offset: number): Declaration | undefined {
  const { groups } = scan;
  let group = Math.max(ROOT, countWhile(groups.count, (index) => groups.start(index) < offset) - 1);
  while (group !== ROOT && groups.end(group) <= offset) group = groups.parent(group);
  const { declarations } = scan.bodyOf(group);
  const around = declarations[countWhile(declarations.length, (index) => declarations[index]!.start <= offset) - 1];
  return around?.names.some(({ start }) => start === offset) ? around : undefined;
}
