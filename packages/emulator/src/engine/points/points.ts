/**
 * Points in columns, in ascending order of position. NaN is a stored null.
 * A position is an instant on a sub-daily curve, and a date's UTC midnight on the others.
 * Rows that share a position belong together, and are replaced together.
 */
export interface Points {
  readonly positions: Float64Array;
  readonly columns: readonly Float64Array[];
}

/** Reads an index that is known to be in range. */
export function at(values: Float64Array, index: number): number {
  return values[index] as number;
}

export function slicePoints({ positions, columns }: Points, from: number, to: number): Points {
  return {
    positions: positions.subarray(from, to),
    columns: columns.map((column) => column.subarray(from, to)),
  };
}

/** The index of the first point at or after `position`. */
export function firstIndexFrom({ positions }: Points, position: number): number {
  let low = 0;
  let high = positions.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (at(positions, middle) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gathers rows of other point sets, up to a known number. */
export class PointsBuilder {
  readonly #room: Points;
  #length = 0;

  constructor(capacity: number, columns: number) {
    this.#room = {
      positions: new Float64Array(capacity),
      columns: Array.from({ length: columns }, () => new Float64Array(capacity)),
    };
  }

  add(source: Points, from: number, to: number): void {
    const { positions, columns } = this.#room;
    for (let row = from; row < to; row++) {
      for (let column = 0; column < columns.length; column++)
        (columns[column] as Float64Array)[this.#length] = source.columns[column]?.[row] ?? NaN;
      positions[this.#length++] = at(source.positions, row);
    }
  }

  build(): Points {
    return slicePoints(this.#room, 0, this.#length);
  }
}

/** Sorts points given in any order. Of those that share a position, the last is kept. */
export function latestByPosition(points: Points): Points {
  const { positions, columns } = points;
  if (positions.every((position, row) => row === 0 || position > at(positions, row - 1)))
    return points;
  const order = Array.from(positions.keys()).sort((a, b) => at(positions, a) - at(positions, b));
  const kept = new PointsBuilder(order.length, columns.length);
  order.forEach((row, rank) => {
    if (positions[order[rank + 1] ?? -1] !== positions[row]) kept.add(points, row, row + 1);
  });
  return kept.build();
}
