import * as z from 'zod/mini';
import { list } from '../codec/list.js';
import { listParam, numberParam } from '../codec/params.js';
import { rule, type Schema } from '../codec/schema.js';
import { formatted, listOf, positiveInteger } from '../codec/values.js';
import type { Fields } from '../codec/wire-object.js';

export const GME = 'gmepublicoffer/v2.0';

/** Which page of a list to give, and in what order. */
export interface GmeListing {
  /** Counted from 1. */
  readonly page?: number;
  readonly pageSize?: number;
  /** Field names, each with an optional ` asc` or ` desc`, such as `Id desc`. */
  readonly sort?: readonly string[];
}

const sortKey = formatted('sort-key', (key) =>
  /^\w+( (asc|desc))?$/i.test(key)
    ? undefined
    : 'Give a field name, and add " asc" or " desc" if you like.',
);

export const listingFields = (): Fields<GmeListing> => ({
  page: z.optional(numberParam(positiveInteger)),
  pageSize: z.optional(numberParam(positiveInteger)),
  sort: z.optional(listParam(listOf(sortKey))),
});

/** The name of a unit or an operator. */
export const gmeName: Schema<string> = z
  .string()
  .check(rule((name) => (name.trim() === '' ? 'Give a name that is not blank.' : undefined)));

export function oneOrMore<Item>(item: Schema<Item>): Schema<readonly Item[]> {
  return list(item).check(z.minLength(1));
}
