import { StoreError, type StoreErrorCode } from '../store-error.js';

type Failure = readonly [code: StoreErrorCode, explanation: string];

const FAILURES = {
  busy: ['STORE_BUSY', 'is locked by another process. Try again when that has finished writing.'],
  corrupt: [
    'STORE_CORRUPT',
    'is damaged. Run "wellhead check --repair" on it, or restore it from a backup.',
  ],
  folder: ['STORE_BAD_ADDRESS', 'is a folder or a device. Give the path of a file.'],
  foreign: ['STORE_FOREIGN', 'is not a Wellhead database. It was left as it is. Choose another.'],
  full: ['STORE_FULL', 'cannot grow, because the disk is full. Free some space and try again.'],
  limited: [
    'STORE_FULL',
    'cannot grow. Raise the file size limit or the quota, or check the disk, and try again.',
  ],
  queued: ['STORE_BUSY', 'is busy with earlier writes. Try again when they have finished.'],
  readOnly: [
    'STORE_READ_ONLY',
    'is read-only. Make the file and its folder writable, or use a copy.',
  ],
  underFile: [
    'STORE_BAD_ADDRESS',
    'has a file where its path needs a folder. Choose another path.',
  ],
} as const satisfies Record<string, Failure>;

type FailureName = keyof typeof FAILURES;

/** By the code of Node's file system, or SQLite's extended or primary result code. */
const FAILURE_BY_CODE: Readonly<Record<string, FailureName>> = {
  EACCES: 'readOnly',
  EDQUOT: 'limited',
  EEXIST: 'underFile',
  EFBIG: 'limited',
  ENOSPC: 'full',
  ENOTDIR: 'underFile',
  EPERM: 'readOnly',
  EROFS: 'readOnly',
  SQLITE_BUSY: 'busy',
  SQLITE_CORRUPT: 'corrupt',
  SQLITE_FULL: 'full',
  // SQLite says FULL only for ENOSPC. Any other refusal to grow is an I/O error.
  SQLITE_IOERR_SHMSIZE: 'limited',
  SQLITE_IOERR_TRUNCATE: 'limited',
  SQLITE_IOERR_WRITE: 'limited',
  SQLITE_NOTADB: 'foreign',
  SQLITE_READONLY: 'readOnly',
};

/** Our statements fit the tables that we create, so one that does not has met a damaged definition. */
const DAMAGED_SCHEMA = [
  /no such (column|table|index|module|tokenizer)|unknown (function|tokenizer)/,
  /has no column named|ON CONFLICT clause does not match/,
  /vtable constructor failed|unrecognized option|malformed \S+ directive/,
];

export function fileError(file: string, failure: FailureName, cause?: unknown): StoreError {
  const [code, explanation] = FAILURES[failure];
  return new StoreError(code, `The file ${JSON.stringify(file)} ${explanation}`, { cause });
}

/** Turns an error of SQLite or of the file system into one that names the file and the way out. */
export function explainError(file: string, error: unknown): StoreError {
  if (error instanceof StoreError) return error;
  const failure = FAILURE_BY_CODE[codeOf(error)] ?? FAILURE_BY_CODE[primaryCode(error)];
  if (failure) return fileError(file, failure, error);
  const reason = error instanceof Error ? error.message : String(error);
  if (DAMAGED_SCHEMA.some((message) => message.test(reason)))
    return fileError(file, 'corrupt', error);
  const message = `The file ${JSON.stringify(file)} cannot be used: ${reason}`;
  return new StoreError('STORE_UNAVAILABLE', message, { cause: error });
}

export function isBusy(error: unknown): boolean {
  return primaryCode(error) === 'SQLITE_BUSY';
}

/** SQLITE_BUSY_RECOVERY is a kind of SQLITE_BUSY, and so on. */
function primaryCode(error: unknown): string {
  return codeOf(error).split('_', 2).join('_');
}

function codeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}
