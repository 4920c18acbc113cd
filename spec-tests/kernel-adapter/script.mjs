// Runs one script once, as the onUpdate of an otherwise empty component.
import { stringify } from './json.mjs';
import { SHOW_FUNCTION, candidateNames, log, readVariables, show, tagOf } from './readout.mjs';

/** @import { Engine } from './engine.mjs' */
/** @import { Request, Reply } from './types.mjs' */

/**
 * The kernel runs onUpdate several times for each load. The first pass runs the script, the second
 * shows the variables, and the rest do nothing. The script comes last and is wrapped in nothing, so
 * it parses, returns and ends as it would alone.
 * @param {string} script
 * @param {string[]} names
 * @returns {string}
 */
function onUpdate(script, names) {
  const readOut = `${log('S', "''")}${names.length ? SHOW_FUNCTION : ''}${names.map(show).join('')}`;
  return `if(!isnull(spec:pass)){if(spec:pass++<1){${readOut}}return;}spec:pass=0;\n${script.replace(/^\uFEFF/, '')}`;
}

/**
 * @param {Engine} engine
 * @param {Request} request
 * @returns {Reply}
 */
export function runScript(engine, { script = '', eval: expression, data }) {
  const program = expression === undefined ? script : `${script}\nresult = ${expression};`;
  const names = candidateNames(program);
  const loaded = engine.load(stringify({ id: 'spec:script', data, onUpdate: onUpdate(program, names) }));
  const { messages } = engine;
  if (typeof loaded === 'string') return { status: loaded, reason: messages.at(-1)?.message };
  const readOut = messages.findIndex((message) => tagOf(message) === 'S');
  if (readOut < 0) throw new Error('the kernel did not run onUpdate a second time');
  const variables = readVariables(names, messages.slice(readOut));
  const diagnostics = messages.slice(0, readOut);
  if (expression === undefined) return { status: 'ok', variables, diagnostics };
  const { result: value, ...others } = variables;
  return { status: 'ok', value, variables: others, diagnostics };
}
