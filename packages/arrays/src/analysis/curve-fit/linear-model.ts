import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { dot, norm } from './problem.js';

/** Singular values below this share of the largest are lost in the error of the derivatives. */
const RANK_TOLERANCE = 1e-11;

interface Direction {
  readonly singular: number;
  readonly left: readonly number[];
  readonly right: readonly number[];
}

function decompose(columns: readonly Float64Array[], scales: readonly number[]): Direction[] {
  const scaled = new Matrix(columns[0]?.length ?? 0, columns.length);
  columns.forEach((column, j) => {
    const scale = scales[j] as number;
    for (let i = 0; i < column.length; i++) scaled.set(i, j, (column[i] as number) / scale);
  });
  const svd = new SingularValueDecomposition(scaled);
  const { leftSingularVectors, rightSingularVectors } = svd;
  return svd.diagonal
    .map((singular, k) => ({
      singular,
      left: leftSingularVectors.getColumn(k),
      right: rightSingularVectors.getColumn(k),
    }))
    .filter(({ singular }) => singular > RANK_TOLERANCE * svd.norm2);
}

export interface LinearModel {
  /** How much an undamped step would take off χ². */
  readonly reachable: number;
  /** The best step whose scaled length is about `radius` at most. */
  readonly stepWithin: (radius: number) => number[];
}

/** The problem linearised at one point, from the columns of its Jacobian. */
export function linearModel(
  columns: readonly Float64Array[],
  scales: readonly number[],
  residuals: Float64Array,
): LinearModel {
  const directions = decompose(columns, scales);
  const pulls = directions.map(({ left }) => dot(left, residuals));
  const damped = (damping: number): number[] =>
    directions.map(({ singular: s }, k) => (s * (pulls[k] as number)) / (s * s + damping));

  function stepWithin(radius: number): number[] {
    let damping = 0;
    let lengths = damped(0);
    // Newton's method on 1/length, which rises to the right damping from below.
    for (let tries = 0; tries < 50 && norm(lengths) > 1.1 * radius; tries++) {
      const length = norm(lengths);
      const shares = directions.map(({ singular: s }, k) => (lengths[k] ?? 0) / (s * s + damping));
      damping += ((length / radius - 1) * length * length) / dot(lengths, shares);
      lengths = damped(damping);
    }
    return scales.map((scale, j) => {
      const row = directions.map(({ right }) => right[j] as number);
      return dot(row, lengths) / scale;
    });
  }
  return { reachable: dot(pulls, pulls), stepWithin };
}

/** (JᵀJ)⁻¹. A parameter that the data do not determine has Infinity in its row and column. */
export function covariance(columns: readonly Float64Array[]): number[][] {
  const scales = columns.map((column) => norm(column) || 1);
  const directions = decompose(columns, scales);
  const rows = scales.map((scale, j) => {
    const determined = norm(directions.map(({ right }) => right[j] as number)) > 1 - 1e-9;
    if (!determined) return undefined;
    return directions.map(({ singular, right }) => (right[j] as number) / singular / scale);
  });
  return rows.map((a) => rows.map((b) => (a && b ? dot(a, b) : Number.POSITIVE_INFINITY)));
}
