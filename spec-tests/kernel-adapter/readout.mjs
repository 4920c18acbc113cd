// Gets variables out of the kernel, which has no call for that.
//
// RoomleScript statements make the kernel log each value: negating a marked text logs the text as
// "not a number". The kernel names no types either, so the statements also misuse the value in ways
// whose complaints give its type away. The kernel parses all this for every script, so it is terse.

/** @import { Message, Reply, Value } from './types.mjs' */

/** @typedef {{ vectors: boolean, arrays: boolean, longArrays?: boolean }} Depth which kinds of values can be shown in full */

const MARK = '@spec@';

/** More decimals than any float needs to be told from its neighbours. */
const EXACT = 50;

/** The complaint about a value that does not fit, by the type that it should have had. */
const TYPE_BY_COMPLAINT = new Map([[1101, 'boolean'], [1102, 'integer'], [1103, 'float'], [1115, 'vector3f'], [1407, 'object']]);
const NOT_A_STRING = 1304;
const NOT_AN_ARRAY = 1402;

/** From its second run on, the read-out gets this about its own parameters. */
const SHADOWED = 1331;

/**
 * @param {string} tag one letter that says what is logged
 * @param {string} expression
 * @returns {string} a statement
 */
const log = (tag, expression) => `-('${MARK}${tag}'|${expression});`;

/** As `log`, with nothing but the tag. */
const mark = (/** @type {string} */ tag) => `-'${MARK}${tag}';`;

/**
 * @param {Message} message
 * @returns {string | undefined} the tag, if a `log` statement wrote the message
 */
const tagOf = ({ message }) => (message.startsWith(`'${MARK}`) ? message[MARK.length + 1] : undefined);

/**
 * @param {Message} message
 * @returns {string} what a `log` statement logged
 */
const textOf = ({ message }) => message.slice(MARK.length + 2, message.lastIndexOf("' cannot be"));

const exact = (/** @type {string} */ expression) => `string(${expression},${EXACT})`;

/**
 * @param {string} text the script
 * @returns {Depth} a guess at what its variables need. `isEnough` says when it was too low.
 */
const likelyDepth = (text) => ({ vectors: /\{[^;{}=]*,/.test(text), arrays: /\[|Split/.test(text) });

/** @type {Depth} */
const FULL_DEPTH = { vectors: true, arrays: true, longArrays: true };

/** A loop traps after about twice as many rounds. */
const SHORT_ARRAY = 5e4;

/**
 * @param {Depth} depth
 * @returns {string} the declaration that `show` needs
 */
function showFunction({ vectors, arrays, longArrays }) {
  const components = ['x', 'y', 'z'].map((axis) => exact(`${axis}FromVector(spec:v)`));
  const loops = longArrays ? `for(_.i=0;_.i<_.n;0)for(_.k=0;_.k++<${SHORT_ARRAY}&&_.i<_.n;0)` : `for(_.i=0;_.i<_.n&&_.i<${SHORT_ARRAY};0)`;
  return [
    'function spec:show(spec:n,spec:v){',
    log('V', 'spec:n|spec:v'),
    "spec:v=='x';like(spec:v,'');",
    log('X', [exact('spec:v'), ...(vectors ? components : [])].join(`|'${MARK}'|`)),
    arrays ? `_.n=length(spec:v);${loops}${log('E', exact('get(spec:v,_.i++)'))}` : '',
    arrays ? 'pushBack(spec:v,{0,0})}' : '}',
  ].join('');
}

/**
 * @param {string} name
 * @returns {string} a statement that logs the variable
 */
const show = (name) => `spec:show(isnull(${name}),${name});`;

/**
 * @param {string} digits
 * @returns {number | string} the float as the protocol writes it
 */
function toFloat(digits) {
  if (/nan|inf/.test(digits)) return digits.replace('-nan', 'nan');
  const value = Math.fround(Number(digits));
  return Object.is(value, -0) ? '-0' : value;
}

/** @type {Record<string, (text: string) => unknown>} */
const SCALARS = { boolean: (text) => text === '1', integer: Number, float: toFloat, string: String };

/**
 * @param {Message[]} messages
 * @returns {number[]} the codes of those that no `log` statement wrote
 */
const complaints = (messages) => messages.filter((message) => !tagOf(message) && message.code !== SHADOWED).map(({ code }) => code);

/**
 * @param {Message[]} messages what one `show` logged
 * @returns {Value | undefined} nothing if the variable is undeclared
 */
function toValue(messages) {
  const [isNull, text] = [textOf(messages[0])[0] === '1', textOf(messages[0]).slice(1)];
  const middle = messages.findIndex((message) => tagOf(message) === 'X');
  const [asScalar, asArray] = [complaints(messages.slice(0, middle)), complaints(messages.slice(middle))];
  const isString = !asScalar.includes(NOT_A_STRING);
  // An undeclared name reads as its own text, or as a constant.
  if (isNull) return isString || text !== 'null' ? undefined : { type: 'null', text };
  if (isString) return { type: 'string', value: text, text };

  const [digits, ...components] = textOf(messages[middle]).split(MARK);
  if (text.startsWith('{"') || text === '{}') return { type: 'object', text };
  if (text.startsWith('{')) {
    const size = text.split(',').length;
    return { type: `vector${size}f`, value: components.slice(0, size).map(toFloat), text };
  }
  if (!text.startsWith('[')) {
    const type = TYPE_BY_COMPLAINT.get(asScalar[0]) ?? 'float';
    return { type, value: SCALARS[type](digits), text };
  }
  const element = TYPE_BY_COMPLAINT.get(asArray.at(-1) ?? 0) ?? (asArray.includes(NOT_AN_ARRAY) ? 'vector2f' : 'string');
  // No function reads an element of an array of vectors, so its text is all there is.
  if (!(element in SCALARS)) return { type: 'array', element, text };
  const value = messages.filter((message) => tagOf(message) === 'E').map(textOf).map(SCALARS[element]);
  return { type: 'array', element, value, text };
}

/**
 * @param {Record<string, Value>} variables
 * @param {Depth} depth with which they were shown
 * @returns {boolean} whether it was enough
 */
const isEnough = (variables, { vectors, arrays, longArrays }) =>
  Object.values(variables).every(({ type, value }) =>
    (type === 'array' ? longArrays || (arrays && !(Array.isArray(value) && value.length === SHORT_ARRAY)) : vectors || !type.startsWith('vector')));

/**
 * @param {string[]} names the variables, in the order of their `show` statements
 * @param {Message[]} messages what those statements logged
 * @returns {Record<string, Value>}
 */
function readVariables(names, messages) {
  const starts = messages.flatMap((message, index) => (tagOf(message) === 'V' ? [index] : []));
  if (starts.length !== names.length) throw new Error(`the kernel showed ${starts.length} of ${names.length} variables`);
  const values = starts.map((start, index) => toValue(messages.slice(start, starts[index + 1])));
  return Object.fromEntries(names.flatMap((name, index) => (values[index] ? [[name, values[index]]] : [])));
}

/**
 * Has some variables read out, a second time if the first was too shallow.
 * @param {string[]} names
 * @param {string} text the scripts and data that give them their values
 * @param {(readOut: string) => Reply} run has the kernel run the script that it is given last, and
 *   replies with everything that the kernel logged as the diagnostics
 * @param {Depth} [depth]
 * @returns {Reply}
 */
export function withVariables(names, text, run, depth = likelyDepth(text)) {
  const reply = run(mark('S') + (names.length ? showFunction(depth) : '') + names.map(show).join('') + mark('Z'));
  if (reply.status !== 'ok') return reply;
  /** @type {Message[]} */
  const diagnostics = [];
  /** @type {Message[] | undefined} */
  let shown;
  let target = diagnostics;
  for (const message of reply.diagnostics ?? []) {
    const tag = tagOf(message);
    if (tag === 'S') target = shown = [];
    else if (tag === 'Z') target = diagnostics;
    else target.push(message);
  }
  if (!shown) return { status: 'aborted', reason: 'the kernel gave up before the read-out' };
  const variables = readVariables(names, shown);
  return isEnough(variables, depth) ? { ...reply, variables, diagnostics } : withVariables(names, text, run, FULL_DEPTH);
}
