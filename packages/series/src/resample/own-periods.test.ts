import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TimeSeries } from '../time-series/time-series.js';

const hours = TimeSeries.from({
  start: '2024-10-27',
  granularity: 'Hour',
  timeZone: 'Europe/Rome',
  values: [1, null, -0, 4],
});

it.each([
  [-5, 2, [NaN, NaN]],
  [-1, 6, [NaN, 1, NaN, -0, 4, NaN]],
  [1, 2, [NaN, -0]],
  [3, 2, [4, NaN]],
  [9, 1, [NaN]],
])('keeps the values on its own periods from %i, %i of them', (from, length, expected) => {
  for (const method of ['sum', 'mean']) {
    const result = hours.onto(hours.grid.from(from), length, { method });
    expect([...result.values]).toEqual(expected);
    expect([...result.coverage()]).toEqual(expected.map((value) => (Number.isNaN(value) ? 0 : 1)));
  }
});

it('copies onto its own periods what a walk over single points gives', () => {
  const cases = fc.record({
    values: fc.array(fc.option(fc.double({ min: -1e12, max: 1e12 })), {
      minLength: 1,
      maxLength: 30,
    }),
    from: fc.integer({ min: -5, max: 35 }),
    length: fc.integer({ min: 1, max: 30 }),
    method: fc.constantFrom('sum', 'mean'),
  });
  fc.assert(
    fc.property(cases, ({ values, from, length, method }) => {
      const onto = (parts) => {
        const grid = { start: '2024-10-27', granularity: 'Hour', timeZone: 'Europe/Rome' };
        const result = TimeSeries.from({ ...grid, ...parts }).onto(hours.grid.from(from), length, {
          method,
        });
        return [[...result.values], [...result.coverage()]];
      };
      // A series with a partly covered point is walked. This one lies after the periods compared.
      const longer = [...values, ...Array(70).fill(null), 1];
      const coverage = longer.map((_, index) => (index === longer.length - 1 ? 0.5 : 1));
      expect(onto({ values })).toEqual(onto({ values: longer, coverage }));
    }),
    { seed: 23, numRuns: 200 },
  );
});
