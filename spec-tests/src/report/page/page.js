// Draws the matrix. Scripts and adapters' words only ever become text nodes.

/**
 * @typedef {keyof typeof STANDINGS} Standing
 * @typedef {{ standing: Standing, level: string, actual?: string, said?: string[], command?: string }} Cell
 * @typedef {{ verdict: string, passed: number, failed: number, skipped: number }} LevelVerdict
 * @typedef {{ title: string, profile: string, levels: Record<string, LevelVerdict> }} Column
 * @typedef {object} Case
 * @property {string} section
 * @property {string} name
 * @property {string} source
 * @property {string | null} erratum
 * @property {string} place
 * @property {string} script
 * @property {Record<string, string | null>} expected by profile, or under `all`
 * @property {(Cell | null)[]} cells one for each column
 */

const STANDINGS = {
  passed: ['✓', 'passed'],
  nowPasses: ['✓!', 'passes, but is listed as a known failure'],
  knownFailure: ['✗', 'known failure'],
  failed: ['✗', 'failed'],
  notRun: ['?', 'not run'],
  skipped: ['–', 'skipped'],
};
const LEVELS = ['core', 'stable', 'exact'];
const FAILURES = ['failed', 'knownFailure', 'notRun'];

/** A section can have thousands of cases. */
const ROWS_AT_ONCE = 200;

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const filters = /** @type {HTMLFormElement} */ (byId('filters'));

/** @type {{ version: string, columns: Column[], cases: Case[] }} */
const { version, columns, cases } = JSON.parse(byId('data').textContent ?? '');

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {Case[]} group
 * @returns {HTMLElement[]} for each column, how many passed and a bar of all standings
 */
const tallies = (group) => columns.map((_, column) => {
  const standings = group.flatMap(({ cells }) => cells[column]?.standing ?? []);
  if (!standings.length) return element('td', {});
  const counts = Object.entries(STANDINGS)
    .map(([standing, [, words]]) => ({ standing, words, count: standings.filter((found) => found === standing).length }))
    .filter(({ count }) => count);
  const parts = counts.map(({ standing, count }) => {
    const part = element('span', { className: standing });
    part.style.flex = `${count} 0 3px`;
    return part;
  });
  const passed = standings.filter((found) => found === 'passed' || found === 'nowPasses').length;
  const title = counts.map(({ count, words }) => `${count} ${words}`).join(', ');
  return element('td', { title }, `${passed} / ${standings.length}`, element('div', { className: 'bar' }, ...parts));
});

/**
 * A row that puts more rows below itself when it is clicked.
 * @param {'section' | 'case'} className
 * @param {string} label
 * @param {HTMLElement[]} cells
 * @param {() => HTMLElement[]} contents
 * @returns {HTMLElement}
 */
function openable(className, label, cells, contents) {
  const button = element('button', { ariaExpanded: 'false' }, label);
  const row = element('tr', { className }, element('th', { scope: 'row' }, button), ...cells);
  row.onclick = () => {
    const opens = button.ariaExpanded === 'false';
    button.ariaExpanded = String(opens);
    if (opens) row.after(...contents());
    else while (row.nextElementSibling?.matches(className === 'section' ? 'tr' : '.details')) row.nextElementSibling.remove();
  };
  return row;
}

const wideRow = (/** @type {string} */ className, /** @type {Node[]} */ children) =>
  element('tr', { className }, element('td', { colSpan: columns.length + 1 }, ...children));

/**
 * @param {Case} shown
 * @returns {HTMLElement} its script, what it expects, and what each column did otherwise
 */
function details({ source, erratum, place, script, expected, cells }) {
  const block = (/** @type {string} */ heading, /** @type {(string | undefined)[]} */ texts, className = '') =>
    [element('h2', { className }, heading), ...texts.flatMap((text) => (text ? element('pre', {}, text) : []))];
  const expectations = Object.entries(expected).flatMap(([profile, text]) =>
    (text ? block(profile === 'all' ? 'Expected' : `Expected in the ${profile} profile`, [text]) : []));
  const replies = cells.flatMap((cell, column) => {
    if (!cell || cell.standing === 'passed') return [];
    const heading = `${columns[column].title}, ${columns[column].profile} profile: ${STANDINGS[cell.standing][1]}`;
    const said = cell.said?.map((message) => `said: ${message}`).join('\n') ?? '';
    return block(heading, [(cell.actual ?? '') + said, cell.command && `$ ${cell.command}`], cell.standing);
  });
  const facts = [place, source, erratum && `erratum ${erratum}`].filter(Boolean).join(' · ');
  return wideRow('details', [element('small', {}, facts), ...block('Script', [script]), ...expectations, ...replies]);
}

/**
 * @param {Case[]} group
 * @returns {HTMLElement[]}
 */
function caseRows(group) {
  const mark = (/** @type {Cell | null} */ cell) => {
    const [symbol, words] = cell ? STANDINGS[cell.standing] : ['', 'does not apply to this profile'];
    return element('td', { className: cell?.standing ?? '', title: words, ariaLabel: words }, symbol);
  };
  const rows = group.slice(0, ROWS_AT_ONCE).map((shown) => openable('case', shown.name, shown.cells.map(mark), () => [details(shown)]));
  const rest = group.slice(ROWS_AT_ONCE);
  if (!rest.length) return rows;
  const more = wideRow('more', [element('button', {}, `Show more (${rest.length} left)`)]);
  more.onclick = () => more.replaceWith(...caseRows(rest));
  return [...rows, more];
}

/**
 * @param {URLSearchParams} wanted
 * @returns {Case[]}
 */
function filtered(wanted) {
  const [text, result, source, level] = ['text', 'result', 'source', 'level'].map((name) => wanted.get(name)?.toLowerCase() ?? '');
  return cases.filter((found) => {
    const standings = found.cells.flatMap((cell) => cell?.standing ?? []);
    const hasResult = {
      failed: standings.some((standing) => FAILURES.includes(standing)),
      skipped: standings.includes('skipped'),
      differs: new Set(standings).size > 1,
    }[result] ?? true;
    const hasSource = !source || (source === 'erratum' ? found.erratum : found.source === source);
    const hasLevel = !level || found.cells.some((cell) => cell && LEVELS.indexOf(cell.level) <= LEVELS.indexOf(level));
    return hasResult && hasSource && hasLevel && (!text || `${found.section}::${found.name}\n${found.script}`.toLowerCase().includes(text));
  });
}

/**
 * @param {Case[]} shown
 * @returns {HTMLElement} the implementations, each above its profiles, and their totals
 */
function head(shown) {
  const starts = columns.flatMap(({ title }, column) => (title === columns[column - 1]?.title ? [] : [column]));
  const titles = starts.map((start, index) => element('th', { colSpan: (starts[index + 1] ?? columns.length) - start }, columns[start].title));
  return element('thead', {},
    element('tr', { className: 'titles' }, element('td', {}), ...titles),
    element('tr', {}, element('th', { scope: 'col' }, 'Section'), ...columns.map(({ profile }) => element('th', { scope: 'col' }, element('small', {}, profile)))),
    element('tr', { className: 'total' }, element('th', { scope: 'row' }, 'All shown'), ...tallies(shown)));
}

/** @returns {HTMLElement} each column's verdict on each level, whatever the filters say */
function levelVerdicts() {
  const cell = (/** @type {LevelVerdict | undefined} */ found) => {
    if (!found) return element('td', {});
    const { verdict, passed, failed, skipped } = found;
    const counts = element('small', {}, `${passed} / ${passed + failed + skipped}`);
    return element('td', { className: verdict }, verdict, element('br', {}), counts);
  };
  const rows = LEVELS.filter((level) => columns.some(({ levels }) => levels[level])).map((level) =>
    element('tr', { className: 'level' }, element('th', { scope: 'row' }, `Level ${level}`), ...columns.map(({ levels }) => cell(levels[level]))));
  return element('tbody', {}, ...rows);
}

/** The filters live in the address, so that a view can be linked to. */
function draw() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  for (const field of filters.querySelectorAll('input, select')) {
    const control = /** @type {HTMLInputElement} */ (field);
    control.value = wanted.get(control.name) ?? '';
  }
  const shown = filtered(wanted);
  /** @type {Map<string, Case[]>} */
  const sections = new Map(shown.map(({ section }) => [section, []]));
  for (const found of shown) sections.get(found.section)?.push(found);

  const widths = element('colgroup', {}, element('col', {}), element('col', { className: 'run', span: columns.length }));
  const bodies = [...sections].map(([section, group]) => element('tbody', {}, openable('section', section, tallies(group), () => caseRows(group))));
  byId('matrix').replaceChildren(widths, head(shown), levelVerdicts(), ...bodies);
  byId('count').textContent = `${shown.length} of ${cases.length} cases`;
}

byId('version').textContent = version;
byId('matrix').style.setProperty('--columns', String(columns.length));
filters.addEventListener('submit', (event) => event.preventDefault());
filters.oninput = () => {
  const entries = [...new FormData(filters)].filter(([, value]) => value).map(([name, value]) => [name, String(value)]);
  history.replaceState(null, '', `#${new URLSearchParams(entries)}`);
  draw();
};
addEventListener('hashchange', draw);
draw();
