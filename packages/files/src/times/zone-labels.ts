import { HOUR_MS, MINUTE_MS } from '@wellhead/series/calendar';
import { wordsOf } from './header-words.js';

/** The zone named in a header or after a time: a fixed offset, or an IANA zone as `region`. */
export interface ZoneLabel {
  readonly offset: number | null;
  readonly region: string | null;
}

export const NO_LABEL: ZoneLabel = { offset: null, region: null };

/** `CET` maps to a zone and not to +01:00, because publishers write it in summer too. */
const REGIONS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:cet|mez)\b/, 'Europe/Berlin'],
  [/\beet\b/, 'Europe/Athens'],
  [/\bwet\b|\bgmt\W+bst\b|\bbst\W+gmt\b/, 'Europe/London'],
  [/\bept\b|\be[sd]t\W+e[sd]t\b/, 'America/New_York'],
  [/\bcpt\b|\bc[sd]t\W+c[sd]t\b/, 'America/Chicago'],
  [/\bmpt\b|\bm[sd]t\W+m[sd]t\b/, 'America/Denver'],
  [/\bppt\b|\bp[sd]t\W+p[sd]t\b/, 'America/Los_Angeles'],
];

const HOURS_AHEAD = new Map(
  Object.entries({
    ...{ z: 0, utc: 0, gmt: 0, bst: 1, west: 1, cest: 2, mesz: 2, eest: 3 },
    ...{ edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8 },
  }),
);

const OFFSET = /(?:^|\b(?:utc|gmt) ?)([-+−])\s?(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?(?![\d:])/;
/** Suffixes such as `A` and `B` on a repeated hour. They are ignored, and row order is used. */
const REPEAT_MARK = /^(?:dst|[ab*]|local(?: time)?|lt)?$/;

/** Reads the text after a time of day, such as `Z` or `CET`. Null if it is not a zone. */
export function readSuffix(suffix: string): ZoneLabel | null {
  const words = wordsOf(suffix.replace(/\[\w+\/[\w/+-]+\]$/, '').replace(/[()[\]]/g, ' '));
  if (REPEAT_MARK.test(words)) return NO_LABEL;
  const hours = HOURS_AHEAD.get(words);
  if (hours !== undefined) return { offset: hours * HOUR_MS, region: null };
  if (/^[a-z]{3,4}(?: ?\/ ?[a-z]{3,4})?$/.test(words)) return regionIn(words);
  return /^(?:utc|gmt)? ?[-+−][\d:]+(?: [a-z]{3,4})?$/.test(words) ? offsetIn(words) : null;
}

export function labelOfHeader(header: string): ZoneLabel {
  // `HOURUTC` has no change of case to split at.
  const words = wordsOf(header)
    .replace(/utc\b|\butc(?=[a-z])|\bgmt(?=[a-z]{4})/, ' utc ')
    .replace(/ +/g, ' ');
  const stated = regionIn(words) ?? offsetIn(words);
  if (stated) return stated;
  const [, name = ''] = /\b(utc|gmt|cest|mesz|[ecmp]st)\b/.exec(words) ?? [];
  const hours = HOURS_AHEAD.get(name);
  return hours === undefined ? NO_LABEL : { offset: hours * HOUR_MS, region: null };
}

function regionIn(words: string): ZoneLabel | null {
  const [, region] = REGIONS.find(([pattern]) => pattern.test(words)) ?? [];
  return region ? { offset: null, region } : null;
}

function offsetIn(words: string): ZoneLabel | null {
  const [, sign, hours, minutes = 0, seconds = 0] = OFFSET.exec(words) ?? [];
  if (!sign || Number(hours) > 15) return null;
  const size = Number(hours) * HOUR_MS + (Number(minutes) + Number(seconds) / 60) * MINUTE_MS;
  return { offset: Math.round(sign === '+' ? size : 0 - size), region: null };
}
