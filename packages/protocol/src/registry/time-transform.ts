import type { Granularity } from '@wellhead/series';
import * as z from 'zod/mini';
import { booleanParam } from '../codec/params.js';
import { crossChecked, rule, type Schema } from '../codec/schema.js';
import { eTag, granularity, numberedEnum, orElse } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { parsePeriod } from '../query/period.js';
import { idParam, lineOfText, noIdYet } from './names.js';
import { type Page, type Paging, pageOf, pagingFields } from './page.js';

/** Moves the start of periods in local time: GASDAY66 starts days at 06:00. Give exactly one of the two shifts. */
export interface TimeTransformInput {
  readonly type?: 'SimpleShift';
  /** Absent or 0 on registering: the service gives the id. */
  readonly id?: number;
  /** It must not be a number, or match another transform's name in any letter case. */
  readonly name: string;
  /** The `eTag` of the transform as it was read. With it, an update is refused if the transform has changed since. */
  readonly eTag?: string;
  readonly definedBy?: 'User' | 'System';
  /** The periods whose boundaries move. */
  readonly period: Granularity;
  /** How much later they start, as an ISO period such as `PT6H`. Empty if unused. */
  readonly positiveShift?: string;
  /** How much earlier they start, as an ISO period such as `P3M`. Empty if unused. */
  readonly negativeShift?: string;
}

/** A registered time transform. */
export type TimeTransform = Required<TimeTransformInput>;

/** Which page of time transforms to list. */
export interface TimeTransformListing extends Paging {
  /** True for the users' transforms, false for the system's. Both if absent. */
  readonly userDefined?: boolean;
}

const shift = z
  .string()
  .check(
    rule((text) =>
      text === '' || parsePeriod(text) ? undefined : 'Give an ISO period such as PT6H or P3M.',
    ),
  );
const type = numberedEnum('TransformType', ['SimpleShift']);
const definedBy = numberedEnum('TransformDefinedBy', ['User', 'System']);
const WIRE_NAMES = { id: 'ID' };

const inputFields = (): Fields<TimeTransformInput> => ({
  type: z.optional(type),
  id: z.optional(z.int()),
  name: lineOfText(1, 250),
  eTag: z.optional(eTag),
  definedBy: z.optional(definedBy),
  period: granularity,
  positiveShift: z.optional(shift),
  negativeShift: z.optional(shift),
});

function inputOf(fields: () => Fields<TimeTransformInput>): Schema<TimeTransformInput> {
  return crossChecked(
    named('TimeTransformInput', wireObject(fields, WIRE_NAMES)),
    ({ positiveShift, negativeShift }) =>
      !positiveShift === !negativeShift
        ? 'A time transform has exactly one shift. Give either positiveShift or negativeShift.'
        : undefined,
  );
}

const textOrEmpty = orElse(z.string(), () => '');

export const timeTransform: Schema<TimeTransform> = named(
  'TimeTransform',
  wireObject<TimeTransform>(
    () => ({
      type: orElse(type, () => 'SimpleShift'),
      id: z.int(),
      name: z.string(),
      eTag: textOrEmpty,
      definedBy: orElse(definedBy, () => 'User'),
      period: granularity,
      positiveShift: textOrEmpty,
      negativeShift: textOrEmpty,
    }),
    WIRE_NAMES,
  ),
);

const ENTITY = 'v2.1/timeTransform/entity';
const ONE = { path: `${ENTITY}/:id`, params: idParam };

/** The route that registers a time transform. */
export const registerTimeTransform: Endpoint<{ body: TimeTransformInput }, TimeTransform> =
  endpoint({
    method: 'POST',
    path: ENTITY,
    body: inputOf(() => ({ ...inputFields(), id: noIdYet })),
    response: timeTransform,
  });

/** The route that reads a time transform. */
export const readTimeTransform: Endpoint<{ id: number }, TimeTransform> = endpoint({
  method: 'GET',
  ...ONE,
  response: timeTransform,
});

/** The route that lists time transforms. */
export const readTimeTransforms: Endpoint<TimeTransformListing, Page<TimeTransform>> = endpoint({
  method: 'GET',
  path: ENTITY,
  params: wireParams<TimeTransformListing>(() => ({
    ...pagingFields,
    userDefined: z.optional(booleanParam()),
  })),
  response: pageOf(timeTransform),
});

/** The route that updates a time transform. */
export const updateTimeTransform: Endpoint<
  { id: number; body: TimeTransformInput },
  TimeTransform
> = endpoint({
  method: 'PUT',
  ...ONE,
  body: inputOf(inputFields),
  response: timeTransform,
});

/** The route that deletes a time transform. */
export const deleteTimeTransform: Endpoint<{ id: number }, void> = endpoint({
  method: 'DELETE',
  ...ONE,
});
