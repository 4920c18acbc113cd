// Exports this project's components and scenes, and has the Khronos validator check the models.
//
//   node scripts/validate-models.mjs ROOMLESCRIPT [FILE...]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @type {{ validateBytes: (bytes: Uint8Array) => Promise<{ issues: { messages: { severity: number, message: string }[] } }> }} */
const validator = createRequire(import.meta.url)('gltf-validator');

/** Errors have the severity 0, and warnings 1. */
const WARNING = 1;

const [roomlescript, ...given] = process.argv.slice(2);
const corpus = fileURLToPath(new URL('../corpus', import.meta.url));
const own = ['components', 'scenes'].flatMap((folder) => readdirSync(join(corpus, folder)).map((name) => join(corpus, folder, name)));
const scratch = mkdtempSync(join(tmpdir(), 'models-'));
try {
  for (const file of given.length ? given : own) {
    const model = join(scratch, 'model.glb');
    execFileSync(roomlescript, ['run', file, '--library', dirname(file), '--glb', model], { stdio: 'pipe' });
    const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(model)));
    const faults = issues.messages.filter(({ severity }) => severity <= WARNING).map(({ message }) => message);
    console.log(`${file}: ${faults.join('; ') || 'valid'}`);
    if (faults.length) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
