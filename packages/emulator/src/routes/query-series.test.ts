import { describe, expect, it } from 'vitest';
import { hourly, refusal } from '../emulator.test-support.js';
import { daily, openMarket, pairs, WITH_COVERAGE } from './query.test-support.js';

const _ = undefined;
const market = openMarket();
const gappy = await market.curve({}, daily('2024-01-01', [1, _, null, _, 5]));
const forecast = await market.curve({ Type: 'VersionedTimeSerie' });
for (const [Version, values] of Object.entries({
  '2023-11-30T06:00:00': [1, 1, 1],
  '2023-12-30T06:00:00': [2, 2],
  '2023-12-30T18:00:00': [3, null],
  '2023-12-31T00:00:00': [null, _, _, _, 4],
}))
  await forecast.upsert({ Version, KeepNulls: true, Rows: pairs(daily('2024-01-01', values)) });

const fill = (window, params) => market.column(`ts/Day/${window}?id=${gappy.id}&${params}`);
const WEEK = '2024-01-01/2024-01-08';
const versions = async (selector, params = '', window = 'Day/2024-01-01/2024-01-04') =>
  (await market.query(`vts/${selector}/${window}?id=${forecast.id}${params}`)).map(
    ({ V, D }) => `${V?.slice(5, 13) ?? null} ${D}`,
  );
const firstDay = (selector) => versions(selector, '', 'Day/2024-01-01/2024-01-02');

describe('Default filler', () => {
  it.each(['', 'fillerK=Default', 'fillerK=Null'])('gives null rows for %j', async (params) => {
    expect(await fill(WEEK, params)).toEqual([1, null, null, null, 5, null, null]);
  });

  it('fills after aggregating', async () => {
    const path = `ts/Week/2024-01-01/2024-01-15?id=${gappy.id}&fillerK=CustomValue&fillerDV=100`;
    expect(await market.query(path, WITH_COVERAGE)).toMatchObject([
      { D: 3, Coverage: 2 / 7 },
      { D: 100 },
    ]);
  });
});

describe('NoFill, CustomValue', () => {
  it('omits missing points, at the cost of the data and not of the window', async () => {
    expect(await fill('0001-01-01/9999-12-31', 'fillerK=NoFill')).toEqual([1, 5]);
    const minutes = `ts/Minute/0001-01-01/9999-12-31?id=${gappy.id}`;
    expect(await market.column(`${minutes}&fillerK=NoFill`)).toHaveLength(2 * 1440);
    expect(await refusal(market.ask(minutes))).toContain('limit is 20000000');
  });

  it('fills with zero', async () => {
    expect(await fill(WEEK, 'fillerK=CustomValue&fillerDV=0')).toEqual([1, 0, 0, 0, 5, 0, 0]);
  });
});

describe('Fill latest', () => {
  it.each([
    [WEEK, 'P2D', [1, 1, 1, null, 5, null, null]],
    [WEEK, 'P1D&fillerC=True', [1, 1, null, null, 5, 5, null]],
    [WEEK, 'P0D', [1, null, null, null, 5, null, null]],
    ['2024-01-03/2024-01-05', 'P2D', [1, null]],
    ['2024-01-03/2024-01-05', 'P2D&tz=Pacific/Kiritimati', [1, null]],
    ['2023-12-31/2024-01-02', 'P9D', [null, 1]],
    ['9000-01-01/9000-01-02', 'P99999Y&fillerC=True', [5]],
    ['9000-01-01/9000-01-02', 'P99999Y', [null]],
  ])('fills %s with fillerP=%s', async (window, params, values) => {
    expect(await fill(window, `fillerK=LatestValidValue&fillerP=${params}`)).toEqual(values);
  });

  it('carries the aggregate of the period before the window, and its coverage', async () => {
    const path = `ts/Week/2024-01-08/2024-01-09?id=${gappy.id}&fillerK=LatestValidValue&fillerP=P1W&fillerC=True`;
    expect(await market.query(path, WITH_COVERAGE)).toMatchObject([{ D: 3, Coverage: 2 / 7 }]);
  });

  it.each([
    ['P1D', 23],
    ['PT24H', 24],
  ])('reads an age of %s over a clock change as %d hours', async (age, hours) => {
    const { id } = await market.curve({ OriginalGranularity: 'Hour' }, { '2024-03-30T23:00': 7 });
    const path = `ts/Hour/2024-03-31/2024-04-02?id=${id}&tz=CET&fillerK=LatestValidValue&fillerP=${age}&fillerC=true`;
    expect((await market.column(path)).lastIndexOf(7)).toBe(hours);
  });
});

describe('`/ts` on a versioned id', () => {
  it('gives the MUV with no version, while other mismatches are refused', async () => {
    const rows = await market.query(`ts/Day/2024-01-01/2024-01-04?id=${forecast.id}`);
    expect(rows.map((row) => [row.D, 'V' in row])).toEqual([3, 2, 1].map((D) => [D, false]));
    for (const path of ['vts/MUV/Day/P1D?', 'mas/P1D?p=A&', 'ba/P1D?p=A&', 'auction/P1D?'])
      expect(await refusal(market.ask(`${path}id=${gappy.id}`))).toContain('ActualTimeSerie');
  });
});

describe('MUV', () => {
  it('takes each point from the newest version that has a value', async () => {
    expect(await versions('MUV', '', 'Day/2024-01-01/2024-01-05')).toEqual([
      '12-30T18 3',
      '12-30T06 2',
      '11-30T06 1',
      'null null',
    ]);
  });

  it('includes the version at the limit', async () => {
    expect((await versions('MUV', '&versionLimit=2023-12-30T06:00:00'))[0]).toBe('12-30T06 2');
  });

  it('merges before aggregating, and names the newest version used', async () => {
    expect(await versions('MUV', '', `Week/${WEEK}`)).toEqual(['12-31T00 2.5']);
  });
});

describe('`Last{N}`', () => {
  it('passes over versions with no value in the window, and lists the oldest first', async () => {
    expect(await versions('Last2')).toEqual([
      ...['12-30T06 2', '12-30T06 2', '12-30T06 null'],
      ...['12-30T18 3', '12-30T18 null', '12-30T18 null'],
    ]);
    expect(await versions('Last1', '', 'Day/2024-01-02/2024-01-03')).toEqual(['12-30T06 2']);
  });

  it('counts every version against the limit on rows', async () => {
    const path = `vts/Last9/Minute/2000-01-01/2025-01-01?id=${forecast.id}`;
    expect(await refusal(market.ask(path))).toContain(`${4 * 9132 * 1440} rows`);
  });
});

describe('LastOfDays, LastOfMonths', () => {
  it.each([
    ['LastOfDays/2023-11-30/2023-12-31', ['11-30T06 1', '12-30T18 3']],
    ['LastOfDays/P-5D', ['12-31T00 null']],
    ['LastOfMonths/P-1Y/P0D', ['11-30T06 1', '12-31T00 null']],
  ])('selects %s', async (selector, rows) => expect(await firstDay(selector)).toEqual(rows));

  it('counts versions and window from the analysis date', async () => {
    expect(await versions('LastOfDays/P-1D', '&ad=2023-12-31', 'Day/P1D/P2D')).toEqual([
      '12-30T18 3',
    ]);
  });
});

describe('MostRecent, Version', () => {
  it.each([
    ['MostRecent', ['12-31T00 null']],
    ['MostRecent/2023-12-30T00:00:00/2023-12-30T18:00:00', ['12-30T06 2']],
    ['MostRecent/P1D', []],
    ['Version/2023-12-30T18:00:00', ['12-30T18 3']],
    ['Version/2023-12-30T18:00:01', []],
  ])('selects %s', async (selector, rows) => expect(await firstDay(selector)).toEqual(rows));
});

describe('Unknown series', () => {
  it('skips unknown ids and refuses an unknown filter', async () => {
    expect(await market.query('vts/MUV/Day/P1D?id=5')).toEqual([]);
    expect(await refusal(market.ask('auction/P1D?filterId=99'))).toContain('99');
  });
});

describe('Search', () => {
  it("narrows a custom filter to the route's type", async () => {
    const { Id } = await (
      await market.post('v2.1/filter', { Name: 'A', SearchText: 'acme' })
    ).json();
    expect(await market.column(`vts/MUV/Day/P1D?filterId=${Id}`, 'ID')).toEqual([forecast.id]);
    const ids = await market.column(`ts/Day/P1D?filterId=${Id}`, 'ID');
    expect([ids[0], ids.includes(forecast.id)]).toEqual([gappy.id, false]);
  });
});

describe('Derived', () => {
  const derive = (DerivedAlgorithm, sources, fields = {}) =>
    market.curve({
      DerivedCfg: { DerivedAlgorithm, OrderedReferencedMarketDataIds: sources.map(({ id }) => id) },
      ...fields,
    });
  const read = async ({ id }, window = 'Day/2024-01-01/2024-01-05', params = '') =>
    (await market.query(`ts/${window}?id=${id}${params}`, WITH_COVERAGE)).map((row) =>
      row.Coverage ? [row.D, row.Coverage] : row.D,
    );
  const ENERGY = '&unitOfMeasure=MWh&aggregationRule=SumAndDivide';

  it('coalesces in order, from versioned sources too', async () => {
    expect(await read(await derive('Coalesce', [gappy, forecast]))).toEqual([1, 2, 1, null]);
  });

  it('sums those present, and marks a sum that lacks a source without shrinking it', async () => {
    const sum = await derive('Sum', [gappy, forecast]);
    expect(await read(sum)).toEqual([4, [2, 0.5], [1, 0.5], null]);
    expect(await read(sum, `Week/${WEEK}`, ENERGY)).toEqual([[16 * 24, expect.closeTo(3 / 7)]]);
    expect((await read(await derive('Coalesce', [sum])))[1]).toEqual([2, 0.5]);
  });

  it('converts units, granularities and zones, and lets no gap add energy', async () => {
    const hours = await market.curve(
      { OriginalGranularity: 'Hour', UnitOfMeasure: { Value: 'kW' } },
      Object.fromEntries(hourly('2023-12-31T23:00Z', Array(12).fill(3000))),
    );
    const tokyo = await market.curve({ OriginalTimezone: 'Asia/Tokyo' }, daily('2024-01-01', [1]));
    const day = 'Day/2024-01-01/2024-01-02';
    const energy = await derive('Sum', [hours, tokyo], { UnitOfMeasure: { Value: 'MWh' } });
    expect(await read(energy, day)).toEqual([[60, 0.75]]);
    expect(await read(await derive('Sum', [hours, tokyo]), day, ENERGY)).toEqual([[60, 0.75]]);
  });

  it('keeps whole hours in a window that starts in local mean time', async () => {
    const fields = { OriginalGranularity: 'Hour', OriginalTimezone: 'Europe/Rome' };
    const hours = await market.curve(fields, { '2024-01-01T00:00': 7 });
    const { id } = await derive('Sum', [hours], fields);
    const path = `ts/Hour/0001-01-01/9999-12-31?id=${id}&tz=Europe/Rome&fillerK=NoFill`;
    expect(await market.query(path)).toMatchObject([{ T: '2024-01-01T01:00:00+01:00', D: 7 }]);
  });

  it('fills from a value outside the window', async () => {
    const latest = '&fillerK=LatestValidValue&fillerP=P1D';
    const both = await derive('Coalesce', [gappy, forecast]);
    expect(await read(both, 'Day/2024-01-04/2024-01-05', latest)).toEqual([1]);
  });

  it('reads a source once, however many paths lead to it', async () => {
    let level = [gappy, forecast];
    for (let depth = 0; depth < 24; depth++)
      level = [await derive('Sum', level), await derive('Sum', level)];
    expect(await read(level[0], 'Day/2024-01-01/2024-01-02')).toEqual([4 * 2 ** 23]);
  });

  it('answers 501 for a SQL transform, nested or not', async () => {
    const sql = await market.curve({
      DerivedCfg: {
        DerivedAlgorithm: 'Transform',
        OrderedReferencedMarketDataIds: [gappy.id],
        Transform: 'SELECT Time, Value FROM $table',
      },
    });
    for (const { id } of [sql, await derive('Sum', [sql])])
      expect(await refusal(market.ask(`ts/Day/P1D?id=${id}`), 501)).toContain('SQL');
  });
});
