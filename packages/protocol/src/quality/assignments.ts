import * as z from 'zod/mini';
import { numberParam, textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { eTag, listOf, orElse, positiveInteger, time } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { period } from '../query/window.js';
import { type MarketData, marketData } from '../registry/market-data.js';
import { idParam, noIdYet } from '../registry/names.js';
import { type Page, pageOf } from '../registry/page.js';
import {
  flag,
  idFilter,
  QUALITY,
  type SortedPaging,
  sortedPagingFields,
  textFilter,
  type WithMarketData,
} from './listing.js';
import { type QualityRule, qualityRule } from './rules.js';
import { type CheckStatus, checkStatus, optionalText } from './status.js';

/** Which rule is to check which curve. */
export interface QualityAssignmentInput {
  /** Absent or 0: the service gives the id. */
  readonly id?: number;
  readonly marketDataId: number;
  readonly dataQualityRuleId: number;
  readonly eTag?: string;
}

/** A rule that checks a curve. */
export interface QualityAssignment extends Required<QualityAssignmentInput> {
  readonly marketData?: MarketData;
  readonly dataQualityRule?: QualityRule;
  /** The instant from which checks run, as ISO text in UTC. */
  readonly lookbackDate?: string;
  /** Rises each time that the assignment is reset. */
  readonly version: number;
}

/** Which assignments to list. */
export interface QualityAssignmentListing extends SortedPaging, WithMarketData {
  readonly marketDataId?: number;
  readonly ruleId?: number;
  /** A part of the rule's name, in any letter case. */
  readonly ruleName?: string;
}

/** How far back an assignment's checks begin. */
export interface Lookback {
  /** An ISO period. `P30D` by default. */
  readonly initializationLookbackPeriod?: string;
}

/** A change in the status of an assignment, or of one of its versions or products. */
export interface QualityEvent {
  readonly marketDataId: number;
  readonly ruleId: number;
  readonly assignmentId: number;
  readonly version?: string;
  readonly product?: string;
  /**
   * The points that made the change, as local times in the curve's zone. The end is excluded. When
   * the clocks go back, both hours from 02:00 read the same here, and only an extract tells them
   * apart.
   */
  readonly rangeImpacted: { readonly start: string; readonly end: string };
  readonly newStatus: CheckStatus;
  /** Absent on the first check. */
  readonly oldStatus?: CheckStatus;
  /** ISO text in UTC. */
  readonly timestamp: string;
  readonly ruleName?: string;
  readonly ruleVersion: number;
  readonly marketDataName?: string;
  readonly provider?: string;
}

const inputFields = (): Fields<QualityAssignmentInput> => ({
  id: noIdYet,
  marketDataId: positiveInteger,
  dataQualityRuleId: positiveInteger,
  eTag: z.optional(eTag),
});

export const qualityAssignment: Schema<QualityAssignment> = named(
  'QualityAssignment',
  wireObject<QualityAssignment>(() => ({
    ...inputFields(),
    id: z.int(),
    eTag: orElse(z.string(), () => ''),
    marketData: z.optional(marketData),
    dataQualityRule: z.optional(qualityRule),
    lookbackDate: optionalText,
    version: z.int(),
  })),
);

export const qualityEvent: Schema<QualityEvent> = named(
  'QualityEvent',
  wireObject<QualityEvent>(() => ({
    marketDataId: z.int(),
    ruleId: z.int(),
    assignmentId: z.int(),
    version: optionalText,
    product: optionalText,
    rangeImpacted: wireObject<QualityEvent['rangeImpacted']>(() => ({
      start: z.string(),
      end: z.string(),
    })),
    newStatus: checkStatus,
    oldStatus: z.optional(checkStatus),
    timestamp: z.string(),
    ruleName: optionalText,
    ruleVersion: z.int(),
    marketDataName: optionalText,
    provider: optionalText,
  })),
);

const ASSIGNMENTS = `${QUALITY}/dqruleassignment`;
const ONE = `${ASSIGNMENTS}/:id`;
const id = numberParam(positiveInteger);
const initializationLookbackPeriod = z.optional(textParam(period));

/** The route that assigns a quality rule to a curve. */
export const createQualityAssignment: Endpoint<
  Lookback & { body: QualityAssignmentInput },
  QualityAssignment
> = endpoint({
  method: 'POST',
  path: ASSIGNMENTS,
  params: wireParams<Lookback>(() => ({ initializationLookbackPeriod })),
  body: named('QualityAssignmentInput', wireObject(inputFields)),
  response: qualityAssignment,
});

/** The route that reads a quality assignment. */
export const readQualityAssignment: Endpoint<WithMarketData & { id: number }, QualityAssignment> =
  endpoint({
    method: 'GET',
    path: ONE,
    params: wireParams<WithMarketData & { id: number }>(() => ({ id, includeMarketData: flag })),
    response: qualityAssignment,
  });

/** The route that lists quality assignments. */
export const readQualityAssignments: Endpoint<
  QualityAssignmentListing,
  Page<QualityAssignment>
> = endpoint({
  method: 'GET',
  path: ASSIGNMENTS,
  params: wireParams<QualityAssignmentListing>(() => ({
    ...sortedPagingFields(),
    marketDataId: idFilter,
    ruleId: idFilter,
    ruleName: textFilter,
    includeMarketData: flag,
  })),
  response: pageOf(qualityAssignment),
});

type Reset = Lookback & { id: number; eTag?: string };

/** The route that starts a quality assignment's checks again. */
export const resetQualityAssignment: Endpoint<Reset, QualityAssignment> = endpoint({
  method: 'PUT',
  path: ONE,
  params: wireParams<Reset>(() => ({ id, initializationLookbackPeriod, eTag: textFilter }), {
    eTag: 'etag',
  }),
  response: qualityAssignment,
});

/** The route that deletes a quality assignment. */
export const deleteQualityAssignment: Endpoint<{ id: number }, void> = endpoint({
  method: 'DELETE',
  path: ONE,
  params: idParam,
});

type EventQuery = WithMarketData & { id: number; afterTimestamp?: string };

/** The route that lists a quality assignment's events. */
export const readQualityEvents: Endpoint<EventQuery, readonly QualityEvent[]> = endpoint({
  method: 'GET',
  path: `${ONE}/events`,
  params: wireParams<EventQuery>(() => ({
    id,
    afterTimestamp: z.optional(textParam(time)),
    includeMarketData: flag,
  })),
  response: listOf(qualityEvent),
});
