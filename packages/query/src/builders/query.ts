import { type CallOptions, type CurveKey, type HttpClient, ValidationError } from '@wellhead/http';
import { quote } from '@wellhead/protocol';
import { executeQuery } from '../run/execute.js';
import { type MetadataPurpose, QueryMetadata } from '../run/query-metadata.js';
import { checkRun, type QueryRun } from '../run/query-run.js';
import { streamQuery } from '../run/stream.js';
import { type Requests, requestsOf } from '../run/to-requests.js';
import type { ActualQuery } from './actual-query.js';
import {
  type CalendarDate,
  type Instant,
  type Period,
  toCurves,
  toDate,
  toInstantRange,
  toPeriod,
  toText,
} from './arguments.js';
import type { AuctionQuery } from './auction-query.js';
import { type QueryKind, type RowOf, sourceOf } from './kinds.js';
import type { BidAskQuery, MarketAssessmentQuery } from './product-query.js';
import { type Draft, type Ready, requireSteps, type Step } from './steps.js';
import type { VersionedQuery } from './versioned-query.js';

/** The builder of each kind, so that a shared step can return the kind that it was called on. */
interface Builders<Todo extends Step> {
  readonly actual: ActualQuery<Todo>;
  readonly versioned: VersionedQuery<Todo>;
  readonly assessment: MarketAssessmentQuery<Todo>;
  readonly bidAsk: BidAskQuery<Todo>;
  readonly auction: AuctionQuery<Todo>;
}

/** The builder that a step returns. `Done` is the required step that it stands for, if any. */
export type Next<Kind extends QueryKind, Todo extends Step, Done extends Step = never> = Builders<
  Exclude<Todo, Done>
>[Kind];

/** The steps of every kind of query. Each returns a new builder and leaves this one as it is. */
export abstract class Query<Kind extends QueryKind, Todo extends Step> {
  /** Only a type: it keeps an unfinished query from passing for a finished one. */
  declare protected readonly todo: Todo;
  protected abstract readonly kind: Kind;

  constructor(
    protected readonly http: HttpClient,
    protected readonly draft: Draft,
  ) {
    Object.freeze(draft);
  }

  /** The curves to read, by id or by name. Results come in this order, and each curve once. */
  forMarketData(curves: readonly CurveKey[]): Next<Kind, Todo, 'forMarketData'> {
    return this.with({ curves: toCurves(curves) });
  }

  /** Reads the curves that a custom filter finds, in place of those of `forMarketData`. */
  forFilterId(filterId: number): Next<Kind, Todo, 'forMarketData'> {
    if (typeof filterId === 'number') return this.with({ curves: { filterId } });
    throw new ValidationError(`filterId is ${quote(filterId)}. Give a filter's id.`);
  }

  /**
   * The days to read, from midnight to midnight in the query's zone. The end is excluded.
   * A period that the range cuts is returned whole. A `DateTime` gives only its date, with a
   * warning if that moves the bound: for a time of day, use `inTimeRange`.
   */
  inAbsoluteDateRange(
    start: CalendarDate,
    end: CalendarDate,
  ): Next<Kind, Todo, 'inAbsoluteDateRange'> {
    return this.with({
      window: { kind: 'dates', start: toDate(start, 'start'), end: toDate(end, 'end') },
      givenDates: [start, end],
    });
  }

  /**
   * The periods that begin at or after the instant `start` and before `end`, each of them whole.
   * Under a time transform, a period's true start counts. `inTimeZone` still decides where days are
   * cut. It works with any server: the client asks for whole days and leaves out the rest.
   *
   * @example
   * query.inTimeRange('2025-01-15T14:00:00+01:00', '2025-01-16T18:00:00+01:00'); // 28 hours
   */
  inTimeRange(start: Instant, end: Instant): Next<Kind, Todo, 'inAbsoluteDateRange'> {
    return this.with({ window: toInstantRange(start, end) });
  }

  /** `P5D` is today and the next four days. `P-5D` is the five days before today. */
  inRelativePeriod(period: Period): Next<Kind, Todo, 'inAbsoluteDateRange'> {
    return this.with({ window: { kind: 'period', period: toPeriod(period) } });
  }

  /** From today plus `start` to today plus `end`, which is excluded. */
  inRelativePeriodRange(start: Period, end: Period): Next<Kind, Todo, 'inAbsoluteDateRange'> {
    return this.with({ window: { kind: 'periods', start: toPeriod(start), end: toPeriod(end) } });
  }

  /**
   * The IANA zone of the dates and of the results. By default it is UTC for a sub-daily curve,
   * and the curve's own zone for the others.
   */
  inTimeZone(timeZone: string): Next<Kind, Todo> {
    return this.with({ timeZone: toText(timeZone, 'inTimeZone', 'Europe/Berlin') });
  }

  /** All rows: curves in the order asked for, each by version or product, then by time. */
  execute(this: Ready<Todo, 'execute'>, options?: CallOptions): Promise<RowOf[Kind][]>;
  async execute(options?: CallOptions): Promise<RowOf[Kind][]> {
    return executeQuery(this.start('execute', options));
  }

  /**
   * The rows of `execute()` as they arrive, in bounded memory. Warnings about the rows are given
   * when the loop ends or, with `onWarning: 'throw'`, before the first such row. Leaving it early cancels the request.
   */
  stream(this: Ready<Todo, 'stream'>, options?: CallOptions): AsyncIterable<RowOf[Kind]>;
  stream(options?: CallOptions): AsyncIterable<RowOf[Kind]> {
    return streamQuery(this.start('stream', options));
  }

  /**
   * The queries that `execute()` would send, with URLs relative to the base URL. Curves given by
   * name have to be looked up first, as has a time transform of your own under `inTimeRange`, and
   * the result is then a promise. `await` suits both.
   * It makes every check of `execute()` but one: whether the unit exists.
   */
  toRequests(this: Ready<Todo, 'toRequests'>, options?: CallOptions): Requests;
  toRequests(options?: CallOptions): Requests {
    return requestsOf(this.start('toRequests', options));
  }

  /** Checks the finished query, and gathers what one run of it needs. It sends nothing. */
  protected start(
    action: string,
    options: CallOptions | undefined,
    purpose: MetadataPurpose = 'warnings',
  ): QueryRun<RowOf[Kind]> {
    const source = sourceOf(this.kind);
    const plan = requireSteps(this.draft, source.steps, action);
    const metadata = new QueryMetadata(this.http, options, purpose);
    const run = { http: this.http, source, plan, options, metadata };
    checkRun(run);
    return run;
  }

  protected with<Builder>(changes: Draft): Builder {
    const SameKind = this.constructor as new (http: HttpClient, draft: Draft) => Builder;
    // A new window also replaces what the old one was made from.
    const outdated = changes.window && { givenDates: undefined };
    return new SameKind(this.http, { ...this.draft, ...outdated, ...changes });
  }
}
