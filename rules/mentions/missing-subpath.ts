import { nearestTo } from '../../src/rule/api.js';
import { pathOf } from '../../src/rule/internal.js';
import type { Kind } from './kind.js';

export const missingSubpath: Kind = {
  text: "An example imports a subpath that the `exports` of the project's own package do not offer.",
  example: {
    'package.json': '{ "name": "ovens", "exports": { ".": "./oven.js" } }',
    'README.md': "```js\nimport { roast } from 'ovens/grill';\n```",
  },

  find({ mention, project }) {
    const { via, home } = mention;
    if (via.kind !== 'import') return undefined;
    const offered = project.symbols.files.modules.subpathsInPlaceOf(pathOf(home), via.module);
    const message = `The package's exports do not offer "${via.module}".`;
    return offered && { segment: mention, nearest: nearestTo(via.module, offered), message };
  },
};
