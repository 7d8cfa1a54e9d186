import type { SampleStatus } from '@wellhead/series';
import * as z from 'zod/mini';
import { isRecord } from '../codec/records.js';
import type { Schema } from '../codec/schema.js';
import { freeText, instant, listOf, time } from '../codec/values.js';
import { described, type WireForm } from '../codec/wire-form.js';
import { exactObject } from '../codec/wire-object.js';
import type { AuctionBids, BidAskValue, MarketAssessmentValue } from '../data/quotes.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type CurveKey, curveKey, providerName } from '../registry/names.js';

/** Which points of a curve to read. Ranges include their start and exclude their end. */
export interface HistoryQuery<Time = string> {
  readonly id: CurveKey;
  /** Periods that start in this range. A time with no offset is in the curve's zone. */
  readonly validFrom?: Time;
  readonly validTo?: Time;
  /** One period, in place of a range. */
  readonly validTime?: Time;
  /** One version of a forecast. */
  readonly version?: Time;
  /** One product of an assessment or bid/ask curve. */
  readonly product?: string;
  /** Leaves out all that was written after this instant. */
  readonly asOf?: Time;
}

/** Which points to read, and which of their revisions. */
export interface RevisionQuery<Time = string> extends HistoryQuery<Time> {
  /**
   * Only revisions whose `knownTime` is in this range. A `DateTime` stands for its instant here,
   * but for its clock reading in `forMUV`. A result with a version after that clock reading gives a
   * `VERSION_OFFSET` warning.
   */
  readonly knownFrom?: Time;
  readonly knownTo?: Time;
}

/**
 * A read of several curves: those in `ids`, or all of a provider's that are not derived. A provider
 * with no such curve is a `NotFoundError`.
 */
export interface CurvesQuery<Time = string> extends Omit<RevisionQuery<Time>, 'id'> {
  readonly ids?: readonly CurveKey[];
  readonly provider?: string;
}

/** One value of one point. */
export interface Revision {
  /**
   * Names this revision of the value and its note, for `updateRecords`. Its form may change. Every
   * row of a read has one: see {@link WithValueId}.
   */
  readonly valueId?: string;
  /** The period's start: a UTC instant on a sub-daily curve, and a date on the others. */
  readonly validTime: string;
  /** The end of a record that is an interval. */
  readonly validTimeEnd?: string;
  /** When the value became known: a forecast's version read as UTC, else the write's `knownTime`, else the time of the write. */
  readonly knownTime: string;
  readonly version?: string;
  readonly product?: string;
  /** Null for a stored null, and on curves that have `quote` or `auction` instead. */
  readonly value: number | null;
  /** A record's status, if it was written with one. */
  readonly status?: SampleStatus;
  readonly quote?: MarketAssessmentValue & BidAskValue;
  readonly auction?: AuctionBids;
  readonly annotation: string | null;
  readonly tags: readonly string[];
}

/** A {@link Revision} or {@link HistoryEntry} as a read gives it, which is always with its `valueId`. */
export type WithValueId<Row extends Revision> = Row & { readonly valueId: string };

/** A row of a read of several curves. */
export interface CurveRevision extends WithValueId<Revision> {
  readonly id: number;
  readonly provider: string;
  readonly name: string;
  /** The curve's unit now. */
  readonly unit: string | null;
}

/**
 * One change to a point. For a `delete`, the value is the one that was deleted. An `annotate`
 * changed only the annotation or tags.
 */
export interface HistoryEntry extends Revision {
  readonly action: 'set' | 'annotate' | 'delete';
  /** The curve's unit at the time. */
  readonly unit: string | null;
  /** Numbers the write. Later writes have larger numbers. */
  readonly sequence: number;
  /** When the server stored it. Write times never go backwards. */
  readonly writtenAt: string;
  readonly changedBy: string | null;
  readonly reason: string | null;
  readonly workflowId: string | null;
  readonly runId: string | null;
  readonly runParams: Readonly<Record<string, unknown>> | null;
  /** When the run began and ended, if its batch said. */
  readonly runStartTime?: string;
  readonly runFinishTime?: string;
}

const POINT_FIELDS = {
  id: curveKey,
  validFrom: z.optional(time),
  validTo: z.optional(time),
  validTime: z.optional(time),
  version: z.optional(time),
  product: z.optional(freeText(1000)),
  asOf: z.optional(instant),
};

/** The engine requires exactly one of `id`, `ids` and `provider`. */
type AnyQuery = Partial<RevisionQuery> & CurvesQuery;

const revisionQuery = exactObject<AnyQuery>(() => ({
  ...POINT_FIELDS,
  id: z.optional(curveKey),
  ids: z.optional(listOf(curveKey)),
  provider: z.optional(providerName),
  knownFrom: z.optional(instant),
  knownTo: z.optional(instant),
}));

const TEXT = { type: 'string' };
const TEXT_OR_NULL = { type: ['string', 'null'] };
const NUMBER_OR_NULL = { type: ['number', 'null'] };

const REVISION = {
  type: 'object',
  title: 'Revision',
  properties: {
    valueId: TEXT,
    validTime: TEXT,
    validTimeEnd: TEXT,
    status: TEXT,
    id: { type: 'integer' },
    provider: TEXT,
    name: TEXT,
    unit: TEXT_OR_NULL,
    knownTime: TEXT,
    version: TEXT,
    product: TEXT,
    value: NUMBER_OR_NULL,
    quote: { type: 'object', additionalProperties: NUMBER_OR_NULL },
    auction: { type: 'object', description: 'As AuctionBids, with keys in camelCase.' },
    annotation: TEXT_OR_NULL,
    tags: { type: 'array', items: TEXT },
  },
  required: ['valueId', 'validTime', 'knownTime', 'value', 'annotation', 'tags'],
};

const WRITE = {
  action: { ...TEXT, enum: ['set', 'annotate', 'delete'] },
  unit: TEXT_OR_NULL,
  sequence: { type: 'integer' },
  writtenAt: TEXT,
  changedBy: TEXT_OR_NULL,
  reason: TEXT_OR_NULL,
  workflowId: TEXT_OR_NULL,
  runId: TEXT_OR_NULL,
  runParams: { type: ['object', 'null'] },
};

const HISTORY_ENTRY = {
  type: 'object',
  title: 'HistoryEntry',
  properties: { ...REVISION.properties, ...WRITE, runStartTime: TEXT, runFinishTime: TEXT },
  required: [...REVISION.required, ...Object.keys(WRITE)],
};

/** Rows get only a quick check, since an answer can hold millions of them. */
function rowsOf<Row extends Revision>(form: WireForm): Schema<readonly WithValueId<Row>[]> {
  const isRow = (wire: unknown): boolean =>
    isRecord(wire) &&
    typeof wire.validTime === 'string' &&
    (wire.value === null || typeof wire.value === 'number');
  return listOf(
    described(z.custom<WithValueId<Row>>(isRow, 'Give an object with validTime and value.'), form),
  );
}

type Read<Query, Row extends Revision> = Endpoint<{ body: Query }, readonly WithValueId<Row>[]>;

const READ = { method: 'POST', access: 'read' } as const;
const READ_REVISIONS = { ...READ, body: revisionQuery, response: rowsOf<Revision>(REVISION) };

/** The route that reads the latest value of each period. */
export const readFlat: Read<AnyQuery, Revision> = endpoint({
  path: 'wellhead/v1/history/flat',
  ...READ_REVISIONS,
});

/** The route that reads every revision of each period. */
export const readOverlapping: Read<AnyQuery, Revision> = endpoint({
  path: 'wellhead/v1/history/overlapping',
  ...READ_REVISIONS,
});

/** The route that reads the log of a curve's changes. */
export const readHistory: Read<HistoryQuery, HistoryEntry> = endpoint({
  path: 'wellhead/v1/history/changes',
  ...READ,
  body: exactObject<HistoryQuery>(() => POINT_FIELDS),
  response: rowsOf<HistoryEntry>(HISTORY_ENTRY),
});
