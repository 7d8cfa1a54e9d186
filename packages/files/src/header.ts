import type { Unit } from '@wellhead/units';
import { isPlainUnit, likelyUnit, statedUnit } from './header-unit.js';
import { labelKindOf } from './label-headers.js';

/** What a header says about its column. */
export interface Heading {
  readonly name: string;
  readonly unit: Unit | null;
}

const LAST_BRACKETS = /^(.*\S)\s?\[([^[\]]*)\]$/s;
export const BRACKETS = /\[([^[\]]*)\]|[(（]([^()（）]*)[)）]/g;
// A spreadsheet runs text that starts so as a formula, unless an apostrophe comes first.
// Text that already has such apostrophes gets one more, so that reading can always take one off.
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;
const COVERAGE = ' (coverage)';

/** `load [MW]`. Empty brackets keep a part of the name from being read as its unit, or its values as ids. */
export function formatHeader({ name, unit }: Heading): string {
  const needsBrackets =
    unit !== null ||
    LAST_BRACKETS.test(name) ||
    name.endsWith(COVERAGE) ||
    findUnit(name) ||
    labelKindOf(name);
  return asText(needsBrackets ? `${name} [${unit?.toJSON() ?? ''}]` : name);
}

export function parseHeader(header: string): Heading {
  const text = header.startsWith("'") && FORMULA.test(header) ? header.slice(1) : header;
  const [, name, unitText = ''] = LAST_BRACKETS.exec(text) ?? [];
  const unit = statedUnit(unitText);
  if (name !== undefined && (unit || unitText === '')) return { name, unit };
  return findUnit(text) ?? { name: text, unit: null };
}

/** The unit in a cell of a unit row or a unit column. */
export function unitOfCell(text: string): Unit | null {
  return statedUnit(text) ?? parseHeader(text).unit;
}

/** The header of the column that says how much of each period the named series covers. */
export function coverageHeader(name: string): string {
  return asText(name + COVERAGE);
}

function asText(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

function findUnit(text: string): Heading | undefined {
  // `(W)` is West, unless the header speaks of power.
  const inParentheses = (inner: string): Unit | null =>
    inner === 'W' && /power|load|leistung|puissance/i.test(text)
      ? statedUnit(inner)
      : likelyUnit(inner);
  const bracketed = [...text.matchAll(BRACKETS)].flatMap(
    ({ 0: all, 1: square, 2: round, index }) => {
      const unit = square === undefined ? inParentheses(round ?? '') : statedUnit(square);
      return unit ? [{ name: cut(text, index, index + all.length), unit, square }] : [];
    },
  );
  const found = bracketed.find(({ square }) => square) ?? bracketed.at(-1);
  return found ? { name: found.name, unit: found.unit } : findBareUnit(text);
}

const PRICE = /price|preis|prix|prezzo|precio|tarif|cost/i;
const NUMERATOR =
  /^(eur|euro|gbp|usd|chf|[dns][koe]k|pln|czk|huf|aud|cad|jpy|[€£$]|ct|cents?|p|[öø]re|(g|kg|t)(co2(eq?)?)?)$/i;
const SCALE = /^(10+|thousands?|millions?|mio\.?|tsd\.?|k|m|bn)$/i;

/** `load_kwh`, `price_eur_mwh`, `Last in MW`. */
function findBareUnit(text: string): Heading | undefined {
  const outside = text.replace(BRACKETS, (all) => ' '.repeat(all.length));
  const words = [...outside.matchAll(/[^\s_,]+/g)];
  const wordAt = (index: number): string => words[index]?.[0] ?? '';
  const last = words.findLastIndex(([word]) => likelyUnit(word));
  if (last < 0 || /^(per|pro|je|h|\/)$/i.test(wordAt(last + 1))) return undefined;

  const before = wordAt(last - 1);
  const isRatio = /^(per|pro|je|\/)$/i.test(before);
  const first = isRatio ? last - 2 : NUMERATOR.test(before) ? last - 1 : last;
  if (first < 0 || SCALE.test(wordAt(first - 1))) return undefined;
  // In `Turbine 5 MW` and `Line 380 kV`, the unit belongs to the number.
  if (/(^|\s)[\d.,]+\s$/.test(outside.slice(0, words[first]?.index))) return undefined;
  const unit = likelyUnit(first === last ? wordAt(last) : `${wordAt(first)}/${wordAt(last)}`);
  // `price_mwh` is a price for each MWh, and `price_eur` does not say for how much.
  if (!unit || (first === last && isPlainUnit(wordAt(last)) && PRICE.test(text))) return undefined;
  const start = words[/^in$/i.test(wordAt(first - 1)) ? first - 1 : first]?.index ?? 0;
  return { name: cut(text, start, (words[last]?.index ?? 0) + wordAt(last).length), unit };
}

function cut(text: string, start: number, end: number): string {
  const before = text.slice(0, start).replace(/[\s_,-]+$/, '');
  return (before + text.slice(end)).replace(/^[\s_,]+/, '') || text;
}
