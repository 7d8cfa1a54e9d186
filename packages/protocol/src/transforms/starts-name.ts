import type { Granularity } from '@wellhead/series';
import type { PeriodStarts } from './period-starts.js';

const NAME = /^starts(?:;day=((?!-00:00)-?(?:[01]\d|2[0-3]):[0-5]\d))?(?:;year=([1-9]|1[0-2]))?$/;

/**
 * A name for `tr` that spells out its starts, such as `starts;day=06:00;year=10`, and so needs no
 * registering. A server that does not know such names refuses it, where it would ignore a new parameter.
 */
export function nameOfStarts({ dayStartsAt: day, yearStartsIn: year }: PeriodStarts): string {
  return `starts${day === undefined ? '' : `;day=${day}`}${year === undefined ? '' : `;year=${year}`}`;
}

/** The starts of a system transform, or of a name that spells them out. Null for any other. */
export function startsOfName(idOrName: number | string | undefined): PeriodStarts | null {
  const text = String(idOrName);
  if (/^(1|GASDAY66)$/i.test(text)) return { dayStartsAt: '06:00' };
  if (/^(2|THERMALYEAR)$/i.test(text)) return { yearStartsIn: 10 };
  const [, day, year] = NAME.exec(text) ?? [];
  if (!day && !year) return null;
  return { ...(day && { dayStartsAt: day }), ...(year && { yearStartsIn: Number(year) }) };
}

/** The id of a system transform in place of a spelt-out name that it equals, since every server has those. */
export function simplestTransform(
  idOrName: number | string | undefined,
  granularity: Granularity,
): number | string | undefined {
  const starts = NAME.test(`${idOrName}`) && startsOfName(idOrName);
  if (!starts) return idOrName;
  const { dayStartsAt: day, yearStartsIn: year } = starts;
  const movesPeriods =
    granularity === 'Year' ? year : granularity === 'Quarter' && year && year % 3 !== 1;
  if (day === '06:00' && !movesPeriods) return 1;
  return !day && year === 10 ? 2 : idOrName;
}
