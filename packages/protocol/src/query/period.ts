import { DAY_MS } from '@wellhead/series/calendar';

/** A period's signed parts. Months and days follow the calendar; milliseconds are its clock part. */
export interface PeriodParts {
  readonly months: number;
  readonly days: number;
  readonly milliseconds: number;
}

const part = (letter: string): string => `(?:(-?\\d{1,9})${letter})?`;
const PERIOD = new RegExp(
  `^P(?!$)${part('Y')}${part('M')}${part('W')}${part('D')}(?:T(?!$)${part('H')}${part('M')}${part('S')})?$`,
);

/** Reads an ISO period with a sign on each part, such as `P0Y-1M0D`. Null for anything else. */
export function parsePeriod(text: string): PeriodParts | null {
  const match = PERIOD.exec(text);
  if (!match) return null;
  const at = (group: number): number => Number(match[group] ?? 0);
  return {
    months: at(1) * 12 + at(2),
    days: at(3) * 7 + at(4),
    milliseconds: ((at(5) * 60 + at(6)) * 60 + at(7)) * 1000,
  };
}

/** Whether the period `later` can be longer than `earlier`, given that months have 28 to 31 days. */
export function canExceed(later: string, earlier: string): boolean {
  const [a, b] = [parsePeriod(later), parsePeriod(earlier)];
  if (!a || !b) return true;
  const months = a.months - b.months;
  const days = months * (months > 0 ? 31 : 28) + a.days - b.days;
  return days * DAY_MS + a.milliseconds - b.milliseconds > 0;
}
