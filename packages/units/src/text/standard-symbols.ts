import type { NamedUnit } from '../algebra/product.js';
import { parseRatio, powerOfTen, times } from '../algebra/ratio.js';
import { AMBIGUOUS_SYMBOLS } from '../tables/ambiguous-symbols.js';
import { CURRENCY_CODES } from '../tables/currencies.js';
import { GENERAL_UNITS } from '../tables/general-units.js';
import { dimensionOfKind } from '../tables/kinds.js';
import { PREFIXES } from '../tables/prefixes.js';
import { SI_UNITS } from '../tables/si-units.js';
import { CURRENCY_PREFIXES, TRADE_UNITS } from '../tables/trade-units.js';
import type { UnitRow } from '../tables/unit-row.js';
import { wordsOf } from '../tables/words.js';
import type { Symbols } from './symbols.js';

type Entry = readonly [symbol: string, row: UnitRow, prefixPower: number];

const readings = new Map<string, readonly string[]>(Object.entries(AMBIGUOUS_SYMBOLS));
let index: Map<string, Entry> | undefined;

function buildIndex(): Map<string, Entry> {
  const rows: [string, UnitRow][] = [
    ...Object.entries({ ...TRADE_UNITS, ...SI_UNITS, ...GENERAL_UNITS }),
    ...CURRENCY_CODES.map((kind): [string, UnitRow] => [
      kind,
      { kind, prefixes: CURRENCY_PREFIXES },
    ]),
  ];
  const entries = new Map<string, Entry>();
  const isTaken = (spelling: string): boolean => entries.has(spelling) || readings.has(spelling);

  const add = (symbol: string, row: UnitRow, short = '', long = '', prefixPower = 0): void => {
    const spellings = [
      ...[symbol, ...wordsOf(row.also)].map((spelling) => short + spelling),
      ...wordsOf(row.names).flatMap((name) => [long + name, long + pluralOf(name)]),
    ].filter((spelling) => !isTaken(spelling));
    // The first free spelling is printed, so a megatesla never comes out as the refused MT.
    const [printed = symbol] = spellings;
    for (const spelling of spellings) entries.set(spelling, [printed, row, prefixPower]);
  };

  // Whole symbols go in first, so that none is ever read as a prefix and another symbol.
  for (const [symbol, row] of rows) add(symbol, row);
  for (const [short, [long, prefixPower]] of Object.entries(PREFIXES)) {
    for (const [symbol, row] of rows) {
      if (row.prefixes === 'all' || wordsOf(row.prefixes).includes(short)) {
        add(symbol, row, short, long, prefixPower);
      }
    }
  }
  return entries;
}

function pluralOf(name: string): string {
  return name.replace(/ry$/, 'rie').replace(/[^sxz]$/, '$&s');
}

function entries(): Map<string, Entry> {
  index ??= buildIndex();
  return index;
}

function find(spelling: string): NamedUnit | undefined {
  const entry = entries().get(spelling.replace(/^μ/, 'u'));
  if (!entry) return undefined;
  const [symbol, { kind, size = '1', offset }, prefixPower] = entry;
  const difference = offset && find(offset.difference);
  return {
    symbol,
    scale: times(parseRatio(size), powerOfTen(prefixPower)),
    dimension: dimensionOfKind(kind),
    offset: difference && { zero: parseRatio(offset.zero), difference },
  };
}

/** The built-in units. */
export const STANDARD_SYMBOLS: Symbols = {
  find,
  readingsOf: (spelling) => readings.get(spelling),
  spellings: () => entries().keys(),
};
