import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import { unitOfCell } from '../../header.js';
import { saysAmount, saysLevel, saysPercent, saysQuantity } from '../../measure-words.js';
import type { Note } from '../../notes.js';
import type { SkippedColumn } from '../../table.js';
import { anyOf, wordsOf } from '../../times/header-words.js';
import { cellAt, type Row } from '../rows.js';
import { Kind } from '../values/number-scan.js';
import type { NumberSource } from '../values/read-numbers.js';
import type { Group } from './key-columns.js';
import type { ValueColumn } from './value-columns.js';

/** Why a column that has numbers is left out, if others hold the file's values. */
export interface Oddity {
  readonly reason: SkippedColumn['reason'];
  readonly note?: Note;
}

const READ_ANYWAY = 'Name it in {columns} if it holds values.';
const PERIOD_NUMBER =
  /^(?:(?:settlement|trading|delivery|dispatch|market|opr) ?)?(?:period[eo]?|interval+[eo]?|sp|isp|ptu|pte|mtu|slot|position|hour(?: ?ending)?|hr|he|hh|half[ -]?hour|qh|quarter[ -]?hour|(?:viertel)?stunde|heure|ora|hora|uur|kwartier|godzina|okres|timme)(?: ?(?:id|no|nr|num|number|index)\.?)?$/;
const saysId = anyOf(
  '(?![a-z]*(?:grid|bid|paid|rid|uid|lid|mid)\\b)[a-z]*id|uid|[a-z]*(?:code|nummer|kennung)|ident[a-z]*|codi(?:ce|go)|cod|kod|nr',
);
/** `NO` may be Norway and `num` a count, so these need more than a constant number. */
const mayBeId = anyOf('num(?:ero)?|no|ref|key');
const saysRating = anyOf(
  '[a-z]*(?:kapazitat|capaci[a-z]+|limit[a-z]*)|installed|max[a-z]*|min[a-z]*|rated|nominal|ntc|atc',
);

export function findOddity(
  column: ValueColumn,
  source: NumberSource,
  groups: readonly Group[],
  given: Unit | null,
): Oddity | undefined {
  const { kinds, values } = source.scan(column);
  const firstText = kinds.indexOf(Kind.Text);
  if (firstText >= 0) return asText(column, source.rows, kinds, firstText);
  // The `unit` option is about the values, and not about their change in per cent.
  const isShare = column.unit
    ? `${column.unit}` === '%'
    : column.unitText === '%' || saysPercent(column.header);
  if (isShare && given && `${given}` !== '%') return { reason: 'percentages' };
  if (column.unit || unitOfCell(column.unitText)) return undefined;
  if (PERIOD_NUMBER.test(wordsOf(column.header)) && countsPeriods(values, groups))
    return { reason: 'times' };
  // A spreadsheet may save an id as 70,011.
  const isGrouped = saysId(column.header) && kinds.every((kind) => kind >= Kind.DotInDoubt);
  return asIds(
    column,
    isGrouped ? values.map((value) => Math.round(value * 1000)) : values,
    groups,
  );
}

/** Cells such as `1.3%` and `5.8K`. A column with only a few of them is refused by their line. */
function asText(
  { index, header }: ValueColumn,
  rows: readonly Row[],
  kinds: Uint8Array,
  firstText: number,
): Oddity | undefined {
  const count = (kind: number): number =>
    kinds.reduce((sum, each) => sum + Number(each === kind), 0);
  if (count(Kind.Text) * 2 <= kinds.length - count(Kind.Missing)) return undefined;
  const cell = cellAt(rows[firstText] as Row, index);
  if (/\d\s?%$/.test(cell)) return { reason: 'percentages' };
  const text = `Column ${show(header)} was left out, since cells such as ${show(cell)} are not plain numbers.`;
  return {
    reason: 'text',
    note: { text, remedy: 'To read it, write plain numbers or name its marks with {missing}.' },
  };
}

/** Whether whole numbers mostly stay or go on by one from row to row, as a day's periods do. */
function countsPeriods(values: Float64Array, groups: readonly Group[]): boolean {
  if (!values.every((value) => Number.isInteger(value) && value >= 0 && value <= 300)) return false;
  let [moves, counts] = [0, 0];
  for (const { rowIndexes } of groups) {
    for (let at = 1; at < rowIndexes.length; at++) {
      const step =
        (values[rowIndexes[at] as number] as number) -
        (values[rowIndexes[at - 1] as number] as number);
      if (step !== 0) moves++;
      if (Math.abs(step) === 1) counts++;
    }
  }
  return counts > 0 && counts * 3 >= moves * 2;
}

/** Whole numbers that never change within a key, and that differ between the keys. */
function asIds(
  { header }: ValueColumn,
  values: Float64Array,
  groups: readonly Group[],
): Oddity | undefined {
  const ids = groups.map(({ rowIndexes }) => values[rowIndexes[0] as number] as number);
  const isConstant =
    values.length > groups.length &&
    ids.every((id) => Number.isInteger(id) && id > 0) &&
    groups.every(({ rowIndexes }, at) => rowIndexes.every((row) => values[row] === ids[at]));
  if (!isConstant) return undefined;
  const text = `Column ${show(header)} was left out as ids, since its number never changes within a series.`;
  const isValue = [saysQuantity, saysRating, saysLevel, saysAmount].some((says) => says(header));
  if (isValue) return undefined;
  const areOwn = groups.length > 1 && new Set(ids).size === ids.length;
  if (saysId(header) || (areOwn && mayBeId(header))) return { reason: 'ids', note: { text } };
  // A plant's capacity is constant too, but it is seldom a long number that is not round.
  const areLong = ids.every((id) => id >= 1000) && ids.some((id) => id % 10 !== 0);
  // No reading has ten digits and never changes, but a meter's number does.
  const areHuge = ids.every((id) => id >= 1e9);
  return (areOwn && areLong) || (areHuge && ids.some((id) => id % 1000 !== 0))
    ? { reason: 'ids', note: { text, remedy: READ_ANYWAY } }
    : undefined;
}
