// Reads the kernel's part list.
import { toArray } from './engine.mjs';

/** @import { Engine } from './engine.mjs' */

/**
 * @param {string} text which may hold half a surrogate pair, if a script cut a character in two
 * @returns {string}
 */
export const wellFormed = (text) => Buffer.from(text).toString();

/**
 * @param {any[]} left
 * @param {any[]} right
 * @returns {number}
 */
function compareRows(left, right) {
  const index = left.findIndex((cell, column) => cell !== right[column]);
  if (index < 0) return 0;
  return typeof left[index] === 'string' ? Buffer.compare(Buffer.from(left[index]), Buffer.from(right[index])) : left[index] - right[index];
}

/**
 * @param {object} left
 * @param {object} right
 * @returns {number}
 */
export const byColumns = (left, right) => compareRows(Object.values(left), Object.values(right));

/**
 * @param {Engine} engine
 * @param {boolean} [withPrices]
 * @returns {{ parts: object[], price?: number }}
 */
export function partList(engine, withPrices) {
  const list = engine.kernel.getFullPartList();
  if (!list) throw new WebAssembly.RuntimeError(engine.thrown ?? 'an error has stopped the part list');
  const all = toArray(list.fullList);
  const plain = (/** @type {any} */ { componentId, articleNr, label, count }) =>
    ({ componentId, articleNr: wellFormed(articleNr), label: wellFormed(label), count });
  if (!withPrices) return { parts: all.map(plain).sort(byColumns) };
  // Adding 0 drops the sign of a zero.
  const parts = all.map((part) => ({
    ...plain(part),
    ...Object.fromEntries(['count', 'packageSize', 'price', 'retailerPrice'].map((key) => [key, part[key] + 0])),
    currency: part.currencySymbol,
  }));
  // The kernel leaves the sum to its caller.
  const cents = all.reduce((sum, part) => sum + part.count * part.price, 0) * 100;
  return { parts, price: (Math.sign(cents) * Math.round(Math.abs(cents))) / 100 + 0 };
}
