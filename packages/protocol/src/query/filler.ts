import * as z from 'zod/mini';
import { booleanParam, numberParam, type Params, textParam } from '../codec/params.js';
import { decode, rule, type Schema } from '../codec/schema.js';
import { wireParams } from '../codec/wire-object.js';
import { canExceed, period } from './period.js';

/** What stands in a period with no data. With no filler, it is null. */
export type Filler<Custom = number> =
  | { readonly kind: 'Null' }
  | { readonly kind: 'NoFill' }
  | { readonly kind: 'CustomValue'; readonly value: Custom }
  | { readonly kind: 'LatestValidValue'; readonly period: string; readonly continueToEnd: boolean };

/** How one kind of query checks, writes and reads its custom fill value. */
export interface CustomFill<Custom> {
  readonly schema: Schema<Custom>;
  toParams(value: Custom): Params;
  ofParams(params: Params): Custom;
}

const singleValue = wireParams<{ fillerDV: number }>({ fillerDV: numberParam(z.number()) });

export const NUMBER_FILL: CustomFill<number> = {
  schema: z.number(),
  toParams: (value) => ({ fillerDV: [String(value)] }),
  ofParams: (params) => decode(singleValue, params).fillerDV,
};

/** A field's parameter is named after its key in a row: `fillerDVvt` fills `VT`. */
export function fieldsFill<Field extends string>(
  keys: Readonly<Record<Field, string>>,
): CustomFill<{ readonly [Key in Field]?: number }> {
  type Custom = { readonly [Key in Field]?: number };
  const fields = Object.keys(keys) as Field[];
  const nameOf = (field: Field): string => `fillerDV${keys[field].toLowerCase()}`;
  const each = <Value>(valueFor: (field: Field) => Value): Record<string, Value> =>
    Object.fromEntries(fields.map((field) => [field, valueFor(field)]));
  const params = wireParams<Record<string, number | undefined>>(
    each(() => z.optional(numberParam(z.number()))),
    each(nameOf),
  );
  const remedy = `Give an object with numbers for some of: ${fields.join(', ')}.`;
  return {
    schema: z.strictObject(
      each(() => z.optional(z.number())),
      remedy,
    ) as Schema<unknown> as Schema<Custom>,
    toParams: (value) =>
      Object.fromEntries(
        fields.map((field) => [
          nameOf(field),
          value[field] === undefined ? [] : [`${value[field]}`],
        ]),
      ),
    ofParams: (wire) => decode(params, wire) as Custom,
  };
}

const age = period.check(
  rule((text) => (canExceed('P0D', text) ? 'Give a period that is not negative.' : undefined)),
);

export function fillerSchema<Custom>(custom: CustomFill<Custom>): Schema<Filler<Custom>> {
  return z.discriminatedUnion('kind', [
    z.object({ kind: z.enum(['Null', 'NoFill']) }),
    z.object({ kind: z.literal('CustomValue'), value: custom.schema }),
    z.object({
      kind: z.literal('LatestValidValue'),
      period: age,
      continueToEnd: z.boolean(),
    }),
  ]) as Schema<Filler<Custom>>;
}

export function fillerToParams<Custom>(
  filler: Filler<Custom> | undefined,
  custom: CustomFill<Custom>,
): Params {
  if (!filler) return {};
  const fillerK = [filler.kind];
  if (filler.kind === 'CustomValue') return { fillerK, ...custom.toParams(filler.value) };
  if (filler.kind !== 'LatestValidValue') return { fillerK };
  return { fillerK, fillerP: [filler.period], fillerC: filler.continueToEnd ? ['true'] : [] };
}

const kindParam = wireParams<{ fillerK?: Filler['kind'] | 'Default' }>({
  fillerK: z.optional(
    textParam(z.enum(['Default', 'Null', 'CustomValue', 'LatestValidValue', 'NoFill'])),
  ),
});
const latestParams = wireParams<{ fillerP: string; fillerC?: boolean }>({
  fillerP: textParam(period),
  fillerC: z.optional(booleanParam()),
});

export function fillerOfParams<Custom>(
  params: Params,
  custom: CustomFill<Custom>,
): Filler<Custom> | undefined {
  const { fillerK: kind = 'Default' } = decode(kindParam, params);
  if (kind === 'Default') return undefined;
  if (kind === 'CustomValue') return { kind, value: custom.ofParams(params) };
  if (kind !== 'LatestValidValue') return { kind };
  const { fillerP, fillerC = false } = decode(latestParams, params);
  return { kind, period: fillerP, continueToEnd: fillerC };
}
