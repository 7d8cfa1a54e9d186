import type { Basis, TimeSeries } from '@wellhead/series';
import { asVariable, type DataArray, type Variable } from '../classes/arrays.js';
import { scalar } from '../create/create.js';
import { withAligned } from '../variable/views.js';

/** What a series knows about its values that neither they nor their edges tell. */
interface SeriesFacts {
  readonly basis?: Basis;
  /** Only a start before midnight, since its edges would also fit the day before. */
  readonly dayStartsAt?: string;
}

const COORD = 'series';

/** The facts as JSON in a coord, if there are any. It is unaligned, so it stops no arithmetic. */
export function factsCoord({ basis, grid }: TimeSeries, column?: string): [string, Variable][] {
  const facts: SeriesFacts = {
    ...(basis && { basis }),
    ...(grid.dayStartMs < 0 && { dayStartsAt: grid.dayStartsAt }),
  };
  if (Object.keys(facts).length === 0) return [];
  const name = column === undefined ? COORD : `${column}.${COORD}`;
  return [[name, asVariable(withAligned(scalar(JSON.stringify(facts)), false))]];
}

/** What {@link factsCoord} left on an array. A user's own coord of that name says nothing. */
export function factsOf({ coords, name }: DataArray): SeriesFacts {
  const key = [`${name}.${COORD}`, COORD].find((candidate) => coords.has(candidate));
  const coord = key === undefined ? undefined : coords.get(key);
  const text = coord?.dtype === 'string' && coord.dims.length === 0 ? String(coord.value) : '';
  return /^\{"(?:basis|dayStartsAt)":/.test(text) ? JSON.parse(text) : {};
}
