import type { TimeSeries } from '@wellhead/series';
import { isRecord } from '../codec/schema.js';
import { ProtocolError, quote } from '../protocol-error.js';

/**
 * A client that accepts this type gets `Coverage` in the rows of partly covered periods.
 * Artesian's own rows do not have it.
 */
export const WELLHEAD_JSON = 'application/vnd.wellhead+json';

/** The curve that a result belongs to. */
export interface CurveLabel {
  readonly id: number;
  readonly provider: string;
  readonly name: string;
}

/** One period of an actual series. Times are ISO text with the offset of the query's zone. */
export interface ActualRow extends CurveLabel {
  /** The period's label. */
  readonly time: string;
  /** The period's true bounds. The end is excluded. */
  readonly start: string;
  readonly end: string;
  /** Null where the period has no data. */
  readonly value: number | null;
  /** The share of the period that has data, given only where that is part of it. */
  readonly coverage?: number;
}

export interface SeriesResult extends CurveLabel {
  readonly series: TimeSeries;
}

/** Each row's JSON text, made as it is asked for. */
export function* encodeSeriesRows(
  result: SeriesResult,
  options: { readonly withCoverage: boolean },
): Generator<string> {
  const { grid, values } = result.series;
  const coverage = options.withCoverage ? result.series.coverage() : undefined;
  const head = JSON.stringify({ P: result.provider, C: result.name, ID: result.id }).slice(0, -1);
  let start = grid.zone.format(grid.edge(0));
  for (let index = 0; index < values.length; index++) {
    const end = grid.zone.format(grid.edge(index + 1));
    const value = Number.isFinite(values[index]) ? values[index] : null;
    const share = coverage?.[index] ?? 1;
    const extra = value !== null && share < 1 ? `,"Coverage":${share}` : '';
    yield `${head},"T":"${start}","D":${value},"S":"${start}","E":"${end}"${extra}}`;
    start = end;
  }
}

/** Checked by hand, since a response can hold millions of rows. */
export function decodeActualRow(wire: unknown): ActualRow {
  if (!isRecord(wire)) throw new ProtocolError(`A row is ${quote(wire)}, not an object.`);
  const row: ActualRow = {
    id: numberAt(wire, 'ID'),
    provider: textAt(wire, 'P'),
    name: textAt(wire, 'C'),
    time: textAt(wire, 'T'),
    start: textAt(wire, 'S'),
    end: textAt(wire, 'E'),
    value: wire.D === undefined || wire.D === null ? null : numberAt(wire, 'D'),
  };
  return wire.Coverage === undefined || wire.Coverage === null
    ? row
    : { ...row, coverage: numberAt(wire, 'Coverage') };
}

function textAt(row: Record<string, unknown>, key: string): string {
  const value = row[key];
  if (typeof value === 'string') return value;
  throw new ProtocolError(`A row's ${key} is ${quote(value)}, not text.`);
}

function numberAt(row: Record<string, unknown>, key: string): number {
  const value = row[key];
  if (typeof value === 'number') return value;
  throw new ProtocolError(`A row's ${key} is ${quote(value)}, not a number.`);
}
