import type { CurrencyCode } from '../tables/currencies.js';
import type { ENERGY, Mark } from '../tables/kinds.js';
import type { UnitLike } from '../unit.js';
import type { KindOf } from './kind-of.js';

type DimensionOf<Kind> = Kind extends string ? { [Base in Kind]: 1 } : Kind;

type BasesOf<Kind> = Kind extends unknown ? keyof DimensionOf<Kind> : never;
type Exponent<Kind, Base> = Base extends keyof DimensionOf<Kind> ? DimensionOf<Kind>[Base] : 0;

/** Types add by joining tuples, which cannot be negative: each has the exponent plus 4 items. */
interface Tallies {
  '-4': [];
  '-3': [1];
  '-2': [1, 1];
  '-1': [1, 1, 1];
  '0': [1, 1, 1, 1];
  '1': [1, 1, 1, 1, 1];
  '2': [1, 1, 1, 1, 1, 1];
  '3': [1, 1, 1, 1, 1, 1, 1];
  '4': [1, 1, 1, 1, 1, 1, 1, 1];
}
type Tally<Kind, Base> = Tallies[`${Exponent<Kind, Base> & number}` & keyof Tallies];

/** The bases in which A/B and C/D differ, found by comparing A*D with C*B. */
type Differences<A, B, C, D, Base = BasesOf<A | B | C | D>> = Base extends unknown
  ? [...Tally<A, Base>, ...Tally<D, Base>] extends [...Tally<C, Base>, ...Tally<B, Base>]
    ? never
    : Base
  : never;

/** One mark alone is no obstacle: MWh_th converts to MWh. */
type Obstacles<Bases> = [Mark] extends [Bases] ? Bases : Exclude<Bases, Mark>;

/** A symbol or `a/b` as the kinds above and below the slash. Any other text holds a `never`. */
type Fraction<Text> = Text extends `${infer Above}/${infer Below}`
  ? [KindOf<Above>, KindOf<Below>]
  : [KindOf<Text>, Record<never, never>];

type Compare<From, To, Bridged> = [From, To] extends [[infer A, infer B], [infer C, infer D]]
  ? [A, B, C, D] extends HasUnknownPart
    ? 'possible'
    : [Obstacles<Differences<A, B, C, D>>] extends [Bridged]
      ? 'possible'
      : never
  : 'possible';

type HasUnknownPart =
  | [never, unknown, unknown, unknown]
  | [unknown, never, unknown, unknown]
  | [unknown, unknown, never, unknown]
  | [unknown, unknown, unknown, never];

/** Plain `string` unless every member is a literal, which spares pairing off all of `UnitLike`. */
type Literals<Text> = [Text] extends [never] ? string : string extends Text ? string : Text;

type Verdict<From, To, Bridged> = BestPair<Literals<From>, Literals<To>, Bridged>;

/** `never` only if no member of one union converts to any member of the other. */
type BestPair<From, To, Bridged> = From extends unknown
  ? To extends unknown
    ? Compare<Fraction<From>, Fraction<To>, Bridged>
    : never
  : never;

type Volume = 'standardVolume' | 'normalVolume' | { length: 3 };
type Energy = typeof ENERGY;

type NeedsCalorificValue<From, To> = [From, To] extends
  | [[Volume, unknown], [Energy, unknown]]
  | [[Energy, unknown], [Volume, unknown]]
  | [[unknown, Volume], [unknown, Energy]]
  | [[unknown, Energy], [unknown, Volume]]
  ? true
  : false;

type Reason<From, To> = [Verdict<From, To, 'time'>] extends [never]
  ? [Verdict<From, To, CurrencyCode>] extends [never]
    ? [Verdict<From, To, Mark | 'time'>] extends [never]
      ? NeedsCalorificValue<Fraction<From>, Fraction<To>> extends true
        ? 'that takes a calorific value'
        : 'they measure different things'
      : 'that takes an efficiency'
    : 'that takes an exchange rate'
  : 'that takes a duration';

/**
 * The type of a conversion's target: any unit, or a sentence if the conversion cannot work.
 * `Bridged` is a base dimension in which the two may differ.
 *
 * The first member lets generic callers through: the compiler resolves an index by its
 * constraint, but leaves a conditional type open, and then accepts nothing.
 */
export type Convertible<From, To, Bridged = never> =
  | { possible: UnitLike }[Verdict<From, To, Bridged>]
  | ([Verdict<From, To, Bridged>] extends [never]
      ? `Cannot convert ${From & string} to ${To & string}: ${Reason<From, To>}`
      : To);
