import * as z from 'zod/mini';
import { booleanParam, listParam, numberParam, textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { asNumber } from '../codec/url.js';
import { formatted, listOf, positiveInteger, productName } from '../codec/values.js';
import type { Fields } from '../codec/wire-object.js';
import { type Paging, pagingFields } from '../registry/page.js';

export const QUALITY = 'v2.1/dataquality';

/** Which page of a sorted list to give. */
export interface SortedPaging extends Paging {
  /** Fields, each with an optional direction, such as `Name desc`. By id if none is given. */
  readonly sort?: readonly string[];
}

/** Whether an answer describes the curves that it names by id. */
export interface WithMarketData {
  /** False leaves out curves' entries and names. True by default. */
  readonly includeMarketData?: boolean;
}

export const sortedPagingFields = (): Fields<SortedPaging> => ({
  ...pagingFields,
  sort: z.optional(listParam(listOf(formatted('sort-key')))),
});

export const idFilter: Schema<number | undefined> = z.optional(numberParam(positiveInteger));
export const idsFilter: Schema<readonly number[] | undefined> = z.optional(
  listParam(listOf(positiveInteger), asNumber),
);
export const textFilter: Schema<string | undefined> = z.optional(textParam(z.string()));
export const flag: Schema<boolean | undefined> = z.optional(booleanParam());
export const productsFilter: Schema<readonly string[] | undefined> = z.optional(
  listParam(listOf(productName)),
);
