import { describe, expect, it } from 'vitest';
import { createShell } from '../cli.test-support.js';

const IMPORT = '--provider P --time-zone Europe/Berlin';
const twoHours = (head) => `${head}\n2024-01-15 00:00,10\n2024-01-15 01:00,30\n`;
const DAY = 'query P/a --from 2024-01-15 --to 2024-01-16 --granularity Day --format json';
const valuesIn = ({ out }) => JSON.parse(out).map(({ value }) => value);

describe('what wellhead import infers', () => {
  it.each([
    ['', /^warning: .*PT4H.* divided among periods of Hour.*--irregular/],
    ['--granularity PT4H', /^warning: .*PT4H/],
    ['--granularity Hour', /^$/],
  ])('is hours for four-hour blocks, with the flags %j', async (flags, message) => {
    const { wellhead } = createShell({
      'a.csv': `from,to,a [MWh]
2024-01-15 00:00,2024-01-15 04:00,8
2024-01-15 04:00,2024-01-15 08:00,4`,
    });
    expect((await wellhead(`import a.csv ${IMPORT} ${flags}`.trim())).err).toMatch(message);
    const hours = await wellhead('query P/a --from 2024-01-15 --to 2024-01-16 --format json');
    expect(valuesIn(hours).filter((value) => value !== null)).toEqual([2, 2, 2, 2, 1, 1, 1, 1]);
  });

  it("is Lord Howe Island's hours that start at half past", async () => {
    const zone = '--time-zone Australia/Lord_Howe';
    const { wellhead } = createShell({
      'a.csv': 'time,a [MW]\n2024-10-07T02:30+11:00,1\n2024-10-07T03:30+11:00,2',
    });
    expect(await wellhead(`import a.csv --provider P ${zone}`)).toMatchObject({
      status: 0,
      err: '',
    });
    const { out } = await wellhead('query P/a --from 2024-10-05 --to 2024-10-08 --format csv');
    expect(out).toContain('2024-10-07T02:30:00+11:00,1\n2024-10-07T03:30:00+11:00,2\n');
  });

  it.each(['a [tCO2]', 'a (p/kWh)'])(
    'goes into the curve that release 1 made for %s',
    async (header) => {
      const { wellhead } = createShell({ 'a.csv': twoHours(`time,${header}`) });
      // Release 1 knew neither unit, and so named the curve by the whole header.
      await wellhead(`import a.csv ${IMPORT} --header-units ignore`);
      const { out, status } = await wellhead(`import a.csv ${IMPORT}`);
      expect([status, out]).toEqual([0, expect.stringContaining(`P/${header} (existing`)]);
      expect(out).toContain('Nothing changed');
    },
  );

  it('is cited in the summary', async () => {
    const { wellhead } = createShell({ 'a.csv': twoHours('Verbrauch in kWh\ntime,a') });
    expect(await wellhead(`import a.csv ${IMPORT}`)).toMatchObject({
      err: '',
      out: expect.stringContaining('evidence     "Verbrauch in kWh" gives the unit kWh.'),
    });
    expect(valuesIn(await wellhead(DAY))).toEqual([40]);
  });

  it('is a warning that names a flag, if it is a guess', async () => {
    const { wellhead } = createShell({ 'a.csv': twoHours('time,a (EUR)') });
    expect((await wellhead(`import a.csv ${IMPORT} --dry-run`)).err).toMatch(
      /^warning: .*Set --rule to AverageAndReplicate/,
    );
    expect((await wellhead(`import a.csv ${IMPORT} --rule AverageAndReplicate`)).err).toBe('');
    expect(valuesIn(await wellhead(DAY))).toEqual([20]);
  });

  it.each([
    ['time,a', 'Verbrauch in kWh\ntime,a', /P\/a has no unit, and keeps none/],
    ['time,a [EUR/MWh]', 'Prices in EUR\ntime,a', /^$/],
    ['time,a (EUR)', 'Prices\ntime,a (EUR)', /P\/a keeps its SumAndDivide/],
  ])('yields to a curve made from %j', async (first, second, warning) => {
    const { wellhead } = createShell({ 'a.csv': twoHours(first), 'b.csv': twoHours(second) });
    await wellhead(`import a.csv ${IMPORT}`);
    expect(await wellhead(`import b.csv ${IMPORT}`)).toMatchObject({
      status: 0,
      err: expect.stringMatching(warning),
    });
  });

  it("does not spread rows against an existing curve's rule", async () => {
    const times = ['00:00', '01:00', '02:00', '02:15', '02:30', '02:45', '03:00'];
    const { wellhead } = createShell({
      'a.csv': `time,a\n${times.map((time) => `2024-01-15 ${time},4`).join('\n')}`,
    });
    await wellhead(`import a.csv ${IMPORT} --unit MWh`);
    expect((await wellhead(`import a.csv ${IMPORT}`)).err).toMatch(
      /^error: .*Set --rule or --unit/,
    );
    expect((await wellhead(`import a.csv ${IMPORT} --rule SumAndDivide`)).status).toBe(0);
    expect(valuesIn(await wellhead(DAY))).toEqual([28]);
  });
});

describe('wellhead import of gas days', () => {
  const DATES = 'Gas Day,a [MW]\n2025-10-25,90\n2025-10-26,90\n';
  const ENERGY = 'query P/a --from 2025-10-25 --to 2025-10-27 --unit MWh --format json';

  it.each([
    ['', '06:00'],
    ['--strict', '06:00'],
    ['--strict', '05:00'],
  ])('asks for their start only until the curve has it (serve %s, %s)', async (flags, start) => {
    const { wellhead, serve } = createShell({ 'a.csv': DATES });
    const at = `--url ${(await serve(`--db :memory: ${flags}`)).url}`;
    expect((await wellhead(`import a.csv ${IMPORT} ${at}`)).err).toMatch(
      /^error: .*--day-starts-at/,
    );
    expect(await wellhead(`import a.csv ${IMPORT} --day-starts-at ${start} ${at}`)).toMatchObject({
      status: 0,
      err: '',
    });
    expect((await wellhead(`import a.csv ${IMPORT} ${at}`)).out).toContain(
      `2025-10-25T${start}:00+02:00 up to`,
    );
    if (!flags) expect(valuesIn(await wellhead(`${ENERGY} ${at}`))).toEqual([90 * 25, 90 * 24]);
  });

  it('warns of an unusual start, and keeps them out of a curve of calendar days', async () => {
    const { wellhead } = createShell({
      'a.csv': 'time,a [MWh]\n2025-10-20 07:00,1\n2025-10-21 07:00,1\n',
      'b.csv': 'time,b [MWh]\n2025-10-20,1\n2025-10-21,1\n',
    });
    expect((await wellhead(`import a.csv ${IMPORT}`)).err).toMatch(
      /^warning: .*--day-starts-at 07:00/,
    );
    await wellhead(`import b.csv ${IMPORT}`);
    expect((await wellhead(`import a.csv ${IMPORT} --name b`)).err).toMatch(
      /^error: .*P\/b has other periods/,
    );
  });
});
