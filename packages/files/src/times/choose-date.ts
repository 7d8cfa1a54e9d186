import { DAY_MS, Zone } from '@wellhead/series/calendar';
import type { Column } from '../read/column.js';
import { cellAt, type Row } from '../read/rows.js';
import { showAll, TableError } from '../table-error.js';
import { readersOf } from './cell-reader.js';
import { saysEnd, saysLocal, saysPublication, saysStart } from './header-words.js';
import { filledCells, type TimeColumn } from './time-columns.js';
import { labelOfHeader } from './zone-labels.js';

/** The instants that a column's first cell may mean. */
interface Reading {
  readonly column: TimeColumn;
  readonly instants: readonly number[];
  readonly isLocal: boolean;
  readonly hasOffset: boolean;
}

/** Chooses among several date columns, preferring UTC or offsets. Throws if they disagree. */
export function chooseDate(
  dates: readonly TimeColumn[],
  sample: readonly Row[],
  timeZone: string | undefined,
): TimeColumn {
  const timely = preferring(dates, ({ header }) => !saysPublication(header));
  const usable = preferring(
    timely,
    (column) => hasClock(column, sample) || !repeats(column, sample),
  );
  const starts = preferStarts(usable);
  const row = sample.find((each) => starts.every(({ index }) => cellAt(each, index) !== ''));
  const zone = timeZone === undefined ? null : Zone.of(timeZone);
  const read = (column: TimeColumn): Reading => {
    const readers = row ? readersOf(column.format, cellAt(row, column.index)) : [];
    const label = labelOfHeader(column.header);
    const offset = readers[0]?.offset ?? label.offset;
    const instants = readers.flatMap(({ wall }) =>
      offset === null ? (zone?.instantsAt(wall) ?? wall) : wall - offset,
    );
    const isLocal = offset === null && (!zone || label.region !== null || saysLocal(column.header));
    return { column, instants, isLocal, hasOffset: offset !== null };
  };
  const readings = starts.map(read);
  const best = readings.find(({ hasOffset }) => hasOffset) ?? readings[0];
  const agree = readings.every(({ column, instants, isLocal }) => {
    const leeway = isLocal && best?.hasOffset ? DAY_MS * 0.6 : 0;
    const isNear = (a: number): boolean => !!best?.instants.some((b) => Math.abs(a - b) <= leeway);
    return column === best?.column || instants.some(isNear);
  });
  if (best && agree) {
    // Local times that only repeat a column of ends in UTC are ends too.
    const mayBeEnd =
      zone &&
      !best.hasOffset &&
      !isEnd(best.column) &&
      !saysStart(best.column.header) &&
      hasClock(best.column, sample);
    const twin = (mayBeEnd ? usable.filter(isEnd).map(read) : []).find(
      ({ hasOffset, instants }) =>
        hasOffset && instants.some((each) => best.instants.includes(each)),
    );
    return (twin ?? best).column;
  }
  throw new TableError('UNKNOWN_LAYOUT', {
    line: row?.line,
    problem: `The columns ${showAll(starts.map(({ header }) => header))} hold different times.`,
    remedy: "Set {timeColumn} to the one that holds each period's start.",
  });
}

/** Whether a column has times of day. Midnight does not count: spreadsheets add it to dates. */
export function hasClock(column: TimeColumn, sample: readonly Row[]): boolean {
  return filledCells(column, sample).some((cell) => readersOf(column.format, cell)[0]?.elapsed);
}

export function repeats(column: Column, sample: readonly Row[]): boolean {
  const cells = filledCells(column, sample);
  return new Set(cells).size < cells.length;
}

export function isEnd({ header }: Column): boolean {
  return saysEnd(header) && !saysStart(header);
}

export function preferStarts(columns: readonly TimeColumn[]): readonly TimeColumn[] {
  const notEnds = preferring(columns, (column) => !isEnd(column));
  return preferring(notEnds, ({ header }) => saysStart(header));
}

/** The items that pass the test, or all of them if none does. */
function preferring<Item>(items: readonly Item[], test: (item: Item) => boolean): readonly Item[] {
  return items.some(test) ? items.filter(test) : items;
}
