// Searches the topics as one types. Enter opens the first result.
/** @typedef {{ name: string, words: string[], path: string, summary: string, text: string }} Topic */

(() => {
  const MOST_RESULTS = 30;
  /** @type {Topic[]} */
  const topics = Reflect.get(globalThis, 'TOPICS');
  const field = /** @type {HTMLInputElement} */ (document.getElementById('search'));
  const results = /** @type {HTMLElement} */ (document.getElementById('results'));

  /**
   * @param {Topic} topic
   * @param {string} query in lower case
   * @returns {number} lower is better, and -1 is no match
   */
  function rank({ name, words, text }, query) {
    const own = name.toLowerCase();
    const all = `${own} ${text.toLowerCase()}`;
    const hasAllWords = query.split(/\s+/).every((word) => all.includes(word));
    return [own === query || words.includes(query), own.startsWith(query), own.includes(query), hasAllWords].indexOf(true);
  }

  /**
   * @param {Topic} topic
   * @returns {HTMLElement}
   */
  function link({ name, path, summary }) {
    const anchor = Object.assign(document.createElement('a'), { href: document.body.dataset.root + path });
    anchor.append(Object.assign(document.createElement('b'), { textContent: name }), ` ${summary.replaceAll('`', '')}`);
    return anchor;
  }

  function search() {
    const query = field.value.trim().toLowerCase();
    const ranked = topics.map((topic) => ({ topic, order: rank(topic, query) })).filter(({ order }) => order >= 0);
    const links = ranked.sort((left, right) => left.order - right.order).slice(0, MOST_RESULTS).map(({ topic }) => link(topic));
    results.replaceChildren(...(links.length ? links : [`Nothing matches “${field.value}”.`]));
    results.hidden = !query;
  }

  field.addEventListener('input', search);
  field.addEventListener('keydown', ({ key }) => key === 'Enter' && !results.hidden && results.querySelector('a')?.click());
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === field) return;
    event.preventDefault();
    field.focus();
  });
})();
