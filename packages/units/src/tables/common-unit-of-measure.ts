/** The units that Artesian names. As units, a day is 24 h, a mo 30 days and a yr 365 days. */
export const CommonUnitOfMeasure = {
  kW: 'kW',
  MW: 'MW',
  kWh: 'kWh',
  MWh: 'MWh',
  m: 'm',
  km: 'km',
  day: 'day',
  min: 'min',
  h: 'h',
  s: 's',
  mo: 'mo',
  yr: 'yr',
} as const;

/** The text of one of the units that Artesian names. */
export type CommonUnitOfMeasure = (typeof CommonUnitOfMeasure)[keyof typeof CommonUnitOfMeasure];
