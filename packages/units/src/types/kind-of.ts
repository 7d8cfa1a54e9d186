import type { AMBIGUOUS_SYMBOLS } from '../tables/ambiguous-symbols.js';
import type { CurrencyCode } from '../tables/currencies.js';
import type { GENERAL_UNITS } from '../tables/general-units.js';
import type { MARKET_UNITS } from '../tables/market-units.js';
import type { Prefix } from '../tables/prefixes.js';
import type { SI_UNITS } from '../tables/si-units.js';
import type { CURRENCY_PREFIXES, TRADE_UNITS } from '../tables/trade-units.js';
import type { Words } from '../tables/words.js';

type Rows = typeof SI_UNITS & typeof TRADE_UNITS & typeof GENERAL_UNITS & typeof MARKET_UNITS;

type OtherSpellings<Row> = Row extends { readonly 3: infer Also }
  ? Exclude<Words<Also>, ''>
  : never;

type RowBySpelling = { [Name in keyof Rows as Name | OtherSpellings<Rows[Name]>]: Rows[Name] };

type RowOf<Text> = Text extends keyof RowBySpelling
  ? RowBySpelling[Text]
  : Text extends CurrencyCode
    ? readonly [Text, '', '', '', typeof CURRENCY_PREFIXES]
    : never;

type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never;

type PrefixesOf<Row> = Row extends { readonly 4: infer Allowed }
  ? Allowed extends '*'
    ? Prefix
    : Letters<Allowed>
  : never;

/** Cuts the prefix off, since a union of every prefix with every symbol has thousands of members. */
type PrefixedRow<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends PrefixesOf<RowOf<Rest>>
    ? RowOf<Rest>
    : never
  : never;

/** The kind of quantity that a symbol measures, or `never` if the compiler does not know it. */
export type KindOf<Text> = Text extends keyof typeof AMBIGUOUS_SYMBOLS
  ? never
  : Text extends `m${'2' | '^2' | '²'}`
    ? { length: 2 }
    : Text extends `m${'3' | '^3' | '³'}`
      ? { length: 3 }
      : ([RowOf<Text>] extends [never] ? PrefixedRow<Text> : RowOf<Text>) extends infer Row
        ? Row extends { readonly 0: infer Kind }
          ? Kind
          : never
        : never;
