// What the adapter must see of the real kernel.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse, stringify } from 'yaml';
import { roomlescript, scratch } from './support.mjs';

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

  test(`a hang is not blamed on the long reply before it (${kernel})`, () => {
    const expect = { variables: { n: { float: 1 } } };
    const cases = [
      { name: 'long', script: "n = 1; s = 'x'; for (i = 0; i < 19; i++) { s = s | s; }", expect },
      { name: 'endless', script: 'for (i = 0; i < 99999; i++) { for (k = 0; k < 99999; k++) { n = 1; } }', expect },
    ];
    writeFileSync(join(scratch, 's.yaml'), stringify({ section: 's', source: 'observed', cases }));
    const { stdout } = roomlescript(['conform', '--cases', 's.yaml', '--kernel', kernel, '--jobs', '1', '--timeout', '8']);
    assert.match(stdout, /s::endless/);
    assert.doesNotMatch(stdout, /s::long/);
  });
}
