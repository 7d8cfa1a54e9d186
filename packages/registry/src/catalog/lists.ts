import type { CallOptions, HttpClient } from '@wellhead/http';
import type { PageOfItems } from '@wellhead/http/internal';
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

const SEARCH: List<api.Search, api.SearchResults, api.MarketData> = {
  methods: ['searchFacet', 'iterateMarketData'],
  read: (http, listing, options) => http.call(api.searchFacet, listing, options),
  fields: { searchText: 'read', filters: 'read', sorts: 'read', doNotLoadAdditionalInfo: 'read' },
  itemsOf: ({ results, countResults }) => ({ items: results, total: countResults }),
};

const TRANSFORMS: List<api.TimeTransformListing, api.Page<api.TimeTransform>, api.TimeTransform> = {
  methods: ['readTimeTransforms', 'iterateTimeTransforms'],
  read: (http, listing, options) => http.call(api.readTimeTransforms, listing, options),
  fields: { userDefined: 'read' },
  itemsOf,
};

const FILTERS: List<api.Paging, api.Page<api.CustomFilter>, api.CustomFilter> = {
  methods: ['readFilters', 'iterateFilters'],
  read: (http, listing, options) => http.call(api.readFilters, listing, options),
  fields: {},
  itemsOf,
};

export type RangeListing = Omit<api.CurveRangeQuery, 'id'>;

function curveRanges(id: number): List<RangeListing, api.Page<api.CurveRange>, api.CurveRange> {
  return {
    methods: ['readCurveRange', 'iterateCurveRange'],
    read: (http, listing, options) => http.call(api.readCurveRange, { ...listing, id }, options),
    fields: { product: 'read', versionFrom: 'read', versionTo: 'read' },
    itemsOf,
  };
}

/** `read…` gives the page that its listing names, and `next…` one page of an iterator's items. */
export const readCurves = reader(SEARCH);
export const nextCurves = pager(SEARCH);
export const readTransforms = reader(TRANSFORMS);
export const nextTransforms = pager(TRANSFORMS);
export const readFilters = reader(FILTERS);
export const nextFilters = pager(FILTERS);

export function readRanges(
  http: HttpClient,
  id: number,
  listing: Partial<RangeListing>,
  options?: CallOptions,
): Promise<api.Page<api.CurveRange>> {
  return reader(curveRanges(id))(http, listing, options);
}

export function nextRanges(
  http: HttpClient,
  id: number,
  listing: AllPages<RangeListing>,
  page: number,
  options?: CallOptions,
): Promise<PageOfItems<api.CurveRange>> {
  return pager(curveRanges(id))(http, listing, page, options);
}

function reader<Listing extends api.Paging, Result, Item>(
  list: List<Listing, Result, Item>,
): (http: HttpClient, listing: Partial<Listing>, options?: CallOptions) => Promise<Result> {
  return (http, listing, options) => {
    const fields = { ...list.fields, page: 'read', pageSize: 'read' } as const;
    checkFields<api.Paging>(listing, fields, list.methods[0], EXAMPLE);
    const { page = 1, pageSize = DEFAULT_PAGE_SIZE } = listing;
    return list.read(http, { ...listing, page, pageSize } as Listing, options);
  };
}

function pager<Listing extends api.Paging, Result, Item>(
  list: List<Listing, Result, Item>,
): (
  http: HttpClient,
  listing: AllPages<Listing>,
  page: number,
  options?: CallOptions,
) => Promise<PageOfItems<Item>> {
  return async (http, listing, page, options) => {
    checkFields(listing, { ...list.fields, pageSize: 'read' }, list.methods[1], EXAMPLE);
    const onePage = { ...listing, page } as Partial<Listing>;
    return list.itemsOf(await reader(list)(http, onePage, options));
  };
}
