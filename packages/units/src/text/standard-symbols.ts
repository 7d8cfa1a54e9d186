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
  const entries = new Map<string, Entry>();
  const rows: [string, UnitRow][] = [
    ...Object.entries({ ...TRADE_UNITS, ...SI_UNITS, ...GENERAL_UNITS }),
    ...CURRENCY_CODES.map((kind): [string, UnitRow] => [
      kind,
      { kind, prefixes: CURRENCY_PREFIXES },
    ]),
  ];
  // A program's first unit waits for this, so each row's words are worked out once.
  const units = rows.map(([symbol, row]) => ({
    row,
    symbols: [symbol, ...wordsOf(row.also)],
    names: wordsOf(row.names).flatMap((name) => [name, pluralOf(name)]),
    prefixes: wordsOf(row.prefixes),
  }));

  // Whole symbols go in first, so that none is ever read as a prefix and another symbol.
  for (const [short, [long, power]] of Object.entries({ '': ['', 0] as const, ...PREFIXES })) {
    for (const { row, symbols, names, prefixes } of units) {
      if (short && row.prefixes !== 'all' && !prefixes.includes(short)) continue;
      let entry: Entry | undefined;
      const add = (spelling: string): void => {
        if (entries.has(spelling) || readings.has(spelling)) return;
        // The first free spelling is printed, so a megatesla never comes out as the refused MT.
        entry ??= [spelling, row, power];
        entries.set(spelling, entry);
      };
      for (const symbol of symbols) add(short + symbol);
      for (const name of names) add(long + name);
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
