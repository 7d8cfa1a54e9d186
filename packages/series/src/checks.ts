import { END_WALL, FIRST_WALL } from './calendar/arithmetic.js';
import { Grid } from './calendar/grid.js';
import { invalidOption, SeriesError, show } from './series-error.js';

/** Refuses unknown options, since a misspelt `timeZone` would quietly give a wrong number. */
export function checkOptions(method: string, options: unknown, keys: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new SeriesError(
      'INVALID_OPTION',
      `${method} was given ${show(options)}. Pass an object with: ${keys.join(', ')}.`,
    );
  }
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || keys.includes(key)) continue;
    throw new SeriesError(
      'INVALID_OPTION',
      `${method} has no option ${show(key)}. Use: ${keys.join(', ')}.`,
    );
  }
}

/** The most points that one series holds: 400 MB of values. */
export const MAX_POINTS = 50_000_000;

/** Refuses a length before any memory is taken for it. */
export function checkLength(length: number): void {
  if (!Number.isInteger(length) || length < 0) {
    throw invalidOption('The length', length, 'Give a whole number of periods, 0 or more.');
  }
  if (length > MAX_POINTS) {
    throw new SeriesError(
      'TOO_MANY_POINTS',
      `The series would have ${length} points, and the limit is ${MAX_POINTS}. ` +
        'Use a shorter range or a coarser granularity.',
    );
  }
}

/** Refuses too many periods, and periods whose times could not be read back from ISO text. */
export function checkPeriods(grid: Grid, length: number): void {
  checkLength(length);
  const start = grid.edge(0);
  const isNear = Math.abs(start) < 2 * END_WALL;
  if (isNear && grid.labelAt(0) >= FIRST_WALL && grid.labelAt(length - 1) < END_WALL) return;
  throw new SeriesError(
    'INVALID_TIME',
    `${length} ${grid.granularity} values from ${isNear ? grid.zone.format(start) : 'so far away'} leave the years ` +
      '0001 to 9999. Check the start, the granularity and the number of values.',
  );
}

export function checkGrid(grid: unknown): Grid {
  if (grid instanceof Grid) return grid;
  throw invalidOption('The grid', grid, 'Pass a Grid, such as the grid of another series.');
}

/** True for an object literal of any realm, and false for a `Map` or a class's instance. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function readMinCoverage(share: unknown = 0): number {
  if (typeof share === 'number' && share >= 0 && share <= 1) return share;
  throw invalidOption('minCoverage', share, 'Give a share from 0 to 1, such as 0.9 for 90%.');
}

export function readFlag(name: string, flag: unknown = false): boolean {
  if (typeof flag === 'boolean') return flag;
  throw invalidOption(name, flag, 'Give true or false.');
}

export function readChoice<Choice extends string>(
  label: string,
  given: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(given as Choice)) return given as Choice;
  throw invalidOption(label, given, `Use one of: ${choices.join(', ')}.`);
}
