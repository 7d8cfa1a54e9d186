import * as z from 'zod/mini';
import { isRecord } from '../codec/records.js';
import { checkField, rule, type Schema } from '../codec/schema.js';
import { asBoolean, asNumber } from '../codec/url.js';
import { byKind } from '../codec/values.js';
import { canExceed } from './period.js';
import { type QueryField, singleField } from './query-field.js';
import { period } from './window.js';

/** What a query gives for a period with no data. The default is null. */
export type Filler<Custom = number> =
  | { readonly kind: 'Null' }
  | { readonly kind: 'NoFill' }
  | { readonly kind: 'CustomValue'; readonly value: Custom }
  | { readonly kind: 'LatestValidValue'; readonly period: string; readonly continueToEnd: boolean };

/** One of a filler's parameters. It is checked as it is read, so that an error names it as the URL does. */
function fillerParam<Value>(
  name: string,
  schema: Schema<Value>,
  read?: (text: string) => unknown,
): QueryField<Value> {
  const field = singleField(name, schema, read);
  return {
    ...field,
    // No filler parameter is required of every query.
    params: { [name]: { like: schema } },
    read: (params) => {
      const value = field.read(params);
      checkField(schema, value, name);
      return value;
    },
  };
}

const KINDS = ['Default', 'Null', 'CustomValue', 'LatestValidValue', 'NoFill'];
const fillerK = fillerParam('fillerK', z.optional(z.enum(KINDS)));
const fillerP = fillerParam('fillerP', period);
const fillerC = fillerParam('fillerC', z.optional(z.boolean()), asBoolean);

/** The custom fill value of a series. */
export const NUMBER_FILL: QueryField<number> = fillerParam('fillerDV', z.number(), asNumber);

/** The custom fill values of quotes. Each parameter is named after a key in a row: `fillerDVvt` fills `VT`. */
export function fieldsFill<Field extends string>(
  keys: Readonly<Record<Field, string>>,
): QueryField<{ readonly [Key in Field]?: number }> {
  const names = Object.keys(keys) as Field[];
  const number = z.optional(z.number());
  const param = (name: Field): QueryField<number | undefined> =>
    fillerParam(`fillerDV${keys[name].toLowerCase()}`, number, asNumber);
  const onlyKnownKeys = z.custom<Record<string, number | undefined>>(
    (value) => isRecord(value) && Object.keys(value).every((name) => Object.hasOwn(keys, name)),
    `Give an object with numbers for some of: ${names.join(', ')}.`,
  );
  const numbers = z.object(Object.fromEntries(names.map((name) => [name, number])));
  return {
    schema: z.pipe(onlyKnownKeys, numbers) as Schema<unknown> as Schema<never>,
    params: Object.assign({}, ...names.map((name) => param(name).params)),
    write: (values) => Object.assign({}, ...names.map((name) => param(name).write(values[name]))),
    read: (params) =>
      Object.fromEntries(
        names
          .map((name) => [name, param(name).read(params)])
          .filter(([, value]) => value !== undefined),
      ),
  };
}

const age = period.check(
  rule((text) => (canExceed('P0D', text) ? 'Give a period that is not negative.' : undefined)),
);

/** `custom` is the fill value of this kind of query. */
export function fillerField<Custom>(
  custom: QueryField<Custom>,
): QueryField<Filler<Custom> | undefined> {
  return {
    schema: z.optional(
      byKind<Filler<Custom>>({
        Null: z.unknown(),
        CustomValue: z.object({ value: custom.schema }),
        LatestValidValue: z.object({ period: age, continueToEnd: z.boolean() }),
        NoFill: z.unknown(),
      }),
    ),
    params: { ...fillerK.params, ...custom.params, ...fillerP.params, ...fillerC.params },
    write: (filler) => ({
      ...fillerK.write(filler?.kind),
      ...(filler?.kind === 'CustomValue' && custom.write(filler.value)),
      ...(filler?.kind === 'LatestValidValue' && {
        ...fillerP.write(filler.period),
        ...fillerC.write(filler.continueToEnd || undefined),
      }),
    }),
    read: (params) => {
      const kind = fillerK.read(params) ?? 'Default';
      if (kind === 'Default') return undefined;
      if (kind === 'CustomValue') return { kind, value: custom.read(params) };
      if (kind !== 'LatestValidValue') return { kind };
      return { kind, period: fillerP.read(params), continueToEnd: fillerC.read(params) ?? false };
    },
  };
}
