// The calls and callbacks that SDKs before 2.80.0 have in place of today's.

/** @import { Engine } from './engine.mjs' */

/**
 * @param {Engine} engine
 * @returns {boolean} whether the kernel has a callback for each kind of asset, and not one for all
 */
export const isOlder = (engine) => !engine.kernel.assetsLoaded;

/**
 * @param {Engine} engine
 * @param {Map<string, string>} library
 */
export function answerSubComponents(engine, library) {
  // An answer can cause further requests, which join the list while it is read.
  for (const [name, [conversation, internalId, id]] of engine.events) {
    if (name === 'loadSubComponent') engine.kernel.loadedSubComponent(conversation, internalId, id, library.get(id) ?? 'error');
  }
}

/**
 * @param {Engine} engine
 * @returns {boolean} whether the kernel has asked for an external mesh. It then draws nothing without it.
 */
export const awaitsMesh = (engine) => engine.event('requestExternalMesh') !== undefined;

/**
 * @param {(appearance: object, buffers: object) => void} onMesh
 * @returns {Record<string, (...values: any[]) => void>}
 */
export const meshCallbacks = (onMesh) => ({
  Editor3dAddNamedMesh(...values) {
    const [materialId, transform, vertices, indices, uvCoords] = values.slice(3);
    onMesh({ materialId, transform, uvTransform: values[10], materialAttributes: values[11] }, { vertices, indices, uvCoords });
  },
  Editor3dAddBakedMesh(...values) {
    const [materialId, vertices, indices, uvCoords] = values.slice(1);
    onMesh({ materialId, materialAttributes: values[7] }, { vertices, indices, uvCoords });
  },
});
