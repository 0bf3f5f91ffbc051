// Builds the package when it is packed or installed from git. Like build.js, it must print nothing.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const stdio = ['ignore', 'ignore', 'inherit'];

// `npm install --global git+…` hands its flags on to the install that should bring the build tools, which then brings none.
if (!existsSync('node_modules/esbuild') || !existsSync('node_modules/typescript')) {
  const flags = '--global=false --location=project --prefix=. --include=dev --ignore-scripts --no-audit --no-fund';
  execSync(`npm ci ${flags}`, { stdio });
}
execFileSync(process.execPath, ['build.js'], { stdio });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: ['ignore', 2, 2] });

// That install also leaves a link to npm's temporary clone where the package should go. npm would unpack the package
// through the link, and then delete the clone.
if (process.env.npm_config_global === 'true' && basename(process.cwd()).startsWith('git-clone')) {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const place = join(process.env.npm_config_global_prefix ?? '', modules, 'jsdoclint');
  if (existsSync(place) && realpathSync(place) === realpathSync('.')) {
    unlinkSync(place);
    // The link has also taken the place of the dependencies that npm had unpacked so far.
    for (const [path, { dev }] of Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages)) {
      if (path !== '' && !dev && existsSync(path)) cpSync(path, join(place, path), { recursive: true });
    }
  }
}
