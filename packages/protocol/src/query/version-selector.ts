import { parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import { byKind, formatted } from '../codec/values.js';
import { ProtocolError, quote } from '../protocol-error.js';
import { countingNumber, type QueryField } from './query-field.js';
import {
  period,
  rangeKinds,
  type TimeRange,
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

const localTime = formatted('version-time', (text) =>
  parseTime(text)?.offset === null
    ? undefined
    : 'Give a local time that exists, with no offset, such as 2024-01-31T06:00:00.',
);
const range = byKind<TimeRange>(rangeKinds(localTime));
const BOUND = { type: 'string', description: 'A local time, or a period from today.' };

export const versionsField: QueryField<VersionSelector> = {
  schema: byKind<VersionSelector>({
    LastN: z.object({ count: countingNumber }),
    MUV: z.object({ limit: z.optional(localTime) }),
    Version: z.object({ version: localTime }),
    LastOfDays: z.object({ range }),
    LastOfMonths: z.object({ range }),
    MostRecent: z.object({ range: z.optional(range) }),
  }),
  params: {
    segments: { type: 'string', format: 'versions-and-window' },
    versions: { type: 'string', pattern: '^(MUV|MostRecent|Last\\d+)$' },
    version: localTime,
    versionPeriod: period,
    versionStart: BOUND,
    versionEnd: BOUND,
    versionLimit: z.optional(localTime),
  },
  write: (selector) => ({
    versions: selectorToSegments(selector),
    versionLimit: selector.kind === 'MUV' && selector.limit ? [selector.limit] : [],
  }),
  read: ({ versions = [], versionLimit }) => selectorOfSegments(versions, versionLimit?.at(-1)),
};

function selectorToSegments(selector: VersionSelector): string[] {
  if (selector.kind === 'LastN') return [`Last${selector.count}`];
  if (selector.kind === 'MUV') return ['MUV'];
  if (selector.kind === 'Version') return ['Version', selector.version];
  return [selector.kind, ...(selector.range ? windowToSegments(selector.range) : [])];
}

function selectorOfSegments(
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
