import type { NamedUnit } from '../algebra/product.js';
import { parseRatio, powerOfTen, times } from '../algebra/ratio.js';
import { AMBIGUOUS_SYMBOLS } from '../tables/ambiguous-symbols.js';
import { CURRENCY_CODES } from '../tables/currencies.js';
import { GENERAL_UNITS } from '../tables/general-units.js';
import { MARKET_UNITS } from '../tables/market-units.js';
import { PREFIXES } from '../tables/prefixes.js';
import { SI_UNITS } from '../tables/si-units.js';
import { CURRENCY_PREFIXES, TRADE_UNITS } from '../tables/trade-units.js';
import type { UnitRow } from '../tables/unit-row.js';
import { wordsOf } from '../tables/words.js';

/** Where the parser learns what a word means. */
export interface Symbols {
  /** The unit that `spelling` names, with case and prefix, if there is one. */
  find(spelling: string): NamedUnit | undefined;
  /** The readings of a spelling that is refused as ambiguous, if it is one. */
  readingsOf(spelling: string): readonly string[] | undefined;
  /** All that `find` knows, the likeliest first, from which to suggest. */
  spellings(): Iterable<string>;
}

type Entry = readonly [symbol: string, row: UnitRow, prefixPower: number];

const readings = new Map<string, readonly string[]>(Object.entries(AMBIGUOUS_SYMBOLS));
const entries = new Map<string, Entry>();

/** Every spelling. The index is built when the first unit is read. */
function index(): Map<string, Entry> {
  if (entries.size > 0) return entries;
  const rows: [string, UnitRow][] = [
    ...Object.entries({ ...TRADE_UNITS, ...SI_UNITS, ...GENERAL_UNITS, ...MARKET_UNITS }),
    ...CURRENCY_CODES.map((code): [string, UnitRow] => [
      code,
      [code, '', '', '', CURRENCY_PREFIXES],
    ]),
  ];

  // Whole symbols go in first, so that none is ever read as a prefix and another symbol.
  for (const [short, [long, power]] of Object.entries({ '': ['', 0] as const, ...PREFIXES })) {
    // Skipping rows inside the loop makes it hot, and Node then waits 50 ms for its compiler at exit.
    for (const [symbol, row] of rows.filter(
      (pair) => pair[1][4] === '*' || (pair[1][4] ?? '').includes(short),
    )) {
      const [, , names, spellings] = row;
      let entry: Entry | undefined;
      const add = (spelling: string): void => {
        if (entries.has(spelling) || readings.has(spelling)) return;
        // The first free spelling is printed, so a megatesla never comes out as the refused MT.
        entry ??= [spelling, row, power];
        entries.set(spelling, entry);
      };
      for (const spelling of [symbol, ...wordsOf(spellings)]) add(short + spelling);
      for (const name of wordsOf(names)) {
        add(long + name);
        add(long + pluralOf(name));
      }
    }
  }
  return entries;
}

function pluralOf(name: string): string {
  return name.replace(/ry$/, 'rie').replace(/[^sxz]$/, '$&s');
}

function find(spelling: string): NamedUnit | undefined {
  const entry = index().get(spelling.replace(/^μ/, 'u'));
  if (!entry) return undefined;
  const [symbol, [kind, size, , , , offset], prefixPower] = entry;
  const difference = offset && find(offset[1]);
  return {
    symbol,
    scale: times(parseRatio(size || '1'), powerOfTen(prefixPower)),
    dimension: typeof kind === 'string' ? { [kind]: 1 } : kind,
    offset: difference && { zero: parseRatio(offset[0]), difference },
  };
}

/** The built-in units. */
export const STANDARD_SYMBOLS: Symbols = {
  find,
  // MTCO2e is as ambiguous as MT.
  readingsOf: (spelling) => readings.get(spelling.replace(/CO2.*/, '')),
  spellings: () => index().keys(),
};
