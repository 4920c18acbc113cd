// Times Roomle's kernel: node kernel.mjs KERNEL_FOLDER. Each line of input is a component, its library and
// changes of parameters. It gets one line with the seconds of the best run and the parameters afterwards.
import { Engine, toArray } from '../spec-tests/kernel-adapter/engine.mjs';
import { lines } from '../spec-tests/kernel-adapter/lines.mjs';

const engine = await Engine.open(process.argv[2]);

/**
 * @param {string} component
 * @param {Map<string, string>} library
 * @param {[string, string][]} changes
 * @returns {{ seconds: number, id: number }} the time of the changes, or else that to define and load it, and its runtime id
 */
function load(component, library, changes) {
  engine.kernel.clearAll();
  let start = performance.now();
  const loaded = engine.load({ componentId: engine.define(component) }, library);
  if (changes.length) start = performance.now();
  for (const [key, value] of changes) engine.kernel.setComponentParameter(loaded?.component, key, value);
  const seconds = (performance.now() - start) / 1000;
  if (!loaded || engine.messages.length) throw new Error(`the kernel reports: ${engine.messages[0]?.message}`);
  return { seconds, id: loaded.component };
}

for await (const line of lines(process.stdin)) {
  const { component, library, changes, seconds } = JSON.parse(line);
  const texts = new Map(library);
  const loads = [];
  for (const end = performance.now() + seconds * 1000; !loads.length || performance.now() < end; ) loads.push(load(component, texts, changes));
  const parameters = toArray(engine.kernel.getComponent(loads[loads.length - 1].id).parameters);
  const result = parameters.map(({ key, value }) => `${key}=${value}`).sort().join(' ');
  process.stdout.write(`${JSON.stringify({ seconds: Math.min(...loads.map((one) => one.seconds)), result })}\n`);
}
