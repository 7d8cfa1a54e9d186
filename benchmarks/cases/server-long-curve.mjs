import { assertAgree } from '../harness/agree.mjs';
import { clientOf, seriesOf, withCurves } from './server.support/database.mjs';
import { dateAfter, TEN_YEARS, valuesOf, ZONE } from './server.support/values.mjs';

const DAY = 14;

export default async function (bench) {
  await withCurves([bench.size(TEN_YEARS, 60), 31], async ({ file, ids, start }) => {
    const { query, registry } = clientOf(await start('wellhead', file));
    const read = async (curve) => {
      const rows = await query
        .createActual()
        .forMarketData([ids[curve]])
        .inAbsoluteDateRange(dateAfter(DAY), dateAfter(DAY + 1))
        .inGranularity('FifteenMinute')
        .inTimeZone(ZONE)
        .execute();
      return rows.map(({ value }) => value ?? NaN);
    };
    const written = [0, 0];
    const write = (curve) =>
      registry.writeSeries(
        { provider: 'Bench', name: `load-${curve}` },
        seriesOf(dateAfter(DAY), [++written[curve]]),
      );

    for (const [work, run] of [
      ['One day read', read],
      ['One point written', write],
    ]) {
      const contenders = { 'ten years': () => run(0), 'one month': () => run(1) };
      const times = await bench.race(contenders, { agree: false, rounds: 50 });
      const value = times['ten years'] / times['one month'];
      bench.report({ work, measure: 'time on ten years ÷ one month', value, atMost: 1.5, times });
    }

    for (const curve of [0, 1]) {
      const answer = valuesOf(curve, (DAY + 1) * 96).slice(-96);
      answer[0] = written[curve];
      assertAgree({ name: 'wellhead', answer: await read(curve) }, { name: 'input', answer }, 0);
    }
  });
}
