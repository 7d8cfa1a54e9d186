import type { Product, Term } from '../algebra/product.js';
import type { Ratio } from '../algebra/ratio.js';

/** ASCII text that parses back to an equal unit: `EUR/kW/mo`, `3.6 MJ`, `L/(100 km)`. */
export function print({ multiplier, terms }: Product): string {
  const above = terms.filter(([, exponent]) => exponent > 0).map(printTerm);
  const below = terms.filter(([, exponent]) => exponent < 0).map(printTerm);
  const [numerator, denominator] = multiplier;

  const isPerMany = numerator === 1n && above.length > 0 && below.length > 0;
  const decimal = isPerMany ? undefined : printDecimal(multiplier);
  if (!decimal && denominator > 1n) {
    const count = printScaled(denominator, 0);
    below[0] = below[0] ? `(${count} ${below[0]})` : count;
  }

  const number = decimal ?? printScaled(numerator, 0);
  const symbols = above.join('*');
  const top = number === '1' ? symbols || number : `${number} ${symbols}`.trim();
  return [top, ...below].join('/');
}

function printTerm([{ symbol }, exponent]: Term): string {
  return Math.abs(exponent) === 1 ? symbol : `${symbol}^${Math.abs(exponent)}`;
}

/** Undefined if the decimal never ends. */
function printDecimal([numerator, denominator]: Ratio): string | undefined {
  // One that ends has no more places than its denominator has bits.
  const places = denominator.toString(2).length;
  const shifted = numerator * 10n ** BigInt(places);
  return shifted % denominator === 0n ? printScaled(shifted / denominator, -places) : undefined;
}

/** `integer` times ten to the `power`, in JavaScript's notation when that loses no digit. */
function printScaled(integer: bigint, power: number): string {
  const all = String(integer);
  let length = all.length;
  while (all[length - 1] === '0') length--;
  const exponent = power + all.length - length;
  const exact = `${all.slice(0, length)}e${exponent}`;
  const fitsDouble = length <= 15 && Math.abs(exponent) < 290;
  return fitsDouble ? String(Number(exact)).replace('+', '') : exact.replace(/e0$/, '');
}
