import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { dumpStore } from '../../backup/dump-store.js';
import { missingFile } from '../connect.js';
import { CommandError, UsageError } from '../errors.js';
import { type Io, printable } from '../io.js';
import type { Database, TargetFlags } from '../target.js';
import { chooseWholeDatabase, withStore } from '../whole-database.js';

interface DumpFlags extends TargetFlags {
  readonly force?: boolean;
}

export async function dump(name: string, flags: DumpFlags, io: Io): Promise<void> {
  if (name === '-') throw new UsageError('A dump cannot go to standard output. Give a file name.');
  if (/[\\/]$/.test(name))
    throw new UsageError(`${JSON.stringify(name)} names a folder. Give a file name.`);
  const database = chooseWholeDatabase('dump', flags, io);
  if (missingFile(database))
    throw new CommandError(`There is no database at ${database.db}. Name one with --db.`);
  const file = resolve(io.cwd, name);

  const stopper = new AbortController();
  const contents = await withStore(database, async (store) => {
    if (await isPartOf(database, file))
      throw new CommandError(`${JSON.stringify(file)} is part of the database. Give another name.`);
    void io.untilStopped().then(() => stopper.abort());
    return dumpStore(store, file, { overwrite: flags.force, signal: stopper.signal });
  }).catch((error: unknown) => {
    throw stopper.signal.aborted ? new CommandError('Stopped. No dump was written.') : error;
  });
  io.out(`Dumped ${contents} to ${printable(JSON.stringify(file))}.\n`);
}

async function isPartOf({ db, isFile }: Database, file: string): Promise<boolean> {
  if (!isFile) return false;
  const [own, real] = await Promise.all([realpath(db), realpath(file).catch(() => file)]);
  return ['', '-wal', '-shm', '-journal'].some((suffix) => own + suffix === real);
}
