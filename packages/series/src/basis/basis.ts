import { Zone } from '../calendar/zone.js';
import { checkOptions, readChoice, readFlag } from '../checks.js';
import { type LoadShape, readShape, writeShape } from '../resample/load-shape.js';
import { SeriesError, show } from '../series-error.js';

const STATISTICS = [
  'sum',
  'mean',
  'weightedMean',
  'min',
  'max',
  'median',
  'first',
  'last',
  'custom',
] as const;

/** How values were made from other periods. `custom` is by a function or factor of your own. */
export type Statistic = (typeof STATISTICS)[number];

/**
 * What the values of a series stand for, where that is not simply their whole period. Operations
 * set it, and later ones read it to give the right number or refuse.
 */
export interface Basis {
  /** Each value stands only for the time that lies in all of these shapes. */
  readonly shapes?: readonly LoadShape[] | undefined;
  /** The dates came from this zone, and the values stand for its days, with their lengths. */
  readonly datesFrom?: string | undefined;
  /** The values are statistics, such as maxima or a mean of MWh, and not their period's own. */
  readonly statistic?: Statistic | undefined;
  /**
   * The values combine series that stood for different times: in the partly covered periods
   * (`coverage`), or in all of them (`hours`). With `profile` they are right for their whole
   * periods, but differ between the hours of a shape and the rest.
   */
  readonly mixed?: 'coverage' | 'hours' | 'profile' | undefined;
  /** A unit per day, week, month or year is per calendar period, whatever its length. */
  readonly calendarUnits?: boolean | undefined;
}

/** The way out that every refusal over a basis ends with. */
const RESET = 'To take each value as that of its whole period, call withMetadata({ basis: null }).';

/** A checked copy of a caller's basis. A shape that names no zone is yet to be given one. */
export function readBasis(given: Basis | null | undefined): Basis | null {
  if (given === undefined || given === null) return null;
  checkOptions('basis', given, ['shapes', 'datesFrom', 'statistic', 'mixed', 'calendarUnits']);
  const { shapes = [], datesFrom, statistic, mixed, calendarUnits } = given;
  if (!Array.isArray(shapes)) {
    throw new SeriesError(
      'INVALID_OPTION',
      `basis.shapes is ${show(shapes)}. Give an array, such as ["peak"].`,
    );
  }
  return compactBasis({
    shapes: shapes.flatMap((shape) => readShape(shape) ?? []).map(writeShape),
    datesFrom: datesFrom === undefined ? undefined : Zone.of(datesFrom).name,
    statistic:
      statistic === undefined ? undefined : readChoice('basis.statistic', statistic, STATISTICS),
    mixed:
      mixed === undefined
        ? undefined
        : readChoice('basis.mixed', mixed, ['coverage', 'hours', 'profile'] as const),
    calendarUnits: readFlag('basis.calendarUnits', calendarUnits),
  });
}

/** A frozen basis with only the fields that say something. Null if none does. */
export function compactBasis({
  shapes,
  datesFrom,
  statistic,
  mixed,
  calendarUnits,
}: Basis): Basis | null {
  const basis: Basis = {
    ...(shapes?.length ? { shapes: Object.freeze([...shapes]) } : {}),
    ...(datesFrom && { datesFrom }),
    ...(statistic && { statistic }),
    ...(mixed && { mixed }),
    ...(calendarUnits && { calendarUnits }),
  };
  return Object.keys(basis).length === 0 ? null : Object.freeze(basis);
}

/** Whether two lists of shapes, as `writeShape` gives them, are the same. */
export function areSameShapes(
  left: readonly LoadShape[] = [],
  right: readonly LoadShape[] = [],
): boolean {
  const textOf = (shapes: readonly LoadShape[]): string =>
    String(shapes.map((shape) => JSON.stringify(shape)).sort());
  return textOf(left) === textOf(right);
}

/** The error for a step that cannot be right for what the values stand for. */
export function basisMismatch(problem: string, advice: string): SeriesError {
  return new SeriesError('BASIS_MISMATCH', `${problem} ${advice} ${RESET}`);
}
