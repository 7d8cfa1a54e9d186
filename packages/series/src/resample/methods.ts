import { SeriesError, show } from '../series-error.js';
import { Mean, type Reducer, Sum } from './reducers.js';

/** Reduces a period's present values, given in time order, to one. Return null for missing. */
type ReduceValues = (values: number[]) => number | null;

/**
 * How the points of a period become one value. `sum` and `mean` are the two rules. The others
 * count each point that overlaps the period once, whatever its length. `any` and `all` give 1 or
 * 0, and take every value but 0 as true.
 */
export type ResampleMethod =
  'sum' | 'mean' | 'min' | 'max' | 'median' | 'first' | 'last' | 'any' | 'all' | ReduceValues;

const REDUCERS: Readonly<Record<Exclude<ResampleMethod, ReduceValues>, () => Reducer>> = {
  sum: () => new Sum(),
  mean: () => new Mean(),
  min: () => folding(Infinity, Math.min),
  max: () => folding(-Infinity, Math.max),
  median: () => collecting(median),
  first: () => folding(Number.NaN, (first, value) => (Number.isNaN(first) ? value : first)),
  last: () => folding(Number.NaN, (_, value) => value),
  any: () => folding(0, (found, value) => (value === 0 ? found : 1)),
  all: () => folding(1, (holds, value) => (value === 0 ? 0 : holds)),
};

export function reducerOf(method: ResampleMethod): Reducer {
  if (typeof method === 'function') return collecting((values) => checkResult(method(values)));
  if (typeof method === 'string' && Object.hasOwn(REDUCERS, method)) return REDUCERS[method]();
  throw new SeriesError(
    'INVALID_OPTION',
    `Unknown method ${show(method)}. Use ${Object.keys(REDUCERS).join(', ')} or a function.`,
  );
}

function folding(initial: number, fold: (result: number, value: number) => number): Reducer {
  let result = initial;
  return byPoint(
    (value) => {
      result = fold(result, value);
    },
    () => {
      const finished = result;
      result = initial;
      return finished;
    },
  );
}

function collecting(reduce: (values: number[]) => number): Reducer {
  const values: number[] = [];
  return byPoint(
    (value) => values.push(value),
    () => reduce(values.splice(0)),
  );
}

function byPoint(add: (value: number) => void, finish: () => number): Reducer {
  const addRun = (values: Float64Array, from: number, to: number): number => {
    let present = 0;
    for (let index = from; index < to; index++) {
      const value = values[index] as number;
      if (Number.isNaN(value)) continue;
      add(value);
      present++;
    }
    return present;
  };
  return { add, addRun, finish };
}

function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  const lower = sorted[(sorted.length - 1) >> 1] as number;
  const upper = sorted[sorted.length >> 1] as number;
  return lower === upper ? lower : lower / 2 + upper / 2;
}

function checkResult(result: unknown): number {
  if (result === null) return Number.NaN;
  if (typeof result === 'number' && Math.abs(result) !== Infinity) return result;
  throw new SeriesError(
    'INVALID_VALUES',
    `The method returned ${show(result)}. Return a finite number, or null for a missing value.`,
  );
}
