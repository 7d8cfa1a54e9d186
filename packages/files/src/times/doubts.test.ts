import { describe, expect, it } from 'vitest';
import {
  DATES,
  HOURS,
  measuresOf,
  read,
  rowsUnder,
  timesFrom,
  warningsOf,
} from '../read/reading.test-support.js';

const inUtc = (times) => times.map((time) => `${time}Z`);

describe('times that nothing calls starts or ends', () => {
  it.each([
    ['three hours from 01:00', timesFrom('2024-01-15T01:00', 60, 3)],
    ['twenty hours from 01:00', timesFrom('2024-01-15T01:00', 60, 20)],
    ['an evening up to midnight', timesFrom('2024-01-15T19:00', 60, 6)],
    ['the ends of a local day in UTC', inUtc(timesFrom('2024-01-14T23:15', 15, 96))],
    ['the ends of two gas days', timesFrom('2024-01-15T07:00', 60, 48)],
  ])('give a warning for %s', async (_, times) => {
    const text = rowsUnder('time,E [kWh]', times);
    expect(warningsOf(await read(text))).toMatch(/may be ends.*stamp option/);
    expect(warningsOf(await read(text, { stamp: 'start' }))).toBe('');
  });

  it.each([
    ['a UTC day', inUtc(timesFrom('2024-01-15T00:00', 60, 24))],
    ['a local day in UTC', inUtc(timesFrom('2024-01-14T23:00', 60, 24))],
    ['a gas day', timesFrom('2024-01-15T06:00', 60, 24)],
    ['a morning', timesFrom('2024-01-15T08:00', 60, 4)],
  ])('give none for %s', async (_, times) => {
    expect(warningsOf(await read(rowsUnder('time,E [kWh]', times)))).toBe('');
  });

  it('are ends if they repeat a column of ends in UTC', async () => {
    const text = `Interval,GMTIntervalEnd,LMP
01/15/2024 01:00:00,01/15/2024 07:00:00,1
01/15/2024 02:00:00,01/15/2024 08:00:00,2`;
    const { columns } = await read(text, { timeZone: 'America/Chicago' });
    expect(columns[0].series.start).toBe('2024-01-15T00:00:00-06:00');
  });
});

describe('times that pass midnight under one date', () => {
  const days = (first) =>
    rowsUnder(
      'Date,Time,E [kWh]',
      timesFrom(`2024-01-15T${first}`, 60, 48).map(
        (time, at) => `2024-01-${at < 24 ? 15 : 16},${time.slice(11)}`,
      ),
      (at) => at,
    );
  const inOrder = Array.from({ length: 48 }, (_, at) => at);

  it.each([
    ['23:00', '-01:00', '2024-01-14T23:00:00+01:00'],
    ['06:00', '06:00', '2024-01-15T06:00:00+01:00'],
  ])('from %s run on with dayStartsAt', async (first, dayStartsAt, start) => {
    const [{ series }] = (await read(days(first), { dayStartsAt })).columns;
    expect([series.start, [...series.values]]).toEqual([start, inOrder]);
  });

  it.each(['23:00', '06:00'])('from %s ask for it', async (first) => {
    const message = await read(days(first)).then(warningsOf, (error) => error.message);
    expect(message).toContain('dayStartsAt');
  });

  it("are not seen where each key's rows start the day again", async () => {
    const hours = timesFrom('2024-01-15T00:00', 60, 24).map((time) => time.replace(' ', ','));
    const table = await read(
      rowsUnder('Date,Time,Hub,E [kWh]', [...hours, ...hours], (at) => `${at < 24 ? 'A' : 'B'},1`),
    );
    expect([table.columns.length, warningsOf(table)]).toEqual([2, '']);
  });
});

describe('UTC in a title', () => {
  it.each(['Aikavyöhyke: UTC', 'Strefa czasowa: UTC', 'All times are in UTC and all values in MW'])(
    'is the zone of the times in %j',
    async (title) => {
      const { columns } = await read(rowsUnder(`${title}\ntime,a`, HOURS));
      expect(columns[0].series.start).toBe('2024-01-15T01:00:00+01:00');
    },
  );

  it.each([
    ['Zeitreihe (UTC)', /names UTC/],
    ['Generated 2024-02-01 10:22 UTC', /^$/],
    ['Stand der Daten 10:22 UTC', /^$/],
  ])('may only raise a doubt in %j', async (title, warning) => {
    expect(warningsOf(await read(rowsUnder(`${title}\ntime,a`, HOURS)))).toMatch(warning);
  });
});

describe('values that may not be what they seem', () => {
  it.each(['Zählerstand (kWh)', 'Gas in storage (TWh)', 'Speicherfüllstand [GWh]'])(
    'are summed with a warning under %s',
    async (header) => {
      const text = rowsUnder(`Date,${header}`, DATES);
      expect(warningsOf(await read(text))).toMatch(/may be a level.*rule option/);
      expect(warningsOf(await read(text, { rule: 'AverageAndReplicate' }))).toBe('');
    },
  );

  it('give a warning for -999, unless it is named or is one of many', async () => {
    const file = (cells) => rowsUnder('time,a [MW]', HOURS, (at) => cells[at]);
    expect(warningsOf(await read(file([5, -999, 7])))).toMatch(/-999.*missing option/);
    expect(warningsOf(await read(file([5, -999, 7]), { missing: ['-999'] }))).toBe('');
    expect(warningsOf(await read(file([-950, -999, 7])))).toBe('');
  });

  it.each([
    ['Date,USD,JPY,CYP', (at) => `1.09${at}5,160.${at}1,N/A`, 'USD: none mean'],
    ['Date,US dollar (USD)', (at) => `1.09${at}5`, 'US dollar: none mean'],
    ['Date,Cost per MWh (EUR)', '50', 'Cost per MWh: EUR mean'],
    ['Date,Ár (HUF)', '50', 'Ár: HUF mean'],
    ['Figures in EUR m\nDate,Cost', '50', 'Cost: 1000000 EUR sum'],
    ['Date,Cost (£m)', '50', 'Cost (£m): 1000000 GBP sum'],
  ])('have their measure under %j', async (head, cells, measure) => {
    expect(measuresOf(await read(rowsUnder(head, DATES, cells)))[0]).toBe(measure);
  });
});
