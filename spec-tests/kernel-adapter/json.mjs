// JSON that keeps how its numbers are written and the order of its keys. To the kernel 2.0 is a
// float and 2 an integer, and JavaScript would move keys such as "1" to the front.

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|-?\d[\d.eE+-]*/g;
const KEPT = /\{"@spec@number":"([^"]*)"\}|"@spec@key(?=\d+":)/g;

/**
 * @param {string} token
 * @param {string} [colon]
 * @returns {string}
 */
function keep(token, colon) {
  if (token[0] === '"') return colon && /^"\d+"/.test(token) ? `"@spec@key${token.slice(1)}` : token;
  return String(Number(token)) === token ? token : `{"@spec@number":"${token}"}`;
}

/**
 * @param {string} text
 * @returns {any} the value, with a placeholder for whatever JavaScript would write differently
 */
export const parse = (text) => JSON.parse(text.replace(STRING_OR_NUMBER, keep));

/**
 * @param {unknown} value
 * @returns {string} the text, with numbers and keys as `parse` found them
 */
export const stringify = (value) => JSON.stringify(value).replace(KEPT, (_, number) => number ?? '"');
