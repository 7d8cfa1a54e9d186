import { dependencyOf } from '../harness/workspace.mjs';
import { clientOf, lengthOf, queryOf, withCurves } from './server.support/database.mjs';
import { drain, slowestHealthCheck } from './server.support/reading.mjs';

const axios = dependencyOf('packages/http', 'axios');
const CURVES = 10;

export default async function (bench) {
  const days = bench.tiny ? 3 : 1042;
  const count = bench.size(10 * CURVES, 10 * CURVES);
  await withCurves(Array(count).fill(days), async ({ file, ids, start }) => {
    const rowsOf = (server, curves) =>
      queryOf(clientOf(server), ids.slice(0, curves), days).inGranularity('FifteenMinute');
    const amount = (curves) => `${(curves * lengthOf(days)).toLocaleString('en-US')} rows`;

    // The race is not scaled: ten times its answer does not fit the plain server's one string.
    const server = await start('wellhead', file);
    const plain = await start('plain', CURVES, lengthOf(days));
    const times = await bench.race(
      {
        wellhead: () => rowsOf(server, CURVES).execute(),
        plain: async () => (await axios.get(plain.url, { proxy: false })).data,
      },
      { rounds: 2, answer: columnsOf },
    );
    bench.report({
      work: `${amount(CURVES)} as JSON`,
      measure: 'time ÷ a `JSON.stringify` server with axios',
      value: times.wellhead / times.plain,
      atMost: 1,
      times,
      note: `plain server's peak ${Math.round(await plain.peakMegabytes())} MB`,
    });
    await plain.stop();

    for (const curves of [Math.ceil(count / 10), count]) {
      const fresh = await start('wellhead', file);
      const wait = await slowestHealthCheck(fresh, () => drain(fresh, rowsOf(fresh, curves)));
      const work = `${amount(curves)} as JSON, to a fast reader`;
      const value = await fresh.peakMegabytes();
      bench.report({ work, measure: "server's peak memory", value, unit: 'MB', atMost: 200 });
      const measure = 'longest wait for a health check';
      bench.report({ work, measure, value: wait, unit: 'ms', atMost: 100 });
    }
  });
}

function columnsOf(rows, contender) {
  const [id, time, value] = contender === 'plain' ? ['ID', 'T', 'D'] : ['id', 'time', 'value'];
  return {
    ids: rows.map((row) => row[id]),
    times: rows.map((row) => Date.parse(row[time])),
    values: rows.map((row) => row[value]),
  };
}
