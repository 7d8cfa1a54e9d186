export { type UnitAliases, unitAliases } from './aliases/unit-aliases.js';
export { createUnitRegistry, type UnitRegistry } from './aliases/unit-registry.js';
export { withoutAliases } from './aliases/without-aliases.js';
export { Units } from './constants.js';
export {
  type Compatibility,
  type ConversionCheck,
  checkConversion,
  compatibility,
} from './conversion/compatibility.js';
export { type ConverterOptions, convert, convertArray, converter } from './conversion/convert.js';
export { IncompatibleUnitsError, UnitError, type UnitErrorCode } from './errors.js';
export { per } from './per.js';
export { Quantity, type QuantityConversionOptions, quantity } from './quantity/quantity.js';
export { CommonUnitOfMeasure } from './tables/common-unit-of-measure.js';
export type { BaseDimension, Dimension } from './tables/kinds.js';
export type { UnitLike } from './unit.js';
export { Unit, unit } from './unit.js';
