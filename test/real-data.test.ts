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
const EXPECTED = isPresent ? JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8')) : {};

const GRANULARITIES = { PT15M: 'FifteenMinute', PT30M: 'ThirtyMinute', PT1H: 'Hour' };

/** Each period of one length that has a reference figure, in order. */
function periodsOf(figures, length, timeZone) {
  return Object.entries(figures).map(([label, figure]) => {
    const start = DateTime.fromISO(label, { zone: timeZone });
    return { from: start.toISODate(), to: start.plus({ [length]: 1 }).toISODate(), ...figure };
  });
}

async function importFile(file) {
  const { column, timeZone, unit, unitInFile } = EXPECTED[file];
  const folder = scratchFolder();
  const names = ['--provider', 'Real', '--name', 'curve', '--column', column];
  const meaning = ['--time-zone', timeZone, ...(unitInFile ? [] : ['--unit', unit])];
  return {
    folder,
    summary: await wellhead(folder, 'import', join(FOLDER, file), ...names, ...meaning),
  };
}

describe.runIf(isPresent)("operators' files", () => {
  it.each(Object.keys(EXPECTED))('%s gives the reference figures', async (file) => {
    const { timeZone, granularity, unit, measure, count, first, last, days, months } =
      EXPECTED[file];
    const { folder, summary } = await importFile(file);
    expect(summary).toContain(`granularity  ${GRANULARITIES[granularity]}\n`);
    expect(summary).toContain(`unit         ${unit}\n`);

    const year = DateTime.fromISO(first, { zone: timeZone }).startOf('year');
    const range = [
      '--from',
      year.minus({ months: 1 }).toISODate(),
      '--to',
      year.plus({ months: 13 }).toISODate(),
    ];
    const query = async (...flags) =>
      JSON.parse(
        await wellhead(folder, 'query', 'Real/curve', ...range, '--format', 'json', ...flags),
      );
    const measured = measure === 'energyMWh' ? ['--unit', 'MWh'] : [];
    const [points, daily, monthly] = await Promise.all([
      query(),
      query('--granularity', 'Day', ...measured),
      query('--granularity', 'Month', ...measured),
    ]);

    const present = points.filter(({ value }) => value !== null);
    expect(present).toHaveLength(count);
    expect([present[0], present.at(-1)].map(({ start }) => Date.parse(start))).toEqual(
      [first, last].map(Date.parse),
    );

    for (const [rows, periods] of [
      [daily, periodsOf(days, 'day', timeZone)],
      [monthly, periodsOf(months, 'month', timeZone)],
    ]) {
      for (const { from, to, hours, count, value } of periods) {
        const row = rows.find(({ time }) => time.startsWith(from));
        expect(row.value, from).toBeCloseTo(value, 5);
        expect(Date.parse(row.end) - Date.parse(row.start), from).toBe(hours * 3_600_000);
        expect(
          present.filter(({ time }) => time >= from && time < to),
          from,
        ).toHaveLength(count);
      }
    }
  });

  it('are served with the same figures, also after a restart', async () => {
    const file = 'opsd-de-2019-hourly.csv';
    const { days, timeZone } = EXPECTED[file];
    const { folder } = await importFile(file);
    for (const _start of ['first', 'second']) {
      const server = await serve(folder);
      const load = createClient({ baseUrl: server.url, apiKey: 'dev' })
        .query.createActual()
        .forMarketData([{ provider: 'Real', name: 'curve' }])
        .inTimeZone(timeZone)
        .inGranularity('Day')
        .inUnitOfMeasure('MWh')
        .withAggregationRule('SumAndDivide');
      for (const { from, to, value } of periodsOf(days, 'day', timeZone))
        expect(await load.inAbsoluteDateRange(from, to).execute()).toMatchObject([{ value }]);
      await server.stop();
    }
  });
});
