import { looksLikeDate } from '../times/index.js';
import { saysHour, saysLocal, saysPeriod, saysPublication, wordsOf } from '../times/words.js';
import { labelOfHeader, NO_LABEL, readSuffix } from '../times/zone-labels.js';
import type { Column } from './column.js';
import type { Frame } from './frame.js';
import { cellAt, type Row, withCell } from './rows.js';

const ZONE_HEADER = /^(time ?zone|tz|zeitzone|fuseau( horaire)?|utc offset)( (von|bis|from|to))?$/;
const BARE_CLOCK = /(^|[T\s])\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?$/i;
const UTC_NOTE =
  /\b(?:times|timestamps|time ?zone|zeitzone|zeiten|zeitangaben)\b\W+(?:(?:are|is|given|sind|in)\W+)*((?:utc|gmt)(?: ?[-+][\d:]+)?)[\s.)\]]*$/i;

/** Carries a zone that a column or a title states over to the times that have none. */
export function applyStatedZones(frame: Frame, titles: readonly Row[]): Frame {
  const first = frame.rows[0] as Row;
  const zones = frame.columns.filter(
    ({ header, index }) =>
      ZONE_HEADER.test(wordsOf(header)) &&
      (readSuffix(cellAt(first, index)) ?? NO_LABEL) !== NO_LABEL,
  );
  const unlabelled = frame.columns.filter(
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
    return { ...frame, rows: frame.rows.map((row) => clocks.reduce(label, row)) };
  }

  const [note] = [
    ...(lastZone ? zoneOfNumberedRows(frame, lastZone) : []),
    ...titles
      .map(({ cells }) => cells.join(' '))
      .flatMap((title) => (saysPublication(title) ? [] : (UTC_NOTE.exec(title)?.[1] ?? []))),
  ];
  if (!note) return frame;
  const isTimes = (column: Column): boolean =>
    clocks.includes(column) ||
    (unlabelled.includes(column) && looksLikeDate(cellAt(first, column.index)));
  const columns = frame.columns.map((column) => (isTimes(column) ? { ...column, note } : column));
  return { ...frame, columns };
}

/** A period's number takes no suffix, so a zone that all rows share goes to their dates. */
function zoneOfNumberedRows({ columns, rows }: Frame, { index }: Column): string[] {
  if (!columns.some(({ header }) => saysHour(header) || saysPeriod(header))) return [];
  const zones = new Set(rows.map((row) => cellAt(row, index)));
  return zones.size === 1 ? [...zones] : [];
}
