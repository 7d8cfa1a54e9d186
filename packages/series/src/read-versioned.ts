import { UnitError } from '@wellhead/units';
import { SeriesError, show } from './series-error.js';

/** What the JSON of one class must have. */
interface Format {
  /** What an error calls it. */
  readonly kind: string;
  readonly required?: readonly string[];
  /** A key that must hold an array. */
  readonly list?: string;
}

/** Reads version 1 JSON, or its text. Any fault is `INVALID_JSON`. */
export function readVersioned<Result>(
  input: unknown,
  { kind, required = [], list }: Format,
  read: (json: Record<string, unknown>) => Result,
): Result {
  const invalid = (problem: string, options?: ErrorOptions): SeriesError =>
    new SeriesError('INVALID_JSON', `The JSON is not a ${kind}. ${problem}`, options);
  const advice = `Pass what toJSON() of a ${kind} gave.`;
  let data = input;
  try {
    if (typeof input === 'string') data = JSON.parse(input);
  } catch (cause) {
    throw invalid(`The text ${show(input)} is not JSON. ${advice}`, { cause });
  }
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw invalid(`It is ${show(data)}. ${advice}`);
  }
  const json = data as Record<string, unknown>;
  if (json.version !== 1) {
    throw invalid(`It has version ${show(json.version)}, and only 1 can be read. ${advice}`);
  }
  const absent = required.find((key) => json[key] === undefined);
  if (absent !== undefined) throw invalid(`It has no "${absent}". ${advice}`);
  if (list !== undefined && !Array.isArray(json[list])) {
    throw invalid(`It has no array "${list}". ${advice}`);
  }
  try {
    return read(json);
  } catch (cause) {
    if (!(cause instanceof SeriesError || cause instanceof UnitError)) throw cause;
    throw invalid(cause.message, { cause });
  }
}
