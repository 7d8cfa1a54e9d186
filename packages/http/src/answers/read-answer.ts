import { ProtocolError } from '@wellhead/protocol';
import {
  findLateProblem,
  findMediaType,
  LATE_PROBLEM_MARK,
  type ListReader,
} from '@wellhead/protocol/internal';
import { InvalidResponseError } from '../errors/api-error.js';
import { BLOCK_BYTES } from '../transport/body-bytes.js';
import type { Answer, AnswerHead, OpenAnswer } from '../transport/transport.js';
import { blockDecoder } from './block-decoder.js';
import { excerpt, isWebPage, routeOf, toFailure } from './failure.js';
import { JsonArrayReader } from './json-array-reader.js';

const LONGEST_PROBLEM = 65_536;
const SHORTENED_QUOTE = /"(?:[^"\\]|\\.)*…"/g;

/** Reads a binary body. It throws a `ProtocolError` if the bytes are not what the route promises. */
type DecodeBytes<Output> = (bytes: Uint8Array, contentType: string) => Output | Promise<Output>;

/** The functions that decode a route's answer. */
export interface Decoders<Output> {
  decodeResponse(body: unknown): Output;
  /** If the answer is a JSON list, each item passes through this before `decodeResponse`. */
  readonly decodeItem?: (wire: unknown) => unknown;
  /** Reads an answer that is neither JSON nor text. */
  readonly decodeBytes?: DecodeBytes<Output>;
  /** If set, `decodeBytes` reads only this type. Any other may be JSON under a wrong label. */
  readonly bytesType?: string;
}

/** Decodes a successful answer. A failing status or an unreadable body is an `ApiError`. */
export async function readAnswer<Output>(
  answer: Answer,
  { decodeResponse, decodeItem, decodeBytes, bytesType }: Decoders<Output>,
): Promise<Output> {
  if (!isSuccess(answer)) throw toFailure(answer);
  const { binary, longJson } = answer;
  let { text } = answer;
  throwIfFailedLate(answer, binary?.bytes ?? longJson ?? text);
  try {
    if (
      binary &&
      decodeBytes &&
      (!bytesType || findMediaType([{ type: bytesType }], binary.contentType))
    )
      return await decodeBytes(binary.bytes, binary.contentType);
    if (longJson && decodeItem && /^\s*\[/.test(text))
      return decodeResponse(readLongList(longJson, decodeItem));
    const bytes = binary?.bytes ?? longJson;
    if (bytes) text = new TextDecoder().decode(bytes);
    const body: unknown = text.trim() === '' ? undefined : JSON.parse(text);
    return decodeResponse(decodeItem && Array.isArray(body) ? body.map(decodeItem) : body);
  } catch (error) {
    throw toUnreadable(error, { ...answer, text });
  }
}

/** Parses a block at a time, so that the raw items are short-lived and cheap to garbage-collect. */
function readLongList(bytes: Uint8Array, decodeItem: (wire: unknown) => unknown): unknown[] {
  const decode = blockDecoder();
  const reader = new JsonArrayReader();
  const items: unknown[] = [];
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
    const blockText = decode(bytes.subarray(at, at + BLOCK_BYTES));
    for (const wire of reader.push(blockText)) items.push(decodeItem(wire));
  }
  reader.finish();
  return items;
}

/** The items of a JSON array, in batches as they arrive. A failure is thrown as in `readAnswer`. */
export async function* readItems<Item>(
  answer: OpenAnswer,
  decodeItem: (wire: unknown) => Item,
): AsyncGenerator<Item[], void, undefined> {
  const decode = blockDecoder();
  const reader = new JsonArrayReader();
  const isList = isSuccess(answer);
  /** The start of the body, kept for an error message. */
  let text = '';
  /** The end of the body, once a late problem has begun. */
  let end = '';
  try {
    for (let block = await answer.next(); block; block = await answer.next()) {
      const blockText = decode(block);
      if (text.length < LONGEST_PROBLEM) text += blockText;
      else if (!isList) break;
      if (isList && /^\s*\{/.test(text)) throw new ProtocolError('It is an object, not a list.');
      const listEnd = end ? 0 : blockText.indexOf(LATE_PROBLEM_MARK);
      if (listEnd >= 0) end += blockText.slice(listEnd);
      if (end.length > LONGEST_PROBLEM) break;
      const listText = listEnd < 0 ? blockText : blockText.slice(0, listEnd);
      const items = isList ? reader.push(listText).map(decodeItem) : [];
      if (items.length > 0) yield items;
    }
    if (!isList) throw toFailure({ ...answer, text });
    throwIfFailedLate(answer, end);
    if (end) throw new SyntaxError('The list holds a control character.');
    reader.finish();
  } catch (error) {
    throw toUnreadable(error, { ...answer, text });
  } finally {
    answer.close();
  }
}

/** Like `readItems`, for a list in a binary format. */
export async function* readBinaryItems<Item>(
  answer: OpenAnswer,
  reader: ListReader<Item>,
): AsyncGenerator<Item[], void, undefined> {
  try {
    for (let block = await answer.next(); block; block = await answer.next())
      yield* reader.push(block);
    throwIfFailedLate(answer, reader.unread());
    reader.finish();
  } catch (error) {
    throw toUnreadable(error, { ...answer, text: '' });
  } finally {
    answer.close();
  }
}

/**
 * Whether the service says that the item does not exist. A 404 in HTML means a wrong `baseUrl`
 * instead.
 */
export function isAbsence({ status, text }: Answer): boolean {
  return status === 204 || (status === 404 && !isWebPage(text));
}

/** Our own server ends a long answer with a problem if it comes upon damaged data. */
function throwIfFailedLate(answer: AnswerHead, body: string | Uint8Array): void {
  const text = findLateProblem(body);
  if (text !== null) throw toFailure({ ...answer, status: 500, text });
}

function isSuccess({ status }: { readonly status: number }): boolean {
  return status >= 200 && status <= 299;
}

/** The error for a body that could not be decoded. Any other error is returned as it is. */
function toUnreadable(error: unknown, answer: Answer): unknown {
  if (!(error instanceof SyntaxError || error instanceof ProtocolError)) return error;
  const { request, status, text, redact } = answer;
  let fault = redact(error.message);
  const isBinary = Boolean(answer.binaryType) && text === '';
  if (error instanceof SyntaxError)
    fault = `It is cut off${isBinary ? '' : ` or is not JSON: ${excerpt(answer)}`}.`;
  // A decoder may quote a secret cut short, which `redact` would not recognise.
  else if (error.message.includes('…') && redact(text) !== text)
    fault = `It is ${excerpt(answer)}.`;
  // Only the start of a long answer is in `text`, so a secret further on would go unseen.
  else if (answer.longJson || text.length >= LONGEST_PROBLEM)
    fault = fault.replace(SHORTENED_QUOTE, 'a long text');
  return new InvalidResponseError(
    `The answer to ${routeOf(answer)} cannot be read. ${fault} ` +
      'Check that baseUrl leads to the service itself.',
    // A body that starts like JSON was cut off in transit, so a retry may help. A proxy's HTML page
    // would come again.
    {
      request,
      status,
      isTransient: error instanceof SyntaxError && (isBinary || /^\s*[[{]/.test(text)),
    },
  );
}
