// Times Roomle's kernel: node kernel.mjs KERNEL_FOLDER. Each line of input is a component and its library,
// and gets one line with the seconds of each load and the parameters afterwards.
import { Engine, toArray } from '../spec-tests/kernel-adapter/engine.mjs';
import { lines } from '../spec-tests/kernel-adapter/lines.mjs';

const engine = await Engine.open(process.argv[2]);

/**
 * @param {string} component
 * @param {Map<string, string>} library
 * @returns {{ seconds: number, id: number }} the time to define and load it, and its runtime id
 */
function load(component, library) {
  engine.kernel.clearAll();
  const start = performance.now();
  const loaded = engine.load({ componentId: engine.define(component) }, library);
  const seconds = (performance.now() - start) / 1000;
  if (!loaded || engine.messages.length) throw new Error(`the kernel reports: ${engine.messages[0]?.message}`);
  return { seconds, id: loaded.component };
}

for await (const line of lines(process.stdin)) {
  const { component, library, seconds } = JSON.parse(line);
  const texts = new Map(library);
  const loads = [];
  for (const end = performance.now() + seconds * 1000; !loads.length || performance.now() < end; ) loads.push(load(component, texts));
  const parameters = toArray(engine.kernel.getComponent(loads[loads.length - 1].id).parameters);
  const result = parameters.map(({ key, value }) => `${key}=${value}`).sort().join(' ');
  process.stdout.write(`${JSON.stringify({ seconds: Math.min(...loads.map((one) => one.seconds)), result })}\n`);
}
