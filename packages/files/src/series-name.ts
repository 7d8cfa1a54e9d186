// An import finds its curve by name, so a header must give the same name in every release. Only the
// units of the first release are left out of names. Do not add to the words in this file.
import type { Unit } from '@wellhead/units';
import { unescapeFormula } from './formulas.js';
import {
  findSeparateUnit,
  LAST_BRACKETS,
  splitLastBrackets,
  type Vocabulary,
} from './header-search.js';
import { COMMON_RATIO, FIRST_PLAIN_UNITS, parseUnit, statedUnit } from './header-unit.js';

const PLAIN = new Map(FIRST_PLAIN_UNITS.map((symbol) => [symbol.toLowerCase(), symbol]));
/** The symbols that `@wellhead/units` has learnt since. */
const LATER_SYMBOL =
  /(?<![\p{L}_])(?:p|th|el|scm|bcm|MMcf|Bcf|öre|[A-Z]{3}ore|[kMGT]?Wh?(?:_?th|_?el|e|p))(?![\p{L}_])|CO[2₂]/u;

function respell(text: string): string {
  return text
    .trim()
    .replace(/^in\s+/i, '')
    .replace(/^euros?\b/i, 'EUR')
    .replace(/[\s_]+(?:per|pro|je)[\s_]+/gi, '/')
    .split('/')
    .map((part) => part.trim())
    .map((part) => (/^mWh?$/.test(part) ? part : (PLAIN.get(part.toLowerCase()) ?? part)))
    .join('/');
}

function stated(text: string): Unit | null {
  const spelled = respell(text);
  return LATER_SYMBOL.test(spelled) ? null : parseUnit(spelled);
}

function likely(text: string): Unit | null {
  const spelled = respell(text);
  return spelled.split(/[/*·\s]+/).some(isPlain) || COMMON_RATIO.test(spelled)
    ? stated(spelled)
    : null;
}

function isPlain(text: string): boolean {
  return PLAIN.has(text.toLowerCase());
}

/** The units that are left out of a name. */
export const NAMING: Vocabulary = {
  stated,
  likely,
  isPlain,
  isPrice: (header: string): boolean => /price|preis|prix|prezzo|precio|tarif|cost/i.test(header),
  numerator:
    /^(eur|euro|gbp|usd|chf|[dns][koe]k|pln|czk|huf|aud|cad|jpy|[€£$]|ct|cents?|p|g|kg|t)$/i,
  scale: /^(10+|thousands?|millions?|mio\.?|tsd\.?|k|m|bn)$/i,
  per: /^(per|pro|je|\/)$/i,
};

/** The name that the first release gave a header: `load` for `load (MW)`, but all of `Cena (zł/MWh)`. */
export function firstNameOf(header: string): string {
  return firstHeadingOf(header).name;
}

export function firstHeadingOf(header: string): { name: string; unit: Unit | null } {
  const text = unescapeFormula(header);
  return (
    splitLastBrackets(text, NAMING) ?? findSeparateUnit(text, NAMING) ?? { name: text, unit: null }
  );
}

/**
 * The name of a header's series. It is `firstNameOf`, except for a header just as `writeCsv` gives
 * it, such as `Emissions [tCO2]`, which must read back as `Emissions`.
 */
export function seriesNameOf(header: string): string {
  const [, name, unitText = ''] = LAST_BRACKETS.exec(unescapeFormula(header)) ?? [];
  return name !== undefined && statedUnit(unitText)?.toJSON() === unitText
    ? name
    : firstNameOf(header);
}

/** Whether the first release found no unit in a cell of units, and so made a curve with none. */
export function isLaterUnit(cell: string): boolean {
  return stated(cell) === null && firstHeadingOf(cell).unit === null;
}
