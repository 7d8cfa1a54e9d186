import { resolve } from 'node:path';
import { Contents } from '../../backup/contents.js';
import { readDump } from '../../backup/read-dump.js';
import { restoreStore } from '../../backup/restore-store.js';
import { UsageError } from '../errors.js';
import { type Io, printable } from '../io.js';
import type { TargetFlags } from '../target.js';
import { chooseWholeDatabase, withStore } from '../whole-database.js';

interface RestoreFlags extends TargetFlags {
  readonly dryRun?: boolean;
}

export async function restore(name: string, flags: RestoreFlags, io: Io): Promise<void> {
  if (name === '-')
    throw new UsageError('A dump cannot come from standard input. Give a file name.');
  const database = flags.dryRun ? null : chooseWholeDatabase('restore', flags, io);
  const file = resolve(io.cwd, name);
  // Read through first, so that a bad dump neither creates a database nor holds up its writers.
  const contents = await Contents.of(readDump(file));
  if (!database) return io.out(`The dump is intact, and holds ${contents}.\n`);
  await withStore(database, async (store, label) => {
    await restoreStore(store, file, label);
    io.out(`Restored ${contents} into ${printable(label)}.\n`);
  });
}
