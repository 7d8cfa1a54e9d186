import { expect, it } from 'vitest';
import { asVariable } from '../classes/arrays.js';
import { array, scalar } from '../create/create.js';
import { arange } from '../create/ranges.js';
import { DimensionError, DTypeError, UnitError, VariancesError } from '../errors.js';
import { wrapBinned } from '../variable/wrap.js';

const line = (values, options) => array({ dims: ['x'], values, ...options });

it('reads overlapping operands before it writes', () => {
  const x = line([1, 2, 3, 4]);
  x.slice({ start: 1 }).addInPlace(x.slice({ stop: -1 }));
  expect([...x.values]).toEqual([1, 3, 5, 7]);
  x.slice({ start: 1 }).assign(x.slice({ stop: -1 }));
  expect([...x.values]).toEqual([1, 1, 3, 5]);

  const square = arange('i', 4).fold('i', { x: 2, y: 2 });
  expect([...square.addInPlace(square.renameDims({ x: 'y', y: 'x' })).values]).toEqual([
    0, 3, 3, 6,
  ]);
});

it('changes the unit and the variances for every view', () => {
  const x = line([1, 2], { unit: 'MW' });
  const first = x.slice(0);
  x.mulInPlace(line([3, 3], { unit: 'h', variances: [2, 2] }));
  expect([first.value, first.variance, `${first.unit}`]).toEqual([3, 2, 'MWh']);
});

it('keeps the dtype of the target', () => {
  expect(line([1], { dtype: 'float32' }).addInPlace(0.5).values).toEqual(new Float32Array([1.5]));
  expect(line([1], { dtype: 'int32' }).addInPlace(2).values).toEqual(new Int32Array([3]));
});

it.each([
  ['a new dim', (x) => x.addInPlace(arange('y', 2)), DimensionError],
  ['a new dtype', (x) => x.assign('text'), DTypeError],
  ['a new unit for a slice', (x) => x.slice(0).mulInPlace(scalar(2, { unit: 'm' })), UnitError],
  [
    'new variances for a slice',
    (x) => x.slice(0).addInPlace(scalar(2, { variance: 1 })),
    VariancesError,
  ],
])('refuses %s and writes nothing', (_, act, error) => {
  const x = line([1, 2]);
  expect(() => act(x)).toThrow(error);
  expect(x.identical(line([1, 2]))).toBe(true);
});

it('writes into the events of the selected bins only', () => {
  const content = array({ dims: ['row'], values: [1, 2, 3, 4] });
  const binned = asVariable(
    wrapBinned({
      dims: ['x'],
      shape: [2],
      begin: Int32Array.of(3, 0),
      end: Int32Array.of(4, 3),
      content,
    }),
  );
  binned.mulInPlace(line([10, 2]));
  binned.slice(1).addInPlace(1);
  expect([...content.values]).toEqual([3, 5, 7, 40]);
  expect(binned.copy().identical(binned)).toBe(true);
  expect(() => binned.slice(1).mulInPlace(scalar(1, { unit: 'm' }))).toThrow(UnitError);
});
