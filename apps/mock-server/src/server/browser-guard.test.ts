import { expect, it } from 'vitest';
import { guardFromBrowsers } from './browser-guard.js';

// No socket is opened: the guard is only told what the server would listen on.
const shared = guardFromBrowsers(async () => new Response(), { host: '0.0.0.0', allowOrigin: [] });

it.each([
  [undefined, 200],
  ['http://team.example:4750', 200],
  ['http://localhost:5173', 200],
  ['http://team.example:8080', 403],
  ['http://my-team.example:4750', 403],
])(
  'beyond loopback takes any Host, and answers a write from %s with %i',
  async (Origin, status) => {
    const init = { method: 'POST', headers: Origin ? { Origin } : {} };
    expect((await shared(new Request('http://team.example:4750/', init))).status).toBe(status);
  },
);
