/** The symbols that have a constant in `Units`, and that editors offer. */
// biome-ignore format: one line for each kind
export const COMMON_SYMBOLS = [
  'W', 'kW', 'MW', 'GW', 'Mvar', 'MVA', 'V', 'A', 'Hz',
  'Wh', 'kWh', 'MWh', 'GWh', 'TWh', 'J', 'MJ', 'GJ', 'therm', 'Dth', 'MMBtu', 'toe',
  'm3', 'Sm3', 'Nm3', 'L', 'bbl', 'kg', 't', 'm', 'km',
  's', 'min', 'h', 'day', 'week', 'mo', 'yr',
  'K', 'degC', 'degF', 'hPa', 'bar', 'rad', 'deg',
  'EUR', 'GBP', 'USD', 'CHF', 'EURct', 'GBp', 'USct',
  'counts', 'percent', 'dimensionless',
] as const;

export type CommonSymbol = (typeof COMMON_SYMBOLS)[number];
