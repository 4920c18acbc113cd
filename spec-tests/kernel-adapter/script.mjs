// Runs one script once, as the onUpdate of an otherwise empty component.
import { stringify } from './json.mjs';
import { FULL_DEPTH, candidateNames, isEnough, likelyDepth, log, readVariables, show, showFunction, tagOf } from './readout.mjs';

/** @import { Engine } from './engine.mjs' */
/** @import { Depth } from './readout.mjs' */
/** @import { Request, Reply } from './types.mjs' */

/**
 * The kernel runs onUpdate several times for each load, so a guard lets the script run only once.
 * The script is wrapped in nothing, so it parses, returns and ends as it would alone.
 */
const RUN_ONCE = 'if(!isnull(spec:ran))return;spec:ran=0;\n';

/**
 * @param {Engine} engine
 * @param {Request} request
 * @param {Depth} [depth]
 * @returns {Reply}
 */
export function runScript(engine, request, depth) {
  const { script = '', eval: expression, data } = request;
  const program = expression === undefined ? script : `${script}\nresult = ${expression};`;
  const names = candidateNames(program);
  depth ??= data === undefined ? likelyDepth(program) : { ...likelyDepth(program), arrays: true };
  const onUpdate = RUN_ONCE + program.replace(/^\uFEFF/, '');
  // The geometry script runs once, after the last update.
  const geometry = log('S', "''") + (names.length ? showFunction(depth) : '') + names.map(show).join('');
  const loaded = engine.load(stringify({ id: 'spec:script', data, onUpdate, geometry }));
  const { messages } = engine;
  if (typeof loaded === 'string') return { status: loaded, reason: messages.at(-1)?.message };
  const readOut = messages.findIndex((message) => tagOf(message) === 'S');
  if (readOut < 0) throw new Error('the kernel did not run the geometry script');
  const variables = readVariables(names, messages.slice(readOut));
  if (!isEnough(variables, depth)) return runScript(engine, request, FULL_DEPTH);
  const diagnostics = messages.slice(0, readOut);
  if (expression === undefined) return { status: 'ok', variables, diagnostics };
  const { result: value, ...others } = variables;
  return { status: 'ok', value, variables: others, diagnostics };
}
