import type { ReducedDims } from '../reductions/reduce-dims.js';
import type { ReductionName, SpreadArguments } from '../reductions/reductions.js';

/** Reductions over `dim`, by default over all dims. Masked elements are skipped. */
export abstract class Reducible<Self> {
  protected abstract applyReduction(name: ReductionName, args: readonly unknown[]): Self;

  /** The sum, or 0 for no elements. Variances are added. */
  sum(dim?: ReducedDims): Self {
    return this.applyReduction('sum', [dim]);
  }

  /** Like `sum`, but skips NaN. */
  nanSum(dim?: ReducedDims): Self {
    return this.applyReduction('nanSum', [dim]);
  }

  /** The mean, or NaN for no elements. Its variance is Σv/N². */
  mean(dim?: ReducedDims): Self {
    return this.applyReduction('mean', [dim]);
  }

  /** Like `mean`, but skips NaN. */
  nanMean(dim?: ReducedDims): Self {
    return this.applyReduction('nanMean', [dim]);
  }

  /** The smallest value, with its variance. */
  min(dim?: ReducedDims): Self {
    return this.applyReduction('min', [dim]);
  }

  /** Like `min`, but skips NaN. */
  nanMin(dim?: ReducedDims): Self {
    return this.applyReduction('nanMin', [dim]);
  }

  /** The largest value, with its variance. */
  max(dim?: ReducedDims): Self {
    return this.applyReduction('max', [dim]);
  }

  /** Like `max`, but skips NaN. */
  nanMax(dim?: ReducedDims): Self {
    return this.applyReduction('nanMax', [dim]);
  }

  /** The middle value, or the mean of the middle pair. Data with variances is refused. */
  median(dim?: ReducedDims): Self {
    return this.applyReduction('median', [dim]);
  }

  /** Like `median`, but skips NaN. */
  nanMedian(dim?: ReducedDims): Self {
    return this.applyReduction('nanMedian', [dim]);
  }

  /** The variance of the values: their squared deviations from the mean, summed and divided by N − `ddof`. */
  var(...args: SpreadArguments): Self {
    return this.applyReduction('var', args);
  }

  /** Like `var`, but skips NaN. */
  nanVar(...args: SpreadArguments): Self {
    return this.applyReduction('nanVar', args);
  }

  /** The standard deviation: the square root of `var`. */
  std(...args: SpreadArguments): Self {
    return this.applyReduction('std', args);
  }

  /** Like `std`, but skips NaN. */
  nanStd(...args: SpreadArguments): Self {
    return this.applyReduction('nanStd', args);
  }

  /** Whether every element is true. */
  all(dim?: ReducedDims): Self {
    return this.applyReduction('all', [dim]);
  }

  /** Whether some element is true. */
  any(dim?: ReducedDims): Self {
    return this.applyReduction('any', [dim]);
  }

  /** The running sum along `dim`. It ignores masks. */
  cumsum(dim?: string): Self {
    return this.applyReduction('cumsum', [dim]);
  }
}
