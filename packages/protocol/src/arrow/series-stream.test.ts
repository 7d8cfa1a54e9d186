import { tableFromIPC } from '@uwdata/flechette';
import { TimeSeries } from '@wellhead/series';
import { describe, expect, it } from 'vitest';
import { ProtocolError } from '../protocol-error.js';
import {
  decodeSeriesStream,
  decodeUpsertStream,
  encodeSeriesStream,
  encodeUpsertStream,
} from './codecs.js';

const label = { id: 2 ** 40, provider: 'Acme', name: 'Última' };
const curve = {
  ...label,
  unit: 'MW',
  timeZone: 'UTC',
  granularity: 'Hour',
  dayStartsAt: '00:00',
  yearStartsIn: 1,
};

async function piecesOf(values) {
  const series = TimeSeries.from({
    start: '1969-12-31T23:00',
    granularity: 'Hour',
    timeZone: 'UTC',
    values,
  });
  const pieces = [];
  for await (const piece of encodeSeriesStream({ curves: [curve] }, [{ ...label, series }]))
    pieces.push(piece);
  return pieces;
}
const streamOf = async (values) => new Uint8Array(Buffer.concat(await piecesOf(values)));

describe('a stream of series', () => {
  it('is one table, with nulls and with the curves in its metadata', async () => {
    const table = tableFromIPC(await streamOf([1.5, null, -0]));
    expect(table.toArray()).toEqual([
      { id: 2 ** 40, time: -3_600_000, value: 1.5, coverage: 1 },
      { id: 2 ** 40, time: 0, value: null, coverage: 0 },
      { id: 2 ** 40, time: 3_600_000, value: 0, coverage: 1 },
    ]);
    expect(JSON.parse(table.schema.metadata.get('wellhead'))).toEqual({ curves: [curve] });
  });

  it('comes in bounded pieces', async () => {
    const pieces = await piecesOf(new Float64Array(100_000));
    expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(600_000);
  });

  it('is read from any offset in a buffer', async () => {
    const [batch] = decodeSeriesStream(
      Uint8Array.of(0, ...(await streamOf([1, null]))).subarray(1),
    );
    expect([[...batch.time], [...batch.value]]).toEqual([
      [-3_600_000, 0],
      [1, NaN],
    ]);
  });

  it('is refused if cut anywhere, if any byte is changed, or if a batch is lost', async () => {
    const stream = await streamOf([1, null, 3]);
    const faulty = [...stream.keys()].flatMap((at) => [
      stream.slice(0, at),
      stream.with(at, stream[at] ^ (1 << (at % 8))),
    ]);
    faulty.push(Buffer.concat((await piecesOf(new Float64Array(40_000))).toSpliced(2, 1)));
    for (const bytes of faulty) expect(() => decodeSeriesStream(bytes)).toThrow(ProtocolError);
  });
});

describe('an upsert stream', () => {
  const sent = (time, value) =>
    encodeUpsertStream({
      head: { a: 1 },
      time: Float64Array.from(time),
      value: Float64Array.from(value),
    });

  it('keeps its head, times and values', () => {
    expect(decodeUpsertStream(sent([-1, 2 ** 41], [0.1, 2]))).toEqual({
      head: { a: 1 },
      time: Float64Array.of(-1, 2 ** 41),
      value: Float64Array.of(0.1, 2),
    });
  });

  it.each([
    [
      [2, 1],
      [1, 1],
    ],
    [
      [1, 1],
      [1, 1],
    ],
    [
      [1, 2 ** 50],
      [1, 1],
    ],
    [
      [1, 2],
      [1, NaN],
    ],
    [
      [1, 2],
      [1, Infinity],
    ],
  ])('refuses the times %j with the values %j', (time, value) => {
    expect(() => decodeUpsertStream(sent(time, value))).toThrow(/^Row 1 has/);
  });
});
