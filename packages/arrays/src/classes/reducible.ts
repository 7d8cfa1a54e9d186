import type { RawData } from '../data-array/raw-array.js';
import { cumsum } from '../reductions/cumsum.js';
import {
  type ReducedDims,
  reduceDims,
  reduceSpread,
  type SpreadArguments,
} from '../reductions/reductions.js';
import { STATISTICS } from '../reductions/statistics.js';

/** Reductions over `dim`, by default over all dims. Masked elements are skipped. */
export abstract class Reducible<Self> {
  /** Runs an operation on the raw form of this array, or of each item of a Dataset. */
  protected abstract mapArrays(change: <T extends RawData>(x: T) => T): Self;

  /** The sum, or 0 for no elements. Variances are added. */
  sum(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.sum));
  }

  /** Like `sum`, but skips NaN. */
  nanSum(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.sum, true));
  }

  /** The mean, or NaN for no elements. Its variance is Σv/N². */
  mean(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.mean));
  }

  /** Like `mean`, but skips NaN. */
  nanMean(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.mean, true));
  }

  /** The smallest value, with its variance. */
  min(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.min));
  }

  /** Like `min`, but skips NaN. */
  nanMin(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.min, true));
  }

  /** The largest value, with its variance. */
  max(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.max));
  }

  /** Like `max`, but skips NaN. */
  nanMax(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.max, true));
  }

  /** The middle value, or the mean of the middle pair. Data with variances is refused. */
  median(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.median));
  }

  /** Like `median`, but skips NaN. */
  nanMedian(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.median, true));
  }

  /** The variance of the values: their squared deviations from the mean, summed and divided by N − `ddof`. */
  var(...args: SpreadArguments): Self {
    return this.mapArrays((x) => reduceSpread('var', x, args));
  }

  /** Like `var`, but skips NaN. */
  nanVar(...args: SpreadArguments): Self {
    return this.mapArrays((x) => reduceSpread('var', x, args, true));
  }

  /** The standard deviation: the square root of `var`. */
  std(...args: SpreadArguments): Self {
    return this.mapArrays((x) => reduceSpread('std', x, args));
  }

  /** Like `std`, but skips NaN. */
  nanStd(...args: SpreadArguments): Self {
    return this.mapArrays((x) => reduceSpread('std', x, args, true));
  }

  /** Whether every element is true. */
  all(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.all));
  }

  /** Whether some element is true. */
  any(dim?: ReducedDims): Self {
    return this.mapArrays((x) => reduceDims(x, dim, STATISTICS.any));
  }

  /** The running sum along `dim`. It ignores masks. */
  cumsum(dim?: string): Self {
    return this.mapArrays((x) => cumsum(x, dim));
  }
}
