import { assertAgree } from '../harness/agree.mjs';
import { dependencyOf } from '../harness/workspace.mjs';
import { clientOf, lengthOf, queryOf, withCurves } from './server.support/database.mjs';
import { slowestHealthCheck } from './server.support/reading.mjs';
import { TEN_YEARS, valuesOf } from './server.support/values.mjs';

const Database = dependencyOf('apps/mock-server', 'libsql');

export default async function (bench) {
  const days = bench.tiny ? 100 : TEN_YEARS;
  await withCurves(Array(bench.size(100, 2)).fill(days), async ({ file, ids, start }) => {
    const server = await start('wellhead', file);
    const query = queryOf(clientOf(server), ids, days)
      .inUnitOfMeasure('MWh')
      .withAggregationRule('SumAndDivide');
    const job = () => query.inGranularity('Day').executeSeries();
    checkDailyEnergy(await job(), ids.length, days);

    const database = new Database(file);
    const chunks = database.prepare(
      "select data from wellhead_chunks where tenant = 'default' and curve = ? order by start",
    );
    const read = () => {
      let bytes = 0;
      for (const id of ids) for (const { data } of chunks.all(id)) bytes += data.byteLength;
      if (bytes < ids.length * lengthOf(days) * 7.9) throw new Error('SQLite gave too few bytes.');
    };
    const times = await bench
      .race({ wellhead: job, SQLite: read }, { agree: false })
      .finally(() => database.close());
    const work = `${ids.length} series to daily MWh through the server`;
    const value = times.wellhead / times.SQLite;
    bench.report({
      work,
      measure: 'time ÷ reading the bytes from SQLite',
      value,
      atMost: 3,
      times,
    });
    bench.report({
      work: 'Health check during that job by year, which gives few rows',
      measure: 'longest wait',
      value: await slowestHealthCheck(server, () => query.inGranularity('Year').execute()),
      unit: 'ms',
      atMost: 100,
    });
  });
}

function checkDailyEnergy(results, count, days) {
  const edges = Array.from({ length: days + 1 }, (_, day) => lengthOf(day));
  const expected = Array.from({ length: count }, (_, curve) => {
    const values = valuesOf(curve, edges[days]);
    const totals = new Float64Array(days);
    for (let day = 0; day < days; day++)
      for (let index = edges[day]; index < edges[day + 1]; index++)
        totals[day] += (values[index] || 0) / 4;
    return totals;
  });
  const answer = results.map(({ series }) => series.values);
  assertAgree({ name: 'wellhead', answer }, { name: 'a plain loop', answer: expected }, 1e-12);
}
