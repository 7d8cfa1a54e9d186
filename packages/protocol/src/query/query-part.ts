import { escaped, type Params } from '../codec/url.js';
import type { WireForm, WireType } from '../codec/wire-form.js';

/** Some of a query's fields, and the URL parameters that carry them. */
export interface QueryPart<Fields> {
  /** The parameters' types, by their names in the URL. */
  readonly params: Readonly<Record<string, WireForm>>;
  /** Throws a `ProtocolError` for a faulty field. A draft may lack required fields. */
  check(fields: Fields, isDraft?: boolean): void;
  write(fields: Fields): Params;
  read(params: Params): Fields;
}

interface Parameter {
  /** Its name in the URL, if that is not the field's. */
  readonly name?: string;
  /** The type of its value, or of each item of a list. */
  readonly like: WireType;
  readonly isRequired?: boolean;
  /** A list repeats the parameter, so an item can hold a comma. Otherwise the last one counts. */
  readonly isList?: boolean;
  readonly read?: (text: string) => unknown;
  check(value: unknown, field: string): void;
}

/** Fields that are one parameter each. */
export function flatPart<Fields extends object>(
  parameters: { readonly [Field in keyof Fields]-?: Parameter },
): QueryPart<Fields> {
  const all = Object.entries(parameters) as [keyof Fields & string, Parameter][];
  const textsOf = (value: unknown): string[] => [value ?? []].flat().map(String);
  return {
    params: Object.fromEntries(
      all.map(([field, { name = field, like, isList }]) => [
        name,
        isList ? { type: 'array', items: like } : { like },
      ]),
    ),
    check(fields, isDraft): void {
      for (const [field, { isRequired, check }] of all) {
        const isNeeded = isRequired && (!isDraft || field in fields);
        if (isNeeded || fields[field] !== undefined) check(fields[field], field);
        // Refuses text that no URL can hold.
        if (isDraft) textsOf(fields[field]).forEach(escaped);
      }
    },
    write: (fields) =>
      Object.fromEntries(all.map(([field, { name = field }]) => [name, textsOf(fields[field])])),
    read: (params) =>
      Object.fromEntries(
        all.flatMap(([field, { name = field, isList, read = String }]) => {
          const values = params[name]?.map((text) => read(text)) ?? [];
          return values.length > 0 ? [[field, isList ? values : values.at(-1)]] : [];
        }),
      ) as Fields,
  };
}
