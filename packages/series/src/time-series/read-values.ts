import { checkLength } from '../checks.js';
import { invalidValue, SeriesError, show } from '../series-error.js';

/** Validates and copies a caller's values, with NaN for null. */
export function readValues(input: unknown): Float64Array {
  const list = readList('values', input);
  checkLength(list.length);
  const values = new Float64Array(list.length);
  if (list instanceof Float64Array && !hasInfinity(list)) {
    values.set(list);
    return values;
  }
  for (let index = 0; index < values.length; index++) {
    const value = list[index];
    if (value === null) values[index] = Number.NaN;
    else if (typeof value === 'number' && Math.abs(value) !== Infinity) values[index] = value;
    else throw notFinite(`values[${index}]`, value);
  }
  return values;
}

export function notFinite(name: string, value: unknown): SeriesError {
  return invalidValue(name, value, 'Give a finite number, or null for a missing value.');
}

/** A checked copy of a caller's coverage, or null if every present value is fully covered. */
export function readCoverage(input: unknown, values: Float64Array): Float64Array | null {
  if (input === undefined || input === null) return null;
  const list = readList('coverage', input);
  if (list.length !== values.length) {
    throw new SeriesError(
      'INVALID_VALUES',
      `coverage has ${list.length} entries for ${values.length} values. Give one for each value.`,
    );
  }
  let coverage: Float64Array | null = null;
  for (let index = 0; index < values.length; index++) {
    const share = list[index];
    if (share === 1 || Number.isNaN(values[index])) continue;
    if (typeof share !== 'number' || !(share > 0 && share < 1)) {
      throw new SeriesError(
        'INVALID_VALUES',
        `coverage[${index}] is ${show(share)}. Give a share above 0 and up to 1, ` +
          'or make the value null if its period has no data.',
      );
    }
    coverage ??= new Float64Array(values.length).fill(1);
    coverage[index] = share;
  }
  return coverage;
}

function readList(name: string, input: unknown): ArrayLike<unknown> {
  if (Array.isArray(input) || (ArrayBuffer.isView(input) && 'length' in input)) {
    return input as ArrayLike<unknown>;
  }
  throw invalidValue(name, input, 'Give an array or a typed array of numbers.');
}

function hasInfinity(values: Float64Array): boolean {
  const { length } = values;
  let index = 0;
  // Four values a turn nearly halve the time.
  for (; index < length - 3; index += 4) {
    if (
      Math.abs(values[index] as number) > Number.MAX_VALUE ||
      Math.abs(values[index + 1] as number) > Number.MAX_VALUE ||
      Math.abs(values[index + 2] as number) > Number.MAX_VALUE ||
      Math.abs(values[index + 3] as number) > Number.MAX_VALUE
    )
      return true;
  }
  for (; index < length; index++) {
    if (Math.abs(values[index] as number) > Number.MAX_VALUE) return true;
  }
  return false;
}
