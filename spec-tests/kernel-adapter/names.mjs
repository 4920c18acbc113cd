// Finds the names to read out, since the kernel cannot list its variables.

const KEYWORDS = new Set(['if', 'else', 'for', 'break', 'return', 'function', 'true', 'false', 'Vector2f', 'Vector3f']);

/**
 * @param {string} script
 * @returns {string[]} every word that could be a variable afterwards: those before `=` or before a
 *   comment, and a function's parameters
 */
export function candidateNames(script) {
  const assigned = script.match(/(?<!\b_\.|[A-Za-z_]\w*)[A-Za-z_][\w:]*(?![\w:])(?=\s*(?:=(?!=)|\/[/*]|#))/g) ?? [];
  const parameters = (script.match(/function[^{]*/g) ?? []).flatMap((head) => {
    /** @type {string[]} */
    const words = head.match(/[A-Za-z_][\w:]*/g) ?? [];
    // Only a repeated parameter outlives its call.
    return words.filter((word, index) => words.indexOf(word) < index);
  });
  return [...new Set([...assigned, ...parameters])].filter((word) => !KEYWORDS.has(word));
}

/**
 * @param {string} text scripts, or the JSON that has them
 * @returns {string[]} every word that is neither called, nor a member, nor a key of the JSON
 */
export function allNames(text) {
  const words = text.replace(/\\[nrt]/g, ' ').match(/(?<![\w:]|(?<!\bself)\.)[A-Za-z_]\w*(?::\w+)*(?![\w(]|:\w|"\s*:)/g);
  // A key that is too large a number becomes this word.
  return [...new Set(words), .../"key":[\d.]+e/.test(text) ? ['inf'] : []].filter((word) => !KEYWORDS.has(word));
}

/** The variables in which scripts of various kinds give their results. */
const INTERNAL = ['label', 'articleNr', 'valid', 'condition', 'number', 'active', 'isMain', 'level', 'sort', 'price', 'retailPrice', 'default', 'visible', 'from', 'to'];

/**
 * @param {string} text that of a component and its library
 * @returns {string[]} every word that could be one of the component's variables
 */
export function componentNames(text) {
  const keys = [...text.matchAll(/"key"\s*:\s*"([A-Za-z_][\w:]*)"/g)];
  // An assignment of a connection declares the variable that its key names.
  const maps = text.match(/"(?:assignmentsOn\w+|on(?:Dock|Update|UnDock))"\s*:\s*\{(?:[^"{}]|"(?:[^"\\]|\\.)*")*\}/g) ?? [];
  keys.push(...maps.flatMap((map) => [...map.matchAll(/[{,]\s*"([A-Za-z_][\w:]*)"\s*:/g)]));
  const scripts = text.replace(/\\[nrt]/g, ' ');
  // An argument declares its variable if the function writes to an `inout` parameter.
  const lent = text.includes('inout') ? (scripts.match(/(?<=[(,=]\s*(?:self\.)?)[A-Za-z_][\w:]*(?=(?:\.[\w.]+)?(?:\+\+)?\s*[,)])/g) ?? []) : [];
  // A read-only script that changes a function's parameter leaves it behind.
  const parameters = (scripts.match(/function[^{]*/g) ?? []).flatMap((head) => head.match(/(?<=[(,]\s*)[A-Za-z_][\w:]*/g) ?? []);
  return [...new Set([...parameters, ...INTERNAL.filter((name) => name === 'articleNr' || text.includes(`"${name}"`) || text.includes(`"${name}In`)), ...keys.map(([, key]) => key), ...candidateNames(scripts), ...lent])].filter((word) => !KEYWORDS.has(word));
}
