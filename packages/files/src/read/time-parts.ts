import { looksLikeDate } from '../times/index.js';
import { monthNamed } from '../times/month-names.js';
import { saysHour, wordsOf } from '../times/words.js';
import type { Column } from './column.js';
import type { Frame } from './frame.js';
import { cellAt, type Row, withCell } from './rows.js';

const YEAR = /^(year|yyyy|yr|jahr|annee|anno|ano|jaar|rok)$/;
const MONTH = /^(month|mm|mo|monat|mois|mese?|maand)$/;
const DAY = /^(day|day of month|dd|dy|tag|jour|giorno|dia|dag)$/;
const QUARTER = /^(quarter|qtr|q|quartal|trimestre|kwartaal)$/;
const MINUTE = /^(minutes?|minuto|minuut)$/;
const HOUR_PART = /^(delivery |settlement )?(interval|quarter|qh|viertelstunde|kwartier)$/;

/** Joins the numbers that spell a time across several columns, such as year, month and day. */
export function joinTimeParts(frame: Frame): Frame {
  return joinHours(joinDates(frame));
}

function joinDates(frame: Frame): Frame {
  const [year, month, day, quarter] = [YEAR, MONTH, DAY, QUARTER].map((name) => find(frame, name));
  if (!year || frame.rows[0]?.cells.some(looksLikeDate)) return frame;
  if (!month)
    return quarter
      ? join(frame, [year, quarter], ([y, q = '']) => `${y}-Q${q.replace(/^q/i, '')}`)
      : frame;
  return join(frame, day ? [year, month, day] : [year, month], ([y, m = '', ...rest]) =>
    [y, /^\p{L}{3}/u.test(m) ? monthNamed(m.replace(/\.$/, '')) : m, ...rest].join('-'),
  );
}

function joinHours(frame: Frame): Frame {
  const [minute, part] = [find(frame, MINUTE), find(frame, HOUR_PART)];
  if (!minute && !part) return frame;
  const hour = frame.columns.find((each) => saysHour(each.header) && rangeOf(each, frame)[1] <= 25);
  if (!hour) return frame;
  if (minute && rangeOf(minute, frame)[1] < 60)
    return join(frame, [hour, minute], ([h, m = '']) => `${h}:${m.padStart(2, '0')}`);

  // Only a whole day shows whether hours count from 0 or 1, and how many parts each has.
  const [first, last] = rangeOf(hour, frame);
  const [lowest, parts] = part ? rangeOf(part, frame) : [];
  if (!part || first > 1 || last - first < 23 || lowest !== 1 || !parts || parts > 12) return frame;
  return join(frame, [hour, part], ([h, p]) => String((Number(h) - first) * parts + Number(p)));
}

function find({ columns }: Frame, name: RegExp): Column | undefined {
  return columns.find(({ header }) => name.test(wordsOf(header)));
}

/** NaN unless every cell is a small whole number. */
function rangeOf({ index }: Column, { rows }: Frame): [lowest: number, highest: number] {
  let [lowest, highest] = [Number.POSITIVE_INFINITY, 0];
  for (const row of rows) {
    const cell = cellAt(row, index);
    if (!/^\d\d?$/.test(cell)) return [Number.NaN, Number.NaN];
    lowest = Math.min(lowest, Number(cell));
    highest = Math.max(highest, Number(cell));
  }
  return [lowest, highest];
}

/** The first of the parts takes the joined text, and the others leave the frame. */
function join(
  frame: Frame,
  parts: readonly [Column, ...Column[]],
  spell: (cells: string[]) => string,
): Frame {
  const { index } = parts[0];
  const joined = { ...parts[0], header: parts.map(({ header }) => header).join(' + ') };
  const rewrite = (row: Row): Row =>
    withCell(row, index, spell(parts.map((part) => cellAt(row, part.index))));
  const columns = frame.columns.flatMap((column) =>
    column === parts[0] ? joined : parts.includes(column) ? [] : column,
  );
  return { ...frame, columns, rows: frame.rows.map(rewrite) };
}
