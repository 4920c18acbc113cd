// Reads the state of a product of docked components, in the scripts' axes and in degrees.
import { toArray } from './engine.mjs';
import { byColumns, partList, wellFormed } from './parts.mjs';

/** @import { Engine } from './engine.mjs' */

/** @typedef {{ x: number, y: number, z: number }} Point */

/** @typedef {{ path: number[], component: any }} Node */

const hundredths = (/** @type {number} */ value) => Math.round(value * 100) / 100 + 0;

/**
 * @param {Point} point the kernel's y axis points the other way
 * @returns {number[]}
 */
export const place = ({ x, y, z }) => [x, -y, z].map(hundredths);

/**
 * @param {Point} rotation in radians, and mirrored with the y axis
 * @returns {number[]} above -180, since the sign of a half turn is rounding noise
 */
export const degrees = ({ x, y, z }) => [-x, y, -z].map((angle) => hundredths((angle * 180) / Math.PI)).map((angle) => (angle === -180 ? 180 : angle));

/**
 * @param {any} component as the kernel gives it
 * @returns {object[]} its visible parameters, by key
 */
export const shownParameters = (component) =>
  toArray(component.parameters)
    .map(({ key, value, label, enabled, validValues }) => ({ key, value, label, enabled, validValues: toArray(validValues).map((choice) => choice.value) }))
    .sort(byColumns);

/**
 * Looking at a component runs some of its scripts, so each is looked at once.
 * @param {Engine} engine
 * @param {number} object
 * @returns {Node[]} parents first
 */
export function nodesOf(engine, object) {
  /** @type {(id: number, path: number[]) => Node[]} */
  const below = (id, path) => {
    const component = engine.kernel.getComponent(id);
    if (!component) throw new WebAssembly.RuntimeError(engine.thrown ?? 'a component is gone');
    return [{ path, component }, ...toArray(component.childIds).flatMap((child, index) => below(child, [...path, index]))];
  };
  return below(engine.kernel.getRootPlanComponentIdFromObjectId(object), []);
}

/**
 * @param {Engine} engine
 * @param {number} object
 * @param {Node[]} nodes
 * @returns {object} the members of a state that describe the product
 */
export function describeProduct(engine, object, nodes) {
  const components = nodes.map(({ path, component }) => ({
    path,
    componentId: component.componentId,
    // The root's position only centres the whole.
    position: path.length ? place(component.position) : [0, 0, 0],
    rotation: degrees(component.rotation),
    label: wellFormed(component.label),
    parameters: shownParameters(component),
  }));
  return { components, ...partList(engine, true), configuration: JSON.parse(engine.kernel.createNewSerializedConfiguration(object) || 'null') };
}
