// Loads a configuration, and plays a user's steps on it.
import { textOf, textsById } from './component.mjs';
import { Engine, distinct } from './engine.mjs';
import { prepare } from './host.mjs';
import { stringify } from './json.mjs';
import { nearest, pointOnLine, previewsOf } from './previews.mjs';
import { describeProduct, nodesOf } from './product.mjs';

/** @import { Node } from './product.mjs' */
/** @import { Reply, Request, Step } from './types.mjs' */

/** @typedef {{ status: string, previews?: object[] }} Result */

const OK = { status: 'ok' };
const REFUSED = { status: 'refused' };
const REJECTED = { status: 'rejected' };

/** The kernel loads what `requestDockItem` names in conversations of its own, which it counts from 1. */
const OURS = 1 << 30;

class Player {
  /** @type {number | undefined} the runtime id of the product, while there is one */
  object;

  /** @type {Node[]} as they were after the last step */
  nodes = [];

  /** @type {Set<number>} the codes of earlier steps */
  reported = new Set();

  /**
   * @param {Engine} engine
   * @param {Request} request
   */
  constructor(engine, { library = [], items = {} }) {
    this.engine = engine;
    this.library = textsById(library);
    this.items = new Map(Object.entries(items).map(([id, item]) => [id, textOf(item)]));
  }

  /** @param {(kernel: any) => void} action it may ask for components and items */
  call(action) {
    this.engine.events = [];
    action(this.engine.kernel);
    this.engine.supply(this.library, this.items);
  }

  /**
   * @param {(kernel: any) => void} action it loads in the conversation `OURS`
   * @returns {any[] | undefined} the conversation, the object and the component, unless loading failed
   */
  loading(action) {
    this.call(action);
    this.engine.remind(this.library, this.items);
    return this.engine.events.find(([name, [conversation]]) => name === 'configurationLoaded' && conversation === OURS)?.[1];
  }

  /**
   * @param {string} text
   * @returns {Result}
   */
  load(text) {
    this.engine.kernel.clearScene();
    this.object = this.loading((kernel) => kernel.loadConfiguration(OURS, text, { x: 0, y: 0, z: 0 }))?.[1];
    return this.object === undefined ? REJECTED : OK;
  }

  /**
   * @param {Step} step
   * @returns {Result}
   */
  offer({ op, configuration, parent, near }) {
    const child = this.loading((kernel) => kernel.loadFreeFlyingConfiguration(OURS, textOf(configuration)))?.[2];
    if (child === undefined) return REJECTED;
    this.call((kernel) => kernel.requestPreviewGeometry(child, this.object, false));
    const found = previewsOf(this.engine, this.nodes);
    const previews = found.map(({ shown }) => shown);
    const chosen = op === 'dock' && nearest(found, parent, near && JSON.parse(stringify(near)));
    if (!chosen) {
      this.call((kernel) => kernel.cancelDocking(child, false));
      return { ...(op === 'dock' ? REFUSED : OK), previews };
    }
    const { pair, share } = chosen;
    const ids = [pair.childId, pair.childDockId, pair.parentId, pair.parentDockId];
    this.call((kernel) => (pair.lineTo ? kernel.dockComponentWithPosition(...ids, pointOnLine(pair, share, this.nodes)) : kernel.dockComponent(...ids)));
    return { ...OK, previews };
  }

  /**
   * @param {Step} step
   * @returns {Result}
   */
  play(step) {
    const { op, path = [], key, keepChildren } = step;
    const value = typeof step.value === 'string' ? step.value : stringify(step.value ?? '');
    const id = this.nodes.find((node) => node.path.join() === path.join())?.component.id;
    if (op === 'reload') return this.load(this.engine.kernel.createNewSerializedConfiguration(this.object));
    if (op === 'preview' || op === 'dock') return this.offer(step);
    if (id === undefined || (op === 'delete' && !path.length && (!keepChildren || this.nodes.length === 1))) return REFUSED;
    this.call((kernel) => {
      if (op === 'set') kernel.setComponentParameter(id, key, value);
      else if (op === 'setGlobal') kernel.setPlanObjectParameter(this.object, key, value);
      else if (!kernel.deletePlanComponent) kernel.deleteComponent(id, Boolean(keepChildren));
      else kernel[keepChildren ? 'deletePlanComponent' : 'deleteComponent'](id);
    });
    return OK;
  }

  /**
   * @param {() => Result} action
   * @returns {Result & { diagnostics?: number[] }} the state after it
   */
  state(action) {
    const { engine } = this;
    engine.messages = [];
    const result = action();
    if (this.object === undefined) return result;
    this.nodes = nodesOf(engine, this.object);
    // Deleting a root that has no heir leaves an object without components.
    if (!this.nodes[0].component.componentId) {
      this.object = undefined;
      return result;
    }
    const product = describeProduct(engine, this.object, this.nodes);
    const diagnostics = distinct(engine.messages).map(({ code }) => code).filter((code) => !this.reported.has(code));
    for (const code of diagnostics) this.reported.add(code);
    return { ...result, ...product, diagnostics };
  }
}

/**
 * @param {Engine} engine
 * @param {Request} request
 * @returns {Reply & { trap?: unknown }} with the trap that ended the steps, if one did
 */
export function runConfiguration(engine, request) {
  const { configuration, steps = [], host } = request;
  if (host?.dock || host?.collision || host?.activeGroup || request.geometry) {
    return { status: 'unsupported', reason: 'the adapter plays a configuration without geometry, an open group or a staged connection' };
  }
  prepare(engine, host);
  const player = new Player(engine, request);
  const states = [];
  try {
    states.push(player.state(() => player.load(textOf(configuration))));
    for (const step of steps) if (player.object !== undefined) states.push(player.state(() => player.play(step)));
  } catch (trap) {
    if (!Engine.isTrap(trap)) throw trap;
    return { status: 'ok', states: [...states, { status: 'aborted' }], trap };
  }
  return { status: 'ok', states };
}
