// Builds the package when it is packed or installed from git. Like build.js, it must print nothing.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const stdio = ['ignore', 'ignore', 'inherit'];

// `npm install --global git+…` hands its flags on to the install that should bring the build tools, which then brings none.
if (!existsSync('node_modules/esbuild') || !existsSync('node_modules/typescript')) {
  const flags = '--global=false --location=project --prefix=. --include=dev --ignore-scripts --no-audit --no-fund';
  execSync(`npm ci ${flags}`, { stdio });
}
execFileSync(process.execPath, ['build.js'], { stdio });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: ['ignore', 2, 2] });
