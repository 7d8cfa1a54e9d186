import type { TimeOptions } from './options.js';
import { readPeriods } from './periods.js';
import { findTimeSource } from './time-source.js';

/** Reads lines of cells parted by `|`. The last cell is the value. Gives each row's start in UTC. */
export function read(lines: string[], options: TimeOptions = { timeZone: 'Europe/Berlin' }) {
  const [head, ...rows] = lines.map((text, at) => ({ line: at + 1, cells: text.split('|') }));
  const columns = (head?.cells ?? []).map((header, index) => ({ index, header }));
  const source = findTimeSource(columns, rows, options);
  const { grid, indexOfRow } = readPeriods(source, rows, (row) => rows[row].cells.at(-1) === '');
  const starts = [...indexOfRow].map((index) =>
    index < 0 ? null : new Date(grid.edge(index)).toISOString().slice(0, 16),
  );
  return { starts, granularity: grid.granularity, source };
}

/** A file with a value beside each time. */
export function file(header: string, times: readonly string[]): string[] {
  return [`${header}|load`, ...times.map((time) => `${time}|1`)];
}
