import { DataArray } from '../data-array/data-array.js';
import { CoordError, show } from '../errors.js';
import { concatVariables } from '../shape/concat-variables.js';
import { scalar, wrap, wrapBinned } from '../variable/create.js';
import { allocate } from '../variable/dtype.js';
import type { Variable } from '../variable/variable.js';
import { broadcastTo, renameDims } from '../variable/views.js';
import { asTable, type Content, dataOf } from './columns.js';
import { compactBins, pack } from './packed.js';

/** Joins binned Variables along `dim`, into a table of their own. */
export function concatBinned(parts: readonly Variable[], dim: string): Variable {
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
  const order = concatVariables(numbers, dim);
  const bins = order.values as Int32Array;
  const [begin, end] = [0, 1].map((side) => bins.map((bin) => offsets[bin + side] as number)) as [
    Int32Array,
    Int32Array,
  ];
  return compactBins(wrapBinned({ dims: order.dims, shape: order.shape, begin, end, content }));
}

function joinContents(contents: readonly Content[]): Content {
  const tables = contents.map(asTable);
  const { dim } = dataOf(contents[0] as Content);
  const join = (pick: (table: DataArray) => Variable): Variable =>
    concatVariables(
      tables.map((table) =>
        renameDims(broadcastTo(pick(table), table.data), { [table.data.dim]: dim }),
      ),
      dim,
    );
  const data = join((table) => table.data);
  if (!contents.some((content) => content instanceof DataArray)) return data;
  const result = new DataArray({ data });
  for (const name of new Set(tables.flatMap(({ coords }) => [...coords.keys()]))) {
    if (!tables.every(({ coords }) => coords.has(name))) {
      throw new CoordError(
        `Only some parts have the event coord ${show(name)}. Add it to all, or delete it.`,
      );
    }
    result.coords.set(
      name,
      join(({ coords }) => coords.get(name)),
    );
    result.coords.setAligned(
      name,
      tables.some(({ coords }) => coords.isAligned(name)),
    );
  }
  const unmasked = scalar(false);
  for (const name of new Set(tables.flatMap(({ masks }) => [...masks.keys()]))) {
    result.masks.set(
      name,
      join(({ masks }) => (masks.has(name) ? masks.get(name) : unmasked)),
    );
  }
  return result;
}
