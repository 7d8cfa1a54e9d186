// Dataset extends this class as it loads, so it must import nothing that imports Dataset.
import { Container } from '../data-array/container.js';
import type { DataArray } from '../data-array/data-array.js';
import type { Dataset, DatasetOperand } from './dataset.js';

/** The methods of Dataset that only run DataArray's on every item. */
export abstract class ItemMethods extends Container<Dataset, DatasetOperand> {
  abstract map(change: (item: DataArray) => DataArray): Dataset;

  /** A writable copy. With `deep: false` it has its own maps, but shares all buffers. */
  copy(...args: Parameters<DataArray['copy']>): Dataset {
    return this.map((item) => item.copy(...args));
  }

  /** {@link DataArray.take} on every item. */
  take(...args: Parameters<DataArray['take']>): Dataset {
    return this.map((item) => item.take(...args));
  }

  /** {@link DataArray.filter} on every item. */
  filter(...args: Parameters<DataArray['filter']>): Dataset {
    return this.map((item) => item.filter(...args));
  }

  /** {@link DataArray.fold} on every item. */
  fold(...args: Parameters<DataArray['fold']>): Dataset {
    return this.map((item) => item.fold(...args));
  }

  /** {@link DataArray.flatten} on every item. */
  flatten(...args: Parameters<DataArray['flatten']>): Dataset {
    return this.map((item) => item.flatten(...args));
  }

  /** {@link DataArray.transpose} on every item. */
  transpose(...args: Parameters<DataArray['transpose']>): Dataset {
    return this.map((item) => item.transpose(...args));
  }

  /** {@link DataArray.broadcast} on every item. */
  broadcast(...args: Parameters<DataArray['broadcast']>): Dataset {
    return this.map((item) => item.broadcast(...args));
  }

  /** {@link DataArray.squeeze} on every item. */
  squeeze(...args: Parameters<DataArray['squeeze']>): Dataset {
    return this.map((item) => item.squeeze(...args));
  }

  /** {@link DataArray.renameDims} on every item. */
  renameDims(...args: Parameters<DataArray['renameDims']>): Dataset {
    return this.map((item) => item.renameDims(...args));
  }

  /** {@link DataArray.rename} on every item. */
  rename(...args: Parameters<DataArray['rename']>): Dataset {
    return this.map((item) => item.rename(...args));
  }

  /** {@link DataArray.assignCoords} on every item. */
  assignCoords(...args: Parameters<DataArray['assignCoords']>): Dataset {
    return this.map((item) => item.assignCoords(...args));
  }

  /** {@link DataArray.dropCoords} on every item. */
  dropCoords(...args: Parameters<DataArray['dropCoords']>): Dataset {
    return this.map((item) => item.dropCoords(...args));
  }

  /** {@link DataArray.hist} on every item. */
  hist(...args: Parameters<DataArray['hist']>): Dataset {
    return this.map((item) => item.hist(...args));
  }

  /** {@link DataArray.nanHist} on every item. */
  nanHist(...args: Parameters<DataArray['nanHist']>): Dataset {
    return this.map((item) => item.nanHist(...args));
  }

  /** {@link DataArray.bin} on every item. */
  bin(...args: Parameters<DataArray['bin']>): Dataset {
    return this.map((item) => item.bin(...args));
  }

  /** {@link DataArray.group} on every item. */
  group(...args: Parameters<DataArray['group']>): Dataset {
    return this.map((item) => item.group(...args));
  }

  /** {@link DataArray.rebin} on every item. */
  rebin(...args: Parameters<DataArray['rebin']>): Dataset {
    return this.map((item) => item.rebin(...args));
  }

  /** {@link DataArray.transformCoords} on every item. */
  transformCoords(...args: Parameters<DataArray['transformCoords']>): Dataset {
    return this.map((item) => item.transformCoords(...args));
  }
}
