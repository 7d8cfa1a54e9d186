import { openApiDocument } from '@wellhead/protocol/internal/server';
import type { Io } from '../io.js';

/** The address that `wellhead serve` listens on by default. */
const DEFAULT_URL = 'http://127.0.0.1:4750';

export function printOpenApi(io: Io): void {
  io.out(`${JSON.stringify(openApiDocument(DEFAULT_URL), null, 2)}\n`);
}
