import { asArray, dataOf, RawArray } from '../data-array/raw-array.js';
import { DTypeError, ReadOnlyError, show } from '../errors.js';
import { isPartial, requireWritable } from '../variable/contents.js';
import { isVariable, type RawVariable } from '../variable/raw-variable.js';
import { broadcastTo, view } from '../variable/views.js';
import { contentFor, requireIndependent } from './apply-to-events.js';
import { place, refill } from './columns.js';
import { eventsOf, offsetsOf, rowsOf } from './packed.js';

/** A column of the event table, as a Variable with the same bins as `binned`. */
export function columnView(binned: RawVariable, column: RawVariable): RawVariable {
  const events = eventsOf(binned);
  const content = column.ndim === 1 ? column : broadcastTo(column, dataOf(events.content));
  return view(binned, { events: { ...events, content }, aligned: column.aligned });
}

/** The event table of `binned`, for changing its columns. A slice is refused, as it shares the table. */
export function ownTable(binned: RawVariable, what: string): RawArray {
  requireWritable(binned);
  if (isPartial(binned)) {
    throw new ReadOnlyError(
      `Cannot change ${what} of a slice, which shares its table. Change the whole, or a copy().`,
    );
  }
  const { content } = eventsOf(binned);
  if (content instanceof RawArray) return content;
  throw new DTypeError(
    `Cannot change ${what}: these bins hold a bare column. Use the array that it came from.`,
  );
}

/** A column for the table of `binned`, from a Variable with the same bins or with a value per bin. */
export function toColumn(binned: RawVariable, source: RawVariable): RawVariable {
  if (!isVariable(source)) {
    throw new DTypeError(
      `Cannot give events the value ${show(source)}. Pass a binned or dense Variable.`,
    );
  }
  requireIndependent(source, binned);
  const { dims, shape } = binned;
  const { content } = eventsOf(binned);
  const offsets = offsetsOf(binned);
  const packed = dataOf(contentFor(broadcastTo(source, binned), { dims, shape, offsets, content }));
  const rows = rowsOf(binned, offsets);
  const { dim, size } = dataOf(content);
  const column = broadcastTo(packed, { dims: [dim], shape: [rows.length] });
  return view(
    refill(column, dim, size, (target, from) => place(target, from, rows)),
    { aligned: source.aligned },
  );
}

/** The coords or masks of the events, each as a binned Variable that writes through to the table. */
export function eventLabels(
  binned: RawVariable,
  kind: 'coords' | 'masks',
): Map<string, RawVariable> {
  const columns = [...asArray(eventsOf(binned).content)[kind]];
  return new Map(columns.map(([name, column]) => [name, columnView(binned, column)]));
}
