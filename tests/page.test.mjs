// The HTML and JUnit reports in a real browser.
/* global document, DOMParser */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { browser } from './browser.mjs';
import { roomlescript, scratch } from './support.mjs';

const MARKUP = '</script><img src=x onerror="document.title=1"><!--';

const many = Array.from({ length: 250 }, (_, index) => ({ name: `case ${index}`, eval: '1', expect: { float: 1 } }));
writeFileSync(join(scratch, 'many.yaml'), JSON.stringify({ section: 'many', source: 'generated', cases: many }));
writeFileSync(join(scratch, 'odd.yaml'), JSON.stringify({
  section: `<b>odd</b>`,
  source: 'observed',
  cases: [{ name: MARKUP, eval: `'${MARKUP}'`, expect: { string: MARKUP } }],
}));
writeFileSync(join(scratch, 'adapter.mjs'), `
  import { createInterface } from 'node:readline';
  const markup = ${JSON.stringify(MARKUP)};
  for await (const line of createInterface({ input: process.stdin })) {
    const { id, eval: expression } = JSON.parse(line);
    const reply = expression === '1' ? { status: 'ok', value: { type: 'float', value: 1 } } : { status: 'aborted', reason: markup + '\\0' };
    console.log(JSON.stringify(id ? { id, ...reply } : { protocol: 1, name: markup }));
  }`);
const { stdout: junit } = roomlescript(['conform', '--cases', '.', '--interpreter', '--adapter', 'node adapter.mjs', '--html', 'page.html', '--format', 'junit']);

async function open(hash = '') {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.isNavigationRequest() || faults.push(request.url()));
  await page.goto(pathToFileURL(join(scratch, 'page.html')) + hash);
  return { page, faults };
}

test('the matrix opens down to the script, and shows markup as text', async () => {
  const { page, faults } = await open();
  assert.deepEqual(await page.locator('.total td').allTextContents(), ['251 / 251', '250 / 251']);
  await page.getByRole('button', { name: '<b>odd</b>' }).click();
  await page.getByRole('button', { name: MARKUP }).press('Enter');
  const [script, expected, actual, command] = await page.locator('.details pre').allTextContents();
  assert.equal(script, `==> '${MARKUP}'`);
  assert.match(expected, /^string: "<\/script>/);
  assert.ok(actual.startsWith(`status: aborted\nsaid: ${MARKUP}`));
  assert.match(command, /conform --adapter 'node adapter.mjs'/);
  assert.equal(await page.locator('img, b').count(), 0);
  assert.equal(await page.evaluate(() => document.title), 'RoomleScript conformance');
  await page.getByRole('button', { name: '<b>odd</b>' }).click();
  assert.equal(await page.locator('.case, .details').count(), 0);
  assert.deepEqual(faults, []);
});

test('filters narrow the matrix, and the address keeps them', async () => {
  const { page } = await open();
  await page.getByLabel('Search').pressSequentially('CASE 24');
  assert.equal(await page.locator('#count').textContent(), '11 of 251 cases');
  await page.getByLabel('Search').fill('');
  await page.getByLabel('Result').selectOption('differs');
  const { page: linked } = await open(new URL(page.url()).hash);
  assert.deepEqual(await linked.locator('.section th').allTextContents(), ['<b>odd</b>']);
  await linked.getByLabel('Source').selectOption('generated');
  assert.equal(await linked.locator('#count').textContent(), '0 of 251 cases');
});

test('a long section opens in parts', async () => {
  const { page } = await open();
  await page.getByRole('button', { name: 'many' }).click();
  await page.getByRole('button', { name: 'Show more (50 left)' }).click();
  assert.equal(await page.locator('.case').count(), 250);
});

test('the JUnit report is well-formed XML', async () => {
  const { page } = await open();
  const failed = await page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, 'text/xml');
    return [...parsed.querySelectorAll('parsererror, testcase:has(failure)')].map((found) => found.getAttribute('name'));
  }, junit);
  assert.deepEqual(failed, [MARKUP]);
});
