import { invalidArgument, UnitError } from '../errors.js';
import { showLiteral } from '../show.js';
import type { Unit } from '../unit.js';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** A double holds 15 digits reliably. Intl's default of 3 decimals would show 0.0004 MW as 0 MW. */
const ALL_DIGITS: Intl.NumberFormatOptions = { maximumSignificantDigits: 15 };

/** A number's text with its unit: `5 MW`, `5/s`, `2 × 15 min`, or a bare `5`. */
export function withUnit(number: string, unitText: string): string {
  if (unitText === '1') return number;
  if (unitText.startsWith('1/')) return number + unitText.slice(1);
  return `${number} ${/^\d/.test(unitText) ? '× ' : ''}${unitText}`;
}

export function formatQuantity(
  value: number,
  unit: Unit,
  locale: string,
  options: Intl.NumberFormatOptions,
): string {
  if (typeof options !== 'object' || options === null) {
    throw invalidArgument('options such as { maximumFractionDigits: 1 }', options);
  }
  if (options.style !== undefined && options.style !== 'decimal') {
    throw invalidArgument('no style, since the unit is added to the number', options.style);
  }
  const symbols = `${unit}`
    .replace(/\^(\d+)/g, (_, digits: string) => digits.replace(/\d/g, raise))
    .replace(/\bdeg([CFR])\b/g, '°$1')
    .replaceAll('*', '·');
  return withUnit(numberFormat(locale, options).format(value), symbols);
}

function raise(digit: string): string {
  return SUPERSCRIPTS.charAt(Number(digit));
}

function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const setsRounding = Object.entries(options).some(
    ([name, value]) => value !== undefined && /(Fraction|Significant)Digits|notation/.test(name),
  );
  try {
    // For a locale that it does not know, Intl falls back to the machine's.
    if (typeof locale === 'string' && Intl.NumberFormat.supportedLocalesOf(locale).length > 0) {
      return new Intl.NumberFormat(locale, setsRounding ? options : { ...options, ...ALL_DIGITS });
    }
  } catch (error) {
    const message = `Cannot format for ${showLiteral(locale)}: ${(error as Error).message}`;
    throw new UnitError('INVALID_ARGUMENT', `${message} Check the locale and the options.`);
  }
  throw invalidArgument('a locale such as "en-GB" or "de-DE"', locale);
}
