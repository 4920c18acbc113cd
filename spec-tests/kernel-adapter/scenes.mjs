// The configurations that make the kernel run a script in the situation that a host describes.
import { openGroup } from './host.mjs';
import { isOlder } from './older.mjs';

/** @import { Engine } from './engine.mjs' */
/** @import { Body, Collision, Dock, Host } from './types.mjs' */

/**
 * @typedef {object} Scene
 * @property {string[]} names the variables that the situation declares
 * @property {(script: string, readOut: string) => object[]} components
 * @property {(engine: Engine) => unknown} play gives nothing if the kernel gave up
 */

export const SCRIPT = 'spec:script';
const ORIGIN = [0, 0, 0];

/**
 * The kernel runs a script several times for each load, so a guard lets it run only once. The script
 * is wrapped in nothing, so it parses, returns and ends as it would alone.
 */
export const RUN_ONCE = 'if(!isnull(spec:ran))return;spec:ran=0;\n';

const vector = (/** @type {number[]} */ components) => `{${components}}`;

/**
 * The geometry script runs once, after the last update.
 * @param {Host} [host]
 * @returns {Scene}
 */
export const plainScene = (host) => ({
  names: [],
  components: (script, geometry) => [{ id: SCRIPT, onUpdate: (host?.activeGroup ? "if(activeGroupInView()=='')return;" : '') + script, geometry }],
  play(engine) {
    const loaded = engine.load({ componentId: SCRIPT });
    if (loaded && host?.activeGroup) {
      engine.events = [];
      openGroup(engine, host);
      if (!engine.event('componentConfigurationUpdated')) return undefined;

      engine.kernel.requestPlanComponentConstruction(loaded.component);
    }
    return loaded;
  },
});

/**
 * @param {string} componentId
 * @param {number[]} parentPoint
 * @param {number[]} childPoint
 * @returns {object} a child in a configuration
 */
const docked = (componentId, parentPoint, childPoint) =>
  ({ componentId, dockParent: `[${vector(parentPoint)}]`, dockChild: vector(childPoint), dockPosition: vector(parentPoint) });

/**
 * @param {string} program
 * @returns {string[]} the names that it may assign in a connection, but for the three that the kernel
 *   sets anew for each script
 */
const assignedInConnection = (program) =>
  (program.match(/\b(?:other|connection|other_connection|parent|child)\.\w+/g) ?? [])
    .map((name) => name.replace(/^(parent|child)/, 'other'))
    .filter((name) => !/connection\.(index|position|isPreview)$/.test(name));

/**
 * The script is the onDock of a child. Only a script of the same connection sees all its contexts.
 * @param {Dock} dock
 * @param {string} program
 * @returns {Scene | string} or why there is none
 */
export function dockScene({ parentPoint = ORIGIN, childPoint = ORIGIN, offset = ORIGIN, index, isPreview, other = {} }, program) {
  if (index || isPreview || offset.some(Boolean)) return 'the adapter docks only at single points, and not as a preview';

  const given = Object.keys(other).map((name) => `other.${name}`);
  const onUpdate = RUN_ONCE + Object.keys(other).map((name) => `${name}=getData('${name}');`).join('');
  return {
    names: [...assignedInConnection(program), ...given],
    components: (onDock, readOut) => [
      { id: SCRIPT, childDockings: { points: [{ mask: 'm', position: vector(childPoint), assignmentScripts: { onDock, onUpdate: readOut } }] } },
      { id: 'spec:parent', data: other, onUpdate, parentDockings: { points: [{ mask: 'm', position: vector(parentPoint) }] } },
    ],
    play: (engine) => engine.load({ componentId: 'spec:parent', children: [docked(SCRIPT, parentPoint, childPoint)] }),
  };
}

/**
 * @param {Body} body
 * @returns {object} the scripts that give a component its boxes
 */
const boxes = ({ box, measurementBox }) => ({
  geometry: box ? `AddPlainCube(${vector(box.size)});MoveMatrixBy(${vector(box.origin)});SetObjSurface('spec:any');` : '',
  onUpdate: measurementBox ? `setBoxForMeasurement(${vector(measurementBox.size)},${vector(measurementBox.origin)});` : '',
});

/**
 * The script is the collisionCondition of a point at which a huge cube is previewed. It may only read,
 * so the read-out has to follow it in the same script.
 * @param {Collision} collision
 * @param {string} program
 * @returns {Scene | string} or why there is none
 */
export function collisionScene({ colliding = [], point = ORIGIN, ...own }, program) {
  if (colliding.length !== 1 || !colliding[0].box) return 'the adapter stages only a collision with one box';
  if (/\b(return|function)\b/.test(program)) return 'the adapter cannot read out a collisionCondition that may end early';
  const [{ id = 'spec:obstacle', position = ORIGIN }] = colliding;
  const childDockings = (/** @type {string} */ mask) => ({ points: [{ mask, position: vector(ORIGIN) }] });
  return {
    names: assignedInConnection(program),
    components: (script, readOut) => [
      {
        id: SCRIPT,
        ...boxes(own),
        parentDockings: {
          points: [
            { mask: 'taken', position: vector(position) },
            { mask: 'free', position: vector(point), collisionCondition: `${script}\n;${readOut}` },
          ],
        },
      },
      { id, ...boxes(colliding[0]), childDockings: childDockings('taken') },
      { id: 'spec:preview', ...boxes({ box: { origin: [-1e5, -1e5, -1e5], size: [2e5, 2e5, 2e5] } }), childDockings: childDockings('free') },
    ],
    play(engine) {
      const loaded = engine.load({ componentId: SCRIPT, children: [docked(id, position, ORIGIN)] });
      engine.events = [];
      engine.kernel.loadFreeFlyingConfiguration(3, JSON.stringify({ componentId: 'spec:preview' }));
      const preview = [engine.event('configurationLoaded')?.[2], loaded?.object, ...(isOlder(engine) ? [] : [false])];
      if (loaded) engine.kernel.requestPreviewGeometry(...preview);
      return loaded;
    },
  };
}
