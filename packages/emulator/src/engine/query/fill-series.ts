import type { Filler } from '@wellhead/protocol';
import { at } from '../points/points.js';
import type { Conversion } from './conversion.js';
import type { Frame } from './frame.js';
import { lastFreshIndex } from './freshness.js';
import { type Rows, readRows } from './read-rows.js';
import { nearestIndex, type Source } from './source.js';
import { offsetOf } from './wall-time.js';

/** A source on a frame's periods, filled after it is aggregated. */
export async function readFilled(
  source: Source,
  frame: Frame,
  conversion: Conversion,
  filler: Filler | undefined,
): Promise<Rows> {
  const read = (periods: Frame): Promise<Rows> => readRows(source, periods, conversion);
  const rows = await read(frame);
  if (filler?.kind === 'CustomValue') fillWith(rows, filler.value);
  if (filler?.kind !== 'LatestValidValue') return rows;

  let end = frame.length;
  if (!filler.continueToEnd && (await nearestIndex(source, frame, end, 1)) === null)
    while (end > 0 && Number.isNaN(rows.values[end - 1])) end--;
  const age = offsetOf(filler.period);
  const carry = (from: Rows, row: number, index: number, start: number): number => {
    const last = Math.min(end - 1, lastFreshIndex(frame, index, age));
    let next = start;
    for (; next < end && Number.isNaN(rows.values[next]); next++)
      if (next <= last) copyRow(from, row, rows, next);
    return next;
  };

  let index = 0;
  const before = Number.isNaN(rows.values[0]) ? await nearestIndex(source, frame, -1, -1) : null;
  if (before !== null) index = carry(await read(frame.slice(before, before + 1)), 0, before, 0);
  while (index < end) {
    const opensGap = Number.isNaN(rows.values[index + 1]) && !Number.isNaN(rows.values[index]);
    index = opensGap ? carry(rows, index, index, index + 1) : index + 1;
  }
  return rows;
}

function fillWith({ values, coverage }: Rows, value: number): void {
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index])) continue;
    values[index] = value;
    coverage[index] = 1;
  }
}

/** A carried value keeps its coverage and version. */
function copyRow(from: Rows, row: number, to: Rows, index: number): void {
  to.values[index] = at(from.values, row);
  to.coverage[index] = at(from.coverage, row);
  if (from.versions && to.versions) to.versions[index] = at(from.versions, row);
}
