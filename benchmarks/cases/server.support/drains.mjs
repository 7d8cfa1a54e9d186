import { reportMemoryGrowth, reportTimeGrowth } from '../../harness/growth.mjs';
import { drain, slowestHealthCheck } from './reading.mjs';

/** Reports on a fresh server that sends an answer to a fast reader, and on one ten times as large. */
export async function reportDrains(bench, startServer, small, large) {
  const workOf = ({ work }) => `${work}, to a fast reader`;
  const peaks = [];
  let server;
  const read = ({ query, rows }) => drain(server, query(server), rows);
  for (const size of [small, large]) {
    await server?.stop();
    server = await startServer();
    const wait = await slowestHealthCheck(server, () => read(size));
    const [work, value] = [workOf(size), await server.peakMegabytes()];
    bench.report({ work, measure: "server's peak memory", value, unit: 'MB', atMost: 200 });
    const measure = 'longest wait for a health check';
    bench.report({ work, measure, value: wait, unit: 'ms', atMost: 100 });
    peaks.push(value);
  }
  reportMemoryGrowth(bench, workOf(small), "server's peak memory", peaks);
  const jobs = { small: () => read(small), large: () => read(large) };
  await reportTimeGrowth(bench, workOf(small), { ...jobs, rounds: 1 });
}
