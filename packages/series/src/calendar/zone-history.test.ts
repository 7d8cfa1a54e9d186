import fc from 'fast-check';
import { IANAZone } from 'luxon';
import { expect, it } from 'vitest';
import { DAY_MS, Grid, Zone } from './index.js';

const NAMES = Intl.supportedValuesOf('timeZone');
const years = fc.sample(fc.noBias(fc.integer({ min: 1970, max: 2037 })), {
  seed: 44,
  numRuns: NAMES.length,
});

/** What luxon says otherwise, in the days of one year: every tenth, and all of unusual length. */
function disagreements(name, year) {
  const wallAt = (instant) => instant + Math.round(IANAZone.create(name).offset(instant) * 60_000);
  const zone = Zone.of(name);
  const days = Grid.containingDate(Date.UTC(year, 0), { granularity: 'Day', zone });
  const found = [];
  for (let day = 0; day < 366; day++) {
    const [before, start, end] = [day - 1, day, day + 1].map((index) => days.edge(index));
    const isUsual = start - before === DAY_MS && end - start === DAY_MS;
    if (isUsual && day % 10 !== 0) continue;
    const midnight = days.labelAt(day);
    if (wallAt(start - 1000) >= midnight || wallAt(start) < midnight) found.push(start);
    if (end - start === DAY_MS) continue;
    for (let hour = start; hour <= end; hour += 3_600_000) {
      found.push(...[hour - 1000, hour].filter((at) => zone.wallAt(at) !== wallAt(at)));
    }
  }
  return found.map((instant) => `${name} ${new Date(instant).toISOString()}`);
}

it('agrees with luxon in every IANA zone, in 2024 and in a random year', () => {
  expect(NAMES.length).toBeGreaterThan(400);
  expect(
    NAMES.flatMap((name, i) => [2024, years[i]].flatMap((year) => disagreements(name, year))),
  ).toEqual([]);
}, 60_000);
