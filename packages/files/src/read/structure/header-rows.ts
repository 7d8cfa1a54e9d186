import { unitOfCell } from '../../header.js';
import { likelyUnit, statedUnit, unbracket, unitChoices } from '../../header-unit.js';
import { firstHeadingOf, NAMING } from '../../series-name.js';
import { looksLikeDate, looksLikeTime } from '../../times/cell-reader.js';
import { saysEnd, saysPublication, saysTime } from '../../times/header-words.js';
import { labelOfHeader, NO_LABEL } from '../../times/zone-labels.js';
import { cellAt, type Row, widthOf } from '../rows.js';
import { hasNumber, isComment } from './first-data-row.js';

/** The rows that make up the header. */
export interface HeaderRows {
  /** One row of column names, or two if the upper one names groups of columns. */
  readonly names: readonly [Row, ...Row[]];
  readonly units: Row | undefined;
}

/** What a unit row may hold in the time column: nothing, `unit`, a zone or a date format. */
const UNIT_ROW_LABEL =
  /^[[(]?(-?|units?|unité|unità|unidad|einheit(en)?|uom|utc.*|gmt.*|ces?t.*|me[s]?z.*|local.*|iso.*|.*(yy|jj|hh).*)[\])]?:?$/i;

/** The header row at index `at`, with any rows of further names or units below it. */
export function headerRowsAt(rows: readonly Row[], at: number, timeIndex: number): HeaderRows {
  const [row, next, third] = rows.slice(at, at + 3) as [Row, Row?, Row?];
  const isUnder = (lower: Row | undefined): lower is Row =>
    lower !== undefined && continuesHeader(lower, row, timeIndex);
  if (!isUnder(next)) return { names: [row], units: undefined };
  if (cellAt(next, timeIndex) !== '' || givesUnits(next, true))
    return { names: [row], units: next };
  const units = [next, third].find((lower) => isUnder(lower) && givesUnits(lower));
  return { names: [row, next], units };
}

/** Adds the row above to the header if it holds names or units, but not if it could be a title. */
export function addRowAbove(
  head: HeaderRows,
  above: Row | undefined,
  timeIndex: number,
): HeaderRows {
  const [row, second] = head.names;
  if (!above || second || isComment(above) || widthOf(above) < 2) return head;
  const label = cellAt(above, timeIndex);
  const isOverTimes = saysTime(label) && !saysPublication(label) && !/zone|:$/i.test(label);
  if ((label !== '' && !isOverTimes) || above.cells.some(looksLikeDate)) return head;

  if (!head.units && holdsUnitsOf(row, above, timeIndex)) return { names: [above], units: row };
  if (!head.units && holdsUnitsOf(above, row, timeIndex)) return { names: [row], units: above };
  const names = filledCells(row);
  const isGroups =
    cellsUnder(row, above, timeIndex).some(isUnit) ||
    (isOverTimes
      ? ['', label].includes(cellAt(row, timeIndex))
      : new Set(names).size < names.length ||
        above.cells.some((cell) => firstHeadingOf(cell).unit));
  return isGroups ? { ...head, names: [above, row] } : head;
}

/** Joins the header rows into one text for each column. */
export function headersOf({ names, units }: HeaderRows, timeIndex: number): string[] {
  const [top, second] = names;
  const width = Math.max(...[...names, units ?? top].map(({ cells }) => cells.length));
  let group = '';
  return Array.from({ length: width }, (_, index) => {
    const own = cellAt(top, index).replace(index === 0 ? /^#\s+/ : /^/, '');
    if (own !== '') group = index > timeIndex ? own : '';
    const lower = second ? cellAt(second, index) : '';
    const note = units ? cellAt(units, index) : '';
    // A merged cell's text is saved only in its first column, so it is carried to the right.
    const upper = own || (lower !== '' || isUnit(note) ? group : '');
    const isTelling =
      labelOfHeader(note) !== NO_LABEL ||
      saysEnd(note) ||
      (upper + lower === '' && !UNIT_ROW_LABEL.test(note));
    return [...new Set([upper, lower, isTelling ? note : ''])].filter(Boolean).join(' ');
  });
}

export function namesTime(row: Row, timeIndex: number): boolean {
  return /time|dat[eau]|zeit|day|hour|period|start|from|von|mtu|issue/i.test(
    cellAt(row, timeIndex),
  );
}

/** Whether a row continues the header above it, with units or with further names. */
export function continuesHeader(row: Row, head: Row, timeIndex: number): boolean {
  const label = cellAt(row, timeIndex);
  if (hasNumber(row, timeIndex) || widthOf(row) < 2 || looksLikeTime(label)) return false;
  const cells = row.cells.filter((cell, index) => index !== timeIndex && cell.trim() !== '');
  const isUnderTimes = namesTime(head, timeIndex) && !cellAt(head, timeIndex).endsWith(':');
  if (!UNIT_ROW_LABEL.test(label)) return isUnderTimes && cells.length > 1 && cells.every(isUnit);
  if (label === '' && isUnderTimes) return true;
  return cells.some((cell) => (isUnderTimes ? unitOfCell(unbracket(cell)) : isUnit(cell)));
}

function filledCells({ cells }: Row): string[] {
  return cells.map((cell) => cell.trim()).filter(Boolean);
}

function isUnit(cell: string): boolean {
  const text = unbracket(cell);
  const isBracketed = cell.trim().startsWith('[') && statedUnit(text) !== null;
  return isBracketed || likelyUnit(text) !== null || unitChoices(text).length > 0;
}

/** Whether a unit is one of those that are left out of names. */
function isNamingUnit(cell: string): boolean {
  const text = unbracket(cell);
  if (unitChoices(text).length > 0) return !/^(?:øre|kr|Mcf|\w+CO2\w*)\s*\//i.test(text);
  return (cell.trim().startsWith('[') ? NAMING.stated(text) : NAMING.likely(text)) !== null;
}

/**
 * Whether a row is a unit row. `PL` beside `DE` is a country and not a petalitre. With `forNaming`,
 * whether it is also no part of the columns' names.
 */
function givesUnits(row: Row, forNaming = false): boolean {
  const cells = filledCells(row).filter((cell) => !UNIT_ROW_LABEL.test(cell));
  const [isLikely, stated] = forNaming ? [isNamingUnit, NAMING.stated] : [isUnit, statedUnit];
  return cells.some(isLikely) || cells.every((cell) => stated(unbracket(cell)));
}

/** Whether `row` holds only units, blanks or dashes in the value columns that `names` heads. */
function holdsUnitsOf(row: Row, names: Row, timeIndex: number): boolean {
  const cells = cellsUnder(row, names, timeIndex);
  return cells.some(isUnit) && cells.every((cell) => isUnit(cell) || /^-?$/.test(cell));
}

/** The cells of `row` in the columns that `names` heads, without the time column. */
function cellsUnder(row: Row, names: Row, timeIndex: number): string[] {
  return names.cells.flatMap((_, index) =>
    index === timeIndex || cellAt(names, index) === '' ? [] : cellAt(row, index),
  );
}
