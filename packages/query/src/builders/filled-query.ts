import type { RelativeInterval } from '@wellhead/protocol';
import { type Period, toPeriod } from './arguments.js';
import type { QueryKind } from './kinds.js';
import { type Next, Query } from './query.js';
import type { Step } from './steps.js';

/** The steps of queries that give a row for every period: all but auctions. */
export abstract class FilledQuery<Kind extends QueryKind, Todo extends Step> extends Query<
  Kind,
  Todo
> {
  /**
   * Sets the window relative to today. `RollingWeek` and the other rolling intervals end yesterday.
   * `MonthToDate` and the like run from the start of the week, month, quarter or year through
   * today.
   */
  inRelativeInterval(interval: RelativeInterval): Next<Kind, Todo, 'inAbsoluteDateRange'> {
    return this.with({ window: { kind: 'interval', interval } });
  }

  /** Gives null to each period that has no data. This is the default. */
  withFillNull(): Next<Kind, Todo> {
    return this.with({ filler: { kind: 'Null' } });
  }

  /** Leaves out the periods that have no data. */
  withFillNone(): Next<Kind, Todo> {
    return this.with({ filler: { kind: 'NoFill' } });
  }

  /**
   * Carries a value forward for at most `period`. A gap that no later value closes stays null,
   * unless `continueToEnd` is true.
   */
  withFillLatestValue(period: Period, continueToEnd: boolean = false): Next<Kind, Todo> {
    return this.with({
      filler: { kind: 'LatestValidValue', period: toPeriod(period), continueToEnd },
    });
  }
}
