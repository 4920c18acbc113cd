// Starts the kernel's WebAssembly module, and loads components into it.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { compileFunction } from 'node:vm';
import { answerSubComponents, meshCallbacks } from './older.mjs';

/** @import { Message } from './types.mjs' */

// It makes the kernel a tenth quicker. Later versions of V8 do it by themselves.
if (process.versions.v8.startsWith('11.')) setFlagsFromString('--experimental-wasm-inlining');

const MOST_TRAPS = 500;
const MOST_REMINDERS = 20;
const LARGEST_MEMORY = 256 << 20;

export const ITEM_ASSET = 0;
const COMPONENT_ASSET = 1;
export const MESH_ASSET = 2;
const MATERIAL_ASSET = 3;

/** Longer than the unused part of the stack, which lies between the static data and the heap. */
const BLANK = Buffer.alloc(6 << 20);

/**
 * @param {string} text a line of the kernel's log
 * @returns {Message}
 */
function toMessage(text) {
  const [start = '', code = 0] = /^(?:\[\D\w*\] )*(?:[\w-]*Line \d+:\d+: )?(?:\[(\d+)\] )?/.exec(text) ?? [];
  return { code: Number(code), message: text.slice(start.length) };
}

/**
 * @param {Uint8Array} memory
 * @param {number} known a length that is known to be in use
 * @returns {number} a length after which a long stretch of the memory has never been written
 */
function usedLength(memory, known) {
  let length = known;
  while (length + BLANK.length < memory.length && !BLANK.equals(memory.subarray(length, length + BLANK.length))) length += 1 << 18;
  return length;
}

/**
 * @param {any} list one of the kernel's vectors
 * @returns {any[]}
 */
export const toArray = (list) => (Array.isArray(list) ? list : Array.from({ length: list.size() }, (_, index) => list.get(index)));

/**
 * @param {Message[]} messages
 * @returns {Message[]} the first of each code, by ascending code
 */
export const distinct = (messages) =>
  [...new Map([...messages].reverse().map((message) => [message.code, message])).values()].sort((left, right) => left.code - right.code);

/**
 * As `require`, whatever a `package.json` above the file says of its type.
 * @param {string} path the SDK's loader
 * @returns {(options: object) => Promise<any>}
 */
function readLoader(path) {
  const module = { exports: /** @type {any} */ ({}) };
  const scope = { module, exports: module.exports, require: createRequire(resolve(path)), __filename: path, __dirname: dirname(path) };
  compileFunction(readFileSync(path, 'utf8'), Object.keys(scope), { filename: path })(...Object.values(scope));
  return module.exports;
}

export class Engine {
  /** @type {Message[]} what the kernel has logged since the last load began */
  messages = [];

  /** @type {[string, any[]][]} the callbacks that it has made since then */
  events = [];

  /** @type {string | undefined} the latest error that stopped a call, and that the kernel caught itself */
  thrown;

  /** @type {((appearance: any, buffers: any) => void) | undefined} gets each mesh that the kernel draws */
  onMesh;

  /** @type {(() => void)[]} what the next `clear` must take back */
  undo = [];

  /** @type {any} */
  kernel;

  /** @type {{ StringStringMap?: any }} */
  #module = {};

  /** Not every release's loader shows it. */
  #memory = new WebAssembly.Memory({ initial: 0 });

  /** The used part of the instance's memory as it was between two requests. */
  #snapshot = new Uint8Array();

  /** @type {WeakSet<object>} the requests for assets that have been answered */
  #answered = new WeakSet();

  /** @type {Set<string>} the components that it has asked for in vain since it was emptied */
  #missing = new Set();

  #traps = 0;

  #loads = 0;

  #nextSnapshot = 0;

  /**
   * @param {(options: object) => Promise<any>} factory the SDK's loader
   * @param {WebAssembly.Module} compiled
   */
  constructor(factory, compiled) {
    this.factory = factory;
    this.compiled = compiled;
  }

  /**
   * @param {string} folder holds the SDK's ConfiguratorKernel files
   * @returns {Promise<Engine>}
   */
  static async open(folder) {
    const files = readdirSync(folder).filter((name) => /^ConfiguratorKernel[-.]/.test(name));
    const ending = (/** @type {string} */ extension) => files.filter((name) => name.endsWith(extension));
    let failure = new Error(`${folder} holds no kernel`);
    // One release ships two builds, and only a pair from the same build links. Its loader does not pass the
    // failure on, but leaves it unhandled as well.
    const ignore = () => {};
    process.on('unhandledRejection', ignore);
    for (const script of ending('.js')) {
      for (const binary of ending('.wasm')) {
        try {
          const engine = new Engine(readLoader(join(folder, script)), new WebAssembly.Module(readFileSync(join(folder, binary))));
          await engine.restart();
          setImmediate(() => process.off('unhandledRejection', ignore));
          return engine;
        } catch (error) {
          failure = /** @type {Error} */ (error);
        }
      }
    }
    throw failure;
  }

  /**
   * Whether an exception came out of the kernel: a trap, a C++ exception or an exhausted stack.
   * @param {unknown} error
   * @returns {boolean}
   */
  static isTrap(error) {
    // In older releases, the call of a null function fails in the SDK's glue.
    const isNullCall = error instanceof TypeError && /^[^\n]*\n[^\n]*ConfiguratorKernel[^\n]*\n\s*at wasm:/.test(error.stack ?? '');
    // A C++ exception is an `Error` in Node.js 18 alone.
    const isException = !(error instanceof Error) || error instanceof /** @type {any} */ (WebAssembly).Exception;
    return isNullCall || error instanceof WebAssembly.RuntimeError || error instanceof RangeError || isException;
  }

  /** @returns {boolean} whether a script has made the memory so large that each rewind would take seconds */
  get isBloated() {
    return this.#memory.buffer.byteLength > LARGEST_MEMORY;
  }

  /** Replaces the instance. */
  async restart() {
    /** @type {Record<string | symbol, Function>} */
    const known = {
      Editor3dAddMesh: (/** @type {any[]} */ ...values) => this.onMesh?.(values[4], values[5]),
      ...meshCallbacks((appearance, buffers) => this.onMesh?.(appearance, buffers)),
    };
    const callbacks = new Proxy(known, {
      get: (made, name) => (made[name] ??= (/** @type {any[]} */ ...values) => void this.events.push([String(name), values])),
    });
    // The SDK would free its objects as they are collected, which may be after a rewind has undone them.
    Object.assign(globalThis, { window: globalThis, KernelCallback: callbacks, FinalizationRegistry: undefined });
    const ignore = () => {};
    const keep = (/** @type {unknown} */ text) => void this.messages.push(toMessage(String(text)));
    const keepThrown = (/** @type {unknown} */ text) => {
      this.thrown = String(text);
      keep(text);
    };
    // Until it has its helpers, the module logs to the console, and standard output is the protocol's.
    Object.assign(console, { log: ignore, info: ignore, warn: ignore, error: ignore });
    const module = await this.factory({
      print: ignore,
      printErr: ignore,
      instantiateWasm: (/** @type {WebAssembly.Imports} */ imports, /** @type {Function} */ done) => {
        const instance = new WebAssembly.Instance(this.compiled, imports);
        const shared = [instance.exports, ...Object.values(imports)].flatMap((table) => Object.values(table));
        this.#memory = shared.find((item) => item instanceof WebAssembly.Memory) ?? this.#memory;
        done(instance, this.compiled);
        return instance.exports;
      },
    });
    module.setExternalHelpers({ log: ignore, info: ignore, warn: keep, error: keep, throw: keepThrown }, { convertCObject: (/** @type {unknown} */ value) => value });
    module.registerConfiguratorCallback(callbacks);
    this.kernel = new module.Kernel();
    this.#module = module;
    this.#snapshot = new Uint8Array();
    this.#traps = this.#loads = this.#nextSnapshot = 0;
  }

  /**
   * Empties the kernel. Its parser gets much quicker as it learns, so the snapshot is renewed now and
   * then, or each trap would make it forget everything.
   */
  clear() {
    this.kernel.clearAll();
    for (const step of this.undo.splice(0)) step();
    this.messages = [];
    this.events = [];
    this.onMesh = undefined;
    this.#missing.clear();
    if (this.#loads++ < this.#nextSnapshot) return;
    this.#nextSnapshot = this.#loads * 1.02 + 5;
    const memory = new Uint8Array(this.#memory.buffer);
    this.#snapshot = memory.slice(0, usedLength(memory, this.#snapshot.length));
  }

  /** Puts the memory back as it was between two earlier requests. */
  rewind() {
    new Uint8Array(this.#memory.buffer).set(this.#snapshot);
  }

  /**
   * Undoes a trap. A rewind keeps what the parser has learned, but leaves the trapped calls on the
   * stack, so it is done only so often.
   */
  async recover() {
    if (++this.#traps > MOST_TRAPS) await this.restart();
    else this.rewind();
  }

  /**
   * @param {string} name
   * @returns {any[] | undefined} the arguments of the first such callback
   */
  event(name) {
    return this.events.find(([found]) => found === name)?.[1];
  }

  /**
   * @param {string} definition a component's JSON text
   * @returns {string | undefined} its id, unless the kernel rejects it
   */
  define(definition) {
    this.events = [];
    this.kernel.loadComponentDefinition(1, definition);
    return this.event('componentDefinitionLoaded')?.[1];
  }

  /**
   * @param {object} configuration
   * @param {Map<string, string>} [library] the text of each component by its id
   * @returns {{ object: number, component: number } | undefined} runtime ids, unless loading failed
   */
  load(configuration, library = new Map()) {
    this.kernel.loadConfiguration(2, JSON.stringify(configuration), { x: 0, y: 0, z: 0 });
    this.supply(library);
    this.remind(library);
    answerSubComponents(this, library);
    const loaded = this.event('configurationLoaded');
    return loaded && { object: loaded[1], component: loaded[2] };
  }

  /**
   * Answers the requests for components and items that have not been answered yet.
   * @param {Map<string, string>} library
   * @param {Map<string, string>} [items]
   */
  supply(library, items) {
    // An answer can cause further requests, which join the list while it is read.
    for (const event of this.events) {
      if (event[0] !== 'requestAssets' || this.#answered.has(event)) continue;
      this.#answered.add(event);
      for (const { type: { value }, id } of toArray(event[1][0])) {
        if (value === COMPONENT_ASSET && !library.has(id)) this.#missing.add(id);
        const data = value === COMPONENT_ASSET ? (library.get(id) ?? 'error') : value === ITEM_ASSET && items?.get(id);
        if (data) this.kernel.assetsLoaded({ type: { value }, id, data });
      }
    }
  }

  /**
   * For a component that it cannot get, the kernel asks once but waits each time that it meets the id.
   * @param {Map<string, string>} library
   * @param {Map<string, string>} [items]
   */
  remind(library, items) {
    const asked = [...this.#missing, ...Array.from(this.requestedAssets(COMPONENT_ASSET), ({ id }) => id)];
    for (let round = 0; round < (items ? MOST_REMINDERS : 1); round++) {
      for (const id of new Set(asked)) {
        if (this.event('configurationLoaded')) return;
        this.kernel.assetsLoaded({ type: { value: COMPONENT_ASSET }, id, data: library.get(id) ?? 'error' });
        this.supply(library, items);
      }
    }
  }

  /**
   * @param {number} type
   * @returns {Generator<{ id: string, value: number }>} the assets of that type which the kernel has asked for
   */
  *requestedAssets(type) {
    for (const [name, [requests]] of this.events) {
      if (name === 'requestAssets') yield* toArray(requests).filter((request) => request.type.value === type);
    }
  }

  /**
   * @param {string} id
   * @param {Record<string, string>} properties
   */
  addMaterial(id, properties) {
    const data = new this.#module.StringStringMap();
    for (const [key, value] of Object.entries(properties)) data.set(key, value);
    this.kernel.assetsLoaded({ type: { value: MATERIAL_ASSET }, id, data });
    data.delete();
  }
}
