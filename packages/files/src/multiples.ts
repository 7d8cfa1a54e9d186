import { type Unit, unit } from '@wellhead/units';
import { isMoney, likelyUnit } from './header-unit.js';

/** A unit with a multiple before or after it, such as `thousand MWh`, and its place in a text. */
export interface Multiple {
  readonly index: number;
  readonly text: string;
  readonly unit: Unit;
}

// `mil` and `mill` count only with or without a dot: `mil.` is a Czech million, and a mill a site.
const FACTORS: readonly (readonly [factor: number, words: string])[] = [
  [
    1e3,
    String.raw`thousands?|tausend|tsd\.?|milliers?|migliaia|miles(?= de)|milhares|mil(?!\.)|duizend(?:en)?|tus[ei]nd?(?:tal)?|tys\.?|tis\.|tuhatta`,
  ],
  [
    1e6,
    String.raw`mill?ion(?:s|en|er|i)?|millones|milhões|miljoen|miljoner|mio\.?|mln\.?|mn|mil[lj]?\.`,
  ],
  [1e9, String.raw`billions?|bn|mill?iard(?:s|en|er|i)?|miljard(?:er)?|mrd\.?|mld\.?`],
];
const WORD = FACTORS.map(([, words]) => words).join('|');
const DIGITS = "1(?:[.,'’ ]?000){1,3}";
const UNIT = String.raw`([\p{L}\p{Sc}][^\s,;:()[\]"]*?)`;
const END = String.raw`(?=\.?(?:$|[\s,;:()[\]"]))`;
/** `a 2 million kWh plant`, `wind farm (1000 MW)` and `EUR per thousand m3` name no column's unit. */
const BEFORE = new RegExp(
  String.raw`(?:(?<![\p{L}\d/]|(?:\d|\bper|\bpro|\bje|\bpar|\bpor|/)\s)(${WORD})|(?<=(?:\b(?:in|en|em|i|w)\s|(?<!\d ?)(?:\bx|×) ?))(${DIGITS})|(?<=^|[([]|\p{L}\s)(['’]?000s?))` +
    String.raw`\s(?:(?:of|de|di)\s|d['’])?${UNIT}${END}`,
  'giu',
);
const AFTER = new RegExp(
  String.raw`(?<![^\s([])${UNIT}[)\]]?(?:,?\s|\s?[([])(?:(?:in\s)?(${WORD})|(?:[x×*] ?|in\s)(${DIGITS})|(['’]?000s?))(?=\s*(?:$|[;)\]]))`,
  'giu',
);
/** After money, `m` is a million and no metre: `EUR m`, `£m`. */
const SHORT_MONEY =
  /(?<![\p{L}\d])(EUR|USD|GBP|CHF|[DNS][KOE]K|PLN|[€£]) ?(k|mn?|bn)(?=\.?\s*(?:$|[;,)\]]))/gu;
const PREFIXES = 'kMGT';

export function findMultiples(text: string): Multiple[] {
  const toMultiple = (
    { 0: all, index }: RegExpExecArray,
    factor = '',
    symbol = '',
  ): Multiple | [] => {
    const base = likelyUnit(symbol);
    if (!base || base.hasOffset) return [];
    // `MN` is also Minnesota, and `kWh/10 mn` is French for ten minutes.
    if ((factor === 'MN' && !isMoney(base)) || /\/\d+ mn$/i.test(all)) return [];
    return { index, text: all, unit: times(factorOf(factor), base) };
  };
  const before = [...text.matchAll(BEFORE)].flatMap((match) =>
    toMultiple(match, match[1] ?? match[2] ?? match[3], match[4]),
  );
  const after = [...text.matchAll(AFTER)].flatMap((match) =>
    toMultiple(match, match[2] ?? match[3] ?? match[4], match[1]),
  );
  const short = [...text.matchAll(SHORT_MONEY)].flatMap((match) =>
    toMultiple(match, match[2] === 'k' ? '000' : match[2] === 'bn' ? 'bn' : 'mn', match[1]),
  );
  const isNew = (one: Multiple): boolean => after.every(({ index }) => index !== one.index);
  return [...before, ...after, ...short.filter(isNew)];
}

function factorOf(text: string): number {
  const zeros = text.match(/0/g)?.length;
  if (zeros) return 10 ** zeros;
  // The `de` lets `miles` match.
  const isIn = (words: string): boolean => new RegExp(`^(?:${words}) de$`, 'iu').test(`${text} de`);
  return FACTORS.find(([, words]) => isIn(words))?.[0] ?? 1;
}

/** A thousand MWh is a GWh. A multiple that has no name keeps its number, as `1000 EUR` does. */
function times(factor: number, base: Unit): Unit {
  const [, prefix = '', rest] = /^([kMGT])((?:Wh?|J)(?:\/.*)?)$/.exec(`${base}`) ?? [];
  const larger = rest && PREFIXES[PREFIXES.indexOf(prefix) + Math.log10(factor) / 3];
  return unit(larger ? larger + rest : `${factor} ${base}`);
}
