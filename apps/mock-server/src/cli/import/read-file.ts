import { type ReadOptions, readTable, type Table, TableError } from '@wellhead/files';
import type { MarketData } from '@wellhead/sdk';
import { CommandError } from '../errors.js';
import { flagOf } from './read-flags.js';

export interface FileRequest {
  /** What messages call the file. */
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

/** `curve`, if the file is known to be meant for one, supplies what file and flags leave open. */
export async function readFileAsTable(
  request: FileRequest,
  curve: MarketData | null,
): Promise<Table> {
  const { bytes } = request;
  const timeZone = request.options.timeZone ?? curve?.originalTimezone;
  const options = { ...request.options, timeZone };
  try {
    // The times speak first, or a daily file would pass for an hourly one with gaps.
    return await readTable(bytes, options).catch((error: unknown) => {
      if (!(curve && error instanceof TableError && error.code === 'UNKNOWN_GRANULARITY'))
        throw error;
      return readTable(bytes, { ...options, granularity: curve.originalGranularity });
    });
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const message = `${request.file}: ${error.explain(flagOf)}`;
    throw new CommandError(message, { cause: error });
  }
}
