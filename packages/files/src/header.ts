import type { Unit } from '@wellhead/units';
import { escapeFormula, unescapeFormula } from './formulas.js';
import {
  findBareUnit,
  findSeparateUnit,
  LAST_BRACKETS,
  splitLastBrackets,
  type Vocabulary,
} from './header-search.js';
import { isMoney, isPlainUnit, likelyUnit, statedUnit } from './header-unit.js';
import { labelKindOf } from './label-headers.js';
import { saysAmount, saysPrice } from './measure-words.js';
import { findMultiples } from './multiples.js';
import { firstNameOf, NAMING } from './series-name.js';

/** A header split into name and unit: `load [MW]` is `load` in MW. */
export interface Heading {
  readonly name: string;
  readonly unit: Unit | null;
  /** Set if the unit is mixed with other words, as in `ConsumptionMWh` or `(thousand MWh)`. */
  readonly isGlued?: true;
}

const COVERAGE = ' (coverage)';
export const SCALE =
  /^(10+|thousands?|millions?|mio\.?|tsd\.?|k|m|bn|billions?|tausend|millionen|mrd\.?|milliers|migliaia|milioni|miles|millones|billion(?:en|er)|trillions?|hundreds?|lakhs?|crores?)$/i;

const UNITS: Vocabulary = {
  stated: statedUnit,
  likely: likelyUnit,
  isPlain: isPlainUnit,
  isPrice: (header: string, unit: Unit): boolean =>
    NAMING.isPrice(header, unit) || (saysPrice(header) && !isMoney(unit)),
  numerator:
    /^(eur|euro|gbp|usd|chf|[dns][koe]k|pln|czk|huf|aud|cad|jpy|[€£$]|ct|cents?|p|[öø]re|(g|kg|t)(co2(eq?)?)?)$/i,
  scale: SCALE,
  per: /^(per|pro|je|par|por|\/)$/i,
};

/**
 * Writes `load [MW]`. A name with no unit gets `[]` if it would otherwise be misread: `load_kwh` as
 * having a unit, or `meter_id` as a column of ids.
 */
export function formatHeader({ name, unit }: Heading): string {
  const needsBrackets =
    unit !== null ||
    LAST_BRACKETS.test(name) ||
    name.endsWith(COVERAGE) ||
    findUnit(name) ||
    firstNameOf(name) !== unescapeFormula(name) ||
    labelKindOf(name);
  return escapeFormula(needsBrackets ? `${name} [${unit?.toJSON() ?? ''}]` : name);
}

export function parseHeader(header: string): Heading {
  const text = unescapeFormula(header);
  return splitLastBrackets(text, UNITS) ?? findUnit(text) ?? { name: text, unit: null };
}

/** The unit in a cell of a unit row or a unit column. */
export function unitOfCell(text: string): Unit | null {
  return statedUnit(text) ?? parseHeader(text).unit;
}

/** The header of the column that holds a series' coverage: `load (coverage)`. */
export function coverageHeader(name: string): string {
  return escapeFormula(name + COVERAGE);
}

/** Whether a header marks its column as values, whatever its name says: `peak hour [MW]`. */
export function headsValues(header: string): boolean {
  const [, , inner] = LAST_BRACKETS.exec(header) ?? [];
  if (inner === undefined) return header.endsWith(COVERAGE);
  // `[h]` may describe a time of day, and `[PT]` its zone.
  const mayBeOfTime = /^([A-Z]{1,4}|h|hr|hours?|min|s|d|days?)$/.test(inner) && !isPlainUnit(inner);
  return inner === '' || (statedUnit(inner) !== null && !mayBeOfTime);
}

function findUnit(header: string): Heading | undefined {
  // As words of their own, `megawatt` would be a power, and `NOK` or `kWh/15` a whole unit.
  const text = header
    .replace(/(\/\d+) (?=(?:min|mn|h|S?m[3³]|l|kg|t|km|[kM]Wh)(?![\p{L}\d]))/iu, '$1')
    .replace(/(watts?)[ _](?=(?:hours?|stunden?|heures?|or[ae]|horas?)\b)/i, '$1-')
    .replace(/\b(SEK|NOK|DKK) (?=[öø]re)/i, '$1');
  const plain = findSeparateUnit(text, UNITS) ?? findGluedUnit(text);
  const multiple = findMultiples(text).find(({ unit }) => !plain?.unit?.equals(unit));
  if (multiple) return { name: plain?.name ?? text, unit: multiple.unit, isGlued: true };
  if (plain) return plain;
  // In `rate (p/kWh inc VAT)`, the other words stay in the name.
  const price = likelyUnit(
    /[([](\S+\/\S+?),? (?:inc|exc?|ink|exk|net|HT|TTC)/.exec(text)?.[1] ?? '',
  );
  return price ? { name: text, unit: price, isGlued: true } : undefined;
}

const GLUED_CURRENCY = 'EUR|Eur|GBP|Gbp|USD|Usd|CHF|Chf|[DNS][KOE]K|Dkk|Nok|Sek|PLN|Pln';
const GLUED_ENERGY = String.raw`(?<!\d)(?:[kKMGT]W[hH]|[kKmMgG]wh)`;
/** These are short, so they count only where a small letter marks their start. */
const GLUED_SHORT = String.raw`(?<=\p{Ll})(?:Wh|kW|[MG]W|[KMG]w|[MGT]J|MMBtu|Mvar|MVA)`;
const GLUED = new RegExp(
  String.raw`^(.*?)(${GLUED_CURRENCY})?(_?[Pp]er|Pro)?((?:${GLUED_ENERGY}|${GLUED_SHORT})(?:/(?:d|day|h)$)?)(?![\p{Ll}\d])(.*)$`,
  'u',
);

/** Finds a unit within a word, as in `ConsumptionMWh` or `PriceEurMwh`. The name stays whole. */
function findGluedUnit(text: string): Heading | undefined {
  const [, before = '', currency, per, symbol, after = ''] = GLUED.exec(text) ?? [];
  const isGlued = /[\p{L}\d]$/u.test(before) || (before === '' && /^\p{Lu}\p{Ll}/u.test(after));
  if (!isGlued || /^[\s_-]*(?:\/|per|h\b)/i.test(after) || /[([]/.test(text)) return undefined;
  const name = `${before} ${after}`.trim();
  if (!currency && (per || saysAmount(name) || /thousand|million|tsd|mio/i.test(name)))
    return undefined;
  const { unit } = findBareUnit([name, currency, symbol].filter(Boolean).join(' '), UNITS) ?? {};
  return unit ? { name: text, unit, isGlued: true } : undefined;
}
