import { reportGrowth, reportMemoryGrowth } from '../harness/growth.mjs';
import { clientOf, lengthOf, queryOf, withCurves } from './server.support/database.mjs';
import { peaksOf, readPlain } from './server.support/reading.mjs';

const CURVES = 10;

export default async function (bench) {
  const days = bench.tiny ? 3 : 1042;
  const tenth = bench.size(CURVES, 1);
  await withCurves(Array(10 * tenth).fill(days), async ({ file, ids, start }) => {
    const client = clientOf(await start('wellhead', file));
    const read = (curves, from = client) =>
      queryOf(from, ids.slice(0, curves), days).inGranularity('FifteenMinute').executeSeries();
    const work = (curves) =>
      `${(curves * lengthOf(days)).toLocaleString('en-US')} points by \`executeSeries()\` over loopback`;

    // The race is not scaled: ten times its answer does not fit the plain server's one string.
    const plain = await start('plain', CURVES, lengthOf(days));
    const times = await bench.race(
      {
        wellhead: () => read(CURVES),
        plain: () => readPlain(plain),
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
    await plain.stop();

    const readAll = async (curves, from) => {
      const results = await read(curves, from);
      const points = results.reduce((sum, { series }) => sum + series.length, 0);
      if (points !== curves * lengthOf(days)) throw new Error(`Only ${points} points came.`);
      return results;
    };
    const counts = [tenth, 10 * tenth];
    const [small, large] = counts.map((curves) => () => readAll(curves));
    await reportGrowth(bench, work(tenth), { small, large, rounds: 3 });
    const jobs = counts.map((curves) => (fresh) => readAll(curves, clientOf(fresh)));
    reportMemoryGrowth(
      bench,
      work(tenth),
      "server's peak memory",
      await peaksOf(start, file, jobs),
    );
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
