import {
  ARTESIAN_GRANULARITIES,
  isRecord,
  quote,
  startsOfName,
  WIRE_UNITS,
} from '@wellhead/protocol';
import { isArrowType } from '@wellhead/protocol/arrow';
import { CommonUnitOfMeasure, UnitError } from '@wellhead/units';
import { Refusal } from '../engine/refusal.js';

const UNIT_FIELDS = ['unitOfMeasure', 'targetUnitOfMeasure', 'inputUnitsOfMeasure'];
const GRANULARITY_FIELDS = ['granularity', 'originalGranularity', 'period'];
const COMMON_UNITS: readonly string[] = Object.values(CommonUnitOfMeasure);

/** Refuses the units and granularities in a route's decoded input that Artesian does not document. */
export function requireDocumented(input: unknown): void {
  for (const unit of textsOf(input, UNIT_FIELDS)) {
    const parts = unit.split('/');
    if (parts.length > 2 || !parts.every((part) => COMMON_UNITS.includes(part) || isCurrency(part)))
      throw new Refusal(
        'invalid',
        `Strict mode: hosted Artesian does not document the unit ${quote(unit)}. Use ${COMMON_UNITS.join(', ')}, an ISO 4217 code or a/b of these, and convert on your side.`,
      );
  }
  for (const name of textsOf(input, ['timeTransform']))
    if (name.includes(';') && startsOfName(name))
      throw new Refusal(
        'invalid',
        `Strict mode: hosted Artesian has no time transform ${quote(name)}. Register one with that shift, and ask for it by id.`,
      );
  for (const granularity of textsOf(input, GRANULARITY_FIELDS)) {
    if (!ARTESIAN_GRANULARITIES.some((known) => known === granularity))
      throw new Refusal(
        'invalid',
        `Strict mode: hosted Artesian does not document the granularity ${granularity}. Choose one of: ${ARTESIAN_GRANULARITIES.join(', ')}.`,
      );
  }
}

/** Whether a route is one that Artesian lacks. */
export function isOwnRoute({ path }: { readonly path: string }): boolean {
  return path.startsWith('wellhead/');
}

export function refuseOwnRoute(method: string, path: string): never {
  throw new Refusal(
    'not-found',
    `Strict mode: hosted Artesian has no route ${method} ${path}. Do without it, or turn strict off.`,
  );
}

export function refuseArrowBody({ headers }: Request): void {
  if (isArrowType(headers.get('Content-Type')))
    throw new Refusal('unreadable', 'Strict mode: hosted Artesian does not read Arrow. Send JSON.');
}

/** A request's head without its `Accept`, so that it gets Artesian's plain JSON. */
export function withoutNegotiation({ url, method, headers, signal }: Request): Request {
  const plain = new Headers(headers);
  plain.delete('Accept');
  return new Request(url, { method, headers: plain, signal });
}

function textsOf(input: unknown, fields: readonly string[]): string[] {
  if (!isRecord(input)) return [];
  const own = fields.flatMap((field) => input[field]).filter((value) => typeof value === 'string');
  return [...own, ...textsOf(input.body, fields)];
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
