import * as z from 'zod/mini';
import { numberParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { listOf, orElse, positiveInteger } from '../codec/values.js';
import { type Fields, wireObject } from '../codec/wire-object.js';

/** Which page of a list to give. */
export interface Paging {
  /** Counted from 1. */
  readonly page: number;
  readonly pageSize: number;
}

/** One page of a list. */
export interface Page<Item> extends Paging {
  /** The number of items on all pages. */
  readonly count: number;
  /** True if the server stopped counting, so that there may be more than `count`. */
  readonly isCountPartial: boolean;
  readonly data: readonly Item[];
}

export const pagingFields: Fields<Paging> = {
  page: numberParam(positiveInteger),
  pageSize: numberParam(positiveInteger),
};

export function pageOf<Item>(item: Schema<Item>): Schema<Page<Item>> {
  return wireObject<Page<Item>>(() => ({
    page: z.int(),
    pageSize: z.int(),
    count: z.int(),
    isCountPartial: orElse(z.boolean(), () => false),
    data: orElse(listOf(item), () => []),
  }));
}
