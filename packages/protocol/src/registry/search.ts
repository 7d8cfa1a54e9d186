import * as z from 'zod/mini';
import { booleanParam, listParam, textParam } from '../codec/params.js';
import { isPlainObject } from '../codec/records.js';
import { rule, type Schema } from '../codec/schema.js';
import { formatted, listOf, orElse } from '../codec/values.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type Enrichment, enrichmentFields } from './enrichment.js';
import { type MarketData, marketData } from './market-data.js';
import { plainText } from './names.js';
import { type Paging, pagingFields } from './page.js';
import { facetName, facetValue, type Tags } from './tags.js';

const SORT_FIELDS = [
  'MarketDataId',
  'ProviderName',
  'MarketDataName',
  'OriginalGranularity',
  'Type',
  'OriginalTimezone',
  'Created',
  'LastUpdated',
] as const;
/** A field that search results can be sorted by. */
export type SortField = (typeof SORT_FIELDS)[number];
/** A field to sort by, and optionally a direction, such as `Created desc`. */
export type SearchSort = SortField | `${SortField} ${'asc' | 'desc'}`;

/** Which curves to find. */
export interface Search extends Paging, Enrichment {
  /** Each word must occur in the provider, name, description or a tag, in any letter case. */
  readonly searchText?: string;
  /**
   * A curve must have one of the values of every facet named: a property or a tag. The properties
   * are `MarketDataId`, `ProviderName`, `MarketDataName`, `Type`, `OriginalGranularity`,
   * `OriginalTimezone`, `AggregationRule` and `UnitOfMeasure`.
   */
  readonly filters?: Tags;
  /** By id if none is given. */
  readonly sorts?: readonly SearchSort[];
  /**
   * Leaves out the range of each curve's data, its time transform and `derivedError`, which is
   * quicker. A switch such as `includeTimeTransform` that is on wins over it.
   */
  readonly doNotLoadAdditionalInfo?: boolean;
}

/** The values that a property or tag takes among the curves found. */
export interface Facet {
  readonly facetName: string;
  readonly facetType: 'Property' | 'Tag';
  readonly values: readonly { readonly value: string; readonly count: number }[];
}

/** The curves that a search found, and their facets. */
export interface SearchResults {
  /** The page asked for. */
  readonly results: readonly MarketData[];
  readonly facets: readonly Facet[];
  /** The number of curves found, on all pages. */
  readonly countResults: number;
}

const nameFacetValue = plainText(1, 250);

/** The remedy for the first facet name or value that a filter cannot hold. */
function findFilterFault(filters: Tags): string | undefined {
  for (const [name, values] of Object.entries(filters)) {
    const nameFault = z.safeParse(facetName, name).error?.issues[0]?.message;
    if (nameFault) return `${JSON.stringify(name)} cannot be a facet name. ${nameFault}`;
    if (!Array.isArray(values)) return `Give the values of the facet ${name} as a list.`;
    for (const value of values) {
      if (typeof value !== 'string')
        return `Give the value ${String(value)} of the facet ${name} as text.`;
      const fault = z.safeParse(name === 'MarketDataName' ? nameFacetValue : facetValue, value)
        .error?.issues[0]?.message;
      if (fault) return `${JSON.stringify(value)} cannot be a value of the facet ${name}. ${fault}`;
    }
  }
  return undefined;
}

export const facetFilters: z.ZodMiniCustom<Tags, Tags> = z
  .custom<Tags>(isPlainObject, 'Give a plain object.')
  .check(rule(findFilterFault));

const filterPair = formatted('facet-filter', (pair) =>
  pair.includes(':') ? undefined : 'Write it as Name:value.',
);

const filtersParam: Schema<Tags> = z.codec(listParam(listOf(filterPair)), facetFilters, {
  decode: (pairs) => {
    const filters = new Map<string, string[]>();
    for (const pair of pairs) {
      const name = pair.slice(0, pair.indexOf(':'));
      filters.set(name, [...(filters.get(name) ?? []), pair.slice(name.length + 1)]);
    }
    return Object.fromEntries(filters);
  },
  encode: (filters) =>
    Object.entries(filters).flatMap(([name, values]) => values.map((value) => `${name}:${value}`)),
});

const SORTS = SORT_FIELDS.flatMap((field) => [field, `${field} asc`, `${field} desc`] as const);

const sort: Schema<SearchSort> = z.enum(
  SORTS,
  `Choose one of ${SORT_FIELDS.join(', ')}, and add " asc" or " desc" if you like.`,
);

const facet = wireObject<Facet>(() => ({
  facetName: z.string(),
  facetType: z.enum(['Property', 'Tag']),
  values: listOf(
    wireObject<Facet['values'][number]>(() => ({ value: z.string(), count: z.int() })),
  ),
}));

/** The route that searches for curves. */
export const searchFacet: Endpoint<Search, SearchResults> = endpoint({
  method: 'GET',
  path: 'v2.1/marketdata/searchfacet',
  params: wireParams<Search>(() => ({
    ...pagingFields,
    searchText: z.optional(textParam(z.string())),
    filters: z.optional(filtersParam),
    sorts: z.optional(listParam(listOf(sort))),
    doNotLoadAdditionalInfo: z.optional(booleanParam()),
    ...enrichmentFields(),
  })),
  response: wireObject<SearchResults>(() => ({
    results: orElse(listOf(marketData), () => []),
    facets: orElse(listOf(facet), () => []),
    countResults: z.int(),
  })),
});
