import { race } from './race.mjs';

const [name, size] = process.argv.slice(2);
const { tiny, scale } = JSON.parse(size);
const { default: run } = await import(`../cases/${name}.mjs`);

const sent = [];
await run({
  tiny,
  scale,
  size: (full, small) => (tiny ? small : Math.ceil(full * scale)),
  race: (contenders, options) => race(contenders, { ...options, ...(tiny && { rounds: 1 }) }),
  report(result) {
    if (!Number.isFinite(result.value)) {
      throw new Error(`"${result.work}" measured ${result.value}, which is not a figure.`);
    }
    sent.push(new Promise((resolve) => process.send(result, resolve)));
  },
});
if (sent.length === 0) throw new Error(`The case "${name}" reported nothing.`);
await Promise.all(sent);
// Idle keep-alive connections would hold the process open.
process.exit();
