import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openService } from '../emulator.test-support.js';

const fixture = new URL('../../../series/fixtures/resample.json', import.meta.url);
const { cases } = JSON.parse(readFileSync(fixture, 'utf8'));

const MINUTES = { Minute: 1, TenMinute: 10, FifteenMinute: 15, ThirtyMinute: 30, Hour: 60 };
const DAYS = { Day: 1, Week: 7 };
const MONTHS = { Month: 1, Quarter: 3, Year: 12 };

function keyOf({ start, granularity }, index) {
  const time = new Date(granularity in MINUTES ? start : start.slice(0, 10));
  time.setUTCMinutes(time.getUTCMinutes() + index * (MINUTES[granularity] ?? 0));
  time.setUTCDate(time.getUTCDate() + index * (DAYS[granularity] ?? 0));
  time.setUTCMonth(time.getUTCMonth() + index * (MONTHS[granularity] ?? 0));
  return time.toISOString().slice(0, 19);
}

it('has the cases to run', () => expect(cases.length).toBeGreaterThanOrEqual(117));

it.each(cases)('$name', async ({ source, target, expected }) => {
  const service = openService();
  await service.register({
    OriginalGranularity: source.granularity,
    OriginalTimezone: source.timeZone,
    UnitOfMeasure: { Value: source.unit },
  });
  await service.write(
    source.values.map((value, index) => [keyOf(source, index), value]),
    { Timezone: source.granularity in MINUTES ? 'UTC' : source.timeZone },
  );
  const end = keyOf({ start: expected.times.at(-1), granularity: 'Day' }, 1).slice(0, 10);
  const params = new URLSearchParams({
    id: '100000001',
    tz: target.timeZone,
    unitOfMeasure: target.unit,
    aggregationRule: target.rule,
    ...(target.dayStartsAt && { tr: { '06:00': 'GASDAY66' }[target.dayStartsAt] }),
  });
  const rows = await service.get(
    `query/v1.0/ts/${target.granularity}/${expected.times[0].slice(0, 10)}/${end}?${params}`,
  );

  // A window is whole days, so it can hold empty periods around the expected ones.
  const first = rows.findIndex((row) => row.S === expected.times[0]);
  const inside = rows.splice(first, expected.times.length);
  expect(inside.map((row) => row.S)).toEqual(expected.times);
  if (!target.dayStartsAt) expect(inside.map((row) => row.T)).toEqual(expected.times);
  expect(rows.filter((row) => row.D !== null)).toEqual([]);
  expected.values.forEach((value, index) => {
    const { D } = inside[index];
    expect(D === null).toBe(value === null);
    expect(Math.abs(D - value)).toBeLessThanOrEqual(1e-9 * Math.abs(value));
  });
});
