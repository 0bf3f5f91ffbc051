import { createRequire } from 'node:module';

/** The styles of a report. */
export type Colours = Record<'bold' | 'dim' | 'red' | 'green', (text: string) => string>;

/** Every style leaves its text as it is. */
export const NO_COLOURS: Colours = { bold: String, dim: String, red: String, green: String };

/** picocolors is loaded only for colour, since it sets up Node's stream for standard output as it loads. */
export function coloursFor(hasColour: boolean): Colours {
  if (!hasColour) return NO_COLOURS;
  return (createRequire(import.meta.url)('picocolors') as typeof import('picocolors')).createColors(true);
}
