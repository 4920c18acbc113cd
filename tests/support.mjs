import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const binary = process.env.ROOMLESCRIPT ?? join(root, 'target/debug/roomlescript');

export const scratch = mkdtempSync(join(tmpdir(), 'roomlescript-'));
after(() => rmSync(scratch, { recursive: true }));

export function roomlescript(words, input) {
  const finished = spawnSync(binary, words, { cwd: scratch, input, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (finished.error) throw finished.error;
  return finished;
}
