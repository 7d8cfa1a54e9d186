import { decodeProblem, isRecord, type Problem, ProtocolError } from '@wellhead/protocol';
import {
  type ApiError,
  ConflictError,
  type ErrorDetails,
  ForbiddenError,
  InvalidResponseError,
  NotFoundError,
  ServerError,
  ValidationError,
} from './api-error.js';
import type { Redact } from './redact.js';
import type { Answer } from './transport.js';

const ERROR_BY_STATUS: Readonly<
  Record<number, new (message: string, details: ErrorDetails) => ApiError>
> = {
  400: ValidationError,
  401: ForbiddenError,
  403: ForbiddenError,
  404: NotFoundError,
  409: ConflictError,
  412: ConflictError,
  413: ValidationError,
  422: ValidationError,
};

const LONGEST_EXCERPT = 200;

/** The decoded body of a success. Anything else is thrown as the error that it stands for. */
export function readAnswer<Output>(
  answer: Answer,
  decode: (body: unknown) => Output,
  redact: Redact,
): Output {
  const { request, status, text } = answer;
  if (status < 200 || status > 299) throw toFailure(answer, redact);
  try {
    return decode(text.trim() === '' ? undefined : JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof ProtocolError)) throw error;
    const fault =
      error instanceof SyntaxError
        ? `It is cut off or is not JSON: ${excerpt(text, redact)}.`
        : redact(error.message);
    throw new InvalidResponseError(
      `The answer to ${routeOf(answer)} cannot be read. ${fault} ` +
        'Check that baseUrl leads to the service itself.',
      { request, status },
    );
  }
}

function toFailure(answer: Answer, redact: Redact): ApiError {
  const { request, status, text } = answer;
  const problem = problemIn(text, redact);
  const body = text.trim() === '' ? '' : `: ${excerpt(text, redact)}`;
  const account =
    (problem && accountOf(problem)) || `${routeOf(answer)} failed with status ${status}${body}.`;
  const Failure = ERROR_BY_STATUS[status] ?? ServerError;
  return new Failure(printable(account) + remedyFor(status), { request, status, problem });
}

function remedyFor(status: number): string {
  if (status === 401 || status === 403) return ' Check the API key and what it may do.';
  return status >= 300 && status < 400 ? ' Set baseUrl to the address that it redirects to.' : '';
}

function problemIn(text: string, redact: Redact): Problem | null {
  try {
    return decodeProblem(JSON.parse(text, (_, value: unknown) => redacted(value, redact)));
  } catch {
    return null;
  }
}

function redacted(value: unknown, redact: Redact): unknown {
  if (typeof value === 'string') return redact(value);
  if (!isRecord(value) || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [redact(name), item]));
}

/** ASP.NET gives a general title, and lists what is wrong with each field under `errors`. */
function accountOf({ detail, title, errors }: Problem): string {
  const faults = isRecord(errors) ? Object.values(errors).flat() : [];
  return [detail || title, ...faults]
    .filter((part): part is string => typeof part === 'string' && part !== '')
    .map((part) => (/[.!?]$/.test(part) ? part : `${part}.`))
    .join(' ');
}

function routeOf({ request }: Answer): string {
  return `${request.method} ${request.url.split('?')[0]}`;
}

function excerpt(text: string, redact: Redact): string {
  // Redacted first, so that the cut cannot leave half of a key.
  const safe = redact(text);
  return `"${printable(safe.slice(0, LONGEST_EXCERPT))}${safe.length > LONGEST_EXCERPT ? '…' : ''}"`;
}

/** Messages end up in terminals, which obey control characters. */
function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').trim();
}
