import { expect, test } from 'vitest';
import { BUILTIN_RULES } from '../../rules/index.js';
import { parseWarnings } from '../../src/rule/parse-warnings.js';
import { Switchboard } from '../../src/rule/switches.js';

const parse = (text: string) => parseWarnings(text, BUILTIN_RULES);

test('an entry has a sign, parameters and a path, with any white space between', () => {
  expect(parse(' tag , - nodoc ( , protected ) : old dir/ ,')).toEqual([
    { enables: true, rule: 'tag', parameters: [], path: undefined },
    { enables: false, rule: 'nodoc', parameters: ['', 'protected'], path: 'old dir/' },
  ]);
});

test("JSDuck's words mean nodoc, or nothing", () => {
  expect(parse('-no_doc_member,+image_unused,-link_auto:src')).toEqual([
    { enables: false, rule: 'nodoc', parameters: ['member', 'public'], path: undefined },
  ]);
});

test.each([
  ['+tag,-lnik', 'Did you mean "link"?', 6],
  ['nodoc(clas)', 'Did you mean "class"?', 6],
  ['nodoc(class,public,x)', 'takes only 2', 19],
  ['link(a)', 'takes no parameters', 5],
  ['tag(a', 'Expected a comma or ")"', 5],
  ['tag link', 'Expected a comma', 4],
  ['tag,,link', 'Expected the name of a rule', 4],
  ['tag:', 'Expected a path', 4],
])('%s is refused, with a pointer', (text, message, column) => {
  expect(() => parse(text)).toThrow(message);
  expect(() => parse(text)).toThrow(new RegExp(`\\n {${column + 2}}\\^$`));
});

test.each([
  ['', 'link', [], true],
  ['', 'tag', ['a'], false],
  ['-all,+tag', 'link', [], false],
  ['+tag,-all', 'tag', ['a'], false],
  ['+tag,-tag(a,b)', 'tag', ['b'], false],
  ['+tag,-tag(a,b)', 'tag', ['c'], true],
  ['+nodoc(,public)', 'nodoc', ['param', 'public'], true],
  ['+nodoc(,public)', 'nodoc', ['param', 'private'], false],
  ['-link:/lib/', 'link', [], false],
  ['-link:src\\lib', 'link', [], false],
  ['-link:./lib', 'link', [], true],
  ['-link:./src/li', 'link', [], true],
  ['-link:./src', 'link', [], false],
])('with %j, %s %j in src/lib/a.js is on: %s', (text, name, parameters, expected) => {
  const rule = BUILTIN_RULES.find((each) => each.name === name)!;
  const switches = new Switchboard(BUILTIN_RULES, parse(text)).forFile('src/lib/a.js');
  expect(switches.rules.includes(rule) && switches.allows(rule, parameters)).toBe(expected);
});
