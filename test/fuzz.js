// Feeds the parsers seeded noise for some minutes: npm run fuzz -- [minutes] [first seed]
import { buildSync } from 'esbuild';

const [minutes = 10, first = Date.now() % 2 ** 30] = process.argv.slice(2).map(Number);
const outfile = 'node_modules/.cache/invariants.mjs';
buildSync({ entryPoints: ['test/support/invariants.ts'], outfile, bundle: true, format: 'esm', packages: 'external' });
const { checkMarkdown, checkMentions, checkNoise, checkWarnings } = await import(`../${outfile}`);

let seed = first;
for (const end = Date.now() + minutes * 60_000; Date.now() < end; seed++) {
  const fault = checkNoise(seed) ?? checkWarnings(seed) ?? checkMarkdown(seed) ?? checkMentions(seed);
  if (!fault) continue;
  console.log(`seed ${seed}: ${fault}`);
  process.exitCode = 1;
}
console.log(`Tried ${seed - first} seeds from ${first}.`);
