import type { Unit } from '@wellhead/units';

/** The words that a search of a header takes for units, and those that change a unit's meaning. */
export interface Vocabulary {
  /** Reads text where a unit is expected. */
  readonly stated: (text: string) => Unit | null;
  /** Reads text that may be a word. */
  readonly likely: (text: string) => Unit | null;
  readonly isPlain: (text: string) => boolean;
  /** Whether the header names a price, of which `unit` can only be a part. */
  readonly isPrice: (header: string, unit: Unit) => boolean;
  /** The words for a ratio's stroke. */
  readonly per: RegExp;
  /** What stands for the top of a ratio if a unit follows it, as `eur` does in `price_eur_mwh`. */
  readonly numerator: RegExp;
  /** Multiples, such as `million`. */
  readonly scale: RegExp;
}

/** A unit in a header, and the header without it. */
export interface FoundUnit {
  readonly name: string;
  readonly unit: Unit;
}

export const LAST_BRACKETS = /^(.*\S)\s?\[([^[\]]*)\]$/s;
export const BRACKETS = /\[([^[\]]*)\]|[(（]([^()（）]*)[)）]/g;

/** Splits `load [MW]`, or `load []`, which says that there is no unit. */
export function splitLastBrackets(
  text: string,
  { stated }: Vocabulary,
): { name: string; unit: Unit | null } | undefined {
  const [, name, unitText = ''] = LAST_BRACKETS.exec(text) ?? [];
  const unit = stated(unitText);
  return name !== undefined && (unit || unitText === '') ? { name, unit } : undefined;
}

/** Finds a unit in brackets, or else as a word of its own. */
export function findSeparateUnit(text: string, vocabulary: Vocabulary): FoundUnit | undefined {
  const { stated, likely } = vocabulary;
  // `(W)` means West, unless the header has a word such as power or load.
  const inParentheses = (inner: string): Unit | null =>
    inner === 'W' && /power|load|leistung|puissance/i.test(text) ? stated(inner) : likely(inner);
  const bracketed = [...text.matchAll(BRACKETS)].flatMap(
    ({ 0: all, 1: square, 2: round, index }) => {
      const unit = square === undefined ? inParentheses(round ?? '') : stated(square);
      return unit ? [{ name: cut(text, index, index + all.length), unit, square }] : [];
    },
  );
  const found = bracketed.find(({ square }) => square) ?? bracketed.at(-1);
  return found ? { name: found.name, unit: found.unit } : findBareUnit(text, vocabulary);
}

/** Finds a unit outside brackets, as in `load_kwh`, `price_eur_mwh` or `Last in MW`. */
export function findBareUnit(text: string, vocabulary: Vocabulary): FoundUnit | undefined {
  const { likely, isPlain, isPrice, numerator, scale, per } = vocabulary;
  const outside = text.replace(BRACKETS, (all) => ' '.repeat(all.length));
  const words = [...outside.matchAll(/[^\s_,]+/g)];
  const wordAt = (index: number): string => words[index]?.[0] ?? '';
  const last = words.findLastIndex(([word]) => likely(word));
  if (last < 0 || per.test(wordAt(last + 1)) || /^h$/i.test(wordAt(last + 1))) return undefined;

  const before = wordAt(last - 1);
  const isRatio = per.test(before);
  const first = isRatio ? last - 2 : numerator.test(before) ? last - 1 : last;
  if (first < 0 || scale.test(wordAt(first - 1))) return undefined;
  // In `Turbine 5 MW` and `Line 380 kV`, the unit describes the number and not the column.
  if (/(^|\s)[\d.,]+\s$/.test(outside.slice(0, words[first]?.index))) return undefined;
  const unit = likely(first === last ? wordAt(last) : `${wordAt(first)}/${wordAt(last)}`);
  // `price_mwh` names no currency and `price_eur` no quantity, so neither gives a whole unit.
  if (!unit || (first === last && isPlain(wordAt(last)) && isPrice(text, unit))) return undefined;
  const start = words[/^in$/i.test(wordAt(first - 1)) ? first - 1 : first]?.index ?? 0;
  return { name: cut(text, start, (words[last]?.index ?? 0) + wordAt(last).length), unit };
}

function cut(text: string, start: number, end: number): string {
  const before = text.slice(0, start).replace(/[\s_,-]+$/, '');
  return (before + text.slice(end)).replace(/^[\s_,]+/, '') || text;
}
