import { DAY_MS, formatLocal, Zone } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import { looksLikeDate } from '../../times/cell-reader.js';
import {
  saysEnd,
  saysHour,
  saysLocal,
  saysPeriod,
  saysPublication,
  saysStart,
  saysTime,
  wordsOf,
} from '../../times/header-words.js';
import { SERIALS, SERIALS_FROM_1904 } from '../../times/numeric-times.js';
import {
  asDates,
  asNumericDates,
  filledCells,
  mostly,
  sampleOf,
} from '../../times/time-columns.js';
import { labelOfHeader, NO_LABEL, readSuffix } from '../../times/zone-labels.js';
import type { Column } from '../column.js';
import { cellAt, type Row, withCell } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';

export const ZONE_HEADER =
  /^(time ?zone|tz|zeitzone|fuseau( horaire)?|utc offset)( (von|bis|from|to))?$/;
const BARE_CLOCK = /(^|[T\s])\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?$/i;
const ZONE_NOTE =
  /\b(?:times|timestamps|time ?zone|zeitzone|zeiten|zeitangaben|zeitstempel|heures|horaires?|horodatages?|orario?|horas|tijden|tijdzone|tids[sz]one?|tider|aikavyöhyke|strefa czasowa|časové pásmo|időzóna|saat dilimi|fuso(?: \S+)?|zona horaria|fuseau)(?![a-z])\W+(?:(?:are|is|given|sind|in|en|sont|sono|son|zijn|i)\W+)*((?:utc|gmt)(?: ?[-+][\d:]+)?|[a-z]{3,4}(?: ?\/ ?[a-z]{3,4})?)[\s.)\]]*(?:$|[,;]|\b(?:and|und|et)\b)/i;
/** UTC in a remark, other than as the zone of one time or as an offset's base. */
const LOOSE_UTC = /(?<!\d:\d\d(?:\s?[ap]m)?[\s(]{0,2})\bUTC\b(?! ?[-+±])/i;

/** Applies a zone from a `time zone` column, or a remark such as "Times in UTC", to bare times. */
export function applyStatedZones(table: TextTable, timeZone: string | undefined): TextTable {
  const first = table.rows[0] as Row;
  const isZone = (cell: string): boolean => (readSuffix(cell) ?? NO_LABEL) !== NO_LABEL;
  const zones = table.columns.filter(
    (column) =>
      ZONE_HEADER.test(wordsOf(column.header)) &&
      (isZone(cellAt(first, column.index)) ||
        mostly(filledCells(column, sampleOf(table.rows)), isZone)),
  );
  const unlabelled = table.columns.filter(
    ({ header }) => labelOfHeader(header) === NO_LABEL && !saysLocal(header),
  );
  const hasClock = ({ index }: Column, row: Row): boolean =>
    BARE_CLOCK.test(cellAt(row, index)) && !zones.some((zone) => zone.index === index);
  const clocks = unlabelled.filter((column) => hasClock(column, first));
  const lastZone = zones.at(-1);
  if (lastZone && clocks.length > 0) {
    const label = (row: Row, clock: Column): Row => {
      const zone = zones.find(({ index }) => index > clock.index) ?? lastZone;
      const text = `${cellAt(row, clock.index)} ${cellAt(row, zone.index)}`;
      return hasClock(clock, row) ? withCell(row, clock.index, text) : row;
    };
    return { ...table, rows: table.rows.map((row) => clocks.reduce(label, row)) };
  }

  const spelled = lastZone && spellOutSerials(table, unlabelled);
  if (spelled) return applyStatedZones(spelled, timeZone);

  const [statedZone] = lastZone ? zoneOfNumberedRows(table, lastZone) : [];
  const remarked = statedZone ? undefined : zoneOfRemarks(table);
  const zone = statedZone ?? remarked;
  const dates = unlabelled.filter(({ index }) => looksLikeDate(cellAt(first, index)));
  // Days keep their dates in any zone.
  const hasPeriods =
    clocks.length > 0 || table.columns.some(({ header }) => saysHour(header) || saysPeriod(header));
  if (!hasPeriods || clocks.length + dates.length === 0) return table;
  if (!zone) return clocks.length > 0 ? doubtLocalTimes(table, timeZone) : table;
  const { offset } = labelOfHeader(zone);
  // Writers say EST all year when they mean New York's clock, so it only raises a doubt.
  if (remarked && offset !== null && !/^(utc|gmt)/i.test(zone)) {
    if (timeZone === undefined || keepsOffset(timeZone, offset)) return table;
    const text = `The file says that its times are in ${zone}, but they were read by the clock of ${timeZone}.`;
    const remedy =
      'Set {timeZone} to a fixed zone, such as Etc/GMT+5 for EST, if they never change.';
    return { ...table, notes: [...table.notes, { text, remedy }] };
  }
  const columns = table.columns.map((column) =>
    clocks.includes(column) || dates.includes(column) ? { ...column, statedZone: zone } : column,
  );
  const text = `The file says that its times are in ${zone}.`;
  return { ...table, columns, notes: [...table.notes, { text }] };
}

/** A title such as `Load (UTC)` may or may not be about the rows' times. */
function doubtLocalTimes(table: TextTable, timeZone: string | undefined): TextTable {
  const remark = table.remarks.find(({ text }) => LOOSE_UTC.test(text) && !saysPublication(text));
  const isStated = table.columns.some(({ header }) => labelOfHeader(header) !== NO_LABEL);
  if (!remark || isStated || timeZone === undefined || keepsOffset(timeZone, 0)) return table;
  const text = `${show(remark.text)} names UTC, but the times were read by the clock of ${timeZone}.`;
  const remedy = 'If they are in UTC, add (UTC) to their header, or set {timeZone} to UTC.';
  return { ...table, notes: [...table.notes, { text, remedy }] };
}

/** Rewrites times that are serial numbers, so that a zone can follow them. Null if there are none. */
function spellOutSerials(table: TextTable, columns: readonly Column[]): TextTable | null {
  const sample = sampleOf(table.rows);
  if (table.columns.some((column) => asDates(column, sample))) return null;
  const serials = columns.flatMap((column) => {
    const isTimes = [saysTime, saysStart, saysEnd].some((says) => says(column.header));
    const kind = isTimes && asNumericDates(column, sample)?.format.kind;
    if (kind !== SERIALS && kind !== SERIALS_FROM_1904) return [];
    const hasClock = filledCells(column, sample).some((cell) => kind.read(cell) % DAY_MS > 0);
    return hasClock ? { index: column.index, kind } : [];
  });
  const spell = (row: Row, { index, kind }: (typeof serials)[number]): Row => {
    const wall = kind.read(cellAt(row, index));
    return Number.isNaN(wall) ? row : withCell(row, index, formatLocal(wall));
  };
  if (serials.length === 0) return null;
  return { ...table, rows: table.rows.map((row) => serials.reduce(spell, row)) };
}

function zoneOfRemarks({ remarks }: TextTable): string | undefined {
  return remarks
    .flatMap(({ text }) => text.split(/(?<=\p{L}{3}|\))\.\s/u))
    .flatMap((text) => (saysPublication(text) ? [] : (ZONE_NOTE.exec(text)?.[1] ?? [])))
    .find((zone) => labelOfHeader(zone) !== NO_LABEL);
}

function keepsOffset(timeZone: string, offset: number): boolean {
  return [0, 6].every((month) => Zone.of(timeZone).offsetAt(Date.UTC(2024, month)) === offset);
}

/**
 * For rows of a date and a period number, the zone that all rows state. It applies to the dates.
 */
function zoneOfNumberedRows({ columns, rows }: TextTable, { index }: Column): string[] {
  if (!columns.some(({ header }) => saysHour(header) || saysPeriod(header))) return [];
  const zones = new Set(rows.map((row) => cellAt(row, index)));
  return zones.size === 1 ? [...zones] : [];
}
