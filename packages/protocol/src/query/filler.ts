import { asBoolean, asNumber, type Params } from '../codec/url.js';
import {
  checkBoolean,
  checkChoice,
  checkKind,
  checkNumber,
  checkText,
  isRecord,
  refuse,
} from '../codec/value-checks.js';
import { canExceed, findPeriodFault } from './period.js';
import { flatPart, type QueryPart } from './query-part.js';

/** What a query gives for a period with no data. The default is null. */
export type Filler<Custom = number> =
  | { readonly kind: 'Null' }
  | { readonly kind: 'NoFill' }
  | { readonly kind: 'CustomValue'; readonly value: Custom }
  | { readonly kind: 'LatestValidValue'; readonly period: string; readonly continueToEnd: boolean };

const KINDS = ['Null', 'CustomValue', 'LatestValidValue', 'NoFill'];
const KINDS_IN_URL = ['Default', ...KINDS];
const NUMBER = { type: 'number' };

const singleValue = flatPart<{ fillerDV: number }>({
  fillerDV: { like: NUMBER, read: asNumber, check: checkNumber, isRequired: true },
});

/** The custom fill value of a series. */
export const NUMBER_FILL: QueryPart<number> = {
  params: singleValue.params,
  check: (value) => checkNumber(value, 'filler.value'),
  write: (fillerDV) => singleValue.write({ fillerDV }),
  read: (params) => readChecked(singleValue, params).fillerDV,
};

/** A field's parameter is named after its key in a row: `fillerDVvt` fills `VT`. */
export function fieldsFill<Field extends string>(
  keys: Readonly<Record<Field, string>>,
): QueryPart<{ readonly [Key in Field]?: number }> {
  const fields = Object.keys(keys) as Field[];
  const part = flatPart<Record<string, number | undefined>>(
    Object.fromEntries(
      Object.entries<string>(keys).map(([field, key]) => {
        const name = `fillerDV${key.toLowerCase()}`;
        const check = (value: unknown): void => checkNumber(value, name);
        return [field, { name, like: NUMBER, read: asNumber, check }];
      }),
    ),
  );
  const remedy = `Give an object with numbers for some of: ${fields.join(', ')}.`;
  return {
    params: part.params,
    write: part.write,
    read: (params) => readChecked(part, params) as { readonly [Key in Field]?: number },
    check(value): void {
      if (!isRecord(value) || Object.keys(value).some((field) => !fields.includes(field as Field)))
        refuse('filler.value', value, remedy);
      for (const field of fields)
        if (value[field] !== undefined) checkNumber(value[field], `filler.value.${field}`);
    },
  };
}

const kindParam = flatPart<{ fillerK?: Filler['kind'] | 'Default' }>({
  fillerK: {
    like: { type: 'string', enum: KINDS_IN_URL },
    check: (kind, field) => checkChoice(kind, field, KINDS_IN_URL),
  },
});

const latestParams = flatPart<{ fillerP: string; fillerC?: boolean }>({
  fillerP: {
    like: { type: 'string', format: 'period' },
    isRequired: true,
    check: (text, field) => checkText(text, field, findPeriodFault),
  },
  fillerC: { like: { type: 'boolean' }, read: asBoolean, check: checkBoolean },
});

/** `custom` is the fill value of this kind of query. */
export function fillerPart<Custom>(
  custom: QueryPart<Custom>,
): QueryPart<{ readonly filler?: Filler<Custom> }> {
  return {
    params: { ...kindParam.params, ...custom.params, ...latestParams.params },
    check({ filler }): void {
      if (filler === undefined) return;
      checkKind(filler, 'filler', KINDS);
      if (filler.kind === 'CustomValue') custom.check(filler.value);
      if (filler.kind !== 'LatestValidValue') return;
      checkText(filler.period, 'filler.period', findAgeFault);
      checkBoolean(filler.continueToEnd, 'filler.continueToEnd');
    },
    write: ({ filler }) => ({
      ...kindParam.write({ fillerK: filler?.kind }),
      ...(filler?.kind === 'CustomValue' && custom.write(filler.value)),
      ...(filler?.kind === 'LatestValidValue' &&
        latestParams.write({ fillerP: filler.period, fillerC: filler.continueToEnd || undefined })),
    }),
    read(params): { readonly filler?: Filler<Custom> } {
      const { fillerK: kind = 'Default' } = readChecked(kindParam, params);
      if (kind === 'Default') return {};
      if (kind === 'CustomValue') return { filler: { kind, value: custom.read(params) } };
      if (kind !== 'LatestValidValue') return { filler: { kind } };
      const { fillerP, fillerC = false } = readChecked(latestParams, params);
      return { filler: { kind, period: fillerP, continueToEnd: fillerC } };
    },
  };
}

function findAgeFault(text: string): string | undefined {
  const isNegative = canExceed('P0D', text);
  return findPeriodFault(text) ?? (isNegative ? 'Give a period that is not negative.' : undefined);
}

/** Checks as it reads, so that an error names the URL's parameter, such as `fillerP`. */
function readChecked<Fields>(part: QueryPart<Fields>, params: Params): Fields {
  const fields = part.read(params);
  part.check(fields);
  return fields;
}
