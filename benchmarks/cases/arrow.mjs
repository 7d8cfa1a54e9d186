import { dependencyOf } from '../harness/workspace.mjs';
import { clientOf, lengthOf, queryOf, withCurves } from './server.support/database.mjs';

const axios = dependencyOf('packages/http', 'axios');
const CURVES = 10;

export default async function (bench) {
  const days = bench.tiny ? 3 : 1042;
  const count = bench.size(CURVES, CURVES);
  await withCurves(Array(Math.max(count, CURVES)).fill(days), async ({ file, ids, start }) => {
    const client = clientOf(await start('wellhead', file));
    const read = (curves) =>
      queryOf(client, ids.slice(0, curves), days).inGranularity('FifteenMinute').executeSeries();
    const work = (curves) =>
      `${(curves * lengthOf(days)).toLocaleString('en-US')} points by \`executeSeries()\` over loopback`;

    // The race is not scaled: ten times its answer does not fit the plain server's one string.
    const plain = await start('plain', CURVES, lengthOf(days));
    // A kept connection can time out while a million rows are compared, and axios does not retry.
    const options = { proxy: false, headers: { Connection: 'close' } };
    const times = await bench.race(
      {
        wellhead: () => read(CURVES),
        plain: async () => (await axios.get(plain.url, options)).data,
      },
      { rounds: 3, answer: columnsOf },
    );
    bench.report({
      work: work(CURVES),
      measure: 'speed ÷ a `JSON.stringify` server with axios',
      value: times.plain / times.wellhead,
      atLeast: 8,
      times,
    });
    if (count <= CURVES) return;

    const total = async (curves) => {
      const points = (await read(curves)).reduce((sum, { series }) => sum + series.length, 0);
      if (points !== curves * lengthOf(days)) throw new Error(`Only ${points} points came.`);
    };
    const sizes = await bench.race(
      { small: () => total(CURVES), large: () => total(count) },
      { rounds: 2, agree: false },
    );
    bench.report({
      work: work(count),
      measure: `time for each point ÷ the same with ${CURVES} curves`,
      value: sizes.large / sizes.small / (count / CURVES),
      times: sizes,
    });
  });
}

function columnsOf(result, contender) {
  if (contender === 'plain')
    return {
      ids: result.map(({ ID }) => ID),
      times: result.map(({ T }) => Date.parse(T)),
      values: result.map(({ D }) => D),
    };
  const column = (cell) =>
    result.flatMap((curve) => Array.from(curve.series.values, (_, index) => cell(curve, index)));
  return {
    ids: column(({ id }) => id),
    times: column(({ series }, index) => series.grid.edge(index)),
    values: column(({ series }, index) => series.at(index)),
  };
}
