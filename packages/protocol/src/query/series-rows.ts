import type { TimeSeries } from '@wellhead/series';
import {
  isAbsent,
  numberAt,
  numberOrNullAt,
  textAt,
  toWireRow,
  type WireRow,
} from './row-fields.js';

/** The curve that a result belongs to. */
export interface CurveLabel {
  readonly id: number;
  readonly provider: string;
  readonly name: string;
}

/** One period of an actual series. Times are ISO text with the offset of the query's zone. */
export interface ActualRow extends CurveLabel {
  /** The period's label. It equals `start` unless shifted: a gas day is labelled 00:00 and starts at 06:00. */
  readonly time: string;
  /** The period's true bounds. The end is excluded. */
  readonly start: string;
  readonly end: string;
  /** Null where the period has no data. */
  readonly value: number | null;
  /** The share of the period that has data, between 0 and 1. Absent if it has all or none. */
  readonly coverage?: number;
}

/** One period of one version. */
export interface VersionedRow extends ActualRow {
  /** A local time with no zone. Null where no version gave the value. */
  readonly version: string | null;
}

/** One curve's series in the answer to a query, ready to be encoded as rows. */
export interface SeriesResult extends CurveLabel {
  readonly series: TimeSeries;
  /** For a versioned query: the version of all rows, or of each. */
  readonly version?: string | null | ((index: number) => string | null);
  /** The instant that labels a period, if a time transform makes that differ from its start. */
  readonly labelAt?: (index: number) => number;
  /** The true first instant of a period, if it is not the edge of the series' grid. */
  readonly edgeAt?: (index: number) => number;
  /** Leaves out the periods that have no value. */
  readonly omitNulls?: boolean;
}

/** Each row's JSON text, made as it is asked for. */
export function* encodeSeriesRows(
  result: SeriesResult,
  options: { readonly withCoverage: boolean },
): Generator<string> {
  const { grid, values } = result.series;
  const { version, labelAt, omitNulls, edgeAt = (index) => grid.edge(index) } = result;
  const coverage = options.withCoverage ? result.series.coverage() : undefined;
  const curve = JSON.stringify({ P: result.provider, C: result.name, ID: result.id }).slice(0, -1);
  const headWith = (text: string | null | undefined): string =>
    text === undefined ? curve : `${curve},"V":${JSON.stringify(text)}`;
  let head = typeof version === 'function' ? curve : headWith(version);
  let end: string | undefined;
  for (let index = 0; index < values.length; index++) {
    const value = Number.isFinite(values[index]) ? values[index] : null;
    if (value === null && omitNulls) {
      end = undefined;
      continue;
    }
    const start = end ?? grid.zone.format(edgeAt(index));
    end = grid.zone.format(edgeAt(index + 1));
    const time = labelAt ? grid.zone.format(labelAt(index)) : start;
    if (typeof version === 'function') head = headWith(version(index));
    const share = coverage?.[index] ?? 1;
    const extra = value !== null && share < 1 ? `,"Coverage":${share}` : '';
    // V8 caches the text of a number put in a template, which fills the old heap with garbage.
    const amount = JSON.stringify(value);
    yield `${head},"T":"${time}","D":${amount},"S":"${start}","E":"${end}"${extra}}`;
  }
}

let latestTime = '';

/** A row's label and start usually equal the previous row's end. Sharing one string halves the rows' memory. */
function timeAt(wire: WireRow, key: string): string {
  const time = textAt(wire, key);
  if (time !== latestTime) latestTime = time;
  return latestTime;
}

export function decodeActualRow(item: unknown): ActualRow {
  const wire = toWireRow(item);
  const row: ActualRow = {
    id: numberAt(wire, 'ID'),
    provider: textAt(wire, 'P'),
    name: textAt(wire, 'C'),
    time: timeAt(wire, 'T'),
    start: timeAt(wire, 'S'),
    end: timeAt(wire, 'E'),
    value: numberOrNullAt(wire, 'D'),
  };
  return isAbsent(wire, 'Coverage') ? row : { ...row, coverage: numberAt(wire, 'Coverage') };
}

export function decodeVersionedRow(item: unknown): VersionedRow {
  const wire = toWireRow(item);
  const version = isAbsent(wire, 'V') ? null : textAt(wire, 'V');
  return Object.assign(decodeActualRow(wire), { version });
}
