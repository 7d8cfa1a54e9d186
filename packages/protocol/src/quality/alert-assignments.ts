import * as z from 'zod/mini';
import { numberParam } from '../codec/params.js';
import { eTag, orElse, positiveInteger } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type MarketData, marketData } from '../registry/market-data.js';
import { idParam, noIdYet } from '../registry/names.js';
import { type Page, pageOf } from '../registry/page.js';
import { type QualityAlert, qualityAlert } from './alerts.js';
import {
  flag,
  idFilter,
  QUALITY,
  type SortedPaging,
  sortedPagingFields,
  type WithMarketData,
} from './listing.js';

/** Which alert is to report on which curve. */
export interface AlertAssignmentInput {
  /** Absent or 0: the service gives the id. */
  readonly id?: number;
  readonly alertId: number;
  readonly marketDataId: number;
  readonly eTag?: string;
}

/** An alert that reports the changes of status under all of a curve's rules. */
export interface AlertAssignment extends Required<AlertAssignmentInput> {
  readonly marketData?: MarketData;
  readonly alert?: QualityAlert;
}

/** Which alert assignments to list. */
export interface AlertAssignmentListing extends SortedPaging, WithMarketData {
  readonly alertId?: number;
  readonly marketDataId?: number;
}

const inputFields = (): Fields<AlertAssignmentInput> => ({
  id: noIdYet,
  alertId: positiveInteger,
  marketDataId: positiveInteger,
  eTag: z.optional(eTag),
});

const alertAssignment = named(
  'AlertAssignment',
  wireObject<AlertAssignment>(() => ({
    ...inputFields(),
    id: z.int(),
    eTag: orElse(z.string(), () => ''),
    marketData: z.optional(marketData),
    alert: z.optional(qualityAlert),
  })),
);

const ASSIGNMENTS = `${QUALITY}/alertruleassignment`;
const ONE = `${ASSIGNMENTS}/:id`;

/** The route that assigns an alert to a curve. */
export const createAlertAssignment: Endpoint<{ body: AlertAssignmentInput }, AlertAssignment> =
  endpoint({
    method: 'POST',
    path: ASSIGNMENTS,
    body: named('AlertAssignmentInput', wireObject(inputFields)),
    response: alertAssignment,
  });

type One = WithMarketData & { id: number };

/** The route that reads an alert assignment. */
export const readAlertAssignment: Endpoint<One, AlertAssignment> = endpoint({
  method: 'GET',
  path: ONE,
  params: wireParams<One>(() => ({ id: numberParam(positiveInteger), includeMarketData: flag })),
  response: alertAssignment,
});

/** The route that lists alert assignments. */
export const readAlertAssignments: Endpoint<
  AlertAssignmentListing,
  Page<AlertAssignment>
> = endpoint({
  method: 'GET',
  path: ASSIGNMENTS,
  params: wireParams<AlertAssignmentListing>(() => ({
    ...sortedPagingFields(),
    alertId: idFilter,
    marketDataId: idFilter,
    includeMarketData: flag,
  })),
  response: pageOf(alertAssignment),
});

/** The route that deletes an alert assignment. */
export const deleteAlertAssignment: Endpoint<{ id: number }, void> = endpoint({
  method: 'DELETE',
  path: ONE,
  params: idParam,
});
