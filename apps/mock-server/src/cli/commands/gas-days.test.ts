import { TimeSeries } from '@wellhead/sdk';
import { describe, expect, it } from 'vitest';
import { createShell } from '../cli.test-support.js';
import { register, rowsOf, steps, twoServers, write } from '../pull/pull.test-support.js';

const gasDays = (more = {}) =>
  TimeSeries.from({
    start: '2025-10-24T06:00',
    granularity: 'Day',
    timeZone: 'Europe/Berlin',
    dayStartsAt: '06:00',
    unit: 'MWh',
    values: [480, 500, 720],
    ...more,
  });
const insert = ({ registry }, name, series) =>
  registry.insertBatch([{ provider: 'P', name, series }]);
const hours = (more) =>
  gasDays({
    granularity: 'Hour',
    start: '2024-01-01',
    dayStartsAt: '00:00',
    values: Array(20_000).fill(10),
    ...more,
  });

async function open(series, files) {
  const { source } = await twoServers();
  await insert(source, 'a', series);
  const shell = createShell(files);
  const wellhead = (line) =>
    shell.wellhead(line, { WELLHEAD_URL: source.url, WELLHEAD_API_KEY: 'far' });
  const rows = async (flags) => {
    const { out } = await wellhead(`query P/a --format json ${flags}`);
    return JSON.parse(out).map(({ start, value }) => [start.slice(0, 16), value]);
  };
  return { wellhead, rows };
}

describe('query', { timeout: 20_000 }, () => {
  const DAY = '--from 2025-10-25 --to 2025-10-26';

  it('shows a curve of gas days on its own periods', async () => {
    const { wellhead, rows } = await open(gasDays());
    expect((await wellhead(`query P/a ${DAY} --unit MW`)).out).toMatch(
      /^time +start +end +MW\n.*2025-10-25T06:00:00\+02:00 +2025-10-26T06:00:00\+01:00 +20\n$/s,
    );
    expect((await wellhead(`query P/a ${DAY} --format csv`)).out).toContain(
      '2025-10-25T06:00:00+02:00,500',
    );
    const hourly = await rows(`${DAY} --granularity Hour`);
    expect([hourly.length, hourly[0]]).toEqual([25, ['2025-10-25T06:00', 20]]);
    expect(await rows(`${DAY} --day-starts-at 00:00`)).toEqual([['2025-10-25T00:00', 480]]);
  });

  it.each([
    ['Month --from 2026-02-01 --to 2026-03-01 --day-starts-at -01:00', '2026-01-31T23:00', 6720],
    [`Day ${DAY} --day-starts-at 06:00`, '2025-10-25T06:00', 250],
    ['Year --from 2025-01-01 --to 2026-01-01 --year-starts-in 10', '2024-10-01T00:00', 87_600],
    [
      'Year --from 2024-10-01 --to 2025-10-01 --year-starts-in 10 --day-starts-at 06:00',
      '2024-10-01T06:00',
      87_600,
    ],
    ['Year --from 2024-10-01 --to 2024-12-01 --year-starts-in 10', '2024-10-01T00:00', 87_600],
    ['Year --from 2024-11-01 --to 2024-12-01 --year-starts-in 10', '2024-10-01T00:00', 87_600],
    ['Year --from 2024-11-01 --to 2025-03-01 --year-starts-in 10', '2024-10-01T00:00', 87_600],
    ['Year --from 2024-04-01 --to 2025-04-01 --year-starts-in 4', '2024-04-01T00:00', 87_600],
    ['Quarter --from 2024-05-01 --to 2024-08-01 --year-starts-in 2', '2024-05-01T00:00', 22_080],
  ])('gives one %s', async (flags, ...row) => {
    expect(await (await open(hours())).rows(`--granularity ${flags}`)).toEqual([row]);
  });

  it.each(['table', 'csv'])(
    'warns of a registered rule that contradicts the unit, in a %s',
    async (format) => {
      const { wellhead } = await open(hours({ unit: 'EUR/MWh', rule: 'SumAndDivide' }));
      const warningOf = async (flags) =>
        (await wellhead(`query P/a ${DAY} --format ${format} ${flags}`)).err;
      for (const flags of ['--granularity Day', '--granularity Day --unit EUR/kWh'])
        expect(await warningOf(flags)).toMatch(/^warning: .*--rule AverageAndReplicate/);
      for (const flags of ['', '--granularity Day --rule AverageAndReplicate'])
        expect(await warningOf(flags)).toBe('');
    },
  );

  it.each(['--day-starts-at 6', '--day-starts-at 24:00', '--year-starts-in 13'])(
    'refuses %s',
    async (flag) => {
      const { status, err } = await createShell().wellhead(`query P/a ${DAY} ${flag}`);
      expect([status, err]).toEqual([2, expect.stringContaining('Give a')]);
    },
  );
});

describe('import into a curve of gas days', { timeout: 20_000 }, () => {
  it.each(['', ' 06:00'])('takes times such as 2025-10-24%s', async (clock) => {
    const { wellhead, rows } = await open(gasDays(), {
      'a.csv': `time,v\n2025-10-24${clock},1\n2025-10-25${clock},1\n`,
    });
    expect(
      (await wellhead('import a.csv --provider P --name a --unit MW --time-zone Europe/Berlin'))
        .status,
    ).toBe(0);
    expect(await rows('--from 2025-10-24 --to 2025-10-26')).toEqual([
      ['2025-10-24T06:00', 24],
      ['2025-10-25T06:00', 25],
    ]);
  });
});

describe('pull', { timeout: 20_000 }, () => {
  it.each([
    [{ transformId: 1 }, '', '2025-10-25T00:00', '2025-10-26T05:00'],
    [{}, '', '2025-10-25T00:00', '2025-10-25T23:00'],
    [{}, '--day-starts-at -01:00', '2025-10-24T23:00', '2025-10-25T23:00'],
  ])('copies whole days of an hourly curve with %j %s', async (fields, flag, ...bounds) => {
    const { source, target, pull } = await twoServers();
    const curve = await register(source, 'a', fields);
    await write(source, 'a', { rows: steps('2025-10-23T00:00Z', 120) });
    await pull(`P/a ${flag}`, '2025-10-25', '2025-10-26');
    const rows = await rowsOf(target, curve);
    expect([rows[0], rows.at(-1)].map(({ time }) => time.slice(0, 16))).toEqual(bounds);
  });

  it.each([
    {},
    { start: '2025-10-23T23:00', dayStartsAt: '-01:00' },
    { granularity: 'Year', start: '2023-10-01T06:00', yearStartsIn: 10, values: [1, 2] },
  ])('copies the periods of %j, and later a deletion', async (fields) => {
    const { source, target, pull } = await twoServers();
    await insert(source, 'a', gasDays(fields));
    const curve = await source.registry.readMarketDataRegistryByName('P', 'a');
    const copy = async () => {
      expect((await pull('P/a', '2024-01-01', '2026-01-01')).status).toBe(0);
      const rows = await rowsOf(target, curve);
      expect(rows).toEqual(await rowsOf(source, curve));
      return rows;
    };
    const [first, second] = await copy();
    expect(first.start).toBe(gasDays(fields).start);
    await source.registry.deleteData({
      id: { provider: 'P', name: 'a' },
      rangeStart: first.start,
      rangeEnd: first.end,
    });
    expect((await copy())[0]).toEqual(second);
  });

  it('copies the thermal year that holds the dates', async () => {
    const { source, target, pull } = await twoServers();
    const years = { granularity: 'Year', start: '2023-10-01T06:00', yearStartsIn: 10 };
    await insert(source, 'a', gasDays({ ...years, values: [1, 2, 3] }));
    const curve = await source.registry.readMarketDataRegistryByName('P', 'a');
    await pull('P/a', '2024-11-01', '2024-12-01');
    const { start, value } = (await rowsOf(target, curve)).at(-1);
    expect([start, value]).toEqual(['2024-10-01T06:00:00+02:00', 2]);
  });

  it('does not move local days that it would not replace', async () => {
    const { source, target, pull } = await twoServers();
    await insert(source, 'a', gasDays());
    await pull('P/a', '2025-10-24', '2025-10-27');
    const curve = await source.registry.readMarketDataRegistryByName('P', 'a');
    await source.registry.updateMarketData({ ...curve, transformId: undefined });
    expect((await pull('P/a', '2025-10-24', '2025-10-25')).err).toContain(
      'would relabel local data',
    );
    expect((await rowsOf(target, curve))[0].start).toBe(gasDays().start);
  });
});
