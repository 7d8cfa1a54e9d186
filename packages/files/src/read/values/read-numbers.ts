import { show } from '@wellhead/units/internal';
import type { Note } from '../../notes.js';
import type { DecimalMark } from '../../table.js';
import { TableError, type TableErrorCode } from '../../table-error.js';
import type { Column } from '../column.js';
import { cellAt, type Row } from '../rows.js';
import { Kind, type Scan } from './number-scan.js';

/** What is needed to read any column's numbers. */
export interface NumberSource {
  readonly rows: readonly Row[];
  /** All columns except those of times. */
  readonly columns: readonly Column[];
  readonly scan: (column: Column) => Scan;
  readonly separator: string | null;
  readonly decimalMark: DecimalMark | undefined;
}

interface Numbers {
  /** One value for each row. NaN means missing. */
  readonly values: Float64Array;
  readonly decimalMark: DecimalMark | null;
}

/** A percentage is not read, but it shows the file's decimal mark. */
const PERCENTAGE = /^[-+]?\d+([.,])\d\d?\s?%$/;

export function readNumbers(column: Column, source: NumberSource): Numbers {
  const scan = source.scan(column);
  const { kinds } = scan;
  const rowOf = (kind: number): Row | undefined => source.rows[kinds.indexOf(kind)];

  const text = rowOf(Kind.Text);
  if (text) {
    const remedy =
      'Correct it, name it with {missing} if it means no value, or choose other columns with {columns}.';
    throw cellFault('INVALID_NUMBER', text, column, 'is not a number.', remedy);
  }
  const [shown] = marksShown(scan);
  const doubt = source.rows[kinds.findIndex((kind) => kind >= Kind.DotInDoubt)];
  if (!shown && !doubt) return { values: scan.values, decimalMark: null };

  const decimalMark = source.decimalMark ?? shown ?? markOfFile(scan, source);
  if (!decimalMark) {
    const problem = 'has a mark that could stand for decimals or for thousands.';
    const remedy = 'Set {decimalMark} to point or comma.';
    throw cellFault('AMBIGUOUS_NUMBER', doubt as Row, column, problem, remedy);
  }
  const misfit = rowOf(decimalMark === 'point' ? Kind.Comma : Kind.Point);
  if (misfit) {
    const line = rowOf(decimalMark === 'point' ? Kind.Point : Kind.Comma)?.line;
    const problem = `does not fit the decimal ${decimalMark}${line ? ` of line ${line}` : ''}.`;
    const remedy = 'Write the whole column one way, and check {decimalMark}.';
    throw cellFault('INVALID_NUMBER', misfit, column, problem, remedy);
  }
  const thousands = decimalMark === 'point' ? Kind.CommaInDoubt : Kind.DotInDoubt;
  if (!kinds.includes(thousands)) return { values: scan.values, decimalMark };
  const values = scan.values.map((value, index) =>
    kinds[index] === thousands ? Math.round(value * 1000) : value,
  );
  return { values, decimalMark };
}

/** Warns of a lowest value such as -999, which many loggers write for a missing one. */
export function doubtMarks({ header }: Column, values: Float64Array): Note[] {
  let lowest = 0;
  for (let at = 0; at < values.length; at++)
    if ((values[at] as number) < lowest) lowest = values[at] as number;
  if (!/^-9{3,}(\.9+)?$/.test(String(lowest))) return [];
  // Among values of a like size, it is only another value.
  if (values.some((value) => value !== lowest && value < lowest * 0.9)) return [];
  const text = `Column ${show(header)} has ${lowest}, which was read as a value.`;
  return [{ text, remedy: 'If it marks a missing one, name it with {missing}.' }];
}

/** The decimal marks that the column's cells prove, in the order that they appear. */
function marksShown({ kinds }: Scan): DecimalMark[] {
  const first = { point: kinds.indexOf(Kind.Point), comma: kinds.indexOf(Kind.Comma) };
  return (['point', 'comma'] as const)
    .filter((mark) => first[mark] >= 0)
    .sort((a, b) => first[a] - first[b]);
}

/** For a column with only numbers like `1.234`, infers the mark from the rest of the file. */
function markOfFile(scan: Scan, source: NumberSource): DecimalMark | undefined {
  const others = source.columns.map(source.scan).filter(({ kinds }) => !kinds.includes(Kind.Text));
  const marks = new Set(others.flatMap(marksShown));
  for (const { index } of marks.size === 0 ? source.columns : []) {
    const [, mark] = PERCENTAGE.exec(cellAt(source.rows[0] as Row, index)) ?? [];
    if (mark) marks.add(mark === '.' ? 'point' : 'comma');
  }
  // Programs that write 1.234 for 1234 do not separate cells by commas.
  if (source.separator === ',' && !scan.kinds.includes(Kind.CommaInDoubt)) marks.add('point');
  const [mark] = marks;
  if (marks.size !== 1) return undefined;
  // If the column also has a plain 1234, it may not mark thousands at all, so the doubt stays.
  const thousands = mark === 'point' ? Kind.CommaInDoubt : Kind.DotInDoubt;
  const hasUnmarked = scan.values.some((value) => Math.abs(value) >= 1000);
  return hasUnmarked && scan.kinds.includes(thousands) ? undefined : mark;
}

export function cellFault(
  code: TableErrorCode,
  row: Row,
  column: Column,
  problem: string,
  remedy: string,
): TableError {
  const cell = `${show(cellAt(row, column.index))} in column ${show(column.header)}`;
  return new TableError(code, { line: row.line, problem: `${cell} ${problem}`, remedy });
}
