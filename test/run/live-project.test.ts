import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openWorkspace } from '../../src/config/workspace.js';
import type { LintResult } from '../../src/lint/lint.js';
import { changeSubject } from '../../src/run/change-subject.js';
import { LiveProject } from '../../src/run/live-project.js';
import { openTree } from '../../src/run/open-tree.js';
import { filesSubject } from '../../src/run/subject.js';
import { seeded, seeds } from '../support/random.js';
import { Sandbox } from '../support/sandbox.js';

const PATHS = ['package.json', 'a.js', 'b.js', 'lib/c.js', 'README.md', 'docs/guide.md'];

function textOf(path: string, { pick, some }: ReturnType<typeof seeded>) {
  const type = () => pick(['BigOven', 'BigKiln', 'BigOvens']);
  const member = () => pick(['loadTray', 'stackTray', 'loadTrays']);
  const module = () => pick(['kit', './a.js', './b.js', './lib/c.js']);
  if (path === 'package.json') {
    const exports = pick(['./a.js', './b.js', { import: './a.js', require: './b.js' }]);
    return JSON.stringify({ name: 'kit', exports, scripts: { [pick(['build', 'bundle'])]: 'tsc' } });
  }
  const inPage = [
    () => `## ${pick(['Firing', 'Glazing'])}\n\nSome words.`,
    () => `[x](${pick(['docs/guide.md', '../README.md', 'a.js', 'lib/c.js', ''])}#${pick(['firing', 'glazing'])})`,
    () => `Call \`${type()}#${member()}\` or \`${member()}\`.`,
    () => `\`\`\`js\nimport { ${type()} } from '${module()}';\n\`\`\``,
  ];
  const inCode = [
    () =>
      `export class ${type()} {\n  /** {@link ${type()}#${member()}} */\n  ${member()}(tray) { return tray + 1; }\n}`,
    () => `const { ${type()} } = require('${module()}');`,
    () => `import { ${type()} } from '${module()}';`,
    () => `/** @param {${type()}} it See {@link ${type()}#${member()}}. */\nfunction use(it) {}`,
    () => `/** @function ${member()} */\nfunction ${member()}() {}`,
    () => `${type()}.prototype.${member()} = function () {};`,
    () => '// @generated',
  ];
  return `${some(4, () => pick(path.endsWith('.md') ? inPage : inCode)()).join('\n\n')}\n`;
}

const plain = ({ reports, leftovers }: LintResult) => [...reports, ...leftovers].map(({ finding }) => finding);

test.each(seeds(8))('after any edits, new files, deletions and commits it answers as a fresh run (seed %i)', (seed) => {
  const random = seeded(seed);
  const disk = new Map(PATHS.map((path) => [path, textOf(path, random)]));
  const unsaved = new Map<string, string>();
  // The second repository has the unsaved texts on disk.
  const [box, twin] = [0, 1].map(() => Sandbox.committed(Object.fromEntries(disk))) as [Sandbox, Sandbox];
  const layOut = (where: Sandbox, texts: Map<string, string>, paths: string[]) => {
    for (const path of paths) {
      if (texts.has(path)) where.write({ [path]: texts.get(path)! });
      else rmSync(where.path(path), { force: true });
    }
  };
  const live = new LiveProject(openWorkspace({ cwd: box.folder }));

  for (let step = 0; step < 14; step++) {
    const path = random.pick(PATHS);
    const kind = random.pick(['type', 'type', 'type', 'close', 'write', 'delete', 'commit']);
    if (kind === 'type') unsaved.set(path, textOf(path, random));
    if (kind === 'close') unsaved.delete(path);
    if (kind === 'write') disk.set(path, textOf(path, random));
    if (kind === 'delete') disk.delete(path);
    if (kind === 'type' || kind === 'close') live.edit(path, unsaved.get(path));
    else {
      layOut(box, disk, [path]);
      layOut(twin, disk, PATHS);
      for (const each of kind === 'commit' ? [box, twin] : []) each.stage().git('commit', '--allow-empty', '-qm.');
      live.refresh();
    }
    const texts = new Map([...disk, ...unsaved]);
    layOut(twin, texts, PATHS);

    const workspace = openWorkspace({ cwd: twin.folder });
    const files = filesSubject(workspace, openTree(workspace), ['.'], false);
    const whole = plain(live.lint([...texts.keys()]));
    expect(whole).toEqual(plain(files.lint(files.store, {})));
    const change = changeSubject(workspace, openTree(workspace), [], 'HEAD');
    const renamed = (result: LintResult) => plain(result).filter(({ rule }) => rule === 'renamed');
    expect(renamed(live.lint(live.concerned, { renames: live.renames }))).toEqual(
      renamed(change.lint(change.store, {})),
    );
  }
});

test('a file that turns from `require` to `import` gets the other condition', () => {
  const box = Sandbox.with({
    'package.json': '{ "name": "kit", "exports": { "import": "./a.js", "require": "./b.js" } }',
    'a.js': 'export class Oven { load() {} }',
    'b.js': 'exports.Oven = class Oven {};',
    'c.js': "const { Oven } = require('kit');",
  });
  const live = new LiveProject(openWorkspace({ cwd: box.folder }));
  expect(live.files.modules.resolve('c.js', 'kit')).toBe('b.js');
  live.edit('c.js', "import { Oven } from 'kit';");
  expect(live.files.modules.resolve('c.js', 'kit')).toBe('a.js');
});
