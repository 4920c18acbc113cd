// Asks where a component could dock, and picks one of the places.
import { toArray } from './engine.mjs';
import { degrees, place } from './product.mjs';

/** @import { Engine } from './engine.mjs' */
/** @import { Node, Point } from './product.mjs' */

/** @typedef {{ parent: number[], position: number[], rotation: number[], line?: number[][] }} Shown */

/** @typedef {{ pair: any, shown: Shown }} Preview */

/**
 * @param {Engine} engine which has just been asked for previews
 * @param {Node[]} nodes
 * @returns {Preview[]} in the order of their JSON texts
 */
export function previewsOf(engine, nodes) {
  const paths = new Map(nodes.map(({ path, component }) => [component.id, path]));
  const pairs = engine.events.filter(([name]) => /^Editor3dSetPreview\w*Associations$/.test(name)).flatMap(([, [list]]) => toArray(list));
  const previews = pairs.map((pair) => {
    const line = pair.lineTo && [place(pair.lineFrom), place(pair.lineTo)];
    const shown = { parent: paths.get(pair.parentId) ?? [], position: place(pair.position), rotation: degrees(pair.rotation), ...(line ? { line } : {}) };
    return { pair, shown, text: JSON.stringify(shown) };
  });
  const byText = (/** @type {string} */ left, /** @type {string} */ right) => Number(left > right) - Number(left < right);
  return previews.sort((left, right) =>
    byText(left.text, right.text) || left.pair.parentDockId - right.pair.parentDockId || left.pair.childDockId - right.pair.childDockId);
}

/**
 * @param {Shown} shown
 * @param {number[]} [near]
 * @returns {{ share: number, distance: number }} how far along its line it comes nearest, and how near
 */
function approach({ position, line: [from, to] = [position, position] }, near) {
  if (!near) return { share: 0, distance: 0 };
  const sum = (/** @type {(axis: number) => number} */ term) => term(0) + term(1) + term(2);
  const along = sum((axis) => (to[axis] - from[axis]) * (near[axis] - from[axis])) / sum((axis) => (to[axis] - from[axis]) ** 2);
  const share = along > 0 ? Math.min(along, 1) : 0;
  return { share, distance: sum((axis) => (from[axis] + share * (to[axis] - from[axis]) - near[axis]) ** 2) };
}

/**
 * @param {Preview[]} previews
 * @param {number[]} [parent]
 * @param {number[]} [near]
 * @returns {{ pair: any, share: number } | undefined} of equally near ones, the first
 */
export function nearest(previews, parent, near) {
  const fitting = previews.filter(({ shown }) => !parent || shown.parent.join() === parent.join());
  return fitting.map(({ pair, shown }) => ({ pair, ...approach(shown, near) })).sort((left, right) => left.distance - right.distance)[0];
}

/**
 * A preview is in the root's frame, but the kernel docks at a point in the parent's.
 * @param {any} pair
 * @param {number} share
 * @param {Node[]} nodes
 * @returns {Point}
 */
export function pointOnLine({ parentId, positionFrom, positionTo }, share, nodes) {
  const [root, parent] = [nodes[0], nodes.find(({ component }) => component.id === parentId)].map((node) => toArray(node?.component.globalTransform.m));
  const fromParent = ['x', 'y', 'z'].map((axis, row) =>
    positionFrom[axis] + share * (positionTo[axis] - positionFrom[axis]) + root[4 * row + 3] - parent[4 * row + 3]);
  const [x, y, z] = [0, 1, 2].map((column) => fromParent.reduce((sum, length, row) => sum + length * parent[4 * row + column], 0));
  return { x, y, z };
}
