import { describe, expect, it } from 'vitest';
import { HOURS, measuresOf, read, rowsUnder } from './read/reading.test-support.js';

const titled = (title, options) => read(rowsUnder(`"${title}"\ntime,A`, HOURS), options);

describe('a multiple of a unit', () => {
  it.each([
    ['Net generation, thousand megawatthours', 'GWh'],
    ['Verbrauch in 1000 kWh', 'MWh'],
    ['Stromerzeugung in Mrd. kWh', 'TWh'],
    ['Consumo (milioni di kWh)', 'GWh'],
    ['Consumo en miles de kWh', 'MWh'],
    ['Consumo em mil MWh', 'GWh'],
    ['Consommation en milliards de kWh', 'TWh'],
    ['Verbruik (mln kWh)', 'GWh'],
    ['Verbruik x 1 000 kWh', 'MWh'],
    ['Zużycie w tys. MWh', 'GWh'],
    ['Forbruk i mill. kWh', 'GWh'],
    ["Output ('000 MWh)", 'GWh'],
    ['Output in MWh (thousands)', 'GWh'],
    ['Output in MWh x 1000', 'GWh'],
    ['Revenue in EUR million', '1000000 EUR'],
  ])('is applied in the title "%s"', async (title, unit) => {
    expect(measuresOf(await titled(title))).toEqual([`A: ${unit} sum`]);
  });

  it.each([
    ['Output (thousand MWh)', 'Output (thousand MWh): GWh sum'],
    ['Verbrauch [Mio. kWh]', 'Verbrauch [Mio. kWh]: GWh sum'],
    ['Verbruik mln kWh', 'Verbruik mln: GWh sum'],
    ['Use in 1000 MWh', 'Use in 1000 MWh: GWh sum'],
    ['Output MWh (thousands)', 'Output (thousands): GWh sum'],
  ])('is applied in the header "%s"', async (header, measure) => {
    expect(measuresOf(await read(rowsUnder(`time,${header}`, HOURS)))).toEqual([measure]);
  });

  it.each([
    ['Output mn kWh', 'GWh'],
    ['Revenue USD MN', '1000000 USD'],
    ['Load MN MWh', 'MWh'],
    ['Load (MW) (MN)', 'MW'],
    ['Conso kWh/10 mn', 'null'],
    ['Conso kWh/15 min', 'kWh/(15 min)'],
    ['Gas EUR/1000 m3', 'EUR/(1000 m^3)'],
  ])('is told from a state, minutes and a divisor in "%s"', async (header, unit) => {
    const { columns } = await read(rowsUnder(`time,${header}`, HOURS));
    expect(columns.map(({ series }) => String(series.unit))).toEqual([unit]);
  });

  it.each([
    ['A 2 million kWh plant, output in MW', 'MW mean'],
    ['Load in MW, thousands of customers', 'MW mean'],
    ['Paper mill kWh', 'kWh sum'],
    ['Turbines 4 x 1000 kW', 'none mean'],
    ['Wind farm (1000 MW)', 'none mean'],
  ])('is not read into "%s"', async (title, measure) => {
    expect(measuresOf(await titled(title))).toEqual([`A: ${measure}`]);
  });

  it('divides a price that is for many units', async () => {
    const { unit } = (await titled('Prices in EUR/1000 m3')).columns[0].series;
    expect(unit.equals('0.001 EUR/m3')).toBe(true);
  });

  it('agrees with the unit option that names the same amount', async () => {
    expect(measuresOf(await titled('In thousand MWh', { unit: 'GWh' }))).toEqual(['A: GWh sum']);
  });
});
