import { cellAt, type Row } from '../rows.js';
import { Kind, scanColumn } from '../values/number-scan.js';

/** Whether every filled cell of a row is the sum of its column, to the digits that it shows. */
export function sumsUp(total: Row, rows: readonly Row[]): boolean {
  const all = [...rows, total];
  const isSum = (column: number): boolean => {
    const { values, kinds } = scanColumn(all, column);
    const decimals = /[.,](\d+)$/.exec(cellAt(total, column))?.[1]?.length;
    // `1.234` or `1,234` may mean 1234, so try each mark as the thousands separator.
    return [Kind.DotInDoubt, Kind.CommaInDoubt].some((thousands) => {
      const numbers = values.map((value, at) => (kinds[at] === thousands ? value * 1000 : value));
      const sum = numbers.subarray(0, -1).reduce((a, b) => a + (b || 0), 0);
      const leeway = (decimals ? 0.5 / 10 ** decimals : 0) + Math.abs(sum) * 1e-9;
      return Math.abs((numbers.at(-1) as number) - sum) <= leeway;
    });
  };
  return rows.length > 1 && total.cells.every((cell, at) => cell.trim() === '' || isSum(at));
}
