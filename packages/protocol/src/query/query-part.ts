import type { Params } from '../codec/url.js';

/** Some of a query's fields, and their place in the URL. */
export interface QueryPart<Fields> {
  /** Runs before writing and after reading, and throws a `ProtocolError`. */
  check(fields: Fields): void;
  write(fields: Fields): Params;
  read(params: Params): Fields;
}

interface Parameter {
  /** Its name in the URL, if that is not the field's. */
  readonly name?: string;
  readonly isRequired?: boolean;
  /** A list repeats the parameter, so an item can hold a comma. Otherwise the last one counts. */
  readonly isList?: boolean;
  readonly read?: (text: string) => unknown;
  check(value: unknown, field: string): void;
}

/** Fields that are one parameter each. */
export function flatPart<Fields>(
  parameters: { readonly [Field in keyof Fields]-?: Parameter },
): QueryPart<Fields> {
  const all = Object.entries(parameters) as [keyof Fields & string, Parameter][];
  return {
    check(fields): void {
      for (const [field, { isRequired, check }] of all)
        if (isRequired || fields[field] !== undefined) check(fields[field], field);
    },
    write: (fields) =>
      Object.fromEntries(
        all.map(([field, { name = field }]) => [name, [fields[field] ?? []].flat().map(String)]),
      ),
    read: (params) =>
      Object.fromEntries(
        all.flatMap(([field, { name = field, isList, read = String }]) => {
          const values = params[name]?.map((text) => read(text)) ?? [];
          return values.length > 0 ? [[field, isList ? values : values.at(-1)]] : [];
        }),
      ) as Fields,
  };
}
