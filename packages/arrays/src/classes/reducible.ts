import type { ReducedDims } from '../reductions/reduce-dims.js';
import type { ReductionName, SpreadArguments } from '../reductions/reductions.js';

/** The reductions over `dim`, by default over all dims, of what is not masked. */
export abstract class Reducible<Self> {
  protected abstract applyReduction(name: ReductionName, args: readonly unknown[]): Self;

  /** The sum. 0 for no elements. */
  sum(dim?: ReducedDims): Self {
    return this.applyReduction('sum', [dim]);
  }

  /** Like `sum`, but skips NaN. */
  nanSum(dim?: ReducedDims): Self {
    return this.applyReduction('nanSum', [dim]);
  }

  /** The mean. NaN for no elements. */
  mean(dim?: ReducedDims): Self {
    return this.applyReduction('mean', [dim]);
  }

  /** Like `mean`, but skips NaN. */
  nanMean(dim?: ReducedDims): Self {
    return this.applyReduction('nanMean', [dim]);
  }

  /** The least value. */
  min(dim?: ReducedDims): Self {
    return this.applyReduction('min', [dim]);
  }

  /** Like `min`, but skips NaN. */
  nanMin(dim?: ReducedDims): Self {
    return this.applyReduction('nanMin', [dim]);
  }

  /** The greatest value. */
  max(dim?: ReducedDims): Self {
    return this.applyReduction('max', [dim]);
  }

  /** Like `max`, but skips NaN. */
  nanMax(dim?: ReducedDims): Self {
    return this.applyReduction('nanMax', [dim]);
  }

  /** The middle value, or the mean of the middle pair. */
  median(dim?: ReducedDims): Self {
    return this.applyReduction('median', [dim]);
  }

  /** Like `median`, but skips NaN. */
  nanMedian(dim?: ReducedDims): Self {
    return this.applyReduction('nanMedian', [dim]);
  }

  /** The variance, divided by N − `ddof`. */
  var(...args: SpreadArguments): Self {
    return this.applyReduction('var', args);
  }

  /** Like `var`, but skips NaN. */
  nanVar(...args: SpreadArguments): Self {
    return this.applyReduction('nanVar', args);
  }

  /** The standard deviation, with N − `ddof`. */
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
