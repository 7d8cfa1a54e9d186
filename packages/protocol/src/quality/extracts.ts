import type { Granularity } from '@wellhead/series';
import * as z from 'zod/mini';
import { textParam } from '../codec/params.js';
import { date, granularity, listOf, timeZone, versionTime } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { flag, idsFilter, productsFilter, QUALITY, type WithMarketData } from './listing.js';
import { optionalText } from './status.js';

/** Which results of checks to read. */
export interface CheckExtract extends WithMarketData {
  readonly granularity: Granularity;
  /** Dates, as midnights in `timeZone`. The end is excluded. */
  readonly start: string;
  readonly end: string;
  /** Each curve's own zone by default. */
  readonly timeZone?: string;
  /** By default, all assignments of curves of the type asked for. */
  readonly assignmentIds?: readonly number[];
}

/** Which results to read of one version. */
export interface VersionedCheckExtract extends CheckExtract {
  /** A local time with no zone. */
  readonly version: string;
}

/** Which results to read of assessment or bid/ask curves. */
export interface QuoteCheckExtract extends CheckExtract {
  /**
   * All that were checked, by default. They may be relative or absolute, whichever the rule has:
   * `Feb-25` finds January's results of `M+1`.
   */
  readonly products?: readonly string[];
}

/**
 * What one assignment found in one period. A point counts in the period that holds its start, and a
 * period with no checked point has no row. A curve of gas days keeps them.
 */
export interface CheckRow {
  readonly provider?: string;
  /** The curve's name. */
  readonly name?: string;
  readonly ruleName?: string;
  readonly assignmentId: number;
  readonly marketDataId: number;
  readonly ruleId: number;
  readonly version?: string;
  readonly product?: string;
  /** The period's label, as ISO text with the offset. */
  readonly time: string;
  /** The number of missing, late or outlying points. */
  readonly issueCount: number;
  /** The period's true start and end. */
  readonly start: string;
  readonly end: string;
}

const rows = listOf(
  named(
    'CheckRow',
    wireObject<CheckRow>(
      () => ({
        provider: optionalText,
        name: optionalText,
        ruleName: optionalText,
        assignmentId: z.int(),
        marketDataId: z.int(),
        ruleId: z.int(),
        version: optionalText,
        product: optionalText,
        time: z.string(),
        issueCount: z.number(),
        start: z.string(),
        end: z.string(),
      }),
      {
        provider: 'P',
        name: 'C',
        ruleName: 'R',
        assignmentId: 'AID',
        marketDataId: 'MKID',
        ruleId: 'RID',
        version: 'V',
        product: 'PR',
        time: 'T',
        issueCount: 'D',
        start: 'S',
        end: 'E',
      },
    ),
  ),
);

const fields = (): Fields<CheckExtract> => ({
  granularity: textParam(granularity),
  start: textParam(date),
  end: textParam(date),
  timeZone: z.optional(textParam(timeZone)),
  assignmentIds: idsFilter,
  includeMarketData: flag,
});

const quoteParams = wireParams<QuoteCheckExtract>(
  () => ({ ...fields(), products: productsFilter }),
  {
    timeZone: 'tz',
    assignmentIds: 'id',
    products: 'p',
  },
);

type Extract<Query> = Endpoint<Query, readonly CheckRow[]>;

function extract<Query>(prefix: string, params: z.ZodMiniType<Query>): Extract<Query> {
  return endpoint({
    method: 'GET',
    path: `${QUALITY}/checkresult/extract/${prefix}/:granularity/:start/:end`,
    params,
    response: rows,
  });
}

/** The route that counts the quality issues of actual curves. */
export const extractActualChecks: Extract<CheckExtract> = extract('ts', wireParams(fields));
/** The route that counts the quality issues of versioned curves. */
export const extractVersionedChecks: Extract<VersionedCheckExtract> = extract(
  'vts/Version/:version',
  wireParams<VersionedCheckExtract>(() => ({ version: textParam(versionTime), ...fields() })),
);
/** The route that counts the quality issues of assessment curves. */
export const extractAssessmentChecks: Extract<QuoteCheckExtract> = extract('mas', quoteParams);
/** The route that counts the quality issues of bid/ask curves. */
export const extractBidAskChecks: Extract<QuoteCheckExtract> = extract('ba', quoteParams);
