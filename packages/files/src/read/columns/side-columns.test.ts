import { describe, expect, it } from 'vitest';
import { HOURS, measuresOf, read, rowsUnder, timesFrom } from '../reading.test-support.js';

const file = (header, first, later = first) =>
  rowsUnder(`time,${header}`, HOURS, (at) => (at ? later : first));

describe('columns of units and currencies', () => {
  it.each([
    ['Preis,Währung', '1,EUR', ['Preis: EUR mean']],
    ['Importe,Moneda', '1,eur', ['Importe: EUR sum']],
    ['Price,Volume,Ccy', '1,2,GBP', ['Price: GBP mean', 'Volume: none mean']],
    ['price,currency,unit', '1,EUR,MWH', ['price: EUR/MWh mean']],
    ['Price [Currency/MWh],Currency', '1,PLN', ['Price [Currency/MWh]: PLN/MWh mean']],
    ['Price (p/th),Currency', '1,GBP', ['Price (p/th): GBp/therm mean']],
    ['import,export,Eenheid', '1,2,kWh', ['import: kWh sum', 'export: kWh sum']],
    ['price,volume,unit', '1,2,MWh', ['price: none mean', 'volume: MWh sum']],
    ['a,unit 1,b,unit 2', '1,kWh,2,MW', ['a: kWh sum', 'b: MW mean']],
    ['unit,output [MW]', 'A,1', ['output: MW mean']],
  ])('reads %s over %s', async (header, cells, measures) => {
    expect(measuresOf(await read(file(header, cells)))).toEqual(measures);
  });

  it.each([
    ['Cijena,Volume,Valuta', '1,2,HRK', '1,2,EUR', 'Valuta'],
    ['Hinta,Raha', '1,SEK', '1,EUR', 'Raha'],
    ['Price [EUR/MWh],Currency', '1,EUR', '1,NOK', 'Currency'],
    ['import,export,Jednotka', '1,2,MWh', '1,2,kWh', 'Jednotka'],
    ['load [MW],unit', '1,MW', '1,kW', 'unit'],
  ])('refuses a change under %s', async (header, first, later, side) => {
    await expect(read(file(header, first, later))).rejects.toMatchObject({
      code: 'CONFLICTING_UNITS',
      line: 3,
      message: expect.stringContaining(`"${side}" changes`),
    });
  });

  it('gives each currency a series if the column is a key', async () => {
    const text = rowsUnder('time,Price,Currency', timesFrom('2024-01-15T00:00', 60, 4), (at) =>
      at < 2 ? '600,NOK' : '50,EUR',
    );
    expect(measuresOf(await read(text, { keyColumns: ['Currency'] }))).toEqual([
      'NOK Price: NOK mean',
      'EUR Price: EUR mean',
    ]);
  });

  it('holds the unit option against the currency', async () => {
    const text = file('Prix,Devise', '1,EUR', '1,');
    expect(measuresOf(await read(text, { unit: 'EUR/MWh' }))).toEqual(['Prix: EUR/MWh mean']);
    await expect(read(text, { unit: 'CHF/MWh' })).rejects.toThrow('"Devise" says EUR, not CHF/MWh');
  });
});
