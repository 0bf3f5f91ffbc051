// Small projects in which the code may call a thing by one name, `code`, and the documentation by another, `doc`.

const RENAMED_FUNCTION = { oldName: 'sumPrices', newName: 'addUpBasket' };

const declaration = (name) => `export function ${name}(prices: number[]) {
  return prices.reduce((sum, price) => sum + price, 0);
}
`;

export const PLANTED = [
  {
    place: '`@function` name',
    ...RENAMED_FUNCTION,
    files: (doc, code) => ({ 'src/index.ts': `/**\n * The sum.\n * @function ${doc}\n */\n${declaration(code)}` }),
  },
  {
    place: '`@param` name',
    oldName: 'amount',
    newName: 'price',
    files: (doc, code) => ({
      'src/index.ts': `/**
 * Adds the tax.
 * @param ${doc} In cents.
 */
export function withTax(${code}: number) {
  return ${code} * 1.2;
}
`,
    }),
  },
  {
    place: 'Key of a parameter',
    oldName: 'taxRate',
    newName: 'taxShare',
    files: (doc, code) => ({
      'src/index.ts': `/**
 * Adds the tax.
 * @param options How to work it out.
 * @param options.price In cents.
 * @param options.${doc} From 0 to 1.
 */
export function withTax({ price, ${code} }: { price: number; ${code}: number }) {
  return price * (1 + ${code});
}
`,
    }),
  },
  {
    place: '`@typeParam` name',
    oldName: 'Item',
    newName: 'Product',
    files: (doc, code) => ({
      'src/index.ts': `/**
 * The first thing in a basket.
 * @typeParam ${doc} - What is for sale.
 * @param basket - What was picked.
 */
export function firstOf<${code}>(basket: ${code}[]) {
  return basket[0];
}
`,
    }),
  },
  {
    place: '`{@link}` to a function',
    ...RENAMED_FUNCTION,
    files: (doc, code) => ({
      'src/index.ts': `${declaration(code)}\n/** Call {@link ${doc}} first. */\nexport function pay() {}\n`,
    }),
  },
  {
    place: '`{@link}` to a member in another file',
    oldName: 'addItem',
    newName: 'putProduct',
    files: (doc, code) => ({
      'src/cart.ts': `export class Cart {
  private codes: string[] = [];

  ${code}(barcode: string) {
    return this.codes.push(barcode.trim());
  }
}
`,
      'src/index.ts': `import { Cart } from './cart.js';

export { Cart };

/** Call {@link Cart.${doc}} first. */
export function pay(cart: Cart) {}
`,
    }),
  },
  {
    place: 'Type in braces',
    oldName: 'ShoppingCart',
    newName: 'ShopBasket',
    files: (doc, code) => ({
      'src/index.js': `export class ${code} {
  add(barcode) {
    return this.codes.push(barcode.trim());
  }
}

/**
 * Takes the money.
 * @param {${doc}} goods What is bought.
 */
export function pay(goods) {}
`,
    }),
  },
  {
    place: '`@example`',
    ...RENAMED_FUNCTION,
    files: (doc, code) => ({
      'src/index.ts': `/**
 * The sum.
 * @example
 * import { ${doc} } from 'shop';
 * ${doc}([1, 2]);
 */
${declaration(code)}`,
    }),
  },
  {
    place: 'Inline code in a comment',
    ...RENAMED_FUNCTION,
    files: (doc, code) => ({
      'src/index.ts': `${declaration(code)}\n/** Call \`${doc}()\` first. */\nexport function pay() {}\n`,
    }),
  },
  {
    place: 'Example in a README',
    ...RENAMED_FUNCTION,
    files: (doc, code) => ({
      'src/index.ts': declaration(code),
      'README.md': `# Shop\n\n\`\`\`ts\nimport { ${doc} } from 'shop';\n\n${doc}([1, 2]);\n\`\`\`\n`,
    }),
  },
  {
    place: 'Inline code in a README',
    ...RENAMED_FUNCTION,
    files: (doc, code) => ({ 'src/index.ts': declaration(code), 'README.md': `# Shop\n\nCall \`${doc}()\` first.\n` }),
  },
];
