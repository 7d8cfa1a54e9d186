export type { Accumulation } from './accumulate.js';
export type {
  AccumulationOptions,
  ConstantStreamInit,
  IntegralOptions,
  Interpolation,
  ReadingOptions,
  ToSeriesOptions,
  ValueStreamInit,
  ValueStreamJSON,
} from './options.js';
export type { DurationLike } from './read-duration.js';
export { type Sample, type SampleInit, SampleStatus, type SampleValue } from './sample.js';
export { ValueStream } from './value-stream.js';
