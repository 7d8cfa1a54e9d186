import { type CallOptions, type HttpClient, iteratePages, type PageOfItems } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { checkFields, type FieldSet } from '../fields.js';

/** What an iterator takes: a list's options but for `page`, since it reads them all. */
export type AllPages<Listing> = Partial<Omit<Listing, 'page'>>;

/** A paged route, as the service offers it. */
interface List<Listing, Result, Item> {
  /** The methods that read one page and all, for messages. */
  readonly methods: readonly [page: string, all: string];
  readonly read: (http: HttpClient, listing: Listing, options?: CallOptions) => Promise<Result>;
  readonly fields: FieldSet<Omit<Listing, keyof api.Paging>>;
  readonly itemsOf: (result: Result) => PageOfItems<Item>;
}

const DEFAULT_PAGE_SIZE = 100;
const EXAMPLE = 'an object of options';

// Artesian's documentation calls Count the number of pages, so only an empty page ends a list.
const itemsOf = <Item>({ data }: api.Page<Item>): PageOfItems<Item> => ({ items: data });

export const SEARCH: List<api.Search, api.SearchResults, api.MarketData> = {
  methods: ['searchFacet', 'iterateMarketData'],
  read: (http, listing, options) => http.call(api.searchFacet, listing, options),
  fields: { searchText: 'read', filters: 'read', sorts: 'read', doNotLoadAdditionalInfo: 'read' },
  itemsOf: ({ results, countResults }) => ({ items: results, total: countResults }),
};

export const TRANSFORMS: List<
  api.TimeTransformListing,
  api.Page<api.TimeTransform>,
  api.TimeTransform
> = {
  methods: ['readTimeTransforms', 'iterateTimeTransforms'],
  read: (http, listing, options) => http.call(api.readTimeTransforms, listing, options),
  fields: { userDefined: 'read' },
  itemsOf,
};

export const FILTERS: List<api.Paging, api.Page<api.CustomFilter>, api.CustomFilter> = {
  methods: ['readFilters', 'iterateFilters'],
  read: (http, listing, options) => http.call(api.readFilters, listing, options),
  fields: {},
  itemsOf,
};

export type RangeListing = Omit<api.CurveRangeQuery, 'id'>;

export function curveRanges(
  id: number,
): List<RangeListing, api.Page<api.CurveRange>, api.CurveRange> {
  return {
    methods: ['readCurveRange', 'iterateCurveRange'],
    read: (http, listing, options) => http.call(api.readCurveRange, { ...listing, id }, options),
    fields: { product: 'read', versionFrom: 'read', versionTo: 'read' },
    itemsOf,
  };
}

export async function readPage<Listing extends api.Paging, Result, Item>(
  http: HttpClient,
  list: List<Listing, Result, Item>,
  listing: Partial<Listing>,
  options?: CallOptions,
): Promise<Result> {
  const fields = { ...list.fields, page: 'read', pageSize: 'read' } as const;
  checkFields<api.Paging>(listing, fields, list.methods[0], EXAMPLE);
  const { page = 1, pageSize = DEFAULT_PAGE_SIZE } = listing;
  return list.read(http, { ...listing, page, pageSize } as Listing, options);
}

export function iterate<Listing extends api.Paging, Result, Item>(
  http: HttpClient,
  list: List<Listing, Result, Item>,
  listing: AllPages<Listing>,
  options?: CallOptions,
): AsyncIterable<Item> {
  return iteratePages(async (page) => {
    checkFields(listing, { ...list.fields, pageSize: 'read' }, list.methods[1], EXAMPLE);
    const onePage = { ...listing, page } as Partial<Listing>;
    return list.itemsOf(await readPage(http, list, onePage, options));
  });
}
