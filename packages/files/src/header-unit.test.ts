import { expect, it } from 'vitest';
import { formatHeader, parseHeader } from './header.js';
import { unitChoices } from './header-unit.js';

it.each([
  ['Price (p/therm)', 'GBp/therm'],
  ['Price (p/th)', 'GBp/therm'],
  ['Price (GBp/therm)', 'GBp/therm'],
  ['Price [GBp/kWh]', 'GBp/kWh'],
  ['Price (gbp/mwh)', 'GBP/MWh'],
  ['Price p per kWh', 'GBp/kWh'],
  ['Price (p/day)', 'GBp/day'],
  ['CENA (KČ/MWH)', 'CZK/MWh'],
  ['Energy in megawatt hours', 'MWh'],
  ['Flow (th/d)', 'therm/day'],
  ['Pris (Öre/kWh)', 'SEKore/kWh'],
  ['Pris (NOK øre/kWh)', 'NOKore/kWh'],
  ['Intensity (gCO₂eq/kWh)', 'gCO2e/kWh'],
  ['Emissions (t CO2)', 'tCO2'],
  ['Emissions (MtCO2e)', 'MtCO2e'],
  ['price_eur_tco2', 'EUR/tCO2'],
  ['Storage (bcm)', 'bcm'],
  ['Flow (MMCF/d)', 'MMcf/day'],
  ['capacity_mwp', 'MWp'],
  ['Heat (MWh_th)', 'MWh_th'],
  ['Gas (EUR/MWh th)', 'EUR/MWh_th'],
  ['Output (MWe)', 'MW_el'],
])('reads %s as %s, and writes it so that it is read again', (header, expected) => {
  const heading = parseHeader(header);
  expect(heading.unit?.toJSON()).toBe(expected);
  expect(parseHeader(formatHeader(heading)).unit?.toJSON()).toBe(expected);
});

it.each([
  'p_mw',
  'Value (p)',
  'Value [p]',
  'Count [th]',
  'Load [We]',
  'Revenue (th EUR)',
  'Gas [th m3]',
  'Rent (EUR p/m)',
  'Output [MWh p/y]',
  'Methane (GWP)',
  'Team (SCM)',
  'BCM price',
  'CO2',
])('finds no unit in %s', (header) => {
  expect(parseHeader(header)).toEqual({ name: header, unit: null });
});

it('leaves the crown of øre to the caller', () => {
  expect(parseHeader('Pris (øre/kWh)').unit).toBeNull();
  expect(unitChoices('Øre/kWh').map(String)).toEqual(['NOKore/kWh', 'DKKore/kWh']);
});
