import { distance } from 'fastest-levenshtein';
import { expect, test } from 'vitest';
import { Vocabulary } from '../../src/project/vocabulary.js';
import { Scan } from '../../src/scan/scan.js';
import { seeded } from '../support/random.js';

function vocabularyOf(texts: Record<string, string>) {
  const vocabulary = new Vocabulary();
  for (const [path, text] of Object.entries(texts)) vocabulary.set(path, Scan.of(path, text));
  return vocabulary;
}

test('code and strings hold words, and prose does not', () => {
  const vocabulary = vocabularyOf({ 'a.js': "/** About kettles. */ // and pots\nboil('größe')" });
  expect(['boil', 'größe', 'kettles', 'pots', 'boi'].filter((word) => vocabulary.isInCode(word))).toEqual([
    'boil',
    'größe',
  ]);
});

test('a tag that may declare a word holds it, and one that only uses it does not', () => {
  const vocabulary = vocabularyOf({
    'a.js': '/** @event boiled\n * @param {Pot} lid\n * @typedef {{\n * a: 1 }} Kettle */',
  });
  expect(['boiled', 'Pot', 'lid', 'Kettle'].filter((word) => vocabulary.isInTag(word))).toEqual(['boiled', 'Kettle']);
});

test('a qualifier is told from a name', () => {
  const vocabulary = vocabularyOf({ 'a.js': 'Shop.Cart = 1', 'b.js': 'Shop.Cart.add()', 'c.js': 'Cart' });
  expect(vocabulary.filesWith(['Shop', 'Cart'], 'name')).toEqual(['a.js']);
  expect(vocabulary.filesWith(['Shop', 'Cart'], 'qualifier')).toEqual(['b.js']);
});

test('a file that is set again loses its former words', () => {
  const vocabulary = vocabularyOf({ 'a.js': 'boil', 'b.js': 'pour' });
  expect(vocabulary.filesWithCode('boil')).toEqual(['a.js']);
  vocabulary.set('a.js', Scan.of('a.js', 'pour'));
  expect([vocabulary.filesWithCode('boil'), vocabulary.filesWithCode('pour')]).toEqual([[], ['a.js', 'b.js']]);
});

test('among more words than its tables start with, each is found, and so are its neighbours', () => {
  const { pick, some } = seeded(1);
  const words = [...new Set(Array.from({ length: 20_000 }, () => `w${some(9, () => pick([...'abcdEF_1'])).join('')}`))];
  const vocabulary = vocabularyOf({ 'a.js': words.join(' ') });
  expect(words.filter((word) => !vocabulary.isInCode(word))).toEqual([]);
  for (const word of words.slice(0, 10)) {
    const near = words.filter((other) => distance(word.toLowerCase(), other.toLowerCase()) <= 2);
    expect(vocabulary.codeWordsNear(word, 2)).toEqual(near.sort());
  }
});

test('typing leaves neither words nor bulk behind', () => {
  const vocabulary = vocabularyOf({ 'a.js': 'Boil', 'b.js': 'Pour', 'c.js': 'Pour' });
  for (let edit = 0; edit < 2000; edit++) vocabulary.set('b.js', Scan.of('b.js', `Pour Cup${edit}`));
  expect(vocabulary.size).toBeLessThan(20);
  expect(vocabulary.capitalisedWords.sort()).toEqual(['Boil', 'Cup1999', 'Pour']);
  expect([vocabulary.wordsNear('Cup1998', 1), vocabulary.filesWithCode('Pour')]).toEqual([
    ['Cup1999'],
    ['b.js', 'c.js'],
  ]);
});
