// The exported schemas against every case and every line of the protocol, with a validator that is not ours.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import YAML from 'yaml';
import { roomlescript, root, scratch } from './support.mjs';

assert.equal(roomlescript(['export', 'out']).status, 0);
const read = (name) => JSON.parse(readFileSync(join(scratch, 'out', name), 'utf8'));
const schemas = Object.fromEntries(readdirSync(join(scratch, 'out/schemas')).map((name) => [name, read(`schemas/${name}`)]));
const options = { strictNumbers: false, allowUnionTypes: true };
const ajv = new Ajv({ schemas, ...options });
const files = read('index.json').files.map(read);
const cases = files.flatMap((file) => file.cases);

function check(schema, value, label) {
  if (!ajv.validate(schema, value)) assert.fail(`${label}: ${ajv.errorsText()}`);
}

test('each schema has an absolute id, and needs no other', () => {
  assert.equal(Object.keys(schemas).length, 3);
  for (const schema of Object.values(schemas)) {
    assert.ok(URL.canParse(schema.$id), schema.$id);
    const alone = new Ajv({ schemas: [schema], ...options });
    for (const name of Object.keys(schema.$defs)) assert.ok(alone.getSchema(`${schema.$id}#/$defs/${name}`), name);
  }
});

test('every exported file is valid', () => {
  assert.ok(cases.length > 5000);
  for (const file of files) check('export.schema.json', file, file.cases[0].id);
  assert.equal(ajv.validate('export.schema.json', { format: 1, cases: [{ ...cases[0], expect: {} }] }), false);
});

test('every case file is valid', () => {
  for (const folder of ['spec-tests/cases', 'corpus/programs', 'corpus/findings']) {
    for (const name of readdirSync(join(root, folder))) {
      check('case-file.schema.json', YAML.parse(readFileSync(join(root, folder, name), 'utf8')), name);
    }
  }
  const misspelt = { section: 's', cases: [{ name: 'n', eval: '1', expect: { flaot: 1 } }] };
  assert.equal(ajv.validate('case-file.schema.json', misspelt), false);
});

test('the exported requests and their replies keep to the protocol', () => {
  const requests = cases.map(({ request, expect }, id) => ({ id, profile: Object.keys(expect)[0], ...request }));
  const input = [{ protocol: 1 }, ...requests].map((message) => `${JSON.stringify(message)}\n`).join('');
  const [handshake, ...replies] = roomlescript(['serve'], input).stdout.trimEnd().split('\n').map((line) => JSON.parse(line));
  check('protocol.schema.json#/$defs/handshake', handshake, 'the handshake');
  assert.equal(replies.length, cases.length);
  cases.forEach(({ id }, index) => {
    check('protocol.schema.json#/$defs/request', requests[index], id);
    check('protocol.schema.json#/$defs/reply', replies[index], id);
  });
  assert.equal(ajv.validate('protocol.schema.json#/$defs/reply', requests[0]), false);
});
