import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { HttpClient } from './index.js';

export const READ = {
  safeToRepeat: true,
  encodeRequest: () => ({ method: 'GET', url: 'thing' }),
  decodeResponse: (body) => body,
  decodeItem: (item) => item,
};
export const CREATE = {
  ...READ,
  safeToRepeat: false,
  encodeRequest: () => ({ method: 'POST', url: 'thing', body: { a: 1 } }),
};

export const status = (code, headers = {}) => new Response('', { status: code, headers });
export const failureOf = (call) => call.then(expect.unreachable, (error) => error);
export const never = () => new Promise(() => {});

/** A client whose requests are answered by `answer(request, howManySoFar)`, with no real waits. */
export function scripted(answer, options = {}) {
  const requests = [];
  const http = new HttpClient({
    baseUrl: 'http://127.0.0.1/',
    fetch: async (request) => answer(request, requests.push(request)),
    retry: { baseDelayMs: 0 },
    ...options,
  });
  return { http, requests };
}

/** Starts a server on loopback for the length of the test, and gives its address. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
