import * as z from 'zod/mini';
import { textParam } from '../codec/params.js';
import { listOf, time, versionTime } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type MarketData, marketData } from '../registry/market-data.js';
import { type Page, pageOf } from '../registry/page.js';
import { type QualityAssignment, qualityAssignment } from './assignments.js';
import {
  flag,
  idFilter,
  idsFilter,
  productsFilter,
  QUALITY,
  type SortedPaging,
  sortedPagingFields,
  type WithMarketData,
} from './listing.js';
import {
  type CheckStatus,
  checkStatus,
  optionalText,
  type QualityStatus,
  qualityStatus,
} from './status.js';

/** What an assignment has checked: in one version or product, or in the whole curve if it has neither. */
export interface CheckSummary {
  readonly assignment?: QualityAssignment;
  /** This, `lastUpdated` and `created` are ISO text in UTC. */
  readonly lastCheckTime: string;
  /** As the rule names it. */
  readonly product?: string;
  /** For a window of versions, the newest of them, or the window's start if there is none. */
  readonly version?: string;
  readonly lastUpdated: string;
  readonly created: string;
  /** The dates that were checked, in the curve's zone. The end is excluded. */
  readonly rangeStart: string;
  readonly rangeEnd: string;
  /** The same as local times. Absent if no point was checked. */
  readonly rangeExactStart?: string;
  readonly rangeExactEnd?: string;
  readonly aggregatedStatus: CheckStatus;
  /** The start of the window in which a completeness rule expected the version. */
  readonly versionFrom?: string;
}

/** Which summaries to list. */
export interface CheckSummaryListing extends SortedPaging, WithMarketData {
  readonly marketDataIds?: readonly number[];
  readonly ruleIds?: readonly number[];
  readonly assignmentIds?: readonly number[];
  readonly status?: CheckStatus;
  /** Only the points between these instants count. The end is excluded. With no offset they are UTC. */
  readonly from?: string;
  readonly to?: string;
  /** Local times. The end is excluded. */
  readonly versionFrom?: string;
  readonly versionTo?: string;
  readonly products?: readonly string[];
  /** Leaves out the summaries in which no point was checked. Their status is `OK`. */
  readonly skipEmptyRanges?: boolean;
}

/** A curve's status over its rules. */
export interface CurveStatus {
  readonly marketDataId: number;
  /** Absent before the first check. */
  readonly statusSummary?: QualityStatus;
  readonly marketData?: MarketData;
  readonly assignments?: readonly QualityAssignment[];
}

/** Which curves' statuses to list. The latest check comes first. */
export interface CurveStatusListing extends WithMarketData {
  /** 10 by default. */
  readonly limit?: number;
  readonly ruleId?: number;
  readonly marketDataIds?: readonly number[];
  readonly status?: CheckStatus;
}

/** A rule's status over its curves. */
export interface RuleStatus {
  readonly ruleId: number;
  /** Absent before the first check. */
  readonly statusSummary?: QualityStatus;
}

/** Which rules' statuses to list. The latest check comes first. */
export interface RuleStatusListing {
  /** 10 by default. */
  readonly limit?: number;
  readonly marketDataId?: number;
  readonly ruleIds?: readonly number[];
  readonly status?: CheckStatus;
}

const RESULTS = `${QUALITY}/checkresult`;
const WIRE_NAMES = { status: 'dqStatus' };
const status = z.optional(textParam(checkStatus));
const instantFilter = z.optional(textParam(time));
const versionFilter = z.optional(textParam(versionTime));
const statusSummary = z.optional(qualityStatus);

/** The route that lists summaries of quality checks. */
export const readCheckSummaries: Endpoint<CheckSummaryListing, Page<CheckSummary>> = endpoint({
  method: 'GET',
  path: `${RESULTS}/checksummary`,
  params: wireParams<CheckSummaryListing>(
    () => ({
      ...sortedPagingFields(),
      marketDataIds: idsFilter,
      ruleIds: idsFilter,
      assignmentIds: idsFilter,
      status,
      from: instantFilter,
      to: instantFilter,
      versionFrom: versionFilter,
      versionTo: versionFilter,
      products: productsFilter,
      skipEmptyRanges: flag,
      includeMarketData: flag,
    }),
    WIRE_NAMES,
  ),
  response: pageOf(
    named(
      'CheckSummary',
      wireObject<CheckSummary>(() => ({
        assignment: z.optional(qualityAssignment),
        lastCheckTime: z.string(),
        product: optionalText,
        version: optionalText,
        lastUpdated: z.string(),
        created: z.string(),
        rangeStart: z.string(),
        rangeEnd: z.string(),
        rangeExactStart: optionalText,
        rangeExactEnd: optionalText,
        aggregatedStatus: checkStatus,
        versionFrom: optionalText,
      })),
    ),
  ),
});

/** The route that lists the quality statuses of curves. */
export const readCurveStatuses: Endpoint<CurveStatusListing, readonly CurveStatus[]> = endpoint({
  method: 'GET',
  path: `${RESULTS}/marketdata/dataqualitystatussummary`,
  params: wireParams<CurveStatusListing>(
    () => ({
      limit: idFilter,
      ruleId: idFilter,
      marketDataIds: idsFilter,
      status,
      includeMarketData: flag,
    }),
    WIRE_NAMES,
  ),
  response: listOf(
    wireObject<CurveStatus>(() => ({
      marketDataId: z.int(),
      statusSummary,
      marketData: z.optional(marketData),
      assignments: z.optional(listOf(qualityAssignment)),
    })),
  ),
});

/** The route that lists the quality statuses of rules. */
export const readRuleStatuses: Endpoint<RuleStatusListing, readonly RuleStatus[]> = endpoint({
  method: 'GET',
  path: `${RESULTS}/dqrule/dataqualitystatussummary`,
  params: wireParams<RuleStatusListing>(
    () => ({ limit: idFilter, marketDataId: idFilter, ruleIds: idsFilter, status }),
    WIRE_NAMES,
  ),
  response: listOf(wireObject<RuleStatus>(() => ({ ruleId: z.int(), statusSummary }))),
});
