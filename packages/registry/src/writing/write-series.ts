import {
  ApiError,
  type CallOptions,
  type HttpClient,
  NotFoundError,
  ValidationError,
} from '@wellhead/http';
import {
  type MarketDataIdentifier,
  quote,
  readMarketDataByName,
  type UpsertRow,
  upsertRowsOf,
} from '@wellhead/protocol';
import { TimeSeries } from '@wellhead/series';
import { refuseUnknownFields } from '../fields.js';
import { fitSeries, warnOfPartialPeriods } from './fit-series.js';
import { sendUpsert, timestamp } from './send-upsert.js';
import { type TimeInput, versionText } from './times.js';

export interface WriteSeriesOptions extends CallOptions {
  /** The version to write to, which a versioned curve needs: a local time with no zone. */
  readonly version?: TimeInput;
}

// About 3 MB of JSON.
const ROWS_PER_REQUEST = 50_000;

export async function writeSeries(
  http: HttpClient,
  id: MarketDataIdentifier,
  series: TimeSeries,
  options?: WriteSeriesOptions,
): Promise<void> {
  refuseUnknownFields(options ?? {}, { version: 'read', signal: 'read' }, 'writeSeries');
  const version = options?.version === undefined ? undefined : versionText(options.version);
  if (!(series instanceof TimeSeries))
    throw new ValidationError(`The series is ${quote(series)}. Make one with TimeSeries.from().`);
  // Not from the cache: converting to a unit that has since been changed would store wrong numbers.
  const curve = await http.find(readMarketDataByName, id, options);
  if (!curve)
    throw new NotFoundError(
      `${quote(`${id.provider}/${id.name}`)} is not registered. Call registerMarketData() first.`,
      { status: 404 },
    );

  const fitted = fitSeries(series, curve, version);
  warnOfPartialPeriods(http, series);
  const timezone = fitted.grid.step === null ? curve.originalTimezone : 'UTC';
  const downloadedAt = timestamp(http);
  const total = fitted.values.reduce((count, value) => count + (Number.isNaN(value) ? 0 : 1), 0);
  let written = 0;
  try {
    for (const rows of batchesOf(fitted)) {
      await sendUpsert(http, { id, version, timezone, downloadedAt, rows }, options);
      written += rows.length;
      http.report({ operation: 'write', completed: written, total });
    }
  } catch (error) {
    if (error instanceof ApiError && written > 0)
      error.message += ` The first ${written} values were written; it is safe to write the series again.`;
    throw error;
  }
}

function* batchesOf(series: TimeSeries): Generator<UpsertRow[]> {
  let rows: UpsertRow[] = [];
  for (const row of upsertRowsOf(series)) {
    rows.push(row);
    if (rows.length < ROWS_PER_REQUEST) continue;
    yield rows;
    rows = [];
  }
  if (rows.length > 0) yield rows;
}
