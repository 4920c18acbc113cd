// Gives the kernel what a request's `host` describes.
import { stringify } from './json.mjs';

/** @import { Engine } from './engine.mjs' */
/** @import { Host } from './types.mjs' */

/**
 * Empties the kernel and sets up its surroundings. They would outlast the request if not undone.
 * @param {Engine} engine
 * @param {Host} [host]
 */
export function prepare(engine, { language, priceList, materials = {} } = {}) {
  engine.clear();
  if (language !== undefined) setEnvironment(engine, 'language', language);
  if (priceList) {
    engine.kernel.resetPriceListIds();
    engine.kernel.addPriceList(priceList);
    engine.undo.push(() => engine.kernel.resetPriceListIds());
  }
  for (const [id, properties] of Object.entries(materials)) {
    engine.addMaterial(id, properties);
    engine.undo.push(() => engine.addMaterial(id, {}));
  }
}

/**
 * A user can open a group only once the component is there. It makes the kernel update.
 * @param {Engine} engine
 * @param {Host} [host]
 */
export function openGroup(engine, { activeGroup } = {}) {
  if (activeGroup) engine.kernel.setActiveGroupInView(activeGroup);
}

/**
 * @param {Host} host
 * @returns {Host} with ordinary numbers, except in the parent's variables, where 2.0 is not 2
 */
export function withPlainNumbers(host) {
  const plain = JSON.parse(stringify(host));
  if (host.dock) plain.dock.other = host.dock.other;
  return plain;
}

/**
 * @param {Engine} engine
 * @param {string} key
 * @param {string} value it lasts until the kernel is next emptied
 */
export function setEnvironment(engine, key, value) {
  const usual = engine.kernel.getEnvironmentVariable(key).value;
  engine.kernel.setEnvironmentVariable(key, value);
  engine.undo.push(() => engine.kernel.setEnvironmentVariable(key, usual));
}
