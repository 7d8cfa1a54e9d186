import {
  ARTESIAN_GRANULARITIES,
  quote,
  type ReceivedRequest,
  WIRE_UNITS,
} from '@wellhead/protocol';
import { findMediaType, type RouteDefinition, startsOfName } from '@wellhead/protocol/internal';
import type { JsonSchema } from '@wellhead/protocol/internal/server';
import { Granularity } from '@wellhead/series';
import { CommonUnitOfMeasure, UnitError } from '@wellhead/units';
import { applyDeeply, perRow, type Step } from '../edge/by-schema.js';
import { splitPath } from '../edge/request-path.js';
import { Refusal } from '../engine/refusal.js';

const COMMON_UNITS: readonly string[] = Object.values(CommonUnitOfMeasure);

/** Refuses a route, or a format of its body, that hosted Artesian does not have. */
export function requireHosted(row: RouteDefinition, { url, headers }: Request): void {
  if (!row.hosted)
    throw new Refusal(
      'not-found',
      `Strict mode: hosted Artesian has no route ${row.method} ${splitPath(url).segments.join('/')}. Do without it, or turn strict off.`,
    );
  const type = findMediaType(row.bodyTypes, headers.get('Content-Type'));
  if (type && !type.hosted)
    throw new Refusal(
      'unreadable',
      `Strict mode: hosted Artesian does not read ${type.name}. Send JSON.`,
    );
}

/** Refuses the units, granularities and time transforms in a request that Artesian does not document. */
export function requireDocumented(row: RouteDefinition, { params, body }: ReceivedRequest): void {
  for (const [name, check] of paramChecksOf(row))
    for (const text of params[name] ?? []) check?.(text);
  bodyCheckOf(row)?.(body);
}

const bodyCheckOf = perRow('body', (schema) => applyDeeply(schema, checkFor));
const paramChecksOf = perRow('params', ({ properties = {} }) =>
  Object.entries(properties).map(
    ([name, schema]) => [name, checkFor(schema.items ?? schema)] as const,
  ),
);

/** By a schema's format or title. Each says what Artesian lacks, if the text is not documented. */
const FIND_LACK: Readonly<Record<string, (text: string) => string | undefined>> = {
  unit: findUnitLack,
  Granularity: findGranularityLack,
  'versions-and-window': findGranularityLack,
  'time-transform': (name) =>
    name.includes(';') && startsOfName(name)
      ? `has no time transform ${quote(name)}. Register one with that shift, and ask for it by id.`
      : undefined,
};

function checkFor({ format, title }: JsonSchema): Step<void> | undefined {
  const findLack = FIND_LACK[format ?? title ?? ''];
  if (!findLack) return undefined;
  return (value) => {
    const lack = typeof value === 'string' && findLack(value);
    if (lack) throw new Refusal('invalid', `Strict mode: hosted Artesian ${lack}`);
    return value;
  };
}

function findUnitLack(unit: string): string | undefined {
  const parts = unit.split('/');
  if (parts.length <= 2 && parts.every((part) => COMMON_UNITS.includes(part) || isCurrency(part)))
    return undefined;
  return `does not document the unit ${quote(unit)}. Use ${COMMON_UNITS.join(', ')}, an ISO 4217 code or a/b of these, and convert on your side.`;
}

function findGranularityLack(text: string): string | undefined {
  if (!Object.hasOwn(Granularity, text) || ARTESIAN_GRANULARITIES.includes(text as Granularity))
    return undefined;
  return `does not document the granularity ${text}. Choose one of: ${ARTESIAN_GRANULARITIES.join(', ')}.`;
}

/** Each currency is a dimension that is named by its code, which tells EUR from BTU. */
function isCurrency(text: string): boolean {
  try {
    return /^[A-Z]{3}$/.test(text) && text in WIRE_UNITS.unit(text).dimension;
  } catch (error) {
    if (error instanceof UnitError) return false;
    throw error;
  }
}
