import { IncompatibleUnitsError, quantity } from '@wellhead/units';
import { Duration } from 'luxon';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../series.test-support.js';
import { at, stream } from './value-stream.test-support.js';

const linear = { interpolation: 'linear' };
const load = stream([
  [0, 60],
  [30, 120],
  [90, 0],
  [120, 0],
]);

describe('integral', () => {
  it('adds rectangles or trapezoids, cut at both times', () => {
    expect(`${load.integral(at(15), at(60))}`).toBe('75 kWh');
    // 105 kW for a quarter of an hour, then 90 kW for half of one.
    expect(load.integral(at(15), at(60), linear).value).toBe(71.25);
    expect(load.integral(at(60), at(15)).value).toBe(-75);
    expect(load.integral(at(15), at(15)).value).toBe(0);
    expect(`${load.integral(at(15), at(60), { unit: 'MJ' })}`).toBe('270 MJ');
  });

  it.each([
    ['m3/s', 7200, 'm3'],
    ['kg/min', 120, 'kg'],
    ['EUR/h', 2, 'EUR'],
    ['MWh/day', 2 / 24, 'MWh'],
  ])('cancels the time in %s', (unit, value, expected) => {
    const total = stream(
      [
        [0, 2],
        [60, 2],
      ],
      { unit },
    ).integral(at(0), at(60));
    expect(total.value).toBeCloseTo(value, 12);
    expect(total.unit.equals(expected)).toBe(true);
  });

  it('leaves out bad samples, long gaps and the time outside the samples', () => {
    const patchy = stream([
      [0, 60],
      [10, 999, 'bad'],
      [20, 60, 'uncertain'],
      [30, 60],
      [96, 60],
    ]);
    const total = (options) => patchy.integral(at(-60), at(180), options)?.value ?? null;
    expect(total({})).toBe(86);
    expect(total(linear)).toBe(76);
    expect(total({ maxGap: '65 min' })).toBe(20);
    for (const maxGap of ['PT66M', quantity(1.1, 'h'), Duration.fromObject({ minutes: 66 })]) {
      expect(total({ maxGap })).toBe(86);
    }
    expect(total({ holdLast: true })).toBe(170);
    expect(total({ holdLast: true, maxGap: '10 min' })).toBe(30);
    expect(total({ minCoverage: 0.5 })).toBeNull();
    expect(patchy.integral(at(10), at(20))).toBeNull();
  });

  it.each([900, 'P1M', '5 kg', 'soon', 'PT0S'])('refuses the maxGap %j', (maxGap) => {
    expectRefusal(() => load.integral(at(0), at(1), { maxGap }), 'INVALID_OPTION', 'maxGap is');
  });

  it('refuses a temperature reading, and a unit of another kind', () => {
    expect(() => stream([], { unit: 'degC' }).integral(at(0), at(1))).toThrow(/degC/);
    expect(() => load.integral(at(0), at(1), { unit: 'kg' })).toThrow(IncompatibleUnitsError);
  });
});

describe('timeUntilAccumulated', () => {
  const minutesTo = (source, kWh, options = {}) => {
    const found = source.timeUntilAccumulated(quantity(kWh, 'kWh'), options);
    return found && Number(found.duration.to('min').value.toFixed(9));
  };

  it('looks forward and backward, as far as it may', () => {
    const found = load.timeUntilAccumulated(quantity(0.05, 'MWh'), { from: at(10) });
    expect([`${found.duration}`, found.time]).toEqual(['2100 s', at(45)]);
    expect(load.timeUntilAccumulated(quantity(130, 'kWh'), { direction: 'backward' }).time).toBe(
      at(20),
    );
    expect(minutesTo(load, 0)).toBe(0);
    expect(minutesTo(load, 150)).toBe(90);
    expect(minutesTo(load, 151)).toBeNull();
    expect(minutesTo(load, 30, { maxDuration: '30 min' })).toBe(30);
    expect(minutesTo(load, 31, { maxDuration: '30 min' })).toBeNull();
    expect(minutesTo(load, 1, { direction: 'backward', maxDuration: '30 min' })).toBeNull();
  });

  it('solves a ramp, also one that changes sign', () => {
    expect(
      minutesTo(
        stream(
          [
            [0, 0],
            [60, 120],
          ],
          linear,
        ),
        15,
      ),
    ).toBe(30);
    // The total is 120 t (1 - t) kWh after t hours, which peaks at 30 and returns to 0.
    const swing = stream(
      [
        [0, 120],
        [60, -120],
        [120, -120],
      ],
      linear,
    );
    expect([22.5, 30, 31, -60].map((kWh) => minutesTo(swing, kWh))).toEqual([15, 30, null, 90]);
    expect(
      minutesTo(
        stream(
          [
            [0, -60],
            [120, 180],
          ],
          linear,
        ),
        45,
      ),
    ).toBe(90);
    expect(minutesTo(swing, -22.5, { from: at(60), direction: 'backward' })).toBe(15);
  });

  it('gathers nothing in missing time, and goes on past the end only with holdLast', () => {
    const patchy = stream([
      [0, 60],
      [10, 60, 'bad'],
      [40, 60],
      [50, 30],
    ]);
    expect(minutesTo(patchy, 15)).toBe(45);
    expect(minutesTo(patchy, 25)).toBeNull();
    expect(minutesTo(patchy, 25, { holdLast: true })).toBe(60);
    expect(minutesTo(stream([[0, 0]]), 1, { holdLast: true })).toBeNull();
  });

  it('refuses a bare number', () => {
    expectRefusal(() => load.timeUntilAccumulated(5), 'INVALID_OPTION', "quantity(5, 'kWh')");
  });
});
