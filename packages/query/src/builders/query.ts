import type { CurveReference, HttpClient } from '@wellhead/http';
import type { ActualQuery } from './actual-query.js';
import { type CalendarDate, toCurves, toDate, toText } from './arguments.js';
import type { QueryPlan, Step } from './steps.js';

/** The builder of each kind, so that a shared step can return the kind that it was called on. */
interface Builders<Todo extends Step> {
  readonly actual: ActualQuery<Todo>;
}

export type QueryKind = keyof Builders<never>;

/** The builder that a step returns. `Done` is the required step that it stands for, if any. */
export type Next<Kind extends QueryKind, Todo extends Step, Done extends Step = never> = Builders<
  Exclude<Todo, Done>
>[Kind];

/** The steps of every kind of query. Each returns a new builder and leaves this one as it is. */
export abstract class Query<Kind extends QueryKind, Todo extends Step> {
  /** Only a type: it keeps an unfinished query from passing for a finished one. */
  declare protected readonly todo: Todo;

  constructor(
    protected readonly http: HttpClient,
    protected readonly draft: Partial<QueryPlan>,
  ) {
    Object.freeze(draft);
  }

  /** The curves to read, by id or by name. Results come in this order, and each curve once. */
  forMarketData(curves: readonly CurveReference[]): Next<Kind, Todo, 'forMarketData'> {
    return this.with({ curves: toCurves(curves) });
  }

  /**
   * The days to read, from midnight to midnight in the query's zone. The end is excluded.
   * A period that the range cuts is returned whole.
   */
  inAbsoluteDateRange(
    start: CalendarDate,
    end: CalendarDate,
  ): Next<Kind, Todo, 'inAbsoluteDateRange'> {
    return this.with({
      window: { kind: 'dates', start: toDate(start, 'start'), end: toDate(end, 'end') },
    });
  }

  /**
   * The IANA zone of the dates and of the results. By default it is UTC for a sub-daily curve,
   * and the curve's own zone for the others.
   */
  inTimeZone(timeZone: string): Next<Kind, Todo> {
    return this.with({ timeZone: toText(timeZone, 'inTimeZone', 'Europe/Berlin') });
  }

  protected with<Builder>(changes: Partial<QueryPlan>): Builder {
    const SameKind = this.constructor as new (
      http: HttpClient,
      draft: Partial<QueryPlan>,
    ) => Builder;
    return new SameKind(this.http, { ...this.draft, ...changes });
  }
}
