import { type CurveReference, ValidationError } from '@wellhead/http';
import { isRecord, quote } from '@wellhead/protocol';
import { DAY_MS, formatDate, parseTime } from '@wellhead/series/calendar';

/** ISO text such as `2024-01-31`, or a luxon `DateTime`, which stands for its date in its own zone. */
export type CalendarDate = string | { toISODate(): string | null };

export function toDate(date: CalendarDate, role: 'start' | 'end'): string {
  const refuse = (what: string, remedy: string): never => {
    throw new ValidationError(`The ${role} is ${what}. ${remedy}`);
  };
  const remedy = 'Give a date that exists, as ISO text such as 2024-01-31, or a luxon DateTime.';

  if (date instanceof Date) return refuse('a Date, whose day depends on the time zone', remedy);
  if (typeof date !== 'string') {
    if (typeof date?.toISODate !== 'function') return refuse(quote(date), remedy);
    return date.toISODate() ?? refuse('an invalid DateTime', 'See its invalidExplanation.');
  }
  const { wall } = parseTime(date) ?? refuse(quote(date), remedy);
  if (wall % DAY_MS === 0) return formatDate(wall);
  return refuse(
    quote(date),
    `Queries cover whole days, so give a date such as ${formatDate(wall)}.`,
  );
}

/** A copy, so that later changes to the caller's list do not reach the query. */
export function toCurves(curves: readonly CurveReference[]): CurveReference[] {
  if (Array.isArray(curves) && curves.length > 0) return Array.from(curves, toCurve);
  throw new ValidationError(
    `forMarketData() was given ${quote(curves)}. Give a list of one curve or more, such as [100000001].`,
  );
}

function toCurve(curve: unknown): CurveReference {
  if (typeof curve === 'number' && Number.isSafeInteger(curve) && curve >= 1) return curve;
  if (isRecord(curve) && typeof curve.provider === 'string' && typeof curve.name === 'string')
    return { provider: curve.provider, name: curve.name };
  throw new ValidationError(
    `A curve is ${quote(curve)}. Give its id, a whole number from 1, or { provider, name }.`,
  );
}

/** An undefined argument would otherwise pass as a step that was never taken. */
export function toText<Text extends string>(text: Text, step: string, example: string): Text {
  if (typeof text === 'string') return text;
  throw new ValidationError(`${step}() was given ${quote(text)}. Give text such as '${example}'.`);
}
