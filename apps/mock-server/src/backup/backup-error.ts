type BackupErrorCode =
  | 'DUMP_DAMAGED'
  | 'DUMP_EXISTS'
  | 'DUMP_FOREIGN'
  | 'DUMP_NEWER_FORMAT'
  | 'DUMP_UNREADABLE'
  | 'DUMP_UNWRITABLE'
  | 'TARGET_NOT_EMPTY';

/** A dump cannot be written or restored. The message says how to fix it. */
export class BackupError extends Error {
  override readonly name = 'BackupError';

  constructor(
    readonly code: BackupErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'its path goes through a file',
  EROFS: 'the disk is read-only',
};

/** Why a call to the file system failed, or null for an error of another kind. */
export function fileReason(error: unknown): string | null {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return null;
  return REASONS[String(error.code)] ?? error.message;
}
