// The adapter for Roomle's kernel: node main.mjs KERNEL_FOLDER SDK_VERSION
// It reports what the kernel did, and knows nothing of what the kernel should do.
import { runComponent } from './component.mjs';
import { runConfiguration } from './configuration.mjs';
import { Engine } from './engine.mjs';
import { parse, stringify } from './json.mjs';
import { withPlainNumbers } from './host.mjs';
import { lines } from './lines.mjs';
import { isOlder } from './older.mjs';
import { chooseDialect } from './readout.mjs';
import { runGeometry, runScript } from './script.mjs';

/** @import { Request, Reply } from './types.mjs' */

/** The kernel does not give all its memory back, so an instance is replaced after so many requests. */
const REQUESTS_PER_INSTANCE = 50000;

const [folder, version] = process.argv.slice(2);
const engine = await Engine.open(folder);
const dialect = chooseDialect(engine);
const features = ['component', 'data', 'geometry', 'host', 'library', 'prices', 'set'];
if (dialect.hasCodes) features.push('diagnostics');
if (!isOlder(engine)) features.push('configuration', 'items', 'steps');
const handshake = { protocol: 1, name: 'roomle-kernel', version, features };
let served = 0;

/** @param {unknown} trap */
const undo = (trap) => (trap instanceof RangeError ? engine.restart() : engine.recover());

/**
 * @param {Request} request
 * @returns {Promise<Reply>}
 */
async function answer(request) {
  if (++served % REQUESTS_PER_INSTANCE === 0 || engine.isBloated) await engine.restart();

  if (request.host?.materials && isOlder(engine)) return { status: 'unsupported', reason: 'the adapter gives this SDK no materials' };
  if (request.host?.collision && !dialect.hasCodes) return { status: 'unsupported', reason: 'the adapter cannot stage a collision in this SDK' };
  if (request.host) request.host = withPlainNumbers(request.host);
  try {
    if (request.configuration !== undefined) {
      const { trap, ...reply } = runConfiguration(engine, request);
      if (trap === undefined) engine.rewind();
      else await undo(trap);
      return reply;
    }
    const run = request.component !== undefined ? runComponent : request.geometry ? runGeometry : runScript;
    const reply = run(engine, request);
    // An error that stops a script mostly ends in a trap, and leaves the memory damaged if it does not.
    // A docking leaves state behind that outlasts `clear`, and now and then a component damages the memory unseen.
    const leavesState = request.host?.dock || request.host?.collision || (request.host?.activeGroup && isOlder(engine));
    if (reply.status === 'aborted' || run !== runScript || leavesState) engine.rewind();
    return dialect.hasCodes ? reply : { ...reply, diagnostics: undefined };
  } catch (error) {
    // A fault of the adapter must end it, not pass as the kernel's trap.
    if (!Engine.isTrap(error)) throw error;
    await undo(error);
    return { status: 'aborted', reason: String(error) };
  }
}

for await (const line of lines(process.stdin)) {
  const message = parse(line);
  const reply = 'id' in message ? { id: message.id, ...(await answer(message)) } : handshake;
  // A full pipe queues the line. If the next program hung before it was sent, this one would get the blame.
  await new Promise((sent) => process.stdout.write(`${stringify(reply)}\n`, sent));
}
