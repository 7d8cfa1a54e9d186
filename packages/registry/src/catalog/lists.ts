import { iteratePages } from '@wellhead/http/internal';
import type { CurveRangeQuery, Paging } from '@wellhead/protocol';
import { checkFields } from '../fields.js';

/** The options of an `iterate…` method: those of its list, without `page`. */
export type AllPages<Listing> = Partial<Omit<Listing, 'page'>>;

/** The options of `readCurveRange`: paging, and filters by product and version. */
export type RangeListing = Omit<CurveRangeQuery, 'id'>;

export const SEARCH_FIELDS = ['searchText', 'filters', 'sorts', 'doNotLoadAdditionalInfo'];
export const RANGE_FIELDS = ['product', 'versionFrom', 'versionTo'];
export const TRANSFORM_LIST_FIELDS = ['userDefined'];

const DEFAULT_PAGE_SIZE = 100;
const example = 'an object of options';

/** Checks a list's options, and fills in the default paging. */
export function onePage<Listing extends Partial<Paging>>(
  listing: Listing,
  fields: readonly string[],
  method: string,
): Listing & Paging {
  checkFields(listing, method, { fields: [...fields, 'page', 'pageSize'], example });
  const { page = 1, pageSize = DEFAULT_PAGE_SIZE } = listing;
  return { ...listing, page, pageSize };
}

/**
 * Yields the items of every page. Without a `total`, only an empty page ends the list: a page's
 * `count` is no guide, since Artesian's documentation calls it the number of pages.
 */
export function allPages<Listing extends object, Item>(
  listing: Listing,
  fields: readonly string[],
  method: string,
  readPage: (listing: Listing) => Promise<{ data: readonly Item[]; total?: number }>,
): AsyncIterable<Item> {
  return iteratePages(async (page) => {
    checkFields(listing, method, { fields: [...fields, 'pageSize'], example });
    const { data, total } = await readPage({ ...listing, page });
    return { items: data, total };
  });
}
