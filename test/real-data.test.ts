import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createClient } from '@wellhead/sdk';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { serve, wellhead } from './support/command.js';
import { scratchFolder } from './support/scratch.js';

// The operators' files are not ours to publish, so they lie outside the repository.
const FOLDER = fileURLToPath(new URL('../../shared/real-data', import.meta.url));
const isPresent = existsSync(join(FOLDER, 'expected.json'));
if (!isPresent) process.stderr.write(`Skipped the tests on operators' files: no ${FOLDER}\n`);

/** Each day and month that has a reference figure. */
function periodsOf({ days, months, timeZone }) {
  const describePeriod = (granularity) => (entry) => {
    const start = DateTime.fromISO(entry[0], { zone: timeZone });
    const end = start.plus({ [granularity.toLowerCase()]: 1 });
    return { granularity, from: start.toISODate(), to: end.toISODate(), ...entry[1] };
  };
  return [
    ...Object.entries(days).map(describePeriod('Day')),
    ...Object.entries(months).map(describePeriod('Month')),
  ];
}

describe.runIf(isPresent)('a real year of German grid load', () => {
  const file = 'opsd-de-2019-hourly.csv';

  it('gives the reference figures from the command line and, twice, from a server', async () => {
    const expected = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'))[file];
    const { column, timeZone } = expected;
    const folder = scratchFolder();
    const names = ['--provider', 'OPSD', '--name', 'load', '--column', column];
    const meaning = ['--unit', 'MW', '--time-zone', timeZone];
    await wellhead(folder, 'import', join(FOLDER, file), ...names, ...meaning);

    for (const { granularity, from, to, value } of periodsOf(expected)) {
      const flags = ['--from', from, '--to', to, '--granularity', granularity, '--unit', 'MWh'];
      const table = await wellhead(folder, 'query', 'OPSD/load', ...flags);
      expect(table).toMatch(new RegExp(`^${from}T\\S+ +${value}$`, 'm'));
    }

    for (const _start of ['first', 'second']) {
      const server = await serve(folder);
      const load = createClient({ baseUrl: server.url, apiKey: 'dev' })
        .query.createActual()
        .forMarketData([{ provider: 'OPSD', name: 'load' }])
        .inTimeZone(timeZone);

      const hourly = load.inAbsoluteDateRange('2018-12-01', '2020-02-01').inGranularity('Hour');
      const present = (await hourly.execute()).filter(({ value }) => value !== null);
      expect(present).toHaveLength(expected.count);
      expect(Date.parse(present[0].time)).toBe(Date.parse(expected.first));
      expect(Date.parse(present.at(-1).time)).toBe(Date.parse(expected.last));

      for (const { granularity, from, to, hours, value } of periodsOf(expected)) {
        const [row] = await load
          .inAbsoluteDateRange(from, to)
          .inGranularity(granularity)
          .inUnitOfMeasure('MWh')
          .withAggregationRule('SumAndDivide')
          .execute();
        expect(row.value).toBe(value);
        expect(Date.parse(row.end) - Date.parse(row.start)).toBe(hours * 3_600_000);
      }
      await server.stop();
    }
  });
});
