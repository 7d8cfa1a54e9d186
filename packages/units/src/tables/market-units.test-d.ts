import { it } from 'vitest';
import { convert } from '../index.js';

it('checks the units of the markets', () => {
  convert(1, 'p/th', 'GBP/MWh');
  convert(1, 'gCO2e/kWh', 'tCO2/MWh');
  convert(1, 'GWh_th', 'MWh');
  convert(1, 'EUR/MWh', 'EUR/MWh_el');
  convert(1, 'bcm', 'm3');
  convert(1, 'öre/kWh', 'SEK/MWh');
  // @ts-expect-error that takes an efficiency
  convert(1, 'MWh_th', 'MWh_el');
  // @ts-expect-error that takes a calorific value
  convert(1, 'bcm', 'TWh');
  // @ts-expect-error that takes an exchange rate
  convert(1, 'p/therm', 'EUR/MWh');
  // @ts-expect-error that takes a duration
  convert(1, 'MW_th', 'MWh_th');
});
