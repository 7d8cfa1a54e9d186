import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type ReadOptions, readTable, type Table, TableError } from '@wellhead/files';
import type { MarketData } from '@wellhead/sdk';
import { CommandError, messageOf } from '../errors.js';

export interface FileRequest {
  readonly file: string;
  readonly cwd: string;
  readonly options: ReadOptions;
}

const FLAGS: Record<keyof ReadOptions, string> = {
  columns: '--column',
  decimalMark: '--decimal-mark',
  granularity: '--granularity',
  timeColumn: '--time-column',
  timeZone: '--time-zone',
  unit: '--unit',
};

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** `curve`, if the file is known to be meant for one, supplies what file and flags leave open. */
export async function readFileAsTable(
  request: FileRequest,
  curve: MarketData | null,
): Promise<Table> {
  const bytes = await readBytes(request);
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
    const message = `${request.file}: ${error.explain((option) => FLAGS[option])}`;
    throw new CommandError(message, { cause: error });
  }
}

async function readBytes({ file, cwd }: FileRequest): Promise<Uint8Array> {
  try {
    return await readFile(resolve(cwd, file));
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    const message = `Cannot read ${JSON.stringify(file)}: ${cause}. Give the path of a CSV file.`;
    throw new CommandError(message, { cause: error });
  }
}
