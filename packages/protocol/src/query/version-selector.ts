import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { positiveInteger } from '../codec/values.js';
import { ProtocolError, quote } from '../protocol-error.js';
import {
  localTime,
  type TimeRange,
  versionRange,
  windowOfSegments,
  windowToSegments,
} from './window.js';

/** Which versions a query reads. Versions, limits and ranges are local times with no zone. */
export type VersionSelector =
  | { readonly kind: 'LastN'; readonly count: number }
  | { readonly kind: 'MUV'; readonly limit?: string }
  | { readonly kind: 'Version'; readonly version: string }
  | { readonly kind: 'LastOfDays' | 'LastOfMonths'; readonly range: TimeRange }
  | { readonly kind: 'MostRecent'; readonly range?: TimeRange };

export const versionSelector: Schema<VersionSelector> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('LastN'), count: positiveInteger }),
  z.object({ kind: z.literal('MUV'), limit: z.optional(localTime) }),
  z.object({ kind: z.literal('Version'), version: localTime }),
  z.object({ kind: z.enum(['LastOfDays', 'LastOfMonths']), range: versionRange }),
  z.object({ kind: z.literal('MostRecent'), range: z.optional(versionRange) }),
]);

export function selectorToSegments(selector: VersionSelector): string[] {
  if (selector.kind === 'LastN') return [`Last${selector.count}`];
  if (selector.kind === 'MUV') return ['MUV'];
  if (selector.kind === 'Version') return ['Version', selector.version];
  return [selector.kind, ...(selector.range ? windowToSegments(selector.range) : [])];
}

export function selectorOfSegments(
  segments: readonly string[],
  limit: string | undefined,
): VersionSelector {
  const [kind = '', ...rest] = segments;
  const [version] = rest;
  if (rest.length === 0) {
    if (/^Last\d+$/.test(kind)) return { kind: 'LastN', count: Number(kind.slice(4)) };
    if (kind === 'MUV') return limit === undefined ? { kind } : { kind, limit };
    if (kind === 'MostRecent') return { kind };
  } else if (kind === 'LastOfDays' || kind === 'LastOfMonths' || kind === 'MostRecent') {
    return { kind, range: windowOfSegments(rest) as TimeRange };
  } else if (kind === 'Version' && version !== undefined && rest.length === 1) {
    return { kind, version };
  }
  throw new ProtocolError(
    `${quote(segments.join('/'))} selects no versions. Write Last3, MUV, Version/{time}, LastOfDays/{range}, LastOfMonths/{range} or MostRecent.`,
  );
}
