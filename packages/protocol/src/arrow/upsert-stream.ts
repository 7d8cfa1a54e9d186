import { END_WALL, FIRST_WALL } from '@wellhead/series/calendar';
import { ProtocolError } from '../protocol-error.js';
import { readStream, StreamWriter } from './stream.js';

/** An upsert of a series, with its rows as columns. */
export interface UpsertColumns {
  /** The JSON body of an upsert of the first row alone, which gives the curve, zone and version. */
  readonly head: unknown;
  /** Ascending local times in the upsert's zone, as the epoch milliseconds of the same clock reading in UTC. */
  readonly time: Float64Array;
  /** Each is finite. */
  readonly value: Float64Array;
}

export function encodeUpsertStream({ head, time, value }: UpsertColumns): Uint8Array<ArrayBuffer> {
  const writer = new StreamWriter({ time: 'localTime', value: 'number' });
  const blocks = [writer.start(head), writer.batch({ time, value }), writer.end()];
  const stream = new Uint8Array(blocks.reduce((total, { length }) => total + length, 0));
  let offset = 0;
  for (const block of blocks) {
    stream.set(block, offset);
    offset += block.length;
  }
  return stream;
}

/** @throws {@link ProtocolError} if the stream is cut off, damaged or not an upsert. */
export function decodeUpsertStream(bytes: Uint8Array): UpsertColumns {
  const { header: head, batches } = readStream(bytes);
  const { time, value } = batches[0] ?? {};
  if (!time || !value || batches.length > 1)
    throw new ProtocolError('An Arrow upsert is one batch with the columns time and value.');
  let previous = FIRST_WALL - 1;
  for (let row = 0; row < time.length; row++) {
    const wall = time[row] as number;
    if (!(wall > previous && wall < END_WALL && Number.isFinite(value[row])))
      throw new ProtocolError(
        `Row ${row} has the time ${wall} and the value ${value[row]}. Give ascending times in the years 0001 to 9999, and finite values.`,
      );
    previous = wall;
  }
  return { head, time, value };
}
