import type { MaskMode } from '../data-array/container.js';
import { DataArray } from '../data-array/data-array.js';
import { eventData, isPartial } from '../variable/contents.js';
import type { Variable } from '../variable/variable.js';
import { ownTable, toColumn } from './event-columns.js';
import { eventsOf } from './packed.js';

/**
 * Checks that the events of `target` can take the coords and masks of those of `source`, and returns
 * the step that writes them. Aligned coords must be known to match. A bare column takes none.
 */
export function planEventLabels(target: Variable, source: Variable, mode: MaskMode): () => void {
  const table = target.events?.content;
  if (!(table instanceof DataArray) || !source.isBinned) return () => {};
  const steps: (() => unknown)[] = [];
  const gain = (kind: 'coords' | 'masks', name: string, label: Variable): void => {
    const labels = ownTable(target, `the event ${kind}`)[kind];
    const column = toColumn(target, label);
    steps.push(() => labels.set(name, column));
  };
  const { coords, masks } = target.bins;
  for (const [name, mask] of source.bins.masks) {
    const own = masks.has(name) ? masks.get(name) : undefined;
    const next = own && mode === 'or' ? own.or(mask) : mask.copy();
    if (own && !eventData(eventsOf(own)).readonly) steps.push(() => own.assign(next));
    else gain('masks', name, next);
  }
  for (const [name, coord] of source.bins.coords) {
    const own = coords.has(name) ? coords.get(name) : undefined;
    if (own?.aligned || (isPartial(target) && !coord.aligned)) continue;
    if (coord.aligned || !own) gain('coords', name, coord);
    else if (!own.identical(coord)) steps.push(() => table.coords.delete(name));
  }
  return () => {
    for (const step of steps) step();
  };
}
