import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ruleAfterConversion, ruleFor } from '../index.js';
import { expectClose, repeat, series, timesOf, valuesOf } from '../series.test-support.js';

const SUM = 'SumAndDivide';
const MEAN = 'AverageAndReplicate';

describe('choosing a rule', () => {
  it.each(['MWh', 'GJ', 'therm', 'MW*h', 'Mvarh', 't', 'm^3', 'bbl', 'EUR', 'GBp', 'counts'])(
    'sums %s',
    (unit) => expect(ruleFor(unit)).toBe(SUM),
  );

  it.each(['MW', 'EUR/MWh', 'EUR/USD', 'MWh/day', 'degC', 'm/s', 'Hz', 't/MWh', null])(
    'averages %s',
    (unit) => expect(ruleFor(unit)).toBe(MEAN),
  );

  it.each([
    ['MW', 'kW', SUM, SUM],
    ['MWh', 'GJ', MEAN, MEAN],
    ['MW', 'MWh', MEAN, SUM],
    ['MWh', 'MW', SUM, MEAN],
    ['m/s', 'km', MEAN, SUM],
    ['MWh', 'GJ', 'Undefined', SUM],
    ['MW', 'EUR', MEAN, SUM],
  ])('takes %s to %s from %s to %s', (from, to, rule, expected) => {
    expect(ruleAfterConversion(from, to, rule)).toBe(expected);
  });
});

describe('the rule of a series', () => {
  const load = series({ start: '2024-10-27', rule: MEAN, values: repeat(25, 10) });

  it('becomes a sum when MW become MWh', () => {
    const daily = load.to({ granularity: 'Day', unit: 'MWh' });
    expect([daily.rule, ...daily.values]).toEqual([SUM, 250]);
  });

  it('becomes a mean when MWh become MW, over the true length', () => {
    const energy = series({
      start: '2024-02-01',
      granularity: 'Month',
      unit: 'MWh',
      values: [696],
    });
    const power = energy.to({ granularity: 'Day', unit: 'MW' });
    expect(power.rule).toBe(MEAN);
    expectClose(valuesOf(power), repeat(29, 1));
  });

  it('stays while the dimension stays', () => {
    const stock = series({ unit: 'MWh', rule: MEAN, values: [1, 3] });
    expect(valuesOf(stock.to({ granularity: 'Day', unit: 'kWh' }))).toEqual([2000]);
  });

  it('yields to a rule that is asked for, even the wrong one', () => {
    expect(valuesOf(load.to({ granularity: 'Day', unit: 'MWh', rule: MEAN }))).toEqual([10]);
  });

  it('applies after a temperature is shifted', () => {
    const heat = series({ unit: 'degC', values: [0, 100] });
    expectClose(valuesOf(heat.to({ granularity: 'Day', unit: 'degF' })), [122]);
    expectClose(valuesOf(heat.to({ granularity: 'Day', unit: 'degF', rule: SUM })), [244]);
  });

  it('makes converting and then resampling the same as both at once', () => {
    const granularity = fc.constantFrom('ThirtyMinute', 'Hour', 'Day', 'Week');
    const timeZone = fc.constantFrom(
      'UTC',
      'Europe/Berlin',
      'Australia/Lord_Howe',
      'Asia/Kathmandu',
    );
    const unit = fc.constantFrom('MW', 'kW', 'MWh', 'GJ', 'MWh/day');
    const values = fc.array(fc.option(fc.integer({ min: 1, max: 999 })), { maxLength: 12 });
    const start = fc.constantFrom('2024-03-25', '2024-04-01', '2024-09-30', '2024-10-21');
    fc.assert(
      fc.property(
        fc.record({ start, granularity, timeZone, unit, values, rule: fc.constantFrom(SUM, MEAN) }),
        fc.record({ granularity, timeZone, dayStartsAt: fc.constantFrom('00:00', '06:00') }),
        unit,
        (init, grid, to) => {
          const atOnce = series(init).to({ ...grid, unit: to });
          const inSteps = series(init).to({ unit: to }).to(grid);
          expect(timesOf(inSteps)).toEqual(timesOf(atOnce));
          expectClose(valuesOf(inSteps), valuesOf(atOnce));
          expectClose([...inSteps.coverage()], [...atOnce.coverage()]);
        },
      ),
      { seed: 6, numRuns: 200 },
    );
  });
});
