import type { Measure } from '../algebra/measure.js';
import type { Product, Term } from '../algebra/product.js';
import { print } from './print.js';
import { STANDARD_SYMBOLS } from './standard-symbols.js';

/** In the order that they are printed. Currencies follow, each its own symbol. */
const BASE_SYMBOLS: Readonly<Record<string, string>> = {
  length: 'm',
  mass: 'kg',
  time: 's',
  current: 'A',
  temperature: 'K',
  substance: 'mol',
  luminosity: 'cd',
  angle: 'rad',
  counts: 'counts',
  standardVolume: 'Sm3',
  normalVolume: 'Nm3',
  reactivePower: 'var',
  apparentPower: 'VA',
};

export function inBaseUnits({ dimension, scale }: Measure): Product {
  const exponents = new Map<string, number>(Object.entries(dimension));
  const bases = new Set([...Object.keys(BASE_SYMBOLS), ...exponents.keys()]);
  const terms = [...bases].flatMap((base): Term[] => {
    const exponent = exponents.get(base);
    const unit = exponent && STANDARD_SYMBOLS.find(BASE_SYMBOLS[base] ?? base);
    return unit ? [[unit, exponent]] : [];
  });
  return { multiplier: scale, terms };
}

/** `1000*m^-1*kg*s^-3*A^-1` */
export function printInBaseUnits(measure: Measure): string {
  const { multiplier, terms } = inBaseUnits(measure);
  const factor = print({ multiplier, terms: [] });
  const powers = terms.map(([{ symbol }, power]) => (power === 1 ? symbol : `${symbol}^${power}`));
  return (factor === '1' && powers.length > 0 ? powers : [factor, ...powers]).join('*');
}
