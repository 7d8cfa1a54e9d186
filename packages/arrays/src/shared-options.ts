import type { Unit, UnitLike } from '@wellhead/units';
import { isOneSlipApart } from '@wellhead/units/internal';
import { checkOptions, keysOf, unknownOption } from './errors.js';
import { readUnit, sameUnit } from './variable/units.js';

/** Keys that a call does not take, and how it treats them. */
export interface OtherKeys {
  /** Keys that show the object to be meant for a related call. */
  readonly related?: readonly string[];
  /** Keys that ask for another result than the call will give. They are always refused. */
  readonly misleading?: readonly string[];
}

/**
 * Checks options that may serve several calls, or be a record of the program's own, as
 * `{ name: 'load', unit: 'MW' }` is. Other keys pass, unless one is misleading, one is a misspelling
 * of an option that is not set, or the object has nothing for this call or a related one.
 */
export function checkSharedOptions(
  method: string,
  options: unknown,
  keys: readonly string[],
  { related = [], misleading = [] }: OtherKeys = {},
): void {
  const given = keysOf(options);
  if (!given?.some((key) => keys.includes(key) || related.includes(key))) {
    checkOptions(method, options, keys);
    return;
  }
  const unset = keys.filter((key) => !given.includes(key));
  const isMistake = (key: string): boolean =>
    misleading.includes(key) ||
    (!keys.includes(key) && unset.some((option) => isMisspelling(key, option)));
  const mistake = given.find(isMistake);
  if (mistake !== undefined) throw unknownOption(method, mistake, keys);
}

/** The checked options of a function that may be the callback of `map`, which passes an index. */
export function readSharedOptions<T extends object>(
  method: string,
  options: T | undefined,
  keys: readonly string[],
  others?: OtherKeys,
): Partial<T> {
  if (options === undefined || typeof options === 'number') return {};
  checkSharedOptions(method, options, keys, others);
  return options;
}

/** Whether `options` names a unit other than `actual`, which a call that converts nothing would ignore. */
export function hasOtherUnit(options: object | undefined, actual: Unit | null): boolean {
  const unit = (options as { unit?: UnitLike | null } | undefined)?.unit;
  return unit !== undefined && !sameUnit(readUnit(unit), actual);
}

/** The first letters must agree, so that `type` is not taken for `dtype`. */
function isMisspelling(key: string, option: string): boolean {
  const [given, wanted] = [key.toLowerCase().replaceAll('_', ''), option.toLowerCase()];
  return given[0] === wanted[0] && isOneSlipApart(given, wanted);
}
