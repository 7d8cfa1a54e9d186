import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Handler } from './listen.js';

/** The same folder from src/server and from dist/server. */
const PAGE_FOLDER = new URL('../../dist/page/', import.meta.url);
/** Plain names only: no escape, backslash or leading dot, so no path leaves the folder. */
const PAGE_FILE = /^(assets\/)?[\w-][\w.-]{0,99}$/;
const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain; charset=utf-8'],
]);
const POLICY = [
  "default-src 'self'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/**
 * Answers requests for the explorer's files, and leaves all others to the service. The files hold
 * no data, so they need no key. Nothing is read until it is asked for.
 */
export function servePage(service: Handler, folder: URL = PAGE_FOLDER): Handler {
  return async (request) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return service(request);
    const name = new URL(request.url).pathname.slice(1) || 'index.html';
    const type = PAGE_FILE.test(name) && CONTENT_TYPES.get(extname(name));
    const bytes = type && (await readIfThere(new URL(name, folder)));
    if (!bytes) return service(request);
    return new Response(request.method === 'HEAD' ? null : bytes, {
      headers: {
        'Content-Type': type,
        'Content-Length': String(bytes.length),
        'Content-Security-Policy': POLICY,
        // Another version of the server may be on this port tomorrow.
        'Cache-Control': 'no-cache',
      },
    });
  };
}

async function readIfThere(file: URL): Promise<Uint8Array<ArrayBuffer> | undefined> {
  try {
    return await readFile(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
