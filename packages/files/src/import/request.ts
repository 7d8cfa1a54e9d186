import { readTable } from '../read/read-table.js';
import type { ExplainedTable, ReadOptions } from '../table.js';
import { TableError } from '../table-error.js';
import { ImportError } from './import-error.js';
import type { ImportTarget, RegisteredCurve } from './target.js';

/** An option of `readTable`, or one that says where the values go. */
export type ImportOption = keyof ReadOptions | 'name' | 'version';

/** Gives an option the name that the user knows it by, such as `--time-zone`. */
export type Spell = (option: ImportOption) => string;

export interface ImportRequest {
  /** The name of the file in messages. */
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
  readonly provider: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly spell: Spell;
}

/** Finds the provider's curves by name, each only once: a forecast asks for every version. */
export function curveFinder(
  target: ImportTarget,
  provider: string,
): (name: string) => Promise<RegisteredCurve | null> {
  const known = new Map<string, RegisteredCurve | null>();
  return async (name) => {
    if (!known.has(name)) known.set(name, await target.findCurve(provider, name));
    return known.get(name) ?? null;
  };
}

/** Reads the file. An existing `curve` supplies the zone and granularity if nothing else does. */
export async function readFileAsTable(
  request: ImportRequest,
  curve: RegisteredCurve | null,
): Promise<ExplainedTable> {
  const { bytes, spell } = request;
  const timeZone = request.options.timeZone ?? curve?.originalTimezone;
  const options = { ...request.options, timeZone };
  try {
    // Detect the granularity first, or a daily file would be read as an hourly one with gaps.
    return await readTable(bytes, options).catch((error: unknown) => {
      if (
        curve?.irregular ||
        !(curve && error instanceof TableError && error.code === 'UNKNOWN_GRANULARITY')
      )
        throw error;
      return readTable(bytes, { ...options, granularity: curve.originalGranularity });
    });
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const message = `${request.file}: ${error.explain(spell)}`;
    throw new ImportError(message, { cause: error });
  }
}
