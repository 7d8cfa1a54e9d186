import { Granularity } from '@wellhead/series';
import { checkChoice, checkText, findDateFault, refuse } from '../codec/checks.js';
import type { Params } from '../codec/url.js';
import type { Route } from '../endpoint.js';
import { AGGREGATION_RULES } from '../enums.js';
import { ProtocolError, quote } from '../protocol-error.js';
import { simplestTransform } from '../transforms/starts-name.js';
import { fillerPart, NUMBER_FILL } from './filler.js';
import { flatPart, type QueryPart } from './query-part.js';
import { queryRoute } from './query-route.js';
import type { ActualQuerySpec, QuerySpec, VersionedQuerySpec } from './query-specs.js';
import { checkSelector, selectorOfSegments, selectorToSegments } from './version-selector.js';

type Resampling = Omit<ActualQuerySpec, keyof QuerySpec | 'filler'>;

const resampling = flatPart<Resampling>({
  granularity: {
    isRequired: true,
    check: (name, field) => checkChoice(name, field, Object.keys(Granularity)),
  },
  // Whether the text is a unit is for `checkQueryUnit` to say.
  unitOfMeasure: { check: checkText },
  aggregationRule: { check: (rule, field) => checkChoice(rule, field, AGGREGATION_RULES) },
  timeTransform: {
    name: 'tr',
    read: (text) => (/^\d+$/.test(text) ? Number(text) : text),
    check: checkTransform,
  },
});

const seriesParts = [
  {
    ...resampling,
    write: (spec: Resampling): Params =>
      resampling.write({
        ...spec,
        timeTransform: simplestTransform(spec.timeTransform, spec.granularity),
      }),
  },
  fillerPart(NUMBER_FILL),
];

function checkTransform(value: unknown, field: string): void {
  if (typeof value === 'string' ? value !== '' : Number.isSafeInteger(value) && Number(value) >= 1)
    return;
  refuse(
    field,
    value,
    "Give a time transform's id, a whole number from 1, or its name, such as GASDAY66.",
  );
}

export const actualQuery: Route<ActualQuerySpec> = queryRoute<ActualQuerySpec>(
  'query/v1.0/ts/:granularity/*window',
  seriesParts,
);

const versionsPart: QueryPart<Pick<VersionedQuerySpec, 'versions'>> = {
  check: ({ versions }) => checkSelector(versions),
  write: ({ versions }) => ({
    versions: selectorToSegments(versions),
    versionLimit: versions.kind === 'MUV' && versions.limit ? [versions.limit] : [],
  }),
  read: ({ versions = [], versionLimit }) => ({
    versions: selectorOfSegments(versions, versionLimit?.at(-1)),
  }),
};

const versioned = queryRoute<VersionedQuerySpec>(
  'query/v1.0/vts/*versions/:granularity/*window',
  [
    ...seriesParts,
    versionsPart,
    flatPart<Pick<VersionedQuerySpec, 'analysisDate'>>({
      analysisDate: { name: 'ad', check: (date, field) => checkText(date, field, findDateFault) },
    }),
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
