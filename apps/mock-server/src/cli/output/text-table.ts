import { printable } from '../io.js';

export interface TextColumn<Row> {
  readonly title: string;
  readonly alignRight?: boolean;
  cell(row: Row): string;
}

export function* textTable<Row>(
  columns: readonly TextColumn<Row>[],
  rows: readonly Row[],
): Generator<string> {
  const padded = columns.map(({ title, alignRight, cell }) => {
    const cells = [title, ...rows.map(cell)].map(printable);
    const width = cells.reduce((widest, text) => Math.max(widest, text.length), 0);
    return cells.map((text) => (alignRight ? text.padStart(width) : text.padEnd(width)));
  });
  for (let line = 0; line <= rows.length; line++) {
    yield padded
      .map((cells) => cells[line])
      .join('  ')
      .trimEnd();
  }
}
