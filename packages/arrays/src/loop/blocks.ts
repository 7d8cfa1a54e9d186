import { volume } from '../variable/dims.js';
import { allocate, type DType, type Values } from '../variable/dtype.js';
import { gather, type Layout, scatter, windowOf } from './strided.js';

/** A buffer, and the dtype in which a kernel wants to see it. */
export interface KernelBuffer {
  readonly buffer: Values;
  readonly dtype: DType;
  readonly as: DType;
}

/** A buffer that is read through strides. */
export type Input = KernelBuffer & Omit<Layout, 'shape'>;

/** Gets one contiguous block per buffer, all of one length: the outputs, then the inputs. */
export type Kernel = (...blocks: never[]) => void;

/** Small enough for a kernel's blocks to stay in the processor's cache. */
export const BLOCK = 4096;

/** Changes no index within a block. It tells the compiler that an index is small, which saves checks. */
export const INDEX_MASK = 0x3fffffff;

/**
 * Runs a kernel over every element of `shape`. Contiguous buffers of the right dtype are passed with
 * no copy, and others through a reused block, so a kernel knows nothing of strides or dtypes.
 * Outputs are row-major. An absent input reaches the kernel as `undefined`.
 */
export function mapBlocks(
  shape: readonly number[],
  outputs: readonly KernelBuffer[],
  inputs: readonly (Input | undefined)[],
  kernel: Kernel,
): void {
  const size = volume(shape);
  const room = Math.min(size, BLOCK);
  const spares = outputs.map(({ dtype, as }) => (dtype === as ? undefined : allocate(as, room)));
  const readers = inputs.map((input) => input && readerOf(input, { ...input, shape }, room));
  for (let start = 0; start < size; start += BLOCK) {
    const length = Math.min(BLOCK, size - start);
    const targets = outputs.map(({ buffer }) => part(buffer, start, length));
    const blocks = spares.map((spare, at) => (spare ? part(spare, 0, length) : targets[at]));
    kernel(...([...blocks, ...readers.map((read) => read?.(start, length))] as never[]));
    outputs.forEach(({ buffer }, at) => {
      const block = blocks[at] as Values;
      if (spares[at]) convert(block, targets[at] as Values);
      else if (Array.isArray(buffer))
        scatter(block, buffer, { shape: [size], strides: [1], offset: 0 }, start);
    });
  }
}

function readerOf(
  { buffer, dtype, as }: KernelBuffer,
  layout: Layout,
  room: number,
): (start: number, length: number) => Values {
  const whole = windowOf(buffer, layout);
  const gathered = whole ?? allocate(dtype, room);
  const converted = dtype === as ? undefined : allocate(as, room);
  return (start, length) => {
    const block = whole
      ? part(whole, start, length)
      : gather(buffer, layout, part(gathered, 0, length), start);
    return converted ? convert(block, part(converted, 0, length)) : block;
  };
}

/** A view of a typed array, but a copy of strings. */
function part(values: Values, start: number, length: number): Values {
  return Array.isArray(values)
    ? values.slice(start, start + length)
    : values.subarray(start, start + length);
}

function convert(source: Values, target: Values): Values {
  if (source instanceof BigInt64Array === target instanceof BigInt64Array) {
    (target as Float64Array).set(source as Float64Array);
  } else if (target instanceof BigInt64Array) {
    for (let i = 0; i < source.length; i++) target[i] = BigInt(Math.trunc(source[i] as number));
  } else {
    for (let i = 0; i < source.length; i++) target[i] = Number(source[i]);
  }
  return target;
}
