import { describe, expect, it } from 'vitest';
import { hourly, refusal } from '../emulator.test-support.js';
import { daily, openMarket, WITH_COVERAGE } from './query.test-support.js';

// Already Sunday 31 March in CET.
const market = openMarket({ now: () => Date.parse('2024-03-30T23:30Z') });
const days = await market.curve({}, daily('2024-03-30', [1, 2, 3]));
const load = await market.curve(
  { OriginalGranularity: 'Hour' },
  Object.fromEntries(hourly('2023-09-01T00:00Z', Array(400 * 24).fill(1))),
);
const ENERGY = `id=${load.id}&tz=CET&unitOfMeasure=MWh&aggregationRule=SumAndDivide`;

async function boundsOf(window, params = '') {
  const rows = await market.query(`ts/Day/${window}?id=${days.id}${params}`);
  return [rows[0].S.slice(0, 10), rows.at(-1).E.slice(0, 10)];
}

describe('Range', () => {
  it('leaves out the end date, and refuses an end that is not after the start', async () => {
    expect(await market.column(`ts/Day/2024-03-30/2024-04-01?id=${days.id}`)).toEqual([1, 2]);
    expect(await refusal(market.ask(`ts/Day/P2D/P1D?id=${days.id}`))).toContain('not after');
  });
});

describe('No `tz`', () => {
  it('is UTC for a time series and its own zone for a date series', async () => {
    const path = `ts/Day/2024-03-30/2024-03-31?id=${days.id},${load.id}`;
    expect(await market.column(path, 'T')).toEqual([
      '2024-03-30T00:00:00+01:00',
      '2024-03-30T00:00:00+00:00',
    ]);
  });
});

describe('Periods', () => {
  it.each([
    ['P5D', '2024-03-31', '2024-04-05'],
    ['P-5D', '2024-03-26', '2024-03-31'],
    ['P-3D/P2W', '2024-03-28', '2024-04-14'],
    ['P0Y-1M0D', '2024-02-29', '2024-03-31'],
    ['PT6H', '2024-03-31', '2024-04-01'],
  ])('counts %s from today', async (window, ...bounds) => {
    expect(await boundsOf(window)).toEqual(bounds);
  });

  it("takes today from the query's zone", async () => {
    expect(await boundsOf('P1D', '&tz=UTC')).toEqual(['2024-03-30', '2024-03-31']);
  });
});

describe('Intervals', () => {
  it.each([
    ['RollingWeek', '2024-03-24', '2024-03-31'],
    ['RollingMonth', '2024-02-29', '2024-03-31'],
    ['RollingQuarter', '2023-12-31', '2024-03-31'],
    ['RollingYear', '2023-03-31', '2024-03-31'],
    ['WeekToDate', '2024-03-25', '2024-04-01'],
    ['MonthToDate', '2024-03-01', '2024-04-01'],
    ['QuarterToDate', '2024-01-01', '2024-04-01'],
    ['YearToDate', '2024-01-01', '2024-04-01'],
  ])('%s is from %s up to %s', async (window, ...bounds) => {
    expect(await boundsOf(window)).toEqual(bounds);
  });
});

describe('Calendar', () => {
  it('starts weeks on Monday and quarters in January, and has no seasons', async () => {
    const startOf = (unit) => market.column(`ts/${unit}/2024-05-09/2024-05-10?${ENERGY}`, 'T');
    expect(await startOf('Week')).toEqual(['2024-05-06T00:00:00+02:00']);
    expect(await startOf('Quarter')).toEqual(['2024-04-01T00:00:00+02:00']);
    expect(await refusal(market.ask(`ts/Season/P1D?${ENERGY}`))).toContain('Season');
  });
});

describe('`S`, `E`', () => {
  it('are the bounds of the period, however little of it has data', async () => {
    expect(await market.query(`ts/Month/2024-03-30/2024-03-31?id=${days.id}`)).toMatchObject([
      { S: '2024-03-01T00:00:00+01:00', E: '2024-04-01T00:00:00+02:00' },
    ]);
  });
});

describe('Units', () => {
  it('converts before aggregating, and refuses another dimension', async () => {
    const path = `ts/Month/2024-03-01/2024-04-01?id=${days.id}&aggregationRule=SumAndDivide`;
    expect(await market.column(`${path}&unitOfMeasure=kWh`)).toEqual([24_000 + 2 * 23_000]);
    expect(await refusal(market.ask(`${path}&unitOfMeasure=km`))).toMatch(/MW.*km/);
  });
});

describe('Transforms', () => {
  async function transform(Period, PositiveShift, NegativeShift = '') {
    const Name = [Period, PositiveShift, NegativeShift].join('_');
    const body = { Type: 'SimpleShift', Name, Period, PositiveShift, NegativeShift };
    return (await (await market.post('v2.1/timeTransform/entity', body)).json()).ID;
  }
  const rowsOf = async (path, tr) =>
    (await market.query(`ts/${path}?${ENERGY}&tr=${tr}`)).map(({ T, S, E, D }) => [T, S, E, D]);

  it.each([1, 'GASDAY66'])('labels a gas day by its date, for tr=%s', async (tr) => {
    expect(await rowsOf('Day/2024-03-30/2024-03-31', tr)).toEqual([
      ['2024-03-30T00:00:00+01:00', '2024-03-30T06:00:00+01:00', '2024-03-31T06:00:00+02:00', 23],
    ]);
  });

  it('starts thermal year Y in October of the year before', async () => {
    expect(await rowsOf('Year/2024-01-01/2025-01-01', 2)).toEqual([
      ['2024-01-01T00:00:00+01:00', '2023-10-01T00:00:00+02:00', '2024-10-01T00:00:00+02:00', 8784],
    ]);
  });

  it('gives the hours of a gas day under their own times', async () => {
    const rows = await rowsOf('Hour/2024-03-30/2024-03-31', 1);
    expect([rows.length, rows[0][0]]).toEqual([23, '2024-03-30T06:00:00+01:00']);
  });

  it('leaves months alone in a thermal year', async () => {
    expect(await rowsOf('Month/2024-02-01/2024-03-01', 2)).toEqual([
      ['2024-02-01T00:00:00+01:00', '2024-02-01T00:00:00+01:00', '2024-03-01T00:00:00+01:00', 696],
    ]);
  });

  it.each([
    [['Day', '', 'PT1H'], 'Day/2024-03-31', '2024-03-30T23:00:00+01:00', 23],
    [['Day', '', 'PT2H'], 'Month/2024-03-01', '2024-02-29T22:00:00+01:00', 743],
    [['Week', '', 'P2D'], 'Week/2024-04-01', '2024-03-30T00:00:00+01:00', 167],
    [['Month', 'P14D'], 'Month/2024-02-01', '2024-02-15T00:00:00+01:00', 696],
    [['Year', 'P9MT6H'], 'Year/2023-01-01', '2023-10-01T06:00:00+02:00', 8784],
    [['Hour', 'PT30M'], 'Hour/2024-02-01', '2024-02-01T00:30:00+01:00', 1],
  ])("follows the user's own shift %j", async (shift, from, start, value) => {
    const [[T, S, , D]] = await rowsOf(`${from}/2024-04-02`, await transform(...shift));
    expect([T.slice(0, 19), S, D]).toEqual([`${from.slice(-10)}T00:00:00`, start, value]);
  });

  it('marks a shifted period that the data covers in part', async () => {
    const path = `ts/Week/2024-04-01/2024-04-09?id=${days.id}&tr=${await transform('Week', '', 'P1D')}`;
    expect(await market.query(path, WITH_COVERAGE)).toMatchObject([
      { D: (2 * 23 + 3 * 24) / 47, Coverage: 47 / 167 },
      { D: null },
    ]);
  });

  it("applies an hourly curve's own only when `tr` is sent", async () => {
    const { id } = await market.curve({ TransformID: 1, OriginalGranularity: 'Hour' });
    const path = `ts/Day/P1D?id=${id}&tz=Europe/Berlin`;
    expect(await market.column(path, 'S')).toEqual(['2024-03-31T00:00:00+01:00']);
  });

  it('cuts no period of a curve that has no rule', async () => {
    const gas = await market.curve({ TransformID: 1, AggregationRule: 'Undefined' });
    expect(await market.column(`ts/Day/P1D?id=${gas.id}&tr=1`, 'S')).toEqual([
      '2024-03-31T06:00:00+02:00',
    ]);
    const { id } = await market.curve({ AggregationRule: 'Undefined' });
    expect(await refusal(market.ask(`ts/Day/P1D?id=${id}&tr=1`))).toContain('no aggregation rule');
  });
});

describe.each([
  ['Day', ''],
  ['Day', '&tz=America/Denver&tr=1'],
  ['Week', '&tz=Asia/Tokyo'],
  ['Hour', '&tz=Asia/Kolkata&tr=1'],
  ['Day', '&tz=UTC&tr=Eve'],
  ['Week', '&tr=Eve'],
])('by %s%s', (granularity, params) => {
  it('gives a period the same row whatever the window, and NoFill only drops rows', async () => {
    const own = openMarket();
    await own.post('v2.1/timeTransform/entity', {
      Name: 'Eve',
      Period: 'Day',
      NegativeShift: 'PT2H',
    });
    const { id } = await own.curve({}, { '2024-03-12': 1, '2024-03-31': 2, '2024-04-15': 3 });
    const OrderedReferencedMarketDataIds = [id];
    const derived = await own.curve({
      OriginalGranularity: 'Hour',
      DerivedCfg: { DerivedAlgorithm: 'Sum', OrderedReferencedMarketDataIds },
    });
    for (const curve of [id, derived.id]) {
      const read = (window, filler) =>
        own.query(
          `ts/${granularity}/${window}?id=${curve}${params}&fillerK=${filler}`,
          WITH_COVERAGE,
        );
      const whole = '2024-03-01/2024-05-01';
      const present = (await read(whole, 'Null')).filter(({ D }) => D !== null);
      expect(await read(whole, 'NoFill')).toEqual(present);
      const latest = 'LatestValidValue&fillerP=P8D';
      const all = new Map((await read(whole, latest)).map((row) => [row.T, row]));
      for (const window of [
        '2024-03-14/2024-03-25',
        '2024-04-02/2024-04-15',
        '2024-04-17/2024-04-23',
      ]) {
        const rows = await read(window, latest);
        expect(rows).toEqual(rows.map(({ T }) => all.get(T)));
      }
    }
  });
});
