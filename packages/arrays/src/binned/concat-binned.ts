import { asArray, dataOf, RawArray, type RawData } from '../data-array/raw-array.js';
import { CoordError, show } from '../errors.js';
import { concatDense, matchForConcat } from '../shape/concat-dense.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { broadcastTo, renameDims, withAligned } from '../variable/views.js';
import { rawScalar, wrap, wrapBinned } from '../variable/wrap.js';
import { compactBins, pack } from './packed.js';

/** Joins binned Variables along `dim`, into a table of their own. */
export function concatBinned(list: readonly RawVariable[], dim: string): RawVariable {
  const packed = matchForConcat(list, dim).map((part) => pack(part));
  const content = joinContents(packed.map((part) => part.content));
  const begins: RawVariable[] = [];
  const ends: RawVariable[] = [];
  let earlierEvents = 0;
  for (const { dims, shape, offsets } of packed) {
    const rows = offsets.map((offset) => earlierEvents + offset);
    begins.push(wrap({ dims, shape, dtype: 'int32', values: rows.subarray(0, -1) }));
    ends.push(wrap({ dims, shape, dtype: 'int32', values: rows.subarray(1) }));
    earlierEvents = rows.at(-1) as number;
  }
  const { dims, shape, values: begin } = concatDense(begins, dim);
  const end = concatDense(ends, dim).values as Int32Array;
  return compactBins(wrapBinned({ dims, shape, begin: begin as Int32Array, end, content }));
}

function joinContents(contents: readonly RawData[]): RawData {
  const tables = contents.map(asArray);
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
