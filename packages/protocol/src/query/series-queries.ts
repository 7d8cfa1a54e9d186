import * as z from 'zod/mini';
import { type Params, textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { aggregationRule, date, granularity, unitText } from '../codec/values.js';
import type { Route } from '../endpoint.js';
import { ProtocolError, quote } from '../protocol-error.js';
import { NUMBER_FILL } from './filler.js';
import { fillerPart, flatPart, nestedPart, queryRoute } from './query-route.js';
import type { ActualQuerySpec, QuerySpec, VersionedQuerySpec } from './query-specs.js';
import { selectorOfSegments, selectorToSegments, versionSelector } from './version-selector.js';

const idOrName: Schema<number | string> = z.custom<number | string>(
  (value) =>
    typeof value === 'string' ? value !== '' : Number.isSafeInteger(value) && Number(value) >= 1,
  "Give a time transform's id, a whole number from 1, or its name, such as GASDAY66.",
);

const seriesParts = [
  flatPart<Omit<ActualQuerySpec, keyof QuerySpec | 'filler'>>(
    {
      granularity: textParam(granularity),
      unitOfMeasure: z.optional(textParam(unitText)),
      aggregationRule: z.optional(textParam(aggregationRule)),
      timeTransform: z.optional(
        textParam(idOrName, (text) => (/^\d+$/.test(text) ? Number(text) : text)),
      ),
    },
    { timeTransform: 'tr' },
  ),
  fillerPart(NUMBER_FILL),
];

export const actualQuery: Route<ActualQuerySpec> = queryRoute<ActualQuerySpec>(
  'query/v1.0/ts/:granularity/*window',
  seriesParts,
);

const limitParam = flatPart<{ versionLimit?: string }>(
  { versionLimit: z.optional(textParam(z.string())) },
  {},
);

const versioned = queryRoute<VersionedQuerySpec>(
  'query/v1.0/vts/*versions/:granularity/*window',
  [
    ...seriesParts,
    nestedPart<Pick<VersionedQuerySpec, 'versions'>>(z.object({ versions: versionSelector }), {
      write: ({ versions }) => ({
        versions: selectorToSegments(versions),
        ...limitParam.write({ versionLimit: versions.kind === 'MUV' ? versions.limit : undefined }),
      }),
      read: (params) => ({
        versions: selectorOfSegments(params.versions ?? [], limitParam.read(params).versionLimit),
      }),
    }),
    flatPart<Pick<VersionedQuerySpec, 'analysisDate'>>(
      { analysisDate: z.optional(textParam(date)) },
      { analysisDate: 'ad' },
    ),
  ],
  ({ analysisDate, window }) =>
    analysisDate !== undefined && window.kind === 'dates'
      ? `The analysis date ${analysisDate} cannot go with absolute dates. Leave it out, or give a relative window.`
      : undefined,
);

export const versionedQuery: Route<VersionedQuerySpec> = {
  ...versioned,
  path: 'query/v1.0/vts/*segments',
  decodeRequest: ({ params }) =>
    versioned.decodeRequest({ params: { ...params, ...splitPath(params.segments ?? []) } }),
};

/** Selector and window both vary in length. The granularity is the first word after the selector's. */
function splitPath(segments: readonly string[]): Params {
  const at = segments.findIndex((segment, index) => index > 0 && /^[a-z]{2,}$/i.test(segment));
  if (at < 0)
    throw new ProtocolError(
      `${quote(segments.join('/'))} names no granularity. Write versions, granularity and window, such as MUV/Day/P5D.`,
    );
  return {
    versions: segments.slice(0, at),
    granularity: segments.slice(at, at + 1),
    window: segments.slice(at + 1),
  };
}
