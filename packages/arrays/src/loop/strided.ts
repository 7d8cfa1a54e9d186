import { volume } from '../variable/dims.js';
import type { Slots, Values } from '../variable/dtype.js';

/** Where the elements of a view lie in its buffer. Strides count elements, and 0 repeats one. */
export interface Layout {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}

/** Gets `length` elements that lie `stride` apart from `offset`, after `done` earlier ones. */
type RunVisitor = (offset: number, stride: number, length: number, done: number) => void;

/** Below this, a native copy costs more to set up than it saves. */
const LONG_RUN = 32;

export function rowMajorStrides(shape: readonly number[]): number[] {
  return shape.map((_, axis) => volume(shape.slice(axis + 1)));
}

/** The same walk over as few axes as possible, and at least one. */
function coalesce(layout: Layout): Layout {
  const shape: number[] = [];
  const strides: number[] = [];
  layout.shape.forEach((length, axis) => {
    if (length === 1) return;
    const stride = layout.strides[axis] as number;
    const joins = strides.at(-1) === stride * length;
    if (joins) strides.pop();
    shape.push(joins ? (shape.pop() as number) * length : length);
    strides.push(stride);
  });
  const { offset } = layout;
  return shape.length > 0 ? { shape, strides, offset } : { shape: [1], strides: [1], offset };
}

export function isContiguous(layout: Layout): boolean {
  const { strides } = coalesce(layout);
  return strides.length === 1 && strides[0] === 1;
}

/** The one strided loop: visits `count` elements from row-major position `start`, run by run. */
function forEachRun(layout: Layout, start: number, count: number, visit: RunVisitor): void {
  if (count === 0) return;
  const { shape, strides, offset: origin } = coalesce(layout);
  const inner = shape.length - 1;
  const index = rowMajorStrides(shape).map(
    (step, axis) => Math.floor(start / step) % (shape[axis] as number),
  );
  let offset = index.reduce((sum, at, axis) => sum + at * (strides[axis] as number), origin);
  for (let done = 0; done < count; ) {
    const length = Math.min((shape[inner] as number) - (index[inner] as number), count - done);
    visit(offset, strides[inner] as number, length, done);
    done += length;
    for (let axis = inner, step = length; axis >= 0; axis--, step = 1) {
      const at = (index[axis] as number) + step;
      const next = at < (shape[axis] as number) ? at : 0;
      offset += (next - (index[axis] as number)) * (strides[axis] as number);
      index[axis] = next;
      if (next > 0) break;
    }
  }
}

/** Fills `target` with a view's elements, from row-major position `start`. */
export function gather<V extends Values>(source: Values, layout: Layout, target: V, start = 0): V {
  forEachRun(layout, start, target.length, (offset, stride, length, done) =>
    copyRun(source, offset, stride, target, done, 1, length),
  );
  return target;
}

/** Writes all of `source` into a view, from row-major position `start`. */
export function scatter(source: Values, target: Values, layout: Layout, start = 0): void {
  forEachRun(layout, start, source.length, (offset, stride, length, done) =>
    copyRun(source, done, 1, target, offset, stride, length),
  );
}

function copyRun(
  source: Slots,
  from: number,
  fromStep: number,
  target: Slots,
  to: number,
  toStep: number,
  length: number,
): void {
  if (length >= LONG_RUN && toStep === 1 && fromStep <= 1 && ArrayBuffer.isView(target)) {
    const [typedSource, typedTarget] = [source as Float64Array, target as Float64Array];
    if (fromStep === 0) typedTarget.fill(typedSource[from] as number, to, to + length);
    else typedTarget.set(typedSource.subarray(from, from + length), to);
  } else if (source instanceof Float64Array && target instanceof Float64Array) {
    // A loop that sees only one kind of array stays fast, whatever else the program copies.
    for (let i = 0; i < length; i++)
      target[to + i * toStep] = source[from + i * fromStep] as number;
  } else {
    for (let i = 0; i < length; i++) target[to + i * toStep] = source[from + i * fromStep];
  }
}

/** A view's elements in row-major order with no copy, if they lie that way. */
export function windowOf<V extends Values>(source: V, layout: Layout): V | undefined {
  if (!isContiguous(layout)) return undefined;
  const size = volume(layout.shape);
  if (size === source.length) return source;
  return Array.isArray(source)
    ? undefined
    : (source.subarray(layout.offset, layout.offset + size) as V);
}
