// The list is generated: `npx vitest run test/source/platform-types.test.ts --update` writes it again.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isKnownGlobal } from '../../src/resolve/known-globals.js';
import { hasSeveralWords } from '../../src/source/identifier.js';
import { isPlatformType } from '../../src/source/platform-types.js';
import { CHECKOUT } from '../support/sandbox.js';

const TYPE_DECLARATION =
  /^\s*(?:export |declare )*(?:abstract )?(?:interface|type|class|namespace) ([A-Z]\w+)(?=[<\s])/gm;

function typesIn(folder: string) {
  const names = readdirSync(CHECKOUT + folder).filter((name) => /\.d\.ts$/.test(name));
  const texts = names
    .filter((name) => !/^(?:typescript|tsserver|inspector)/.test(name))
    .map((name) => readFileSync(`${CHECKOUT}${folder}/${name}`, 'utf8'));
  return texts.flatMap((text) => [...text.matchAll(TYPE_DECLARATION)].map(([, name]) => name!));
}

test("the list holds the several-word types of TypeScript's and Node's declarations", async () => {
  const names = new Set([...typesIn('node_modules/typescript/lib'), ...typesIn('node_modules/@types/node')]);
  const wanted = [...names].filter((name) => hasSeveralWords(name) && !isKnownGlobal(name)).sort();
  const lines = wanted.join(' ').match(/\S.{0,110}(?= |$)/g);
  await expect(`${JSON.stringify(lines, null, 2)}\n`).toMatchFileSnapshot('../../src/source/platform-types.json');
});

test('a type of the DOM or of Node is known, and a made-up one is not', () => {
  expect(['RequestInit', 'IncomingMessage', 'RecipeCard'].map(isPlatformType)).toEqual([true, true, false]);
});
