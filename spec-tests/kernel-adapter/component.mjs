// Loads a component, changes its parameters, and reports what the configurator would show.
import { ITEM_ASSET, distinct } from './engine.mjs';
import { draw } from './geometry.mjs';
import { openGroup, prepare, setEnvironment } from './host.mjs';
import { parse, stringify } from './json.mjs';
import { allNames, componentNames } from './names.mjs';
import { isOlder } from './older.mjs';
import { partList, wellFormed } from './parts.mjs';
import { shownParameters } from './product.mjs';
import { withVariables } from './readout.mjs';

/** @import { Engine } from './engine.mjs' */
/** @import { Message, Request, Reply } from './types.mjs' */

const SIGNAL = 'spec:read';

/**
 * @param {any} component an object, or the text of a file
 * @returns {string}
 */
export const textOf = (component) => (typeof component === 'string' ? component : stringify(component));

/**
 * @param {string} text
 * @param {string} geometry
 * @returns {string} the text with a new first member. Of two with one key, the kernel takes the first.
 */
const withGeometry = (text, geometry) => text.replace('{', () => `{"geometry":${JSON.stringify(geometry)},`);

/**
 * @param {string} text a component, whose strings may hold raw line breaks and tabs
 * @returns {any} its JSON, or an empty object if it has none
 */
function read(text) {
  try {
    return Object(parse(text.replace(/[\t\n\r]/g, ' ')));
  } catch {
    return {};
  }
}

/**
 * @param {any[]} library
 * @returns {Map<string, string>} of two with one id, the first
 */
export const textsById = (library) => new Map(library.map(textOf).reverse().map((entry) => [String(read(entry).id), entry]));

/**
 * @param {Engine} engine
 * @param {Request} request
 * @returns {Reply}
 */
export function runComponent(engine, request) {
  const { component, library = [], set = [], host, script, eval: expression, data, geometry: isDrawn } = request;
  if (script || expression || data || host?.dock || host?.collision) {
    return { status: 'unsupported', reason: 'the adapter runs a component only by itself, as the root' };
  }
  const text = textOf(component);
  const parsed = read(text);
  const texts = textsById(library);
  const allText = [text, ...texts.values()].join('');
  // JSON's own brackets say nothing of the values that the scripts make.
  const scripts = allText.replace(/":[[{]+|,\{"/g, '');
  const reply = withVariables({ likely: componentNames(allText), all: allNames(allText) }, scripts, (readOut) => {
    // Calling its function would take what a script last returned, so the read-out waits for the last script.
    const waits = set.length > 0 || host?.activeGroup || /"(?:dimensioning|packag)/.test(allText);
    const geometry = waits && !isOlder(engine) ? `if(getEnvironmentProperty('currency')=='${SIGNAL}'){${readOut}}` : readOut;
    prepare(engine, host);
    // The read-out takes the place of a geometry script, whose faults must count all the same.
    const isPlain = 'id' in parsed && !('geometry' in parsed);
    let componentId = engine.define(isPlain ? withGeometry(text, geometry) : text);
    if (componentId === undefined) return { status: 'rejected', reason: engine.messages.at(-1)?.message };
    if (!isPlain) {
      const asWritten = engine.messages;
      prepare(engine, host);
      componentId = engine.define(withGeometry(text, geometry));
      engine.messages = asWritten;
    }
    const loaded = configure(engine, componentId, texts, request);
    if (typeof loaded !== 'number') return loaded;
    const shown = describe(engine, loaded, request.prices);
    if (!shown) return { status: 'aborted', reason: engine.thrown };
    if (waits) {
      if (!isOlder(engine)) setEnvironment(engine, 'currency', SIGNAL);
      engine.kernel.requestPlanComponentConstruction(loaded);
    }
    if (engine.event('loadItemConfigurations')) return { status: 'unsupported', reason: 'the adapter reads no dock requests from this SDK' };
    return { status: 'ok', component: shown, diagnostics: withoutRejected(engine, texts, host) };
  });
  if (!reply.diagnostics) return reply;
  if (!isDrawn) return { ...reply, diagnostics: distinct(reply.diagnostics) };

  prepare(engine, host);
  const loaded = configure(engine, engine.define(text), texts, request, true);
  const drawn = typeof loaded === 'number' ? draw(engine, loaded) : loaded;
  return drawn.objects ? { ...reply, ...drawn, diagnostics: distinct([...reply.diagnostics, ...withoutRejected(engine, texts, host)]) } : drawn;
}

/**
 * Loads a component that has been defined, and does what the user does.
 * @param {Engine} engine
 * @param {string | undefined} componentId
 * @param {Map<string, string>} library
 * @param {Request} request
 * @param {boolean} [hasLoadedBefore] without its geometry. Whether an error in that ends the run then shows when it is drawn.
 * @returns {number | Reply} its runtime id, or why it has none
 */
function configure(engine, componentId, library, { set = [], host }, hasLoadedBefore) {
  const loaded = engine.load({ componentId }, library);
  if (!loaded) {
    // The kernel reads sibling points only now. Of the errors that stop a running script, one looks like a fault in them.
    const isFault = (/** @type {Message} */ { code, message }) => code === 0 && message.includes(`${componentId}.siblings[`) && !message.includes('was not declared');
    return { status: engine.messages.some(isFault) ? 'rejected' : 'aborted', reason: engine.messages.at(-1)?.message };
  }
  // An error in the last update of a load is swallowed, and only this callback's absence tells of it.
  if (!hasLoadedBefore && !isOlder(engine) && !engine.event('planObjectUpdated')) return { status: 'aborted', reason: 'the kernel gave up while it loaded' };
  engine.thrown = undefined;
  const changes = set.map((setting) => () => engine.kernel.setComponentParameter(loaded.component, ...setting.split(/=(.*)/s, 2)));
  for (const change of host?.activeGroup ? [() => openGroup(engine, host), ...changes] : changes) {
    // The kernel draws after each change, and only the last drawing counts. It does not repeat one that an error has cut short.
    const [earlier, events] = [engine.messages, engine.events.length];
    if (hasLoadedBefore) engine.messages = [];
    change();
    const isIgnored = engine.events.length === events;
    if (hasLoadedBefore && isIgnored) engine.messages.unshift(...earlier);
  }
  return engine.thrown ? { status: 'aborted', reason: engine.thrown } : loaded.component;
}

/**
 * Of a rejected subComponent only the rejection is reported, as for a rejected script.
 * @param {Engine} engine
 * @param {Map<string, string>} library
 * @param {Request['host']} host
 * @returns {Message[]} what the kernel has logged
 */
function withoutRejected(engine, library, host) {
  const messages = [...engine.messages];
  const isAbout = (/** @type {Message} */ { message }, /** @type {string} */ id) => message.includes(` in ${id}.`);
  const suspects = [...library].filter(([id]) => messages.some((message) => message.code === 0 && isAbout(message, id)));
  if (suspects.length) prepare(engine, host);
  const rejected = suspects.filter(([, text]) => engine.define(text) === undefined);
  return messages.filter((message) => message.code === 0 || !rejected.some(([id]) => isAbout(message, id)));
}

/**
 * @param {Engine} engine
 * @param {number} id
 * @param {boolean} [withPrices]
 * @returns {object | undefined} the reply's `component`, unless an error stopped a script
 */
function describe(engine, id, withPrices) {
  const shown = engine.kernel.getComponent(id);
  if (!shown) return undefined;
  const { parts, price } = partList(engine, withPrices);
  const { origin, size } = shown.boxForMeasurement;
  const hasBox = [origin, size].some(({ x, y, z }) => x !== 0 || y !== 0 || z !== 0);
  return {
    label: wellFormed(shown.label),
    valid: shown.valid,
    parameters: shownParameters(shown),
    parts,
    // The kernel's y axis points the other way.
    measurementBox: hasBox ? { origin: [origin.x, Math.fround(0 - origin.y - size.y), origin.z], size: [size.x, size.y, size.z] } : null,
    dockRequests: [...new Set(Array.from(engine.requestedAssets(ITEM_ASSET), (item) => item.id))].sort(),
    ...(withPrices ? { price } : {}),
  };
}
