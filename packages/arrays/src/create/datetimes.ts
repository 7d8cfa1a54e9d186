import type { Unit, UnitLike } from '@wellhead/units';
import type { Variable } from '../classes/arrays.js';
import { exactFactor } from '../elementwise/factor.js';
import { DTypeError, show, UnitError, unknownOption } from '../errors.js';
import { checkSharedOptions, readSharedOptions } from '../shared-options.js';
import { unnest } from '../variable/elements.js';
import { checkTickUnit, readUnit } from '../variable/units.js';
import { array } from './create.js';

/** ISO text, a `Date`, or ticks since 1970 UTC. Text with no offset is UTC. */
export type Instant = string | Date | bigint | number;
type NestedInstants = ArrayLike<Instant> | readonly NestedInstants[];

/** The argument of {@link datetimes}. */
export interface DatetimesOptions {
  readonly dims: readonly string[];
  readonly shape?: readonly number[];
  readonly values: NestedInstants;
  /**
   * The tick, such as `ms`. Required for numbers. Text gets s, ms, us or ns by its digits, and a
   * `Date` gets ms.
   */
  readonly unit?: UnitLike;
}

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?)?(Z|[+-]\d\d:\d\d)?)?$/;
const UNITS_BY_DIGITS = ['s', 'ms', 'us', 'ns'];

function readInstant(instant: string | Date): { nanoseconds: bigint; digits: number } {
  const text = typeof instant === 'string' ? instant : (instant.toJSON() ?? 'Invalid Date');
  const [, date, hour = '00', minute = '00', second = '00', fraction = '', offset = 'Z'] =
    ISO.exec(text) ?? [];
  const milliseconds = Date.parse(`${date}T${hour}:${minute}:${second}${offset}`);
  // Date.parse rolls 30 February over into March.
  if (!date || Number.isNaN(milliseconds) || !new Date(date).toJSON()?.startsWith(date)) {
    throw new DTypeError(
      `Cannot read ${show(text)} as a datetime. Write it as 2025-03-30T01:00:00Z.`,
    );
  }
  return {
    nanoseconds: BigInt(milliseconds) * 1_000_000n + BigInt(fraction.padEnd(9, '0')),
    digits: fraction.length,
  };
}

/** The ticks of ISO texts or Dates, in `tick`, or else in the unit that the most digits need. */
export function readTicks(
  given: readonly (string | Date)[],
  tick?: UnitLike | null,
): [ticks: bigint[], unit: Unit] {
  const instants = given.map(readInstant);
  const digits = instants.reduce((most, instant) => Math.max(most, instant.digits), 0);
  const unit = checkTickUnit(readUnit(tick ?? (UNITS_BY_DIGITS[Math.ceil(digits / 3)] as string)));
  const [above, below] = exactFactor(readUnit('ns') as Unit, unit);
  const ticks = instants.map(({ nanoseconds }, at) => {
    const scaled = nanoseconds * above;
    if (scaled % below === 0n) return scaled / below;
    throw new UnitError(
      `The datetime ${JSON.stringify(given[at])} is not a whole number of ${unit}. Use a finer unit.`,
    );
  });
  return [ticks, unit];
}

/** Whether text with no offset, which is read as UTC, was meant to be in another `timeZone`. */
function needsZone(values: readonly unknown[], options: object | undefined): boolean {
  const { timeZone = 'UTC' } = Object(options) as { timeZone?: unknown };
  const isLocal = (value: unknown): boolean =>
    typeof value === 'string' && !/^now$|T.*[Z+-]/i.test(value.replace(' ', 'T'));
  return timeZone !== 'UTC' && values.some(isLocal);
}

function isWritten(value: unknown): value is string | Date {
  return typeof value === 'string' || value instanceof Date;
}

/** A Variable of instants, stored as whole ticks of a unit since 1970 UTC, exact down to nanoseconds. */
export function datetimes(options: DatetimesOptions): Variable {
  const keys = ['dims', 'shape', 'values', 'unit'];
  checkSharedOptions('datetimes', options, keys);
  const { dims } = options;
  const { shape: nesting, flat } = unnest(options.values);
  const given = Array.from(flat);
  if (needsZone(given, options)) throw unknownOption('datetimes', 'timeZone', keys);
  const [ticks, unit] = readTicks(given.filter(isWritten), options.unit);
  if (options.unit === undefined && ticks.length < given.length) {
    throw new UnitError(
      `The ticks ${show(given.find((value) => !isWritten(value)))} need a unit. Give one, such as { unit: 'ms' }.`,
    );
  }
  let next = 0;
  const values = given.map((value) => (isWritten(value) ? ticks[next++] : value) as bigint);
  const shape = options.shape ?? (dims?.length === 0 ? [] : nesting);
  return array({ dims, shape, values, unit, dtype: 'datetime64' });
}

/**
 * One instant, read as {@link datetimes} reads them. `'now'` reads the clock, and rounds down to a
 * whole `unit`, by default a second.
 */
export function datetime(value: Instant, options?: { readonly unit?: UnitLike }): Variable {
  const { unit } = readSharedOptions('datetime', options, ['unit'], {
    related: ['dims', 'timeZone'],
  });
  if (needsZone([value], options)) throw unknownOption('datetime', 'timeZone', ['unit']);
  if (value !== 'now') return datetimes({ dims: [], values: [value], unit });
  const tick = checkTickUnit(readUnit(unit ?? 's'));
  const [above, below] = exactFactor(readUnit('ms') as Unit, tick);
  return datetime((BigInt(Date.now()) * above) / below, { unit: tick });
}

/** The start of 1970 in UTC, in ticks of `unit`. */
export function epoch(options: { readonly unit: UnitLike }): Variable {
  checkSharedOptions('epoch', options, ['unit']);
  return datetime(0n, options);
}
