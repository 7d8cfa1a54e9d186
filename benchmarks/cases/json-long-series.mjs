import { clientOf, lengthOf, queryOf, withCurves } from './server.support/database.mjs';
import { reportDrains } from './server.support/drains.mjs';

export default async function (bench) {
  const tenth = bench.size(695, 1);
  await withCurves(
    [10 * tenth],
    ({ file, ids, start }) => {
      const [small, large] = [tenth, 10 * tenth].map((days) => ({
        work: `${lengthOf(days, 'Minute').toLocaleString('en-US')} rows of one series as JSON`,
        rows: lengthOf(days, 'Minute'),
        query: (server) => queryOf(clientOf(server), ids, days).inGranularity('Minute'),
      }));
      return reportDrains(bench, () => start('wellhead', file), small, large);
    },
    'Minute',
  );
}
