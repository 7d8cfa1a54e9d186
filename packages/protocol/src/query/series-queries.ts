import { Granularity } from '@wellhead/series';
import { ARROW_SERIES } from '../arrow/media-type.js';
import type { Params } from '../codec/url.js';
import { checkChoice, checkText, findDateFault, refuse } from '../codec/value-checks.js';
import { aggregationRule, date, granularity, unitText, versionTime } from '../codec/values.js';
import type { Route } from '../endpoint.js';
import { AGGREGATION_RULES } from '../enums.js';
import { EXTENDED_JSON, PLAIN_JSON } from '../media-types.js';
import { ProtocolError, quote } from '../protocol-error.js';
import { simplestTransform } from '../transforms/starts-name.js';
import { fillerPart, NUMBER_FILL } from './filler.js';
import { flatPart, type QueryPart } from './query-part.js';
import { queryRoute, windowShapes } from './query-route.js';
import type { ActualQuerySpec, QuerySpec, VersionedQuerySpec } from './query-specs.js';
import { ACTUAL_ROWS, VERSIONED_ROWS } from './row-forms.js';
import { checkSelector, selectorOfSegments, selectorToSegments } from './version-selector.js';

type Resampling = Omit<ActualQuerySpec, keyof QuerySpec | 'filler'>;

const resampling = flatPart<Resampling>({
  granularity: {
    like: granularity,
    isRequired: true,
    check: (name, field) => checkChoice(name, field, Object.keys(Granularity)),
  },
  // `checkQueryUnit` checks that the text is a unit.
  unitOfMeasure: { like: unitText, check: checkText },
  aggregationRule: {
    like: aggregationRule,
    check: (rule, field) => checkChoice(rule, field, AGGREGATION_RULES),
  },
  timeTransform: {
    name: 'tr',
    like: {
      type: 'string',
      format: 'time-transform',
      description: "A time transform's id or name.",
    },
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

const answerTypes = [ARROW_SERIES, EXTENDED_JSON, PLAIN_JSON];

export const actualQuery: Route<ActualQuerySpec> = queryRoute<ActualQuerySpec>({
  summary: 'Query actual time series',
  path: 'query/v1.0/ts/:granularity/*window',
  parts: seriesParts,
  response: ACTUAL_ROWS,
  answerTypes,
});

const VERSION_BOUND = { type: 'string', description: 'A local time, or a period from today.' };

const versionsPart: QueryPart<Pick<VersionedQuerySpec, 'versions'>> = {
  params: {
    segments: { type: 'string', format: 'versions-and-window' },
    versions: { type: 'string', pattern: '^(MUV|MostRecent|Last\\d+)$' },
    version: { like: versionTime },
    versionPeriod: { type: 'string', format: 'period' },
    versionStart: VERSION_BOUND,
    versionEnd: VERSION_BOUND,
    versionLimit: { like: versionTime },
  },
  check: (spec, isDraft) => {
    if (!isDraft || 'versions' in spec) checkSelector(spec.versions);
  },
  write: ({ versions }) => ({
    versions: selectorToSegments(versions),
    versionLimit: versions.kind === 'MUV' && versions.limit ? [versions.limit] : [],
  }),
  read: ({ versions = [], versionLimit }) => ({
    versions: selectorOfSegments(versions, versionLimit?.at(-1)),
  }),
};

const SELECTOR_SHAPES = [
  ':versions',
  'Version/:version',
  ...['LastOfDays', 'LastOfMonths', 'MostRecent'].flatMap((kind) => [
    `${kind}/:versionPeriod`,
    `${kind}/:versionStart/:versionEnd`,
  ]),
];

export const versionedQuery: Route<VersionedQuerySpec> = queryRoute<VersionedQuerySpec>({
  summary: 'Query versioned time series',
  path: 'query/v1.0/vts/*segments',
  subdivided: {
    path: 'query/v1.0/vts/*versions/:granularity/*window',
    split: ({ segments = [] }) => splitPath(segments),
  },
  pathShapes: SELECTOR_SHAPES.flatMap((selector) =>
    windowShapes(`query/v1.0/vts/${selector}/:granularity/*window`),
  ),
  parts: [
    ...seriesParts,
    versionsPart,
    flatPart<Pick<VersionedQuerySpec, 'analysisDate'>>({
      analysisDate: {
        name: 'ad',
        like: date,
        check: (text, field) => checkText(text, field, findDateFault),
      },
    }),
  ],
  findFault: ({ analysisDate, window }) =>
    analysisDate !== undefined && window?.kind === 'dates'
      ? `The analysis date ${analysisDate} cannot go with absolute dates. Leave it out, or give a relative window.`
      : undefined,
  response: VERSIONED_ROWS,
  answerTypes,
});

/**
 * Splits a path such as `LastOfDays/P-5D/Day/P5D` into selector, granularity and window. The first
 * and last vary in length, so the granularity is found as the first plain word after segment 0.
 */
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
