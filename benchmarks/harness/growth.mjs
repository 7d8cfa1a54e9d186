function liveBytes() {
  // The second collection waits for the buffers that the first frees in the background.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that are still held after `run`. The result is returned to keep it among them. */
async function bytesAddedBy(run) {
  const before = liveBytes();
  const result = await run();
  return { bytes: Math.max(1, liveBytes() - before), result };
}

/** Reports how time and memory grow from `small` to `large`, which has ten times the data. */
export async function reportGrowth(bench, work, { small, large, rounds }) {
  const times = await bench.race({ '1×': small, '10×': large }, { agree: false, rounds });
  const value = times['10×'] / times['1×'];
  bench.report({ work, measure: 'time at 10× the data', value, atMost: 10, times });

  const first = await bytesAddedBy(small);
  const second = await bytesAddedBy(large);
  const [few, many] = [first.bytes, second.bytes];
  bench.report({
    work,
    measure: 'memory held at 10× the data',
    value: many / few,
    atMost: 10,
    note: `1× ${(few / 1e6).toFixed(1)} MB, 10× ${(many / 1e6).toFixed(1)} MB`,
  });
}
