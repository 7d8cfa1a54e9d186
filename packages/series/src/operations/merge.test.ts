import { quantity } from '@wellhead/units';
import { expect, it } from 'vitest';
import { expectRefusal, series, valuesOf } from '../series.test-support.js';

const load = series({ values: [1, null, 3] });
const kilowatts = (clock, values) => series({ start: `2024-01-01T${clock}`, unit: 'kW', values });

it('appends and prepends values', () => {
  const longer = load.append(4).append([null, 6]).append(quantity(7000, 'kW')).prepend([8, 9]);
  expect([longer.start, valuesOf(longer)]).toEqual([
    '2023-12-31T22:00:00+01:00',
    [8, 9, 1, null, 3, 4, null, 6, 7],
  ]);
  expect(series({ values: [] }).append(1).start).toBe('2024-01-01T00:00:00+01:00');
});

it('adds a series only beyond the end that is named', () => {
  const later = kilowatts('04:00', [5000]);
  expect(valuesOf(load.append(later))).toEqual([1, null, 3, null, 5]);
  expect(valuesOf(later.prepend(load))).toEqual([1000, null, 3000, null, 5000]);
  expectRefusal(() => load.append(kilowatts('02:00', [1])), 'OVERLAP', 'join()');
  expectRefusal(() => load.prepend(later), 'OVERLAP', 'not before');
});

it('joins series, and asks which wins where they disagree', () => {
  const other = kilowatts('01:00', [2000, 9000, 4000]);
  expectRefusal(() => load.join(other), 'OVERLAP', '02:00:00+01:00');
  expectRefusal(() => load.join(other, { overlap: 'left' }), 'INVALID_OPTION', 'keep');
  expect(valuesOf(load.join(other, { overlap: 'keep' }))).toEqual([1, 2, 3, 4]);
  expect(valuesOf(load.join(other, { overlap: 'replace' }))).toEqual([1, 2, 9, 4]);
  expect(valuesOf(load.join(kilowatts('02:00', [3000, 4000])))).toEqual([1, null, 3, 4]);
});

it('coalesces in order, with the coverage of the value taken', () => {
  const partial = series({ values: [7, 8, 9, null, 5], coverage: [0.5, 0.25, 0.5, 1, 1] });
  const result = load.coalesce(partial, 0);
  expect(valuesOf(result)).toEqual([1, 8, 3, 0, 5]);
  expect([...result.coverage()]).toEqual([1, 0.25, 1, 1, 1]);
});
