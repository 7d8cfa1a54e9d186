import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { expectClose, series, timesOf, valuesOf } from '../series.test-support.js';

const UNITS = {
  FifteenMinute: { minutes: 15 },
  Hour: { hours: 1 },
  Day: { days: 1 },
  Week: { weeks: 1 },
  Month: { months: 1 },
};
const zones = fc.constantFrom(
  'UTC',
  'Europe/Berlin',
  'Europe/London',
  'America/St_Johns',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'Pacific/Chatham',
  'Africa/Casablanca',
);
/** Mondays that begin a month with a clock change in some of the zones, and 29 February. */
const months = fc.constantFrom(
  '2021-03-01',
  '2024-04-01',
  '2018-10-01',
  '2021-11-01',
  '2016-02-01',
);
const gappy = (maxLength) =>
  fc.array(fc.option(fc.integer({ min: 1, max: 999 })), { minLength: 1, maxLength, size: 'max' });
const dayStartsAt = fc.constantFrom('00:00', '05:00', '06:00', '23:00');
const total = (values) => values.reduce((sum, value) => sum + (value ?? 0), 0);

/** Granularities, finest first, whose periods fit wholly into those of the next. */
const nested = fc.constantFrom(
  ['FiveMinute', 'FifteenMinute', 'Hour'],
  ['FifteenMinute', 'ThirtyMinute', 'Day'],
  ['ThirtyMinute', 'Day', 'Week'],
  ['ThirtyMinute', 'Day', 'Month'],
  ['Day', 'Month', 'Quarter'],
  ['Month', 'Quarter', 'Year'],
);
const placed = fc.record({
  start: months,
  timeZone: zones,
  dayStartsAt,
  unit: fc.constantFrom('MW', 'MWh'),
});

/** `values` from the start of the period that holds `init.start`. */
function seriesOf(init, granularity, values) {
  const { grid } = series({ ...init, granularity: 'Day' }).to({ granularity });
  return series({ ...init, granularity, start: grid.zone.format(grid.edge(0)), values });
}

describe('resampling', { timeout: 30_000 }, () => {
  it('conserves energy across zones, granularities, day starts and gaps', () => {
    const source = fc.record({
      start: months,
      timeZone: zones,
      granularity: fc.constantFrom(...Object.keys(UNITS)),
      values: gappy(40),
    });
    const grid = fc.record({
      timeZone: zones,
      dayStartsAt,
      yearStartsIn: fc.constantFrom(1, 4, 10),
      granularity: fc.constantFrom(
        'ThirtyMinute',
        'Hour',
        'Day',
        'Week',
        'Month',
        'Quarter',
        'Year',
      ),
    });
    fc.assert(
      fc.property(source, grid, grid, (init, first, second) => {
        const step = UNITS[init.granularity];
        let time = DateTime.fromISO(init.start, { zone: init.timeZone });
        const energy = init.values.map((power) => {
          const from = time;
          time = time.plus(step);
          return power * time.diff(from).as('hours');
        });
        const once = series(init).to({ ...first, unit: 'MWh' });
        expectClose(
          [total(valuesOf(once)), total(valuesOf(once.to(second)))],
          [total(energy), total(energy)],
        );
      }),
      { seed: 41, numRuns: 120 },
    );
  });

  it('returns the input after going finer and back', () => {
    fc.assert(
      fc.property(placed, nested, gappy(8), (init, [fine, , coarse], values) => {
        const input = seriesOf(init, coarse, values);
        const back = input.to({ granularity: fine }).to({ granularity: coarse });
        expect(timesOf(back)).toEqual(timesOf(input));
        expectClose(valuesOf(back), values);
        expect(back.coverage()).toEqual(input.coverage());
      }),
      { seed: 42, numRuns: 150 },
    );
  });

  it('gives the same in two steps as in one', () => {
    const method = fc.constantFrom(undefined, 'min', 'max', 'first', 'last');
    const unit = fc.constantFrom('kW', 'GJ');
    fc.assert(
      fc.property(
        placed,
        nested,
        gappy(300),
        method,
        unit,
        (init, [fine, middle, coarse], values, method, unit) => {
          const input = seriesOf(init, fine, values);
          const last = { granularity: coarse, method, unit: method ? undefined : unit };
          const [one, two] = [input.to(last), input.to({ granularity: middle, method }).to(last)];
          expect(timesOf(two)).toEqual(timesOf(one));
          expectClose(valuesOf(two), valuesOf(one));
          expectClose([...two.coverage()], [...one.coverage()]);
        },
      ),
      { seed: 43, numRuns: 200 },
    );
  });
});

describe('the whole series as one value', () => {
  const prices = series({ start: '2024-01-01T07:00', unit: 'EUR/MWh', values: [1, 10, null, 40] });

  it.each([
    [{}, 17],
    [{ method: 'median' }, 10],
    [{ shape: 'peak' }, 25],
    [{ shape: { weekdays: [7] } }, null],
    [{ minCoverage: 0.75 }, 17],
    [{ minCoverage: 0.8 }, null],
    [{ weightedBy: series({ start: '2024-01-01T08:00', values: [2, 5, 1] }) }, 20],
  ])('takes the options of resampling (%#)', ({ method, ...options }, expected) => {
    expect(prices.aggregate(method, options)).toBe(expected);
  });
});
