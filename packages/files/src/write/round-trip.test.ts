import { TimeSeries, TimeSeriesTable } from '@wellhead/series';
import { Grid, Zone } from '@wellhead/series/calendar';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable, writeCsv, writeXlsx } from '../index.js';

const SEEDED = { seed: 20_241_027, numRuns: 300 };

/** Moments at which the clocks change, and some ordinary ones. */
const moments = fc.constantFrom(
  ['Europe/Berlin', '2024-10-27T01:00Z'],
  ['Europe/Berlin', '2024-03-31T01:00Z'],
  ['Europe/Berlin', '2023-12-31T23:00Z'],
  ['Europe/London', '2024-10-27T01:00Z'],
  ['America/Chicago', '2024-11-03T07:00Z'],
  ['America/Sao_Paulo', '2018-11-04T03:00Z'],
  ['America/Havana', '2024-11-03T05:00Z'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  ['Asia/Kathmandu', '2024-02-28T18:15Z'],
  ['UTC', '2024-01-01T00:00Z'],
  ['UTC', '1904-01-01T00:00Z'],
  ['UTC', '1880-02-28T00:00Z'],
);
const periods = fc.oneof(
  fc.record({
    granularity: fc.constantFrom('Second', 'Minute', 'FifteenMinute', 'ThirtyMinute', 'Hour'),
  }),
  fc.record({
    granularity: fc.constantFrom(
      'PT20M',
      'PT45M',
      'PT2H',
      'PT4H',
      'PT12H',
      'P2D',
      'P2W',
      'P2M',
      'P6M',
    ),
    dayStartsAt: fc.constantFrom('00:00', '06:00'),
  }),
  fc.record({
    granularity: fc.constantFrom('Day', 'Day', 'Week', 'Month', 'Quarter', 'Year'),
    dayStartsAt: fc.constantFrom('00:00', '06:00', '05:00'),
    yearStartsIn: fc.constantFrom(1, 10),
  }),
);
const AWKWARD = [
  ...['=1+1', "'=x", "''=x", '@a', '-a', '+1', 'a,"b";c', '<b>&amp;', '_x000D_', 'a\nb', '🌬 Süd'],
  ...['a [MW]', 'a_kwh', 'a (coverage)', 'time', 'end', 'hour', 'Total', 'MW', '2024', '#1'],
  ...[
    'UTC offset',
    'UTC offset to',
    'time zone',
    'unit',
    'area',
    'meter_id',
    'price EUR',
    'a\u0007',
  ],
];
const name = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1 }).filter((text) => text === text.trim()),
);
const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  fc.integer({ min: -999_999, max: 999_999 }).map((thousandths) => thousandths / 1000),
  fc.integer({ min: -9, max: 50_000 }),
);
const column = fc.record({
  name,
  unit: fc.constantFrom(
    undefined,
    'MW',
    'EUR/MWh',
    'm^3/h',
    'p/therm',
    'EUR',
    '%',
    'tCO2',
    'MWh_th',
  ),
  values: fc.tuple(number, ...Array(7).fill(fc.option(number))),
  share: fc.constantFrom(1, 1, 0.25),
});
const tables = fc
  .tuple(
    moments,
    periods,
    fc.integer({ min: -4, max: 1 }),
    fc.integer({ min: 1, max: 8 }),
    fc.uniqueArray(column, { minLength: 1, maxLength: 3, selector: (each) => each.name }),
  )
  .map(([[timeZone, moment], shape, lead, length, columns]) => {
    const zone = Zone.of(timeZone);
    const start = Grid.containing(Date.parse(moment), { ...shape, zone }).edge(lead);
    // After a change of half an hour, fixed steps no longer start on the clock's marks.
    const early = Grid.containing(Date.parse(moment) - 86_400_000, { ...shape, zone });
    const grid = early.step
      ? early.from(early.indexAt(start))
      : Grid.containing(start, { ...shape, zone });
    return TimeSeriesTable.fromColumns(
      columns.map(({ name, unit, share, values: all }) => {
        const values = all.slice(0, length);
        const coverage = values.map((value) => (value === null ? 0 : share));
        return [name, TimeSeries.from({ grid, unit, values, coverage })];
      }),
    );
  })
  // Spreadsheets put this date before a time of day that has none, and it is read that way.
  .filter((table) => !writeCsv(table).includes('1900-01-01'));

function facts(name, series) {
  const { granularity, start, end, unit, values } = series;
  const coverage = [...series.coverage()];
  return { name, granularity, start, end, unit: unit?.key, values: [...values], coverage };
}

async function expectReadBack(table, content, options = {}) {
  const hint = writeCsv(table);
  const { columns } = await readTable(content, { timeZone: table.timeZone, ...options }).catch(
    (error) => expect.fail(`${error.message}\n${hint}`),
  );
  expect(
    columns.map(({ name, series }) => facts(name, series)),
    hint,
  ).toEqual(table.columnNames.map((name) => facts(name, table.column(name))));
}

describe('a random table', () => {
  it('is read back from a workbook', async () => {
    await fc.assert(
      fc.asyncProperty(tables, (table) => expectReadBack(table, writeXlsx(table))),
      SEEDED,
    );
  });

  it.each([
    ['iso', undefined],
    ['utc', undefined],
    ['local', undefined],
    ['dd.MM.yyyy HH:mm:ss', 'day-first'],
    ['MM/dd/yyyy HH:mm:ss', 'month-first'],
  ])('is read back from CSV with %s times', async (timeFormat, dateOrder) => {
    const options = fc.record({
      bom: fc.boolean(),
      decimalMark: fc.constantFrom('point', 'comma'),
    });
    await fc.assert(
      fc.asyncProperty(tables, options, (table, options) => {
        const bytes = new TextEncoder().encode(writeCsv(table, { ...options, timeFormat }));
        return expectReadBack(table, bytes, { dateOrder });
      }),
      SEEDED,
    );
  });
});
