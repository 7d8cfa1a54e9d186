// Classes extend this one as they load, so it must import nothing that imports them.
import type { ConversionOptions } from '../elementwise/convert.js';
import { Elementwise } from '../elementwise/methods.js';
import type { BinaryName, InPlaceName, UnaryName } from '../elementwise/names.js';
import type { Variable } from '../variable/variable.js';

/** What is done to the data of the receiver and of the operand. */
export type DataOperation = (data: Variable, other: Variable) => Variable;

/** How a write treats the masks of its source. */
export type MaskMode = 'or' | 'overwrite';

/**
 * The element-wise methods of DataArray and Dataset, which are those of Variable. Aligned coords must be
 * identical on both sides, and masks of one name are ORed. Masks never change the values.
 */
export abstract class Container<Self, Other> extends Elementwise<Self, Other> {
  protected abstract elementwise(operate: DataOperation, ...other: [] | [Other]): Self;
  protected abstract inPlace(operate: DataOperation, other: Other, masks: MaskMode): this;

  /** Converts the unit or the dtype of the data. */
  to(options: ConversionOptions): Self {
    return this.elementwise((data) => data.to(options));
  }

  /** A copy of the data without its variances, under the same coords and masks. */
  withoutVariances(): Self {
    return this.elementwise((data) => data.withoutVariances());
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  /** Writes the values and masks of `source` through to the buffers. Aligned coords must match. */
  assign(source: Other): this {
    return this.inPlace((data, from) => data.assign(from), source, 'overwrite');
  }

  protected applyUnary(name: UnaryName): Self {
    return this.elementwise((data) => data[name]());
  }

  protected applyBinary(name: BinaryName, other: Other): Self {
    return this.elementwise((a, b) => a[name](b), other);
  }

  protected applyInPlace(name: InPlaceName, other: Other): this {
    return this.inPlace((a, b) => a[`${name}InPlace`](b), other, 'or');
  }
}
