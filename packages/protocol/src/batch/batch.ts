import type { AggregationRule, Basis, Granularity } from '@wellhead/series';
import { parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import { isPlainObject } from '../codec/records.js';
import { rule, type Schema } from '../codec/schema.js';
import {
  aggregationRule,
  freeText,
  granularity,
  instant,
  listOf,
  time,
  timeZone,
  unitText,
} from '../codec/values.js';
import { described, named } from '../codec/wire-form.js';
import { type Fields, wireObject } from '../codec/wire-object.js';
import { quote } from '../protocol-error.js';
import { curveName, providerName } from '../registry/names.js';

/** Where a column's values lie, if they are records at any time. Each list has an item for each value. */
export interface BatchRecords {
  /** The milliseconds from the record before, or for the first from the column's `start`. They may be negative. */
  readonly steps: readonly number[];
  /** An interval's length in milliseconds, and null for a point. */
  readonly lengths?: readonly (number | null)[];
  /** `good`, `uncertain` or `bad`. */
  readonly statuses?: readonly (string | null)[];
  readonly changedBy?: readonly (string | null)[];
  /** `step` or `linear`. */
  readonly interpolation?: string;
}

/**
 * Consecutive values of a series, or some records, for one curve. Many travel as several of these.
 * Where two overlap, the later wins.
 */
export interface BatchValues {
  readonly provider: string;
  readonly name: string;
  /** A local time with no zone. It takes the place of the batch's version. */
  readonly version?: string;
  /** The first instant of the series, as ISO text with an offset. */
  readonly start: string;
  /** How many periods after `start` the first of `values` lies. None by default. */
  readonly offset?: number;
  /** Needed unless there are `records`. */
  readonly granularity?: Granularity;
  readonly records?: BatchRecords;
  readonly timeZone: string;
  /** When the series' days begin, such as `06:00`. Midnight by default. */
  readonly dayStartsAt?: string;
  /** The month in which its years begin. January by default. */
  readonly yearStartsIn?: number;
  readonly unit?: string;
  /** The rule that a new curve is registered with. */
  readonly rule?: AggregationRule;
  /** The series' `basis`, such as peak hours only. It decides how the values convert to the curve's unit. */
  readonly basis?: Basis;
  /** Null leaves what is stored as it is, but in a record it is stored. */
  readonly values: readonly (number | null)[];
}

/** The values of a series. */
export interface BatchColumn extends BatchValues {
  readonly granularity: Granularity;
}

/** What is recorded with every value of a batch: who wrote it, why, and in which run. */
export interface BatchHeader {
  readonly workflowId?: string;
  readonly runId?: string;
  readonly runParams?: Readonly<Record<string, unknown>>;
  /** When the run began and ended, as ISO text with an offset. */
  readonly runStartTime?: string;
  readonly runFinishTime?: string;
  readonly changedBy?: string;
  readonly reason?: string;
  /** An instant, as ISO text with an offset. */
  readonly knownTime?: string;
  /** A local time with no zone. */
  readonly version?: string;
}

/** What a batch did to one curve. */
export interface BatchSeriesResult {
  readonly id: number;
  readonly provider: string;
  readonly name: string;
  /** Whether this batch registered the curve. */
  readonly created: boolean;
  /** The version that was written to, on a versioned curve. */
  readonly version?: string;
  /** The unit that the values are stored in, if the curve has one. */
  readonly unit?: string;
  /** How many values were given, not counting missing ones. */
  readonly points: number;
  /** How many of them were new, or differed from the stored ones. */
  readonly changed: number;
  /** True if calendar periods were stored under the same dates in a curve of shifted periods, such as gas days. */
  readonly relabelled?: boolean;
}

/** What a batch did. */
export interface BatchResult {
  /** In the order given. */
  readonly series: readonly BatchSeriesResult[];
}

const MAX_PARAMS_LENGTH = 65_536;
const count = z.int().check(z.minimum(0));
const text = (longest: number): Schema<string | undefined> => z.optional(freeText(longest));

const zoneless = time.check(
  rule((given) =>
    typeof parseTime(given)?.offset === 'number'
      ? 'A version has no zone: leave out the offset, or give a knownTime.'
      : undefined,
  ),
);

// One pass by hand: a schema for each item would cost more than parsing the JSON.
const values = described(z.custom<readonly (number | null)[]>(Array.isArray, 'Give a list.'), {
  type: 'array',
  items: { type: ['number', 'null'] },
}).check(
  rule((list) => {
    const index = list.findIndex((value) => value !== null && !Number.isFinite(value));
    return index < 0
      ? undefined
      : `Its item ${index} is ${quote(list[index])}. Give a finite number, or null.`;
  }),
);

const anyObject = <Value>(): Schema<Value> =>
  described(z.custom<Value>(isPlainObject, 'Give a plain object.'), { type: 'object' });

const runParams = anyObject<Readonly<Record<string, unknown>>>().check(
  rule((params) => {
    const stray = findNonJson(params, 32);
    if (stray) return `runParams holds ${stray}. Give only what JSON can hold.`;
    return JSON.stringify(params).length > MAX_PARAMS_LENGTH
      ? `runParams is too long. Give at most ${MAX_PARAMS_LENGTH} characters of JSON.`
      : undefined;
  }),
);

/** Describes the first value that would not survive `JSON.stringify`. */
function findNonJson(value: unknown, depth: number): string | undefined {
  if (value === null || value === undefined || Number.isFinite(value)) return undefined;
  if (typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (!Array.isArray(value) && !isPlainObject(value)) return quote(value);
  if (depth === 0) return 'a cycle, or objects nested more than 32 deep';
  for (const item of Object.values(value)) {
    const stray = findNonJson(item, depth - 1);
    if (stray) return stray;
  }
  return undefined;
}

export const headerFields = (): Fields<BatchHeader> => ({
  workflowId: text(250),
  runId: text(250),
  runParams: z.optional(runParams),
  runStartTime: z.optional(instant),
  runFinishTime: z.optional(instant),
  changedBy: text(250),
  reason: text(4000),
  knownTime: z.optional(instant),
  version: z.optional(zoneless),
});

export const columns: Schema<readonly BatchValues[]> = listOf(
  named(
    'BatchColumn',
    wireObject<BatchValues>(() => ({
      provider: providerName,
      name: curveName,
      version: z.optional(zoneless),
      start: instant,
      offset: z.optional(count),
      granularity: z.optional(granularity),
      // The engine checks these, so that clients need not carry the code.
      records: z.optional(anyObject<BatchRecords>()),
      timeZone,
      dayStartsAt: z.optional(z.string()),
      yearStartsIn: z.optional(z.int()),
      unit: z.optional(unitText),
      rule: z.optional(aggregationRule),
      basis: z.optional(anyObject<Basis>()),
      values,
    })),
  ),
);

export const batchResult: Schema<BatchResult> = wireObject<BatchResult>(() => ({
  series: listOf(
    wireObject<BatchSeriesResult>(() => ({
      id: z.int(),
      provider: z.string(),
      name: z.string(),
      created: z.boolean(),
      version: z.optional(z.string()),
      unit: z.optional(z.string()),
      points: count,
      changed: count,
      relabelled: z.optional(z.boolean()),
    })),
  ),
}));
