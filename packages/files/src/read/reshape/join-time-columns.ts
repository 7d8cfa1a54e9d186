import { looksLikeDate } from '../../times/cell-reader.js';
import { saysHour, wordsOf } from '../../times/header-words.js';
import { monthNamed } from '../../times/month-names.js';
import type { Column } from '../column.js';
import { cellAt, type Row, withCell } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';

export const YEAR = /^(year|yyyy|yr|jahr|annee|anno|ano|jaar|rok|ar|vuosi|ev|y[iı]l|aasta)$/;
export const MONTH =
  /^(month|mm|mo|monat|mois|mese?|maand|man[ae]d|kuukausi|kuu|mesic|mesiac|miesiac|honap|ay)$/;
export const DAY = /^(day|day of month|dd|dy|tag|jour|giorno|dia|dag|dzien|den|paiva|nap|gun)$/;
const QUARTER = /^(quarter|qtr|q|quartal|trimestre|kwartaal)$/;
const MINUTE = /^(minutes?|minuto|minuut)$/;
const HOUR_PART = /^(delivery |settlement )?(interval|quarter|qh|viertelstunde|kwartier)$/;

/** Joins columns that each hold one field of a time, such as year, month and day, into one. */
export function joinTimeColumns(table: TextTable): TextTable {
  return joinHours(joinDates(table));
}

function joinDates(table: TextTable): TextTable {
  const [year, month, day, quarter] = [YEAR, MONTH, DAY, QUARTER].map((name) => find(table, name));
  if (!year || table.rows[0]?.cells.some(looksLikeDate)) return table;
  if (!month)
    return quarter
      ? join(table, [year, quarter], ([y, q = '']) => `${y}-Q${q.replace(/^q/i, '')}`)
      : table;
  return join(table, day ? [year, month, day] : [year, month], ([y, m = '', ...rest]) =>
    [y, /^\p{L}{3}/u.test(m) ? monthNamed(m, true) : m, ...rest].join('-'),
  );
}

function joinHours(table: TextTable): TextTable {
  const [minute, part] = [find(table, MINUTE), find(table, HOUR_PART)];
  if (!minute && !part) return table;
  const hour = table.columns.find((each) => saysHour(each.header) && rangeOf(each, table)[1] <= 25);
  if (!hour) return table;
  if (minute && rangeOf(minute, table)[1] < 60)
    return join(table, [hour, minute], ([h, m = '']) => `${h}:${m.padStart(2, '0')}`);

  // Only a whole day shows whether hours count from 0 or 1, and how many parts each has.
  const [first, last] = rangeOf(hour, table);
  const [lowest, parts] = part ? rangeOf(part, table) : [];
  if (!part || first > 1 || last - first < 23 || lowest !== 1 || !parts || parts > 12) return table;
  return join(table, [hour, part], ([h, p]) => String((Number(h) - first) * parts + Number(p)));
}

function find({ columns }: TextTable, name: RegExp): Column | undefined {
  return columns.find(({ header }) => name.test(wordsOf(header)));
}

/** The lowest and highest number in a column. NaN unless every cell has one or two digits. */
function rangeOf({ index }: Column, { rows }: TextTable): [lowest: number, highest: number] {
  let [lowest, highest] = [Number.POSITIVE_INFINITY, 0];
  for (const row of rows) {
    const cell = cellAt(row, index);
    if (!/^\d\d?$/.test(cell)) return [Number.NaN, Number.NaN];
    lowest = Math.min(lowest, Number(cell));
    highest = Math.max(highest, Number(cell));
  }
  return [lowest, highest];
}

/** Replaces the columns `parts` by one column, whose cells `spell` builds from theirs. */
function join(
  table: TextTable,
  parts: readonly [Column, ...Column[]],
  spell: (cells: string[]) => string,
): TextTable {
  const { index } = parts[0];
  const joined = { ...parts[0], header: parts.map(({ header }) => header).join(' + ') };
  const rewrite = (row: Row): Row =>
    withCell(row, index, spell(parts.map((part) => cellAt(row, part.index))));
  const columns = table.columns.flatMap((column) =>
    column === parts[0] ? joined : parts.includes(column) ? [] : column,
  );
  return { ...table, columns, rows: table.rows.map(rewrite) };
}
