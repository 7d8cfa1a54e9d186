import { StoreError, type StoreErrorCode } from '../store-error.js';

type Failure = readonly [code: StoreErrorCode, state: string, wayOut: string];

const FAILURES = {
  busy: ['STORE_BUSY', 'is busy', 'Try again in a moment.'],
  corrupt: ['STORE_CORRUPT', 'is damaged', 'Restore it from a backup.'],
  denied: ['STORE_DENIED', 'refused access', 'Check the user, its password and its privileges.'],
  foreign: [
    'STORE_FOREIGN',
    'has a table of one of our names that is not ours',
    'It was left as it is. Choose another database.',
  ],
  full: ['STORE_FULL', 'cannot grow, because its disk is full', 'Free some space and try again.'],
  missing: ['STORE_BAD_ADDRESS', 'was not found', 'Create it with createdb, or name another.'],
  readOnly: ['STORE_READ_ONLY', 'is read-only', 'Connect to a primary that accepts writes.'],
  tooLong: ['STORE_NAME_TOO_LONG', 'cannot index so long a name', 'Use a shorter one.'],
  unavailable: ['STORE_UNAVAILABLE', 'is unavailable', 'Check that PostgreSQL is running there.'],
} as const satisfies Record<string, Failure>;

type FailureName = keyof typeof FAILURES;

const FAILURE_BY_SQLSTATE: Readonly<Record<string, FailureName>> = {
  '25006': 'readOnly',
  '28000': 'denied',
  '28P01': 'denied',
  '3D000': 'missing',
  '40001': 'busy',
  '40P01': 'busy',
  '42501': 'denied',
  '42P01': 'corrupt',
  '42P07': 'foreign',
  '53100': 'full',
  '53300': 'busy',
  '54000': 'tooLong',
  '55P03': 'busy',
  '57014': 'busy',
  XX001: 'corrupt',
  XX002: 'corrupt',
};

export function databaseError(label: string, failure: FailureName, reason: string): StoreError {
  const [code, state, wayOut] = FAILURES[failure];
  return new StoreError(code, `The database ${label} ${state} (${reason}). ${wayOut}`);
}

/**
 * Turns an error of PostgreSQL or of the network into one that names the database and the way out.
 * It has no cause, because pg's errors can refer to the client, which holds the password.
 */
export function explainPostgresError(label: string, error: unknown): StoreError {
  if (error instanceof StoreError) return error;
  const { code = '', message = '' } = error as { code?: string; message?: string };
  const failure = FAILURE_BY_SQLSTATE[code] ?? failureByMessage(message);
  return databaseError(label, failure, (message || code).replace(/\s+/g, ' '));
}

/** For failures that have no SQLSTATE of their own. */
function failureByMessage(message: string): FailureName {
  if (message.includes('Read-only file system')) return 'readOnly';
  // The pool's words when all of its connections stayed in use.
  if (message === 'timeout exceeded when trying to connect') return 'busy';
  return message.startsWith('SASL') ? 'denied' : 'unavailable';
}
