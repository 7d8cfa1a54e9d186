export {
  type Compatibility,
  type ConversionCheck,
  checkConversion,
  compatibility,
} from './conversion/compatibility.js';
export { type ConverterOptions, convert, convertArray, converter } from './conversion/convert.js';
export { IncompatibleUnitsError, UnitError, type UnitErrorCode } from './errors.js';
export { CommonUnitOfMeasure } from './tables/common-unit-of-measure.js';
export type { BaseDimension, Dimension } from './tables/kinds.js';
export { Unit, type UnitLike, unit } from './unit.js';
