import type { FaultSpec } from '@wellhead/protocol';
import { problemResponse } from '../edge/problems.js';
import { DroppedConnectionError } from './dropped-connection-error.js';

/** Answers a request as the fault says. The request takes effect only if `answer` is called. */
export async function inflict(
  fault: FaultSpec,
  signal: AbortSignal,
  answer: () => Promise<Response>,
): Promise<Response> {
  if (fault.delayMs) await wait(fault.delayMs, signal);
  if (fault.status) return failure(fault.status, fault.retryAfter);
  if (fault.drop === 'after') await (await answer()).body?.cancel();
  if (fault.drop) throw new DroppedConnectionError();
  return fault.cutBody ? cutShort(await answer()) : answer();
}

function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', abort);
      resolve();
    }, milliseconds);
    signal.addEventListener('abort', abort, { once: true });
  });
}

function failure(status: number, retryAfter: FaultSpec['retryAfter']): Response {
  const response = problemResponse({
    status,
    title: 'Injected Fault',
    detail: `This ${status} is an injected fault. Clear the faults to stop it.`,
  });
  if (retryAfter !== undefined) response.headers.set('Retry-After', String(retryAfter));
  return response;
}

async function cutShort(response: Response): Promise<Response> {
  // A response with no body cannot be cut, so the connection is dropped instead.
  if (!response.body) throw new DroppedConnectionError();
  const bytes = new Uint8Array(await response.arrayBuffer());
  const parts = [bytes.subarray(0, Math.ceil(bytes.length / 2))];
  const body = new ReadableStream<Uint8Array>(
    {
      pull: (controller) => {
        const part = parts.pop();
        if (part) controller.enqueue(part);
        else controller.error(new DroppedConnectionError());
      },
    },
    // An error throws away what is queued, so it must wait for the second read.
    { highWaterMark: 0 },
  );
  return new Response(body, response);
}
