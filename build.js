// Bundles the entries into dist/. It must print nothing: pre-commit reads the output of `npm pack` as a file name.
import { build } from 'esbuild';

const common = { bundle: true, platform: 'node', target: 'node20', outdir: 'dist', logLevel: 'error', packages: 'external' };

await build({ ...common, entryPoints: ['src/index.ts', 'src/eslint.ts'], format: 'esm', splitting: true, chunkNames: 'shared' });
await build({
  ...common,
  entryPoints: { cli: 'src/cli/main.ts' },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__filename' },
});
