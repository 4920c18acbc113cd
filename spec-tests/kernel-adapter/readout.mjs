// Gets variables out of the kernel, which has no call for that.
//
// RoomleScript statements make the kernel log each value: negating a marked text logs the text as
// "not a number". The kernel names no types either, so the statements also misuse the value in ways
// whose complaints give its type away. The kernel parses all this for every script, so it is terse.

/** @import { Engine } from './engine.mjs' */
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

/** A kernel without codes tells the same in words. */
const COMPLAINT_BY_WORD = new Map([['Boolean', 1101], ['Integer', 1102], ['Decimal', 1103]]);

/** What the read-out can use. Older kernels lack some of it. */
const dialect = { hasFunctions: true, hasLike: true, hasCodes: true, getsVectors: false };

/**
 * Tries out what the kernel has.
 * @param {Engine} engine
 * @returns {typeof dialect}
 */
export function chooseDialect(engine) {
  const accepts = (/** @type {string} */ onUpdate) => {
    engine.clear();
    const componentId = engine.define(JSON.stringify({ id: 'spec:trial', onUpdate }));
    return componentId !== undefined && engine.load({ componentId }) !== undefined;
  };
  dialect.hasFunctions = accepts('function f(){}');
  dialect.hasLike = accepts("like(1,'');") && engine.messages.some(({ code }) => code === NOT_A_STRING);
  dialect.hasCodes = accepts(mark('S')) && engine.messages.some(({ code }) => code);
  dialect.getsVectors = dialect.hasCodes && accepts('a=[{0,0}];get(a,0);') && !engine.messages.length;
  return dialect;
}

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
 * @param {string} isNull an expression that says whether the variable is undeclared
 * @param {string} value a variable with a copy of the value, which gets spoiled
 * @param {Depth} depth
 * @returns {string} statements that log the value
 */
function show(isNull, value, { vectors, arrays, longArrays }) {
  const components = ['x', 'y', 'z'].map((axis) => exact(`${axis}FromVector(${value})`));
  const loops = longArrays ? `for(_.i=0;_.i<_.n;0)for(_.k=0;_.k++<${SHORT_ARRAY}&&_.i<_.n;0)` : `for(_.i=0;_.i<_.n&&_.i<${SHORT_ARRAY};0)`;
  return [
    log('V', `${isNull}|${value}`),
    `${value}=='x';`,
    dialect.hasLike ? `like(${value},'');` : `${log('Q', `(${value}==${value})`)}${value}==true;`,
    log('X', [exact(value), ...(vectors ? components : [])].join(`|'${MARK}'|`)),
    arrays ? `_.n=length(${value});${loops}${log('E', exact(`get(${value},_.i++)`))}pushBack(${value},{0,0});` : '',
    arrays && dialect.getsVectors ? `${mark('G')}like(get(${value},length(${value})-1),'');pushBack(${value},'x');` : '',
  ].join('');
}

/**
 * @param {string[]} names
 * @param {Depth} depth
 * @returns {string} statements that log each variable
 */
function showAll(names, depth) {
  if (!dialect.hasFunctions) {
    return names.map((name, index) => `_.spec${index}=${name};${show(`isnull(${name})`, `_.spec${index}`, depth)}`).join('');
  }
  const calls = names.map((name) => `spec:show(isnull(${name}),${name});`).join('');
  return calls && `function spec:show(spec:n,spec:v){${show('spec:n', 'spec:v', depth)}}${calls}`;
}

/** A long chain of operators can exhaust the kernel's stack. */
const NAMES_PER_STATEMENT = 20;

/**
 * @param {string[]} names
 * @returns {string} statements that log a digit for each
 */
function askWhetherNull(names) {
  const groups = Array.from({ length: Math.ceil(names.length / NAMES_PER_STATEMENT) }, (_, index) =>
    names.slice(index * NAMES_PER_STATEMENT, (index + 1) * NAMES_PER_STATEMENT));
  return groups.map((group) => log('N', group.map((name) => `isnull(${name})`).join('|'))).join('');
}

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
const complaints = (messages) =>
  messages
    .filter((message) => !tagOf(message) && message.code !== SHADOWED)
    .map(({ code, message }) => code || (COMPLAINT_BY_WORD.get(/(\w+) value[^']*$/.exec(message)?.[1] ?? '') ?? 0));

/**
 * Without `like`: only a string can fail to be a boolean, and of the other strings only a float has the text,
 * but then it has more digits or does not equal itself.
 * @param {Message[]} messages what one `show` logged before the digits
 * @param {string} text
 * @param {string} digits
 * @returns {boolean}
 */
function seemsString(messages, text, digits) {
  const middle = messages.findIndex((message) => tagOf(message) === 'Q');
  if (complaints(messages.slice(middle)).length) return true;
  const isScalar = !/^([[{]|null$)/.test(text);
  return isScalar && !complaints(messages.slice(0, middle)).length && digits === text && textOf(messages[middle]) === '1';
}

/**
 * @param {Message[]} messages what one `show` logged
 * @returns {Value | undefined} nothing if the variable is undeclared
 */
function toValue(messages) {
  const [isNull, text] = [textOf(messages[0])[0] === '1', textOf(messages[0]).slice(1)];
  const middle = messages.findIndex((message) => tagOf(message) === 'X');
  const first = messages.findIndex((message) => tagOf(message) === 'G');
  const end = first < 0 ? messages.length : first;
  const [asScalar, asArray, asLast] = [[0, middle], [middle, end], [end]].map((range) => complaints(messages.slice(...range)));
  const [digits, ...components] = textOf(messages[middle]).split(MARK);
  const isString = dialect.hasLike ? !asScalar.includes(NOT_A_STRING) : seemsString(messages.slice(0, middle), text, digits);
  // An undeclared name reads as its own text, or as a constant.
  if (isNull) return isString || text !== 'null' ? undefined : { type: 'null', text };
  if (isString) return { type: 'string', value: text, text };
  if (text.startsWith('{"') || text === '{}') return { type: 'object', text };
  if (text.startsWith('{')) {
    const size = text.split(',').length;
    return { type: `vector${size}f`, value: components.slice(0, size).map(toFloat), text };
  }
  if (!text.startsWith('[')) {
    const type = TYPE_BY_COMPLAINT.get(asScalar[0]) ?? 'float';
    return { type, value: SCALARS[type](digits), text };
  }
  const elements = messages.filter((message) => tagOf(message) === 'E').map(textOf);
  // Older kernels do not complain about the type of a vector, but its text shows it.
  const vector = elements.length || dialect.getsVectors ? undefined : /^\[\{([^"}]+)/.exec(text)?.[1];
  if (vector) return { type: 'array', element: `vector${vector.split(',').length}f`, text };
  const element = TYPE_BY_COMPLAINT.get(asArray.at(-1) ?? 0) ?? (asArray.includes(NOT_AN_ARRAY) ? 'vector2f' : 'string');
  // A kernel that reads vectors has no code for its complaints about them, and has arrays that take anything.
  if (element === 'string' && asLast.includes(NOT_A_STRING)) {
    const ofVectors = asArray.length ? 'vector3f' : 'vector2f';
    return { type: 'array', element: asLast.includes(0) ? ofVectors : 'mixed', text };
  }
  // Not every kernel reads an element of an array of vectors, so the protocol asks only for its text.
  if (!(element in SCALARS)) return { type: 'array', element, text };
  return { type: 'array', element, value: elements.map(SCALARS[element]), text };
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
  return Object.fromEntries(names.flatMap((name, index) => {
    const value = values[index];
    // The constant reads just as a variable of its name would that holds null.
    return value && !(name === 'NULL_VALUE' && value.type === 'null') ? [[name, value]] : [];
  }));
}

/**
 * Has the variables read out, a second time if the first was too shallow or has missed one.
 * @param {{ likely: string[], all: string[] }} names those that are not likely are only asked whether they exist
 * @param {string} text the scripts and data that give them their values
 * @param {(readOut: string) => Reply} run has the kernel run the script that it is given last, and
 *   replies with everything that the kernel logged as the diagnostics
 * @param {Depth} [depth]
 * @returns {Reply}
 */
export function withVariables({ likely, all }, text, run, depth = likelyDepth(text)) {
  const unlikely = all.filter((name) => !likely.includes(name));
  const reply = run(mark('S') + askWhetherNull(unlikely) + showAll(likely, depth) + mark('Z'));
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
  const areNull = shown.filter((message) => tagOf(message) === 'N').map(textOf).join('');
  const missed = unlikely.filter((_, index) => areNull[index] === '0');
  const variables = readVariables(likely, shown);
  if (!missed.length && isEnough(variables, depth)) return { ...reply, variables, diagnostics };
  return withVariables({ likely: [...likely, ...missed], all: [] }, text, run, FULL_DEPTH);
}
