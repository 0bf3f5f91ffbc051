import { expect, test } from 'vitest';
import { readReference } from '../../src/doc/declaration-reference.js';
import { segmentsOf } from '../../src/doc/name-path.js';
import { excerptAt } from '../../src/source/span.js';

test.each([
  ['(Cart:class).(add:static)', undefined, ['Cart', 'add']],
  ['Cart#add(item)', undefined, ['Cart', 'add']],
  ['Cart<Item>', undefined, ['Cart']],
  ['Cart.size:getter', undefined, ['Cart', 'size']],
  ['Cart.(:INDEXER)', undefined, ['Cart']],
  ['!Cart', undefined, ['Cart']],
  ['external:URL', undefined, ['external:URL']],
  ['module:shop/cart#add', undefined, ['module:shop/cart', 'add']],
  ['@shop/core/cart#(Cart:class).add', '@shop/core/cart', ['Cart', 'add']],
  ['"a!b"!Cart~Line', 'a!b', ['Cart', 'Line']],
  ['[cart].Cart.prototype.add', 'cart', ['Cart', 'add']],
  ["import('./cart.js').Cart", './cart.js', ['Cart']],
])('%s is read into its module and its names, each at its true place', (written, module, names) => {
  const source = `see ${written}`;
  const reference = readReference(excerptAt(4, written));
  expect(reference.module).toBe(module);
  expect(segmentsOf(reference.target).map(({ start, end }) => source.slice(start, end))).toEqual(names);
});
