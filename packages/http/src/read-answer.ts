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
import type { Redact } from './auth/redact.js';
import { PIECE_BYTES } from './body-chunks.js';
import { JsonArrayReader } from './json-array-reader.js';
import type { Answer, BinaryAnswer, OpenAnswer } from './transport.js';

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
const LONGEST_PROBLEM = 65_536;
const SHORTENED_QUOTE = /"(?:[^"\\]|\\.)*…"/g;

/** The decoded body of a success. Anything else is thrown as the error that it stands for. */
export function readAnswer<Output>(answer: Answer, decode: (body: unknown) => Output): Output {
  const { text } = answer;
  if (!isSuccess(answer)) throw toFailure(answer);
  try {
    return decode(text.trim() === '' ? undefined : JSON.parse(text));
  } catch (error) {
    throw toUnreadable(error, answer);
  }
}

/** Reads a binary body. It throws a `ProtocolError` if the bytes are not what the route promises. */
type DecodeBytes<Output> = (bytes: Uint8Array, contentType: string) => Output | Promise<Output>;

/** How an answer is read that may be long, or in a binary form. */
export interface Decoders<Output> {
  decodeResponse(body: unknown): Output;
  /** If the answer is a JSON list, each item passes through this before `decodeResponse`. */
  readonly decodeItem?: (wire: unknown) => unknown;
  /** Reads an answer that is neither JSON nor text. */
  readonly decodeBytes?: DecodeBytes<Output>;
}

/** Like `readAnswer`, for a body that came as bytes. */
export async function readBinaryAnswer<Output>(
  answer: BinaryAnswer,
  { decodeResponse, decodeItem, decodeBytes }: Decoders<Output>,
): Promise<Output> {
  const { binary, longJson } = answer;
  try {
    if (binary && decodeBytes) return await decodeBytes(binary.bytes, binary.contentType);
    if (longJson && decodeItem && /^\s*\[/.test(answer.text))
      return decodeResponse(readLongList(longJson, decodeItem));
  } catch (error) {
    throw toUnreadable(error, answer);
  }
  const bytes = binary?.bytes ?? longJson;
  return readAnswer(bytes ? { ...answer, text: new TextDecoder().decode(bytes) } : answer, (body) =>
    decodeResponse(decodeItem && Array.isArray(body) ? body.map(decodeItem) : body),
  );
}

/** A piece at a time, so that the items as they came are soon garbage, which is cheap to collect. */
function readLongList(bytes: Uint8Array, decodeItem: (wire: unknown) => unknown): unknown[] {
  const decoder = new TextDecoder();
  const reader = new JsonArrayReader();
  const items: unknown[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const piece = decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true });
    for (const wire of reader.push(piece)) items.push(decodeItem(wire));
  }
  reader.finish();
  return items;
}

/** The items of a JSON array, in batches as they arrive. A failure is thrown as in `readAnswer`. */
export async function* readItems<Item>(
  answer: OpenAnswer,
  decodeItem: (wire: unknown) => Item,
): AsyncGenerator<Item[], void, undefined> {
  const decoder = new TextDecoder();
  const reader = new JsonArrayReader();
  const isList = isSuccess(answer);
  /** As much of the body as an error needs. */
  let text = '';
  try {
    for (let chunk = await answer.next(); chunk; chunk = await answer.next()) {
      const piece = decoder.decode(chunk, { stream: true });
      if (text.length < LONGEST_PROBLEM) text += piece;
      else if (!isList) break;
      if (isList && /^\s*\{/.test(text)) throw new ProtocolError('It is an object, not a list.');
      const items = isList ? reader.push(piece).map(decodeItem) : [];
      if (items.length > 0) yield items;
    }
    if (!isList) throw toFailure({ ...answer, text });
    reader.finish();
  } catch (error) {
    throw toUnreadable(error, { ...answer, text });
  } finally {
    answer.close();
  }
}

/** Whether the service says that there is no such thing. A web page's 404 is about the address. */
export function isAbsence({ status, text }: Answer): boolean {
  return status === 204 || (status === 404 && !isWebPage(text));
}

function isWebPage(text: string): boolean {
  return /^\s*</.test(text);
}

function isSuccess({ status }: { readonly status: number }): boolean {
  return status >= 200 && status <= 299;
}

/** The error for a body that could not be decoded. Any other error is returned as it is. */
function toUnreadable(error: unknown, answer: BinaryAnswer): unknown {
  if (!(error instanceof SyntaxError || error instanceof ProtocolError)) return error;
  const { request, status, text, redact } = answer;
  let fault = redact(error.message);
  if (error instanceof SyntaxError) fault = `It is cut off or is not JSON: ${excerpt(answer)}.`;
  // A decoder shortens what it quotes, and the start of a secret is not recognised as one.
  else if (error.message.includes('…') && redact(text) !== text)
    fault = `It is ${excerpt(answer)}.`;
  // Only the start of a long answer is in `text`, so a secret further on would go unseen.
  else if (answer.longJson || text.length >= LONGEST_PROBLEM)
    fault = fault.replace(SHORTENED_QUOTE, 'a long text');
  return new InvalidResponseError(
    `The answer to ${routeOf(answer)} cannot be read. ${fault} ` +
      'Check that baseUrl leads to the service itself.',
    // What starts like JSON was cut off on its way, unlike a proxy's page.
    { request, status, isTransient: error instanceof SyntaxError && /^\s*[[{]/.test(text) },
  );
}

export function toFailure(answer: Answer): ApiError {
  const { request, status, text, redact, retryAfterMs } = answer;
  const problem = problemIn(text, redact);
  const body = text.trim() === '' ? '' : `: ${excerpt(answer)}`;
  const account =
    (problem && accountOf(problem)) || `${routeOf(answer)} failed with status ${status}${body}.`;
  const Failure = ERROR_BY_STATUS[status] ?? ServerError;
  const isTransient = status === 408 || status === 429 || status >= 500;
  return new Failure(printable(account) + remedyFor(answer), {
    request,
    status,
    problem,
    retryAfterMs,
    isTransient,
  });
}

function remedyFor({ status, text }: Answer): string {
  if (status === 404 && isWebPage(text)) return ' Check that baseUrl leads to the service itself.';
  if (status === 401 || status === 403) return ' Check the API key or token, and what it may do.';
  // A browser hides the status of a redirect that it has not followed.
  return status === 0 || (status >= 300 && status < 400)
    ? ' Set baseUrl to the address that it redirects to.'
    : '';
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

export function excerpt({ text, redact }: Answer): string {
  // Redacted first, so that the cut cannot leave half of a key.
  const safe = redact(text);
  return `"${printable(safe.slice(0, LONGEST_EXCERPT))}${safe.length > LONGEST_EXCERPT ? '…' : ''}"`;
}

/** Messages end up in terminals, which obey control characters. */
function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').trim();
}
