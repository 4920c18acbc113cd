// What the adapter must see of the real kernel.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { parse, stringify } from 'yaml';
import { roomlescript, root, scratch } from './support.mjs';

const kernels = ['2.80.0', process.env.ROOMLESCRIPT_SDK_2_111].filter(Boolean);

function recorded(kernel, entry) {
  writeFileSync(join(scratch, 's.yaml'), stringify({ section: 's', source: 'observed', cases: [{ name: 'c', ...entry }] }));
  const finished = roomlescript(['record', 's.yaml', '--kernel', kernel, '--profile', 'kernel', '--timeout', '30']);
  assert.equal(finished.status, 0, finished.stdout + finished.stderr);
  return parse(readFileSync(join(scratch, 's.yaml'), 'utf8')).cases[0].expect;
}

for (const kernel of kernels) {
  test(`geometry that is not finite is no abort (${kernel})`, () => {
    const expect = recorded(kernel, { geometry: true, script: 'AddPlainCube({1, 1, 1}); MoveMatrixBy({asin(2), 0, 0});' });
    assert.equal(expect.status, undefined);
    assert.equal(expect.objects.length, 1);
  });

  test(`a variable that no assignment names is seen (${kernel})`, () => {
    const component = '{"id":"t:a","parameters":[{"key":1e+50,"type":"Decimal","defaultValue":1}]}';
    assert.deepEqual(recorded(kernel, { component }).variables, { articleNr: { string: '' }, inf: { float: 1 } });
  });

  test(`an abort in silence is seen before a set (${kernel})`, () => {
    const parameters = [{ key: 'a', type: 'Decimal', defaultValue: 1 }];
    const component = { id: 't:a', parameters, onUpdate: 'if (a == 1) { x = 5 % 0; }' };
    assert.deepEqual(recorded(kernel, { component, set: ['a=2'] }), { status: 'aborted' });
  });
}

test('a long reply arrives although the next program hangs', { skip: process.platform !== 'linux', timeout: 30000 }, async (context) => {
  recorded('2.80.0', { script: 'installed = 1;' });
  const cache = process.env.ROOMLESCRIPT_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'roomlescript');
  const adapter = spawn('node', [join(root, 'spec-tests/kernel-adapter/main.mjs'), join(cache, 'web-sdk-2.80.0'), '2.80.0']);
  context.after(() => adapter.kill('SIGKILL'));
  const scripts = ["s = 'x'; for (i = 0; i < 20; i++) { s = s | s; }", 'for (i = 0; i < 99999; i++) { for (k = 0; k < 99999; k++) { n = 1; } }'];
  adapter.stdin.write(scripts.map((script, id) => `${JSON.stringify({ id, script })}\n`).join(''));
  const [line] = await once(createInterface(adapter.stdout), 'line');
  assert.equal(JSON.parse(line).variables.s.value.length, 1 << 20);
});
