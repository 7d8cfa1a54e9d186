import type { Basis, TimeSeries } from '@wellhead/series';
import { asVariable, type DataArray, type Variable } from '../classes/arrays.js';
import { scalar } from '../create/create.js';
import { withAligned } from '../variable/views.js';

/** The metadata that must survive a trip through an array, and that values and edges do not show. */
interface SeriesFacts {
  readonly basis?: Basis;
  /** Set only if days start before midnight, since such edges would also fit the previous day. */
  readonly dayStartsAt?: string;
}

const COORD = 'series';

/** The facts as JSON in a coord, if there are any. It is unaligned, so arithmetic does not compare it. */
export function factsCoord({ basis, grid }: TimeSeries, column?: string): [string, Variable][] {
  const facts: SeriesFacts = {
    ...(basis && { basis }),
    ...(grid.dayStartMs < 0 && { dayStartsAt: grid.dayStartsAt }),
  };
  if (Object.keys(facts).length === 0) return [];
  const name = column === undefined ? COORD : `${column}.${COORD}`;
  return [[name, asVariable(withAligned(scalar(JSON.stringify(facts)), false))]];
}

/** Reads what {@link factsCoord} stored. A user's own coord of that name is ignored. */
export function factsOf({ coords, name }: DataArray): SeriesFacts {
  const key = [`${name}.${COORD}`, COORD].find((candidate) => coords.has(candidate));
  const coord = key === undefined ? undefined : coords.get(key);
  const text = coord?.dtype === 'string' && coord.dims.length === 0 ? String(coord.value) : '';
  return /^\{"(?:basis|dayStartsAt)":/.test(text) ? JSON.parse(text) : {};
}
