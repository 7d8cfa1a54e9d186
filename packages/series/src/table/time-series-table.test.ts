import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TimeSeriesTable } from '../index.js';
import { expectRefusal, repeat, series, valuesOf } from '../series.test-support.js';

const place = { start: '2024-01-01', granularity: 'Hour', timeZone: 'Europe/Berlin' };
const tableOf = (columns, init = {}) => TimeSeriesTable.from({ ...place, ...init, columns });
const desk = tableOf({
  energy: { unit: 'MWh', values: [1, 3, null] },
  price: { unit: 'EUR/MWh', values: [40, 80, 30] },
});
const cellsOf = (table) => table.columnNames.map((name) => valuesOf(table.column(name)));

describe('building a table', () => {
  it('aligns series by instant, and keeps their coverage and metadata', () => {
    const london = series({
      timeZone: 'Europe/London',
      values: [5, 6],
      coverage: [0.5, 1],
      dataType: 'forecast',
    });
    const table = TimeSeriesTable.fromColumns({ london, berlin: series({ values: [1, 2] }) });
    expect(table.toRows()).toEqual([
      { time: '2023-12-31T23:00:00+00:00', london: null, berlin: 1 },
      { time: '2024-01-01T00:00:00+00:00', london: 5, berlin: 2 },
      { time: '2024-01-01T01:00:00+00:00', london: 6, berlin: null },
    ]);
    expect([...table.column('london').coverage()]).toEqual([0, 0.5, 1]);
    expect(table.column('london').dataType).toBe('forecast');
    const replaced = desk.withColumn('energy', london);
    expect([replaced.timeZone, cellsOf(replaced)[0]]).toEqual(['Europe/Berlin', [null, 5, 6]]);
  });

  it.each([
    [{}, { granularity: 'Day' }],
    [{}, { timeZone: 'Asia/Kolkata' }],
    [{ granularity: 'Day' }, { granularity: 'Day', dayStartsAt: '06:00' }],
    [{ granularity: 'Day' }, { granularity: 'Day', timeZone: 'Africa/Lagos' }],
    [{ granularity: 'Year' }, { granularity: 'Year', start: '2024-10-01', yearStartsIn: 10 }],
  ])('refuses %j beside %j, and names the resample', (left, right) => {
    const build = () => TimeSeriesTable.fromColumns({ a: series(left), b: series(right) });
    expectRefusal(build, 'GRID_MISMATCH', `resample('${left.granularity ?? 'Hour'}'`);
  });

  it('names the column at fault', () => {
    expectRefusal(
      () => tableOf({ a: { values: [1] }, b: { values: [] } }),
      'INVALID_VALUES',
      '"b"',
    );
    expectRefusal(() => TimeSeriesTable.fromColumns({ a: [1] }), 'INVALID_VALUES', '"a"');
    expectRefusal(() => TimeSeriesTable.fromColumns({}), 'INVALID_OPTION', 'at least one');
    expectRefusal(() => desk.column('toString'), 'UNKNOWN_COLUMN', '"energy", "price"');
    expectRefusal(() => desk.select('price', 'price'), 'INVALID_OPTION', '"price"');
    expectRefusal(() => desk.convertUnit('kWh'), 'UNIT_MISMATCH', 'Column "price"');
    expectRefusal(() => desk.convertUnit('kWh', 'enrgy'), 'UNKNOWN_COLUMN', '"enrgy"');
    expectRefusal(() => desk.resample('Day', { columns: { x: 'max' } }), 'UNKNOWN_COLUMN', '"x"');
  });
});

describe('changing a table', () => {
  it('selects, and converts one column or all', () => {
    expect(desk.select('price', 'energy').columnNames).toEqual(['price', 'energy']);
    expect(cellsOf(desk.convertUnit('kWh', 'energy'))).toEqual([
      [1000, 3000, null],
      [40, 80, 30],
    ]);
    const columns = { a: { unit: 'kW', values: [1000] }, b: { unit: 'GJ', values: [36] } };
    const shortDay = tableOf(columns, { start: '2024-03-31', granularity: 'Day' });
    expect(cellsOf(shortDay.convertUnit('MWh'))).toEqual([[23], [10]]);
  });

  it('resamples each column by its own rule, unless told otherwise', () => {
    const daily = (how) => cellsOf(desk.resample('P1D', how)).flat();
    expect(daily()).toEqual([4, 50]);
    expect(daily('max')).toEqual([3, 80]);
    expect(daily({ columns: { price: { weightedBy: 'energy' } } })).toEqual([4, 70]);
    expect(daily({ method: 'min', columns: { energy: 'SumAndDivide' } })).toEqual([4, 30]);
    expect(daily({ minCoverage: 0.1 })).toEqual([null, 50]);
    expect(daily({ dayStartsAt: '01:00' })).toEqual([1, 3, 40, 55]);
    expect(desk.inTimeZone('UTC').start).toBe('2023-12-31T23:00:00+00:00');
  });
});

describe('rows, JSON and printing', () => {
  const rows = [
    { time: '2024-10-27T02:00:00+02:00', a: 1 },
    { time: '2024-10-27T02:00:00+01:00', a: 2, constructor: 7 },
    { time: '2024-10-27T04:00:00+01:00', a: 3 },
  ];

  it('reads rows across a clock change, with absent rows and cells as missing', () => {
    const table = TimeSeriesTable.fromRows(rows, {
      timeZone: 'Europe/Rome',
      columns: { a: { unit: 'MWh' } },
    });
    expect(cellsOf(table)).toEqual([
      [1, 2, null, 3],
      [null, 7, null, null],
    ]);
    expect([table.granularity, table.column('a').rule]).toEqual(['Hour', 'SumAndDivide']);
  });

  it('refuses rows that it cannot place, and a description of no column', () => {
    const read = (input, options) => () =>
      TimeSeriesTable.fromRows(input, { timeZone: 'UTC', ...options });
    expectRefusal(read([rows[1], rows[0]]), 'UNORDERED_TIME', '1');
    expectRefusal(read([rows[0], { a: 1 }]), 'INVALID_TIME', 'rows[1]');
    expectRefusal(read(rows, { columns: { b: { unit: 'MW' } } }), 'UNKNOWN_COLUMN', '"b"');
  });

  it('never lets a column named time hide the time', () => {
    const table = tableOf({ time: { values: [9] } });
    expectRefusal(() => table.toRows(), 'INVALID_OPTION', 'timeKey');
    expect(table.toRows({ timeKey: 'at' })).toEqual([{ at: '2024-01-01T00:00:00+01:00', time: 9 }]);
  });

  it('survives JSON and rows, whatever the columns are named', () => {
    const name = fc.constantFrom('__proto__', 'time', 'constructor', '2024', '', 'toJSON', 'a b');
    const values = fc.array(fc.option(fc.integer()), { minLength: 4, maxLength: 4 });
    const pairs = fc.uniqueArray(fc.tuple(name, values), {
      minLength: 1,
      selector: ([key]) => key,
    });
    const property = fc.property(pairs, (given) => {
      const table = tableOf(
        given.map(([key, cells]) => [key, { values: cells, unit: 'MW', rule: 'SumAndDivide' }]),
      );
      const stored = TimeSeriesTable.fromJSON(JSON.stringify(table));
      const sent = JSON.parse(JSON.stringify(table.toRows({ timeKey: 'at' })));
      const fromRows = TimeSeriesTable.fromRows(sent, { timeKey: 'at', timeZone: place.timeZone });
      expect(stored.columnNames).toEqual(given.map(([key]) => key));
      for (const [key, cells] of given) {
        const column = stored.column(key);
        expect([valuesOf(column), `${column.unit}`, column.rule]).toEqual([
          cells,
          'MW',
          'SumAndDivide',
        ]);
        expect(valuesOf(fromRows.column(key))).toEqual(cells);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it.each([[[]], [[null]], [[{ name: 'a', series: {} }]]])(
    'refuses the JSON columns %j',
    (columns) => {
      expectRefusal(
        () => TimeSeriesTable.fromJSON({ version: 1, columns }),
        'INVALID_JSON',
        'table',
      );
    },
  );

  it('prints as a short table', () => {
    expect(inspect(desk).split('\n')).toEqual([
      'TimeSeriesTable (length 3, Hour, Europe/Berlin)',
      'time                       energy [MWh]  price [EUR/MWh]',
      '2024-01-01T00:00:00+01:00             1               40',
      '2024-01-01T01:00:00+01:00             3               80',
      '2024-01-01T02:00:00+01:00       missing               30',
    ]);
    const large = tableOf(repeat(20, 0).map((_, i) => [`c\n${i}`, { values: repeat(500, 1) }]));
    expect(inspect(large).split('\n')).toHaveLength(13);
    expect(inspect(large)).toContain('… 12 more');
  });
});
