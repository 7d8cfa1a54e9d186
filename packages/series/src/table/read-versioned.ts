import { UnitError } from '@wellhead/units';
import { SeriesError, show } from '../series-error.js';
import { isPlainObject } from '../time-series/metadata.js';

/** Reads version 1 JSON, or its text, that has an array at `listKey`. Any fault is `INVALID_JSON`. */
export function readVersioned<Result>(
  input: unknown,
  kind: string,
  listKey: string,
  read: (json: Record<string, unknown>) => Result,
): Result {
  const invalid = (problem: string, options?: ErrorOptions): SeriesError =>
    new SeriesError('INVALID_JSON', `The JSON is not a ${kind}. ${problem}`, options);
  const advice = `Pass what toJSON() of a ${kind} gave.`;
  let json = input;
  try {
    if (typeof input === 'string') json = JSON.parse(input);
  } catch (cause) {
    throw invalid(`The text ${show(input)} does not parse. ${advice}`, { cause });
  }
  if (!isPlainObject(json)) throw invalid(`It is ${show(json)}. ${advice}`);
  if (json.version !== 1) throw invalid(`Its version is ${show(json.version)}, not 1. ${advice}`);
  if (!Array.isArray(json[listKey])) throw invalid(`It has no array "${listKey}". ${advice}`);
  try {
    return read(json);
  } catch (cause) {
    if (!(cause instanceof SeriesError || cause instanceof UnitError)) throw cause;
    throw invalid(cause.message, { cause });
  }
}
