// The specification's site in a real browser, opened from files.
/* global document */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { browser } from './browser.mjs';
import { roomlescript, scratch } from './support.mjs';

assert.equal(roomlescript(['spec', 'site']).status, 0);
const address = (path) => pathToFileURL(join(scratch, 'site', path)).href;

async function open(path, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('requestfailed', (request) => faults.push(request.url()));
  await page.goto(address(path));
  return { page, faults };
}

test('a search leads to a page with examples and marked errata', async () => {
  const { page, faults } = await open('index.html');
  await page.keyboard.press('/');
  await page.keyboard.type('removeat');
  await Promise.all([page.waitForURL(address('function/removeAt.html')), page.keyboard.press('Enter')]);
  assert.match(await page.locator('.signature').textContent(), /^removeAt\(array/);
  assert.match(await page.locator('figure', { hasText: 'gives the next element' }).first().innerText(), /SDK 2\.111\.0\s+30 \(float\)/);
  await page.getByRole('link', { name: 'remove-at-result' }).click();
  assert.match(await page.locator('tr:target').innerText(), /the element that it removed erratum/);
  assert.deepEqual(faults, []);
});

test('a search finds signs, codes and words of a description, and keeps markup as text', async () => {
  const { page } = await open('lint/unknown-name.html');
  for (const [query, first] of [['%', 'remainder'], ['1404', '1404'], ['square root', 'sqrt']]) {
    await page.getByRole('searchbox').fill(query);
    assert.equal(await page.locator('#results b').first().textContent(), first);
  }
  await page.getByRole('searchbox').fill('<img src=x>');
  assert.equal(await page.locator('#results').textContent(), 'Nothing matches “<img src=x>”.');
});

test('SVG in an example stays text', async () => {
  const { page } = await open('function/getPointlistFromSvg.html');
  assert.match(await page.locator('.program').first().textContent(), /<svg/);
  assert.equal(await page.locator('svg').count(), 0);
});

test('no page is wider than a phone', async () => {
  const { page } = await open('index.html', { viewport: { width: 360, height: 740 } });
  const ofChapters = ['script', 'lint'].flatMap((folder) => readdirSync(join(scratch, 'site', folder)).map((file) => join(folder, file)));
  for (const path of ['index.html', 'releases.html', 'function/findAndEvaluateSubComponentData.html', 'code/2203.html', ...ofChapters]) {
    await page.goto(address(path));
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth) <= 360, path);
  }
});
