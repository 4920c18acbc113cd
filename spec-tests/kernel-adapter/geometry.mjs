// Has the kernel draw a component, and measures the meshes that it hands out.
import { MESH_ASSET, toArray } from './engine.mjs';
import { awaitsMesh } from './older.mjs';

/** @import { Engine } from './engine.mjs' */
/** @import { Drawn, Reply } from './types.mjs' */

/**
 * @param {number[][]} bounds the least and the greatest corner, which are moved to take the point in
 * @param {number[]} point
 */
function extend([least, greatest], point) {
  point.forEach((value, axis) => {
    least[axis] = Math.min(least[axis], value);
    greatest[axis] = Math.max(greatest[axis], value);
  });
}

/**
 * @param {number} value
 * @returns {number | string} as the protocol writes it
 */
const measure = (value) => (Number.isFinite(value) ? value : String(value).toLowerCase().replace('inity', ''));

const emptyBounds = (/** @type {number} */ size) => [Infinity, -Infinity].map((end) => Array(size).fill(end));

/**
 * @param {Float32Array} values
 * @param {number} size the number of values in each point
 * @param {Float32Array | null} matrix by rows
 * @returns {number[][]} the transformed points
 */
function transformed(values, size, matrix) {
  const row = Math.sqrt(matrix?.length ?? 0);
  const points = [];
  for (let start = 0; start < values.length; start += size) {
    const point = [];
    for (let axis = 0; axis < size; axis++) {
      let value = matrix ? matrix[axis * row + row - 1] : values[start + axis];
      for (let column = 0; matrix && column < size; column++) value += matrix[axis * row + column] * values[start + column];
      point.push(value);
    }
    points.push(point);
  }
  return points;
}

/**
 * @param {any} attributes a plain object, or one of the kernel's maps
 * @returns {Record<string, string>} sorted by name
 */
function plain(attributes) {
  const isMap = typeof attributes?.keys === 'function';
  const names = isMap ? toArray(attributes.keys()) : Object.keys(attributes ?? {});
  return Object.fromEntries(names.sort().map((name) => [name, isMap ? attributes.get(name) : attributes[name]]));
}

/**
 * Adds a mesh to the object of its material. Its buffers are valid only during the kernel's callback.
 * @param {Map<string, Drawn>} objects
 * @param {any} appearance
 * @param {{ indices: Uint32Array, vertices: Float32Array, uvCoords: Float32Array }} buffers
 */
function addMesh(objects, { materialId: material, materialAttributes, transform, uvTransform }, { indices, vertices, uvCoords }) {
  if (!indices.length) return;
  // The kernel's y axis points the other way, which also turns the triangles over.
  const points = transformed(vertices, 3, transform).map(([x, y, z]) => [x, 0 - y, z]);
  const uvs = transformed(uvCoords, 2, uvTransform);
  const attributes = plain(materialAttributes);
  const key = JSON.stringify([material, attributes]);
  const object = objects.get(key) ?? { material, attributes, bounds: emptyBounds(3), volume: 0, uvBounds: emptyBounds(2) };
  objects.set(key, object);
  for (let index = 0; index + 2 < indices.length; index += 3) {
    const [a, c, b] = [0, 1, 2].map((corner) => points[indices[index + corner]] ?? []);
    object.volume += (a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])) / 6;
  }
  for (const index of new Set(indices)) {
    extend(object.bounds, points[index] ?? [NaN]);
    extend(object.uvBounds ?? [], uvs[index] ?? [NaN]);
  }
}

/**
 * @param {Engine} engine
 * @param {number} component its runtime id
 * @returns {Reply} without diagnostics
 */
export function draw(engine, component) {
  // The kernel draws a mesh that cannot be had as its stated box.
  for (const { id, value: quality } of [...engine.requestedAssets(MESH_ASSET)]) {
    if (engine.kernel.setAssetInvalid) engine.kernel.setAssetInvalid({ value: MESH_ASSET }, id, quality);
    else engine.kernel.setExternalMeshInvalid(id, quality);
  }
  if (awaitsMesh(engine)) return { status: 'unsupported', reason: 'this SDK draws nothing until it has each external mesh' };
  /** @type {Map<string, Drawn>} */
  const drawn = new Map();
  engine.thrown = undefined;
  engine.onMesh = (appearance, buffers) => addMesh(drawn, appearance, buffers);
  engine.kernel.requestPlanComponentConstruction(component);
  engine.onMesh = undefined;
  if (engine.thrown) return { status: 'aborted', reason: engine.thrown };

  const isFinite = (/** @type {number[][] | undefined} */ bounds) => bounds?.flat().every(Number.isFinite);
  const objects = [...drawn.keys()].sort().flatMap((key) => drawn.get(key) ?? []);
  const shown = objects.map(({ bounds, volume, uvBounds, ...surface }) =>
    ({ ...surface, bounds: bounds.map((corner) => corner.map(measure)), volume: measure(volume), uvBounds: isFinite(uvBounds) ? uvBounds : undefined }));
  return { status: 'ok', objects: shown };
}
