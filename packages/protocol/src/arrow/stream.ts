import {
  Batch,
  Column,
  field,
  float64,
  int64,
  Table,
  TimeUnit,
  tableFromIPC,
  tableToIPC,
  timestamp,
} from '@uwdata/flechette';
import { ProtocolError } from '../protocol-error.js';
import { Scratch } from './scratch.js';
import { BLANK_SEAL, checksum, requireSealed, seal } from './seal.js';

const TYPES = {
  number: float64(),
  integer: int64(),
  instant: timestamp(TimeUnit.MILLISECOND, 'UTC'),
  localTime: timestamp(TimeUnit.MILLISECOND),
};
const HEADER_KEY = 'wellhead';
const SEAL_KEY = 'wellhead:seal';
const MESSAGE_PREFIX = 8;
const END_MARKER = 8;
const WORD = 2 ** 32;

export type Fields = Readonly<Record<string, keyof typeof TYPES>>;

/** One record batch by field name. Whatever the field's type, null is NaN. */
export type Columns = Readonly<Record<string, Float64Array | undefined>>;

type Bytes = Uint8Array<ArrayBuffer>;

/** Writes one Arrow IPC stream: a start, any number of batches, and an end. */
export class StreamWriter {
  readonly #fields: Fields;
  readonly #scratch = new Scratch();
  #sum = 0;

  constructor(fields: Fields) {
    this.#fields = fields;
  }

  /** The schema, with `header` as JSON in its metadata. */
  start(header: unknown): Bytes {
    const metadata = new Map([[HEADER_KEY, JSON.stringify(header)]]);
    const table = new Table({ fields: this.#schemaFields(), metadata }, []);
    return this.#counted((tableToIPC(table, {}) as Bytes).subarray(0, -END_MARKER));
  }

  batch(columns: Columns): Bytes {
    return this.#counted(this.#encode(columns).subarray(0, -END_MARKER));
  }

  end(): Bytes {
    const last = this.#encode({}, [new Map([[SEAL_KEY, BLANK_SEAL]])]);
    seal(last, this.#sum);
    return last;
  }

  #schemaFields(): ReturnType<typeof field>[] {
    return Object.entries(this.#fields).map(([name, kind]) => field(name, TYPES[kind]));
  }

  /** Flechette writes only whole streams, so the schema is cut from the front of one. */
  #encode(columns: Columns, batchMetadata?: Map<string, string>[]): Bytes {
    const children = Object.entries(this.#fields).map(([name, kind]) => {
      const numbers = columns[name] ?? new Float64Array();
      const { length } = numbers;
      const values =
        kind === 'number' ? numbers : toInt64(numbers, this.#scratch.column(name, length));
      return new Column([new Batch({ length, type: TYPES[kind], values, ...nullsOf(numbers) })]);
    });
    const table = new Table({ fields: this.#schemaFields() }, children);
    const bytes = tableToIPC(table, { batchMetadata }) as Bytes;
    const schemaLength = new DataView(bytes.buffer, bytes.byteOffset).getInt32(4, true);
    return bytes.subarray(MESSAGE_PREFIX + schemaLength);
  }

  #counted(block: Bytes): Bytes {
    this.#sum = checksum(this.#sum, block);
    return block;
  }
}

/**
 * The header and the batches that have rows. Columns may share memory with `bytes`.
 * @throws {@link ProtocolError} for anything but the whole output of a {@link StreamWriter}.
 */
export function readStream(bytes: Uint8Array): { header: unknown; batches: Columns[] } {
  const aligned = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  requireSealed(aligned);
  try {
    const { schema, names, children } = tableFromIPC(aligned, { useBigIntTimestamp: true });
    const batches = (children[0]?.data ?? []).flatMap(({ length }, index) => {
      const columns = children.map(({ data }) => fromBatch(data[index] as Batch<unknown>, length));
      return length === 0 ? [] : [Object.fromEntries(names.map((name, at) => [name, columns[at]]))];
    });
    return { header: JSON.parse(schema.metadata?.get(HEADER_KEY) ?? ''), batches };
  } catch (cause) {
    throw new ProtocolError('The Arrow stream does not have the layout of Wellhead.', { cause });
  }
}

function nullsOf(numbers: Float64Array): { nullCount: number; validity: Uint8Array } {
  const { length } = numbers;
  let validity = new Uint8Array();
  let nullCount = 0;
  for (let index = 0; index < length; index++) {
    if (!Number.isNaN(numbers[index] as number)) continue;
    if (nullCount++ === 0) validity = new Uint8Array(Math.ceil(length / 8)).fill(0xff);
    validity[index >> 3] = (validity[index >> 3] as number) & ~(1 << (index & 7));
  }
  return { nullCount, validity };
}

function fromBatch(batch: Batch<unknown>, length: number): Float64Array {
  const { values } = batch;
  const numbers = values instanceof BigInt64Array ? fromInt64(values) : values;
  if (!(numbers instanceof Float64Array) || numbers.length !== length)
    throw new TypeError('A column has the wrong type or length.');
  if (batch.nullCount === 0) return numbers;
  for (let from = 0; from < length; from += 8) {
    if (batch.validity?.[from >> 3] === 0xff) continue;
    for (let index = from; index < Math.min(length, from + 8); index++)
      if (!batch.isValid(index)) numbers[index] = NaN;
  }
  return numbers;
}

// As two 32-bit halves, since a BigInt for each value would cost more than all the rest.
function toInt64(numbers: Float64Array, { buffer, length }: Float64Array): BigInt64Array {
  const halves = new Int32Array(buffer, 0, length * 2);
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index] as number;
    const high = Math.floor(number / WORD);
    halves[2 * index] = number - high * WORD;
    halves[2 * index + 1] = high;
  }
  return new BigInt64Array(buffer, 0, length);
}

function fromInt64({ buffer, byteOffset, length }: BigInt64Array): Float64Array {
  const halves = new Int32Array(buffer, byteOffset, length * 2);
  const numbers = new Float64Array(length);
  for (let index = 0; index < length; index++)
    numbers[index] =
      (halves[2 * index + 1] as number) * WORD + ((halves[2 * index] as number) >>> 0);
  return numbers;
}
