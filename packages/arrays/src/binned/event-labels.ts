import { identical } from '../data-array/identical.js';
import { RawArray } from '../data-array/raw-array.js';
import type { MaskMode } from '../elementwise/in-place.js';
import { binary } from '../elementwise/operations.js';
import { prepareAssign, writableOperand } from '../elementwise/write.js';
import { isPartial } from '../variable/contents.js';
import { elementsOf, type RawVariable } from '../variable/raw-variable.js';
import { eventLabels, ownTable, toColumn } from './event-columns.js';
import { compactBins } from './packed.js';

/**
 * Checks that the events of `target` can take the event coords and masks of `source`, and returns
 * the step that writes them. The caller has checked that aligned coords match. Events that are only
 * a column of values, with no table, take none.
 */
export function planEventLabels(
  target: RawVariable,
  source: RawVariable,
  mode: MaskMode,
): () => void {
  const table = target.events?.content;
  if (!(table instanceof RawArray) || !source.isBinned) return () => {};
  const steps: (() => unknown)[] = [];
  const gain = (kind: 'coords' | 'masks', name: string, label: RawVariable): void => {
    const labels = ownTable(target, `the event ${kind}`)[kind];
    const column = toColumn(target, label);
    steps.push(() => labels.set(name, column));
  };
  const [coords, masks] = [eventLabels(target, 'coords'), eventLabels(target, 'masks')];
  for (const [name, mask] of eventLabels(source, 'masks')) {
    const own = masks.get(name);
    const next = own && mode === 'or' ? binary('or', own, mask) : compactBins(mask);
    if (own && !elementsOf(own).readonly)
      steps.push(() => prepareAssign(own, writableOperand(own, next))());
    else gain('masks', name, next);
  }
  for (const [name, coord] of eventLabels(source, 'coords')) {
    const own = coords.get(name);
    if (own?.aligned || (isPartial(target) && !coord.aligned)) continue;
    if (coord.aligned || !own) gain('coords', name, coord);
    else if (!identical(own, coord)) steps.push(() => table.coords.delete(name));
  }
  return () => {
    for (const step of steps) step();
  };
}
