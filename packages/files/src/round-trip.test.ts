import { TimeSeries } from '@wellhead/series';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable, writeCsv } from './index.js';
import { dialects, samples, writeSample } from './write/dialects.test-support.js';

const SEEDED = { seed: 20_241_027, numRuns: 200 };

describe('a random series', () => {
  it('is read back from a file in a random dialect, given only its zone', async () => {
    await fc.assert(
      fc.asyncProperty(samples, dialects, async (sample, dialect) => {
        const { bytes, text } = writeSample(sample, dialect);
        const { columns } = await readTable(bytes, { timeZone: sample.timeZone }).catch((error) => {
          throw new Error(`${error.message}\n${text.slice(0, 400)}`);
        });
        const read = columns.map(({ series }) => ({
          start: Date.parse(series.start),
          granularity: series.granularity,
          unit: String(series.unit),
          values: series.toPoints().map(({ value }) => value),
        }));
        const { starts, granularity, unit } = sample;
        const written = sample.areas.map((values) => ({
          start: starts[0],
          granularity,
          unit,
          values,
        }));
        // Newest first, a long file's keys appear in reverse.
        expect(read, text.slice(0, 400)).toHaveLength(written.length);
        expect(read, text.slice(0, 400)).toEqual(expect.arrayContaining(written));
      }),
      SEEDED,
    );
  });

  it('is read back from what writeCsv writes, to the last digit', async () => {
    const number = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
      fc.integer({ min: -999_999, max: 999_999 }).map((thousandths) => thousandths / 1000),
    );
    const series = fc
      .record({
        start: fc.constantFrom('2024-01-01', '2018-10-01'),
        granularity: fc.constantFrom(
          'Minute',
          'FifteenMinute',
          'Hour',
          'Day',
          'Week',
          'Month',
          'Quarter',
        ),
        timeZone: fc.constantFrom('UTC', 'Europe/Berlin', 'America/Chicago', 'Asia/Kolkata'),
        unit: fc.constantFrom(undefined, 'MW', 'EUR/MWh', 'm^3/h'),
        values: fc
          .array(fc.option(number), { minLength: 1, maxLength: 6 })
          .filter((values) => values.some((value) => value !== null)),
      })
      .map((input) => TimeSeries.from(input));
    const options = fc.record({
      separator: fc.constantFrom(',', ';', '\t'),
      decimalMark: fc.constantFrom('point', 'comma'),
    });
    const name = fc.string({ minLength: 1 }).filter((text) => text === text.trim());
    await fc.assert(
      fc.asyncProperty(name, series, options, async (name, series, options) => {
        const text = writeCsv([{ name, series }], options);
        const { columns } = await readTable(text, { timeZone: series.timeZone });
        expect(
          columns.map((column) => [column.name, column.series.toJSON()]),
          text,
        ).toEqual([[name, series.toJSON()]]);
      }),
      SEEDED,
    );
  });
});
