import { PROBLEM_TYPE, type Problem, ProtocolError } from '@wellhead/protocol';
import { SeriesError } from '@wellhead/series';
import { UnitError } from '@wellhead/units';
import { Refusal, type RefusalReason } from '../engine/refusal.js';

const STATUSES: Record<RefusalReason, Problem> = {
  invalid: { status: 400, title: 'Bad Request' },
  unauthorized: { status: 401, title: 'Unauthorized' },
  'not-found': { status: 404, title: 'Not Found' },
  conflict: { status: 409, title: 'Conflict' },
  stale: { status: 412, title: 'Precondition Failed' },
  'too-large': { status: 413, title: 'Content Too Large' },
  unreadable: { status: 415, title: 'Unsupported Media Type' },
  unsupported: { status: 501, title: 'Not Implemented' },
};

/** The problem document for an error. Faults of our own go to `onError`, and tell the caller nothing. */
export function problemFor(error: unknown, onError: (error: unknown) => void): Response {
  if (error instanceof Refusal)
    return problemResponse({ ...STATUSES[error.reason], detail: error.message });
  if (isRefused(error)) return problemResponse({ ...STATUSES.invalid, detail: error.message });
  onError(error);
  return problemResponse({
    status: 500,
    title: 'Internal Server Error',
    detail: "The server failed to answer. The cause is in the server's log.",
  });
}

/** Whether an error is the caller's doing. */
export function isRefused(error: unknown): error is Error {
  return [Refusal, ProtocolError, UnitError, SeriesError].some((kind) => error instanceof kind);
}

export function problemResponse(problem: Problem): Response {
  return new Response(JSON.stringify({ type: 'about:blank', ...problem }), {
    status: problem.status,
    headers: {
      'Content-Type': PROBLEM_TYPE,
      ...(problem.status === 401 && { 'WWW-Authenticate': 'Bearer' }),
    },
  });
}
