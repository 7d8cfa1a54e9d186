import type { Granularity, PeriodStarts } from '@wellhead/series';
import { shiftOfStarts, startsAfter } from '@wellhead/series/internal';
import type { TimeTransform } from '../registry/time-transform.js';
import { netShift } from './period-shift.js';
import { SYSTEM_TRANSFORMS } from './system-transforms.js';

const NAME = /^starts(?:;day=((?!-00:00)-?(?:[01]\d|2[0-3]):[0-5]\d))?(?:;year=([1-9]|1[0-2]))?$/;

/**
 * A transform name that spells out its starts, such as `starts;day=06:00;year=10`, and so needs no
 * registering. It is sent in `tr` because other servers refuse a transform that they do not know,
 * but would silently ignore a new parameter.
 */
export function nameOfStarts({ dayStartsAt: day, yearStartsIn: year }: PeriodStarts): string {
  return `starts${day === undefined ? '' : `;day=${day}`}${year === undefined ? '' : `;year=${year}`}`;
}

/** The starts of a system transform, or of a name that spells them out. Null for any other. */
export function startsOfName(idOrName: number | string | undefined): PeriodStarts | null {
  const text = String(idOrName);
  const system = SYSTEM_TRANSFORMS.find(
    ({ id, name }) => text === `${id}` || text.toUpperCase() === name,
  );
  if (system) return startsOf(system);
  const [, day, year] = NAME.exec(text) ?? [];
  if (!day && !year) return null;
  return { ...(day && { dayStartsAt: day }), ...(year && { yearStartsIn: Number(year) }) };
}

/** Replaces a spelt-out name with the id of an equal system transform, which every server knows. */
export function simplestTransform(
  idOrName: number | string | undefined,
  granularity: Granularity,
): number | string | undefined {
  const starts = NAME.test(`${idOrName}`) && startsOfName(idOrName);
  if (!starts) return idOrName;
  // The year's start can be left out if it moves nothing, as for days, or quarters from April.
  const { dayStartsAt, yearStartsIn } = starts;
  const needsYear =
    granularity === 'Year' ? yearStartsIn : shiftOfStarts(starts, granularity).months;
  const name = nameOfStarts(dayStartsAt && !needsYear ? { dayStartsAt } : starts);
  return SYSTEM_TRANSFORMS.find((each) => nameOfStarts(startsOf(each)) === name)?.id ?? idOrName;
}

function startsOf(system: TimeTransform): PeriodStarts {
  const { dayStartsAt, yearStartsIn } = startsAfter(netShift(system) ?? {});
  return system.period === 'Day' ? { dayStartsAt } : { yearStartsIn };
}
