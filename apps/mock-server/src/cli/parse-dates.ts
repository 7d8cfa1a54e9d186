import { parseTime } from '@wellhead/series/calendar';
import { UsageError } from './errors.js';

/** Local dates, as the wall times of their midnights. The end is excluded. */
export interface Dates {
  readonly from: number;
  readonly to: number;
}

export function parseDates(flags: { readonly from: string; readonly to: string }): Dates {
  const dates = { from: parseDate('--from', flags.from), to: parseDate('--to', flags.to) };
  if (dates.from < dates.to) return dates;
  throw new UsageError(
    `--to ${flags.to} is not after --from ${flags.from}. The end is excluded, so give a later one.`,
  );
}

function parseDate(flag: string, text: string): number {
  const time = parseTime(text);
  if (time && !time.hasClock) return time.wall;
  throw new UsageError(`${flag} cannot be ${JSON.stringify(text)}. Give a date, as YYYY-MM-DD.`);
}
