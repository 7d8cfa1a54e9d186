import { asTable, dataOf, RawArray, type RawData } from '../data-array/raw-array.js';
import { CoordError, show } from '../errors.js';
import { concatDense, matchForConcat } from '../shape/concat-dense.js';
import { allocate } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { broadcastTo, renameDims, withAligned } from '../variable/views.js';
import { rawScalar, wrap, wrapBinned } from '../variable/wrap.js';
import { compactBins, pack } from './packed.js';

/** Joins binned Variables along `dim`, into a table of their own. */
export function concatBinned(list: readonly RawVariable[], dim: string): RawVariable {
  const parts = matchForConcat(list, dim);
  const packed = parts.map((part) => pack(part));
  const content = joinContents(packed.map((part) => part.content));
  const offsets = allocate(
    'int32',
    parts.reduce((total, part) => total + part.size, 1),
  );
  let count = 0;
  const numbers = packed.map(({ dims, shape, offsets: own }) => {
    const [first, shift] = [count, offsets[count] as number];
    for (const end of own.subarray(1)) offsets[++count] = shift + end;
    return wrap({
      dims,
      shape,
      dtype: 'int32',
      values: own.subarray(1).map((_, at) => first + at),
    });
  });
  const order = concatDense(numbers, dim);
  const bins = order.values as Int32Array;
  const [begin, end] = [0, 1].map((side) => bins.map((bin) => offsets[bin + side] as number)) as [
    Int32Array,
    Int32Array,
  ];
  return compactBins(wrapBinned({ dims: order.dims, shape: order.shape, begin, end, content }));
}

function joinContents(contents: readonly RawData[]): RawData {
  const tables = contents.map(asTable);
  const { dim } = dataOf(contents[0] as RawData);
  const join = (pick: (table: RawArray) => RawVariable): RawVariable =>
    concatDense(
      tables.map((table) =>
        renameDims(broadcastTo(pick(table), table.data), { [table.data.dim]: dim }),
      ),
      dim,
    );
  const data = join((table) => table.data);
  if (!contents.some((content) => content instanceof RawArray)) return data;
  const result = new RawArray({ data });
  for (const name of new Set(tables.flatMap(({ coords }) => [...coords.keys()]))) {
    if (!tables.every(({ coords }) => coords.has(name))) {
      throw new CoordError(
        `Only some parts have the event coord ${show(name)}. Add it to all, or delete it.`,
      );
    }
    const joined = join(({ coords }) => coords.get(name));
    const aligned = tables.some(({ coords }) => coords.get(name).aligned);
    result.coords.set(name, withAligned(joined, aligned));
  }
  const unmasked = rawScalar(false);
  for (const name of new Set(tables.flatMap(({ masks }) => [...masks.keys()]))) {
    result.masks.set(
      name,
      join(({ masks }) => (masks.has(name) ? masks.get(name) : unmasked)),
    );
  }
  return result;
}
