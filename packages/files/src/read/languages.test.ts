import { describe, expect, it } from 'vitest';
import { DATES, HOURS, measuresOf, read, rowsUnder, timesFrom } from './reading.test-support.js';

const MORNING = timesFrom('2024-01-15T07:00', 60, 4);
const startOf = async (text) => (await read(text)).columns[0].series.start.slice(0, 16);
const HOUR_NUMBERS = Array.from({ length: 24 }, (_, at) => at + 1);

describe('the words of other operators', () => {
  it.each([
    'Einddatumtijd',
    'Lõpp',
    'Czas zakończenia',
    'Időszak vége',
    'Data término',
    'Ablesezeitraumende',
    'ENDOFINTERVAL',
  ])('mark ends in the header "%s"', async (header) => {
    expect(await startOf(rowsUnder(`${header},A`, MORNING))).toBe('2024-01-15T06:00');
  });

  it.each([
    ['Tidsstämpeln anger periodens slut', '06'],
    ['Tidspunktet angir slutten av timen', '06'],
    ['Aikaleima on tunnin loppu', '06'],
    ['Czas oznacza koniec godziny', '06'],
    ['Timestamps mark the close of each interval', '06'],
    ['Averages over the 60 minutes up to the time stamp', '06'],
    ['Hourly load (HE)', '06'],
    ['Data for the period ending at the time shown', '06'],
    ['Data for the period ending January 2024', '07'],
    ['Report for billing period ending', '07'],
  ])('under "%s", start the row of 07:00 at %s:00', async (title, hour) => {
    expect(await startOf(rowsUnder(`${title}\ntime,A`, MORNING))).toBe(`2024-01-15T${hour}:00`);
  });

  it.each([
    'Gasdøgn',
    'Kaasupäivä',
    'Gáznap',
    'Plynárenský den',
    'Gaswirtschaftstag',
    'Daily flows 06:00 - 06:00 CET\nDate',
  ])('mark gas days in %j', async (head) => {
    await expect(read(rowsUnder(`${head},A`, DATES))).rejects.toMatchObject({
      code: 'MISSING_DAY_START',
    });
  });

  it.each([
    ['time,Cena [zł/MWh]', 'Cena [zł/MWh]: PLN/MWh mean'],
    ['Ceny v Kč/MWh\ntime,A', 'A: CZK/MWh mean'],
    ['Precios en euros por MWh\ntime,A', 'A: EUR/MWh mean'],
    ['Energie in MW h\ntime,A', 'A: MWh sum'],
    ['time,consumptionWh', 'consumptionWh: Wh sum'],
    ['time,Rate (p/kWh inc VAT)', 'Rate (p/kWh inc VAT): GBp/kWh mean'],
    ['time,Kaina (EUR)', 'Kaina: EUR mean'],
    ['time,Τιμή (EUR)', 'Τιμή: EUR mean'],
    ['time,Marginal cost (EUR)', 'Marginal cost: EUR mean'],
    ['time,Grenzkosten (EUR)', 'Grenzkosten: EUR mean'],
    ['time,Costo marginal (USD)', 'Costo marginal: USD mean'],
  ])('give the unit and the rule in %j', async (head, measure) => {
    expect(measuresOf(await read(rowsUnder(head, HOURS)))).toEqual([measure]);
  });

  it('give no unit to a rate between two columns of currencies', async () => {
    const text = rowsUnder('TIME_PERIOD,CURRENCY,CURRENCY_DENOM,OBS_VALUE', DATES, 'USD,EUR,1.08');
    expect(measuresOf(await read(text))).toEqual(['OBS_VALUE: none mean']);
  });

  it("leave out a meter's long number under any header", async () => {
    const text = rowsUnder('time,PRM,Valeur', HOURS, (at) => `14500123456789,${at}`);
    expect(measuresOf(await read(text, { unit: 'kW' }))).toEqual(['Valeur: kW mean']);
  });

  it.each([
    'Wygenerowano 16.01.2024',
    'Skapad 2024-01-16',
    'Retrieved 2024-01-16',
    'Abgerufen am 16.01.2024',
    'Izveidots 16.01.2024 13:22',
  ])('do not date the rows by "%s"', async (title) => {
    await expect(read(rowsUnder(`${title}\nHour,A`, HOUR_NUMBERS))).rejects.toThrow('no title');
  });

  it.each([
    rowsUnder('Bericht vom 16.01.2024 für den 15.01.2024\nStunde,A', HOUR_NUMBERS),
    `Prix du 15 janvier 2024\n,${HOUR_NUMBERS.map((hour) => `${hour - 1}h-${hour}h`)}\nFR,${HOUR_NUMBERS}`,
  ])('date the hours of report %#', async (text) => {
    expect(await startOf(text)).toBe('2024-01-15T00:00');
  });
});
