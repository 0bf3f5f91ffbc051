// The rules that ask the project. How names resolve is in test/resolve.
import { describe, test } from 'vitest';
import { testerOf } from '../support/in-memory.js';

const files = {
  'base.js':
    "/** Base. */\nExt.define('UI.Base', {\n/** Shows it.\n * @param how The way. */\nshow: function (how) {},\n/** @event moved */\n});",
};
const child = (members: string, parent = 'UI.Base') =>
  `/** Child. */\nExt.define('UI.Child', {\nextend: '${parent}',\n${members}\n});`;

describe('link', () => {
  const tester = testerOf('link');
  test('reports the whole target, and suggests the nearest name', () => {
    tester.invalid('/** {@link UI.Base#shows it} */', {
      files,
      findings: [{ documented: 'UI.Base#shows', column: 12 }],
      suggested: '/** {@link UI.Base#show it} */',
    });
  });
  test('checks a @see that is only a name', () =>
    tester.invalid('/** @see UI.Base#gone\n * @see UI.Base#gone and more */', { files, findings: [{ line: 1 }] }));
});

describe('inheritdoc', () => {
  const tester = testerOf('inheritdoc');
  test('reports a missing target', () =>
    tester.invalid(child('/** @inheritdoc UI.Base#conceal */\nhide: function () {}'), { files }));
  test('reports a member that no ancestor has', () =>
    tester.invalid(child('/** @inheritdoc */\nhide: function () {}'), { files }));
  test('passes when an ancestor is absent', () =>
    tester.valid(child('/** @inheritdoc */\nhide: function () {}', 'Other.Base'), { files }));
});

describe('extend', () => {
  const tester = testerOf('extend');
  test("reports a parent string in the project's own namespace", () =>
    tester.invalid(child('', 'UI.Gone'), { files, findings: [{ documented: 'UI.Gone', fix: undefined }] }));
  test('passes a namespace that the project only adds to', () =>
    tester.valid("Ext.define('Ext.ux.Mine', { extend: 'Ext.Panel' });"));
  test('reports a parent that no code holds, where the class extends another', () => {
    const van = (parent: string) =>
      `import { Vehicle } from 'fleet';\n/** @extends {${parent}} */\nclass Van extends Vehicle {}`;
    tester.invalid(van('BaseVehicle'), { suggested: van('Vehicle') });
    tester.valid(van('EventTarget'));
    tester.valid('/** @extends {BaseVehicle} */\nclass Van {}');
  });
  test('checks each of several mixins', () =>
    tester.invalid('/** @class UI.A\n * @mixins UI.Base UI.Gone */', { files }));
});

describe('nodoc', () => {
  const tester = testerOf('nodoc');
  test('counts what is inherited', () =>
    tester.valid(child('/** @inheritdoc\n * @param how */\nshow: function (how) {}'), { files }));
  test('takes a member with no comment for private, unless it inherits', () => {
    tester.invalid(child('show: function () {},\nhide: function () {}'), { files, findings: [{ documented: 'hide' }] });
    tester.valid(child('hide: function () {}'), { files, warnings: '-nodoc(,private)' });
  });
  test('reports a parameter', () =>
    tester.invalid('/** Bakes.\n * @param dish */\nfunction bake(dish) {}', { findings: [{ documented: 'dish' }] }));
});

describe('the other checks of JSDuck', () => {
  test('global passes a member with @member', () =>
    testerOf('global').valid('/** @property size\n * @member UI.Base */'));
  test('dup_member sees across files', () =>
    testerOf('dup_member').invalid('/** @method show\n * @member UI.Base */', { files }));
  test('dup_member lets an event share a name', () =>
    testerOf('dup_member').valid('/** @event show\n * @member UI.Base */', { files }));
  test('sing_static reads Ext.define', () =>
    testerOf('sing_static').invalid("/** A. */\nExt.define('A', { singleton: true, statics: {\n/** B. */\nb: 1 } });"));
  test('hide passes when an ancestor is absent', () =>
    testerOf('hide').valid(child('/** @cfg gone\n * @hide */', 'Other.Base'), { files }));
  test('fires knows inherited events', () =>
    testerOf('fires').invalid(child('/** @fires moved gone */\nmove: function () {}'), {
      files,
      findings: [{ documented: 'gone' }],
    }));
  test('type_name knows templates, imports, built-ins and the project', () => {
    testerOf('type_name').valid(
      "import { Tray } from 'kit';\n/** @template Item\n * @param {{a: Item, b?: Tray}|UI.Base|Promise<'x'>|import('y').Z} a */",
      { files },
    );
  });
});
