export {
  type CurveFitOptions,
  type CurveFitResult,
  curveFit,
  type ParameterBound,
} from './curve-fit/curve-fit.js';
export { type Lookup, type LookupOptions, lookup } from './lookup.js';
export type { CoordGraph, CoordRule } from './transform-coords/graph.js';
export {
  type TransformCoordsOptions,
  transformCoords,
} from './transform-coords/transform-coords.js';
