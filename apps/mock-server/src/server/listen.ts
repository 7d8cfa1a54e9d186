import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { DroppedConnectionError } from '@wellhead/emulator';
import { isIPv6 } from './addresses.js';
import { gzipRuleFor } from './gzip.js';
import { sendResponse } from './send-response.js';
import { StartError } from './start-error.js';

/** Answers a request. `guardFromBrowsers` and `servePage` each wrap one in another. */
export type Handler = (request: Request) => Promise<Response>;

interface Listener {
  readonly url: string;
  /** Refuses further connections, lets requests in progress finish, then ends every connection. */
  close(): Promise<void>;
}

interface ListenOptions {
  readonly host: string;
  readonly port: number;
  /** How long `close` waits for requests in progress. */
  readonly graceMs?: number;
}

/**
 * Serves a `Request` to `Response` function over HTTP. If the function or its response's body fails,
 * the connection is dropped. The request's signal aborts when the client leaves. Until there is a
 * response it also aborts when the server begins to close, which an injected delay must not hold up.
 */
export async function listen(
  answer: Handler,
  { host, port, graceMs = 5000 }: ListenOptions,
): Promise<Listener> {
  const urlHost = isIPv6(host) ? `[${host}]` : host;
  const unanswered = new Set<AbortController>();

  async function respond(request: Request, outgoing: ServerResponse): Promise<Response> {
    const waiting = new AbortController();
    let left: AbortSignal | undefined;
    const leave = (): void => {
      // `close` also follows every whole answer, when there is nothing left to stop.
      if (outgoing.writableEnded) return;
      left ??= AbortSignal.abort();
      waiting.abort();
    };
    const { headers, socket } = outgoing.req;
    outgoing.once('close', leave);
    // These come some turns before `close`, in which a queued write could begin.
    socket.on('end', leave).on('error', leave);
    unanswered.add(waiting);
    try {
      // A signal aborts only once, and a client can still leave after the server began to close.
      Object.defineProperty(request, 'signal', { get: () => left ?? waiting.signal });
      const response = await answer(request).finally(() => {
        unanswered.delete(waiting);
        socket.off('end', leave).off('error', leave);
      });
      const shouldGzip = gzipRuleFor(headers['accept-encoding'], socket.remoteAddress);
      await sendResponse(response, outgoing, shouldGzip);
    } catch (error) {
      const isForeseen = error instanceof DroppedConnectionError || waiting.signal.aborted;
      if (!isForeseen) console.error('A request failed, and its connection was dropped:', error);
      outgoing.destroy();
    }
    return RESPONSE_ALREADY_SENT;
  }

  const handle = getRequestListener(
    (request, { outgoing }) => respond(request, outgoing as ServerResponse),
    {
      hostname: urlHost,
      // The process may be a user's test run, whose Request and Response are not ours to replace.
      overrideGlobalObjects: false,
      autoCleanupIncoming: false,
    },
  );

  let inProgress = 0;
  const server = createServer((request, response) => {
    inProgress += 1;
    response.once('close', () => {
      inProgress -= 1;
      endConnectionsIfDone();
    });
    // Many clients read no answer until they have sent all, so the rest of a refused body is dropped.
    response.once('finish', () => request.removeAllListeners('data').resume());
    void handle(request, response);
  });
  // A client may send many requests ahead on one connection, and each listens for its end.
  server.on('connection', (socket) => socket.setMaxListeners(0));
  // Node's closeIdleConnections would miss those that have never sent a request.
  function endConnectionsIfDone(): void {
    if (!server.listening && inProgress === 0) server.closeAllConnections();
  }

  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw cannotListen(error as NodeJS.ErrnoException, urlHost, port);
  }

  return {
    url: `http://${urlHost}:${(server.address() as AddressInfo).port}`,
    close: async () => {
      const closed = once(server.close(), 'close');
      const graceTimer = setTimeout(() => server.closeAllConnections(), graceMs);
      for (const waiting of unanswered) waiting.abort(new DroppedConnectionError());
      endConnectionsIfDone();
      await closed;
      clearTimeout(graceTimer);
    },
  };
}

function cannotListen(cause: NodeJS.ErrnoException, host: string, port: number): StartError {
  if (cause.code === 'EADDRINUSE') {
    const message = `Port ${port} on ${host} is in use. Choose another, or 0 for any free port.`;
    return new StartError('PORT_IN_USE', message, { cause });
  }
  const wayOut =
    cause.code === 'EACCES' ? 'Choose a port above 1023.' : 'Give an address of this machine.';
  const message = `Cannot listen on ${host}:${port} (${cause.code}). ${wayOut}`;
  return new StartError('CANNOT_LISTEN', message, { cause });
}
