import type { AggregationRule, Granularity } from '@wellhead/series';
import * as z from 'zod/mini';
import { numberListParam, textParam } from '../codec/params.js';
import {
  aggregationRule,
  granularity,
  positiveInteger,
  timeZone,
  unitText,
} from '../codec/values.js';
import { wireParams } from '../codec/wire-object.js';
import { type Route, route } from '../endpoint.js';
import { type QueryWindow, windowSegments } from './window.js';

/** A query for actual series, as plain data. */
export interface ActualQuerySpec {
  readonly ids: readonly number[];
  readonly window: QueryWindow;
  readonly granularity: Granularity;
  /** By default UTC for sub-daily curves, and the curve's own zone for the others. */
  readonly timeZone?: string;
  readonly unitOfMeasure?: string;
  /** Takes the place of each curve's registered rule. */
  readonly aggregationRule?: AggregationRule;
}

const ids = z
  .array(positiveInteger, {
    error: ({ input }) =>
      Array.isArray(input) ? undefined : 'Give a list of ids: in a URL, id=100000001.',
  })
  .check(z.minLength(1));

export const actualQuery: Route<ActualQuerySpec> = route({
  method: 'GET',
  path: 'query/v1.0/ts/:granularity/*window',
  params: wireParams<ActualQuerySpec>(
    {
      granularity: textParam(granularity),
      window: windowSegments,
      ids: numberListParam(ids),
      timeZone: z.optional(textParam(timeZone)),
      unitOfMeasure: z.optional(textParam(unitText)),
      aggregationRule: z.optional(textParam(aggregationRule)),
    },
    { ids: 'id', timeZone: 'tz' },
  ),
});
