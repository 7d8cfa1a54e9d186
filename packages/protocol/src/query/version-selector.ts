import { parseTime } from '@wellhead/series/calendar';
import { checkKind, checkPositiveInteger, checkText } from '../codec/value-checks.js';
import { ProtocolError, quote } from '../protocol-error.js';
import { checkRange, type TimeRange, windowOfSegments, windowToSegments } from './window.js';

/** Which versions a query reads. Versions, limits and ranges are local times with no zone. */
export type VersionSelector =
  | { readonly kind: 'LastN'; readonly count: number }
  | { readonly kind: 'MUV'; readonly limit?: string }
  | { readonly kind: 'Version'; readonly version: string }
  | { readonly kind: 'LastOfDays' | 'LastOfMonths'; readonly range: TimeRange }
  | { readonly kind: 'MostRecent'; readonly range?: TimeRange };

const KINDS = ['LastN', 'MUV', 'Version', 'LastOfDays', 'LastOfMonths', 'MostRecent'];

export function checkSelector(selector: VersionSelector): void {
  checkKind(selector, 'versions', KINDS);
  if (selector.kind === 'LastN') checkPositiveInteger(selector.count, 'versions.count');
  else if (selector.kind === 'Version')
    checkText(selector.version, 'versions.version', findLocalTimeFault);
  else if (selector.kind === 'MUV') {
    if (selector.limit !== undefined)
      checkText(selector.limit, 'versions.limit', findLocalTimeFault);
  } else if (selector.kind !== 'MostRecent' || selector.range !== undefined)
    checkRange(selector.range as TimeRange, 'versions.range', findLocalTimeFault);
}

function findLocalTimeFault(text: string): string | undefined {
  if (parseTime(text)?.offset === null) return undefined;
  return 'Give a local time that exists, with no offset, such as 2024-01-31T06:00:00.';
}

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
