import { TimeSeries } from '@wellhead/series';
import { describe, expect, it } from 'vitest';
import { writeCsv } from './index.js';
import { read } from './read/reading.test-support.js';

/** The lines above the values, and the names and units that release 1 read from them. */
const RELEASE_1 = [
  ['time;load [MW]', 'load', 'MW'],
  ['time;Load (UTC) (mw)', 'Load (UTC)', 'MW'],
  ['time;Preis (€/MWh)', 'Preis', 'EUR/MWh'],
  ['time;Power (W)', 'Power', 'W'],
  ['time;use_kwh', 'use', 'kWh'],
  ['time;load_mw_actual', 'load_actual', 'MW'],
  ['time;price_eur_mwh', 'price', 'EUR/MWh'],
  ['time;PRICE_GBP_PER_MWH', 'PRICE', 'GBP/MWh'],
  ['time;Last in MW', 'Last', 'MW'],
  ['time;price_mwh', 'price_mwh', '-'],
  ['time;price_eur', 'price_eur', '-'],
  ['time;Turbine 5 MW', 'Turbine 5 MW', '-'],
  ['time;Flow [kWh per day]', 'Flow', 'kWh/day'],
  ['time;Preis [ct/kWh]', 'Preis [ct/kWh]', '-'],
  ['time;Pris EUR', 'Pris', 'EUR'],
  ['time;pris_eur_mwh', 'pris', 'EUR/MWh'],
  ['time;hinta_kwh', 'hinta', 'kWh'],
  ['time;Price (GBp/therm)', 'Price', 'GBP/therm'],
  ['time;Price [GBp/therm]', 'Price', 'GBP/therm'],
  ['time;Unit rate (p/kWh)', 'Unit rate (p/kWh)', '-'],
  ['time;Price [p/kWh]', 'Price [p/kWh]', '-'],
  ['time;Price p/kWh', 'Price p/kWh', '-'],
  ['time;price_p_kwh', 'price_p_kwh', '-'],
  ['time;Price (p per kWh)', 'Price (p per kWh)', '-'],
  ['time;SAP (p/th)', 'SAP (p/th)', '-'],
  ['time;SAP [p/therm]', 'SAP [p/therm]', '-'],
  ['time;Flow (th/d)', 'Flow (th/d)', '-'],
  ['time;Rate (p/kWh inc VAT)', 'Rate (p/kWh inc VAT)', '-'],
  ['time;Cena [zł/MWh]', 'Cena [zł/MWh]', '-'],
  ['time;Cena (Kč/MWh)', 'Cena (Kč/MWh)', '-'],
  ['time;Ár Ft/kWh', 'Ár Ft/kWh', '-'],
  ['time;Pret (lei/MWh)', 'Pret (lei/MWh)', '-'],
  ['time;Pris (öre/kWh)', 'Pris (öre/kWh)', '-'],
  ['time;Pris (øre/kWh)', 'Pris (øre/kWh)', '-'],
  ['time;Pris [NOK øre/kWh]', 'Pris [NOK øre/kWh]', '-'],
  ['time;Prix (euros par MWh)', 'Prix (euros par MWh)', '-'],
  ['time;Emissions (tCO2)', 'Emissions (tCO2)', '-'],
  ['time;Emissions [t CO2]', 'Emissions [t CO2]', '-'],
  ['time;Intensity (gCO₂eq/kWh)', 'Intensity (gCO₂eq/kWh)', '-'],
  ['time;intensity_gco2_kwh', 'intensity_gco2', 'kWh'],
  ['time;price_eur_tco2', 'price_eur_tco2', '-'],
  ['time;EUA (EUR/tCO2)', 'EUA (EUR/tCO2)', '-'],
  ['time;Storage (bcm)', 'Storage (bcm)', '-'],
  ['time;Flow [MMcf/d]', 'Flow [MMcf/d]', '-'],
  ['time;capacity_mwp', 'capacity_mwp', '-'],
  ['time;Yield (kWh/kWp)', 'Yield (kWh/kWp)', '-'],
  ['time;Output (MWe)', 'Output (MWe)', '-'],
  ['time;Output (MW el)', 'Output (MW el)', '-'],
  ['time;Heat (MWh_th)', 'Heat (MWh_th)', '-'],
  ['time;heat_mwh_th', 'heat_th', 'MWh'],
  ['time;Heat [MWh th]', 'Heat [MWh th]', '-'],
  ['time;Load in megawatts', 'Load in megawatts', '-'],
  ['time;Energy in megawatt hours', 'Energy in megawatt hours', '-'],
  ['time;Energie (Megawattstunden)', 'Energie (Megawattstunden)', '-'],
  ['time;Energy (MW-h)', 'Energy (MW-h)', '-'],
  ['time;Energy [MW h]', 'Energy', 'MWh'],
  ['time;Output (thousand MWh)', 'Output (thousand MWh)', '-'],
  ['time;Verbrauch [Mio. kWh]', 'Verbrauch [Mio. kWh]', '-'],
  ['time;Verbruik mln kWh', 'Verbruik mln', 'kWh'],
  ['time;Output billion kWh', 'Output billion', 'kWh'],
  ['time;Output (1000 MWh)', 'Output', '1000 MWh'],
  ['time;ConsumptionMWh', 'ConsumptionMWh', '-'],
  ['time;SpotPriceEUR', 'SpotPriceEUR', '-'],
  ['time;USD', 'USD', 'USD'],
  ['time;Price (p/kWh);Price (EUR/MWh)', 'Price (p/kWh) + Price', '- + EUR/MWh'],
  ['time;Emissions [tCO2];Emissions [%]', 'Emissions [tCO2] + Emissions', '- + %'],
  ['time;Load [MW];Load [MWh]', 'Load [MW] + Load [MWh]', 'MW + MWh'],
  ['time;Price\n;p/kWh', 'Price p/kWh', '-'],
  ['time;Cena;Wolumen\n;[zł/MWh];[zł/MWh]', 'Cena [zł/MWh] + Wolumen [zł/MWh]', '- + -'],
  ['time;Price;Load\n;p/kWh;MW', 'Price + Load', '- + MW'],
  ['time;Pris\n;øre/kWh', 'Pris øre/kWh', '-'],
  ['time;Pris\n;NOK øre/kWh', 'Pris øre/kWh', 'NOK'],
  ['time;Price;Load\nUnit;p/kWh;MW', 'Price + Load', '- + MW'],
  [';DE (zł/MWh);\ntime;Low;High', 'Low + High', '- + -'],
  [';DE (MW);\ntime;Wind;Solar', 'DE Wind + DE Solar', 'MW + MW'],
];

/** The units that release 1 got wrong. */
const CORRECTED = {
  'time;hinta_kwh': '-',
  'time;Price (GBp/therm)': 'GBp/therm',
  'time;Price [GBp/therm]': 'GBp/therm',
  'time;intensity_gco2_kwh': 'gCO2/kWh',
  'time;Verbruik mln kWh': 'GWh',
  'time;Output billion kWh': 'TWh',
  'time;Pris\n;NOK øre/kWh': 'NOKore/kWh',
};

function fileOf(head) {
  const cells = ';1.5'.repeat(head.split('\n').at(-1).split(';').length - 1);
  return `${head}\n2024-01-01 00:00${cells}\n2024-01-01 01:00${cells}`;
}

describe('a header that release 1 read', () => {
  it.each(RELEASE_1)('gives the same names and units: %j', async (head, names, units) => {
    const { columns } = await read(fileOf(head));
    expect(columns.map(({ name }) => name).join(' + ')).toBe(names);
    const expected = (CORRECTED[head] ?? units).split(' + ');
    for (const [at, { series, isUnitInferred }] of columns.entries()) {
      const unit = series.unit?.toJSON() ?? '-';
      // An inferred unit is not forced on a curve that has none.
      if (expected[at] === '-' && unit !== '-') expect(isUnitInferred).toBe(true);
      else expect(unit).toBe(expected[at]);
    }
  });

  it.each([
    ['H# (p/kWh)', 'p/kWh', 'GBp/kWh'],
    ['Cena hour # [zł/MWh]', 'Cena zł/MWh', 'PLN/MWh'],
  ])('gives the same name over a column for each hour: %s', async (form, name, unit) => {
    const hours = Array.from({ length: 24 }, (_, at) => at + 1);
    const headers = hours.map((hour) => form.replace('#', hour)).join(';');
    const [column] = (await read(`Date;${headers}\n2024-01-15;${hours.join(';')}`)).columns;
    expect([column.name, `${column.series.unit}`, column.isUnitInferred]).toEqual([
      name,
      unit,
      true,
    ]);
  });

  it.each([
    ['Heat (MWh_th)', 'MWh'],
    ['Output (MWe)', 'MW'],
    ['EUA (EUR/tCO2)', 'EUR/t'],
  ])('still takes the unit option: %s in %s', async (header, unit) => {
    const { columns } = await read(fileOf(`time;${header}`), { unit });
    expect(`${columns[0].series.unit}`).toBe(unit);
  });

  it('is chosen with or without its unit', async () => {
    for (const wanted of ['Rate', 'rate (p/kWh)']) {
      const { columns } = await read(fileOf('time;Rate (p/kWh);Load'), { columns: [wanted] });
      expect(columns.map(({ name }) => name)).toEqual(['Rate (p/kWh)']);
    }
  });
});

it.each([
  ['Emissions', 'tCO2'],
  ['Rate (p/kWh)', 'p/kWh'],
  ['Rate (p/kWh)', undefined],
  ['pris_eur', undefined],
  ['hinta_kwh', undefined],
])('reads back the written name %s in %s', async (name, unit) => {
  const days = { start: '2024-01-01', granularity: 'Day', timeZone: 'Europe/Berlin' };
  const series = TimeSeries.from({ ...days, unit, values: [1, 2] });
  const [column] = (await read(writeCsv([{ name, series }]))).columns;
  expect([column.name, column.series.unit?.key]).toEqual([name, series.unit?.key]);
});
