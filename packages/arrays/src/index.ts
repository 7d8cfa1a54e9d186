export {
  type CoordGraph,
  type CoordRule,
  type CurveFitOptions,
  type CurveFitResult,
  curveFit,
  type Lookup,
  type LookupOptions,
  lookup,
  type ParameterBound,
  type TransformCoordsOptions,
} from './analysis/index.js';
export type { Bins, EventColumns, EventRange } from './binned/index.js';
export type { BinningOptions, Edges, GroupKey } from './binning/index.js';
export {
  fromTimeSeries,
  fromTimeSeriesTable,
  type TimeDimOption,
  type TimeEdgesOptions,
  type ToTimeSeriesOptions,
  type ToTimeSeriesTableOptions,
  timeEdges,
  toTimeSeries,
  toTimeSeriesTable,
} from './bridges/index.js';
export { c, h, hbar, mE, mN } from './constants.js';
export { DataArray, type DataArrayParts } from './data-array/data-array.js';
export type { Coords, Masks } from './data-array/variable-map.js';
export { where } from './data-array/where.js';
export { Dataset, type DatasetParts } from './dataset/dataset.js';
export { merge } from './dataset/merge.js';
export type { ConversionOptions } from './elementwise/convert.js';
export {
  ArrayError,
  type ArrayErrorCode,
  BinEdgeError,
  CoordError,
  DimensionError,
  DTypeError,
  FitError,
  NotFoundError,
  ReadOnlyError,
  SliceError,
  UnitError,
  VariancesError,
} from './errors.js';
export {
  type ArrayJSON,
  type BinnedJSON,
  type DataArrayJSON,
  type DatasetJSON,
  type FromRowsOptions,
  fromJSON,
  fromRows,
  type Row,
  type RowKeys,
  type VariableJSON,
} from './io/index.js';
export { type Reducer, reduce, type SpreadOptions } from './reductions/index.js';
export { concat } from './shape/concat.js';
export type { FlattenOptions } from './shape/flatten.js';
export type { Label, LabelRange } from './shape/sel.js';
export type { SortOptions } from './shape/sort.js';
export {
  type ArrayOptions,
  array,
  type ElementOptions,
  empty,
  emptyLike,
  type FillOptions,
  full,
  fullLike,
  index,
  ones,
  onesLike,
  scalar,
  zeros,
  zerosLike,
} from './variable/create.js';
export {
  type DatetimesOptions,
  datetime,
  datetimes,
  epoch,
  type Instant,
} from './variable/datetimes.js';
export type { Sizes } from './variable/dims.js';
export type { DType, Element, Values, ValuesOf } from './variable/dtype.js';
export { arange, geomspace, linspace, logspace, type SpacingOptions } from './variable/ranges.js';
export { Variable } from './variable/variable.js';
export type { Range } from './variable/views.js';
