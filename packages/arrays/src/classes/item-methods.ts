import type { RawArray } from '../data-array/raw-array.js';
import { asDataArray, type DataArray, RAW } from './arrays.js';
import { Container } from './container.js';
import type { Dataset, DatasetOperand } from './dataset.js';

/** The methods of Dataset that need only `map`. */
export abstract class ItemMethods extends Container<Dataset, DatasetOperand> {
  abstract map(change: (item: DataArray) => DataArray): Dataset;

  /** {@link DataArray.copy} on every item. */
  copy(...args: Parameters<DataArray['copy']>): Dataset {
    return this.map((item) => item.copy(...args));
  }

  /** {@link DataArray.transformCoords} on every item. */
  transformCoords(...args: Parameters<DataArray['transformCoords']>): Dataset {
    return this.map((item) => item.transformCoords(...args));
  }

  protected mapArrays(change: (array: RawArray) => RawArray): Dataset {
    return this.map((item) => asDataArray(change(item[RAW])));
  }
}
