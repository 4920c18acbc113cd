// Only a line feed ends a line. From Node.js 24 on, `readline` also splits at U+2028, which JSON leaves as it is.

/**
 * @param {NodeJS.ReadableStream} stream
 * @returns {AsyncGenerator<string>} its lines that are not blank
 */
export async function* lines(stream) {
  let rest = '';
  for await (const chunk of stream.setEncoding('utf8')) {
    const parts = String(chunk).split('\n');
    parts[0] = rest + parts[0];
    rest = parts.pop() ?? '';
    yield* parts.filter((line) => line.trim());
  }
  if (rest.trim()) yield rest;
}
