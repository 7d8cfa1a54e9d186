import { refill } from '../binned/columns.js';
import { asArray, RawArray } from '../data-array/raw-array.js';
import { DimensionError, show } from '../errors.js';
import type { Slots } from '../variable/dtype.js';
import { type Events, eventData, type RawVariable } from '../variable/raw-variable.js';
import { binNumbers, broadcastTo, renameDims, view } from '../variable/views.js';

/** The events' coords, each as a binned Variable. None for dense data. */
export function eventCoords(data: RawVariable): Map<string, RawVariable> {
  const { events } = data;
  if (!(events?.content instanceof RawArray)) return new Map();
  const coords = [...events.content.coords].filter(([, coord]) => coord.ndim === 1);
  return new Map(
    coords.map(([name, content]) => [name, view(data, { events: { ...events, content } })]),
  );
}

/**
 * The same bins and events with a shallow copy of the table, so that changing its coords leaves
 * `data` alone.
 */
export function withOwnTable(data: RawVariable): { data: RawVariable; table?: RawArray } {
  if (!data.events) return { data };
  const table = asArray(data.events.content).with({});
  return { data: view(data, { events: { ...data.events, content: table } }), table };
}

/** A rule's binned result as a column for the event table of `data`, moving events if their rows differ. */
export function asColumn(name: string, result: RawVariable, data: RawVariable): RawVariable {
  const [from, to] = [result.events as Events, data.events as Events];
  const [source, rows] = [eventData(from), eventData(to)];
  const fromBins = broadcastTo(binNumbers(result), data).values as Int32Array;
  const moves = Array.from(binNumbers(data).values as Int32Array, (bin, i) => {
    const fromBin = fromBins[i] as number;
    const [begin, target] = [from.begin[fromBin] as number, to.begin[bin] as number];
    const length = (to.end[bin] as number) - target;
    if (from.end[fromBin] === begin + length) return { begin, target, length };
    throw new DimensionError(
      `The bins of ${show(name)} differ in size from the data's. Compute it from the rule's inputs.`,
    );
  });
  if (source.size === rows.size && moves.every(({ begin, target }) => begin === target)) {
    return renameDims(source, { [source.dim]: rows.dim });
  }
  return refill(source, rows.dim, rows.size, (column: Slots, buffer: Slots) => {
    for (const { begin, target, length } of moves) {
      for (let i = 0; i < length; i++) column[target + i] = buffer[begin + i];
    }
  });
}
