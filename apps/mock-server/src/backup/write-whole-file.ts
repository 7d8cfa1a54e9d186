import { randomBytes } from 'node:crypto';
import { type FileHandle, link, lstat, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { BackupError, fileReason } from './backup-error.js';

/** Writes to a temporary file, and renames it only once all its bytes are on the disk. */
export async function writeWholeFile(
  { file, overwrite }: { file: string; overwrite: boolean },
  write: (handle: FileHandle) => Promise<void>,
): Promise<void> {
  const folder = dirname(file);
  const partial = join(folder, `wellhead-${randomBytes(6).toString('hex')}.partial`);
  try {
    await checkName(file, overwrite);
    const handle = await open(partial, 'wx', 0o600);
    try {
      await write(handle);
      await handle.sync();
    } finally {
      await handle.close();
    }
    if (overwrite || !(await tryLink(partial, file))) {
      await checkName(file, overwrite);
      await rename(partial, file);
    }
    await syncFolder(folder);
  } catch (error) {
    const reason = fileReason(error);
    throw reason === null ? error : unwritable(file, reason);
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

async function checkName(file: string, overwrite: boolean): Promise<void> {
  const stats = await lstat(file).catch(() => null);
  if (stats && !stats.isFile()) throw unwritable(file, 'it is a folder, a link or a device');
  if (stats && !overwrite) {
    throw new BackupError(
      'DUMP_EXISTS',
      `${JSON.stringify(file)} already exists. Give another name, or add --force to replace it.`,
    );
  }
}

/** Unlike a rename, a link never replaces a file that appeared meanwhile. Not every disk has them. */
function tryLink(from: string, to: string): Promise<boolean> {
  return link(from, to).then(
    () => true,
    () => false,
  );
}

/** Makes the new name outlast a power cut, on systems that can sync a folder. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

function unwritable(file: string, reason: string): BackupError {
  return new BackupError(
    'DUMP_UNWRITABLE',
    `Cannot write ${JSON.stringify(file)}: ${reason}. Give a file in a folder that you can write to and that has room.`,
  );
}
