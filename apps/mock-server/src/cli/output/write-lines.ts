import type { Io } from '../io.js';

const BATCH_LENGTH = 65_536;

/** Writes a result in blocks, since a long one does not fit in a string. */
export function writeLines(io: Io, lines: Iterable<string>): void {
  let batch = '';
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length < BATCH_LENGTH) continue;
    io.out(batch);
    batch = '';
  }
  if (batch !== '') io.out(batch);
}
