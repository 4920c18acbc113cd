// Runs one script once: as the onUpdate of an otherwise empty component, in a docking, or as geometry.
import { distinct } from './engine.mjs';
import { draw } from './geometry.mjs';
import { openGroup, prepare } from './host.mjs';
import { stringify } from './json.mjs';
import { allNames, candidateNames } from './names.mjs';
import { withVariables } from './readout.mjs';
import { RUN_ONCE, SCRIPT, collisionScene, dockScene, plainScene } from './scenes.mjs';

/** @import { Engine } from './engine.mjs' */
/** @import { Request, Reply } from './types.mjs' */

/**
 * @param {Engine} engine
 * @param {Request} request
 * @returns {Reply}
 */
export function runScript(engine, { script = '', eval: expression, data, host }) {
  const program = expression === undefined ? script : `${script}\nresult = ${expression};`;
  const guarded = RUN_ONCE + program.replace(/^\uFEFF/, '');
  if (host?.activeGroup && (host.collision || host.dock)) return { status: 'unsupported', reason: 'the adapter opens no group in a docking' };
  const scene = host?.collision ? collisionScene(host.collision, program) : host?.dock ? dockScene(host.dock, program) : plainScene(host);
  if (typeof scene === 'string') return { status: 'unsupported', reason: scene };

  const isShown = (/** @type {string} */ name) => !host?.collision || name !== 'collidingComponentIDs';
  const names = { likely: [...new Set([...candidateNames(program), ...scene.names])].filter(isShown), all: allNames(program).filter(isShown) };
  const reply = withVariables(names, data === undefined ? program : `${program}[`, (readOut) => {
    prepare(engine, host);
    const components = scene.components(guarded, readOut).map((component) => stringify({ data, ...component }));
    const isAccepted = components.every((component) => engine.define(component) !== undefined);
    const status = !isAccepted ? 'rejected' : scene.play(engine) ? 'ok' : 'aborted';
    return status === 'ok' ? { status, diagnostics: engine.messages } : { status, reason: engine.messages.at(-1)?.message };
  });
  if (expression === undefined || !reply.variables) return reply;
  const { result: value, ...variables } = reply.variables;
  return { ...reply, value, variables };
}

/**
 * It needs no guard, since each run of a geometry script starts afresh.
 * @param {Engine} engine
 * @param {Request} request
 * @returns {Reply}
 */
export function runGeometry(engine, { script = '', eval: expression, data, host }) {
  if (expression || host?.dock || host?.collision) return { status: 'unsupported', reason: 'the adapter draws only the root, and reads no value from it' };
  prepare(engine, host);
  const componentId = engine.define(stringify({ id: SCRIPT, data, geometry: script.replace(/^\uFEFF/, '') }));
  const loaded = componentId === undefined ? undefined : engine.load({ componentId });
  if (!loaded) return { status: componentId === undefined ? 'rejected' : 'aborted', reason: engine.messages.at(-1)?.message };
  openGroup(engine, host);
  const reply = draw(engine, loaded.component);
  return reply.objects ? { ...reply, diagnostics: distinct(engine.messages) } : reply;
}
