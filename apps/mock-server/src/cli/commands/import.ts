import { Granularity } from '@wellhead/series';
import { choose } from '../arguments.js';
import { warnIfNotKept, withClient } from '../connect.js';
import { UsageError } from '../errors.js';
import { planImport } from '../import/plan.js';
import { summarize, warningsOf } from '../import/summary.js';
import { writePlan } from '../import/write-plan.js';
import { type Io, tell } from '../io.js';
import { printable } from '../output/printable.js';
import { writeLines } from '../output/write-lines.js';
import { chooseTarget, type TargetFlags } from '../target.js';

interface ImportFlags extends TargetFlags {
  readonly provider: string;
  readonly name?: string;
  readonly column?: readonly string[];
  readonly timeZone?: string;
  readonly unit?: string;
  readonly granularity?: string;
  readonly timeColumn?: string;
  readonly decimalMark?: 'point' | 'comma';
  readonly dryRun?: boolean;
}

export async function importFile(file: string, flags: ImportFlags, io: Io): Promise<void> {
  const { provider, name, column: columns, timeZone, unit, timeColumn, decimalMark } = flags;
  if (name !== undefined && columns && columns.length > 1)
    throw new UsageError('--name names one curve. Give one --column, or leave out --name.');
  const granularity = choose('--granularity', flags.granularity, Granularity);
  const options = { columns, timeZone, unit, granularity, timeColumn, decimalMark };
  const target = chooseTarget(flags, io);

  const plan = await withClient({ target, access: 'read', io }, (client) =>
    planImport(client, { file, cwd: io.cwd, provider, name, options }),
  );
  const ids = flags.dryRun
    ? null
    : await withClient({ target, access: 'write', io }, (client) => writePlan(client, plan));

  for (const warning of warningsOf(plan, timeZone)) tell(io, `warning: ${warning}`);
  if (ids) warnIfNotKept(target, io);
  writeLines(io, summarize(plan, ids).map(printable));
}
