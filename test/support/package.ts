import { cpSync, existsSync } from 'node:fs';
import { CHECKOUT, Sandbox } from './sandbox.js';

/** A git repository with the files of this checkout as they are now, and nothing built or installed. */
export function cleanClone() {
  const clone = Sandbox.with();
  const files = new Sandbox(CHECKOUT)
    .spawn('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
    .stdout.split('\0');
  for (const file of files.filter((each) => each && existsSync(CHECKOUT + each))) {
    cpSync(CHECKOUT + file, clone.path(file));
  }
  clone.git('init', '--quiet');
  return clone.commit();
}
