import {
  type ImportPlan,
  planImport,
  type Written,
  warningsOfImport,
  writeImport,
} from '@wellhead/files/internal';
import type { Progress } from '@wellhead/sdk';
import { importTargetOf } from '@wellhead/sdk/internal';
import { Granularity, type GranularityLike } from '@wellhead/series';
import { formatLocal, parseTime } from '@wellhead/series/calendar';
import { choose } from '../arguments.js';
import { warnIfNotKept, withClient } from '../connect.js';
import { UsageError } from '../errors.js';
import { readBytes } from '../import/read-bytes.js';
import { flagOf, toReadOptions } from '../import/read-flags.js';
import { summaryLines } from '../import/summary-lines.js';
import { type Io, printable, tell, writeLines } from '../io.js';
import { type ProgressBar, withProgressBar } from '../output/progress-bar.js';
import { chooseTarget, type Target, type TargetFlags } from '../target.js';

/** Besides these, there is a flag for each of `readTable`'s options. */
interface ImportFlags extends TargetFlags {
  readonly provider: string;
  readonly name?: string;
  readonly version?: string;
  readonly timeZone?: string;
  readonly granularity?: string;
  readonly dryRun?: boolean;
}

export async function importFile(path: string, flags: ImportFlags, io: Io): Promise<void> {
  const { provider, name } = flags;
  // `readTable` checks a duration such as PT4H.
  const granularity = /^PT?\d/.test(flags.granularity ?? '')
    ? (flags.granularity as GranularityLike)
    : choose('--granularity', flags.granularity, Granularity);
  const options = { ...toReadOptions(flags), granularity };
  if (name !== undefined && !options.type && options.columns && options.columns.length > 1)
    throw new UsageError('--name names one curve. Give one --column, or leave out --name.');
  if (flags.version !== undefined && (options.type || options.versionColumn !== undefined))
    throw new UsageError(
      `Give --version or ${options.type ? '--type' : '--version-column'}, but not both.`,
    );
  if (options.type && path === '-' && name === undefined)
    throw new UsageError('Standard input has no file name to name the curve by. Give --name.');
  const version = flags.version === undefined ? undefined : parseVersion(flags.version);
  const target = chooseTarget(flags, io);

  const { file, bytes } = await readBytes(path, io);
  const { plan, written } = await withProgressBar(io, async (bar) => {
    bar.update(0, 1, `Reading ${file}`);
    const request = { file, bytes, provider, name, version, options, spell: flagOf };
    const plan = await withClient({ target, access: 'read', io: bar.io }, (client) =>
      planImport(importTargetOf(client.http), request),
    );
    return { plan, written: flags.dryRun ? null : await write(plan, target, bar) };
  });

  for (const warning of warningsOfImport(plan, { isWritten: written !== null }))
    tell(io, `warning: ${warning}`);
  if (written) warnIfNotKept(target, io);
  writeLines(io, summaryLines(plan, written).map(printable));
}

function write(plan: ImportPlan, target: Target, bar: ProgressBar): Promise<readonly Written[]> {
  let label = 'Writing';
  const onProgress = ({ completed, total }: Progress): void =>
    bar.update(completed, total ?? completed, label);
  return withClient({ target, access: 'write', io: bar.io, onProgress }, (client) => {
    bar.update(0, 1, label);
    return writeImport(importTargetOf(client.http), plan, (curve) => {
      label = `Writing ${curve}`;
    });
  });
}

function parseVersion(text: string): string {
  const time = parseTime(text);
  if (time?.offset === null) return formatLocal(time.wall);
  throw new UsageError(
    `--version cannot be ${JSON.stringify(text)}. Give the time when the forecast was issued, ` +
      'with no zone or offset, such as 2024-01-31T06:00.',
  );
}
