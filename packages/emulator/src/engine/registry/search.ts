import type { Facet, Search, SearchResults, SearchSort, SortField } from '@wellhead/protocol';
import type { Tenant } from '../tenant.js';
import { type Curve, listCurves } from './curve.js';
import { describeCurve } from './describe-curve.js';
import { toPage } from './page.js';

const PROPERTIES = {
  MarketDataId: 'marketDataId',
  ProviderName: 'providerName',
  MarketDataName: 'marketDataName',
  Type: 'type',
  OriginalGranularity: 'originalGranularity',
  OriginalTimezone: 'originalTimezone',
  AggregationRule: 'aggregationRule',
  UnitOfMeasure: 'unitOfMeasure',
} as const satisfies Record<string, keyof Curve>;
type Property = keyof typeof PROPERTIES;

const SORT_KEYS = { ...PROPERTIES, Created: 'created', LastUpdated: 'lastUpdated' } as const;

// Ids and names are filters but not facets: counting them would only list the curves again.
const PROPERTY_FACETS = (Object.keys(PROPERTIES) as Property[]).filter(
  (name) => name !== 'MarketDataId' && name !== 'MarketDataName',
);

export function search(tenant: Tenant, request: Search): Promise<SearchResults> {
  const { sorts = [] } = request;
  return tenant.read(async (snapshot) => {
    const found = (await listCurves(snapshot)).filter(matcherFor(request)).sort(inOrderOf(sorts));
    const results = [];
    for (const curve of toPage(found, request).data)
      results.push(request.doNotLoadAdditionalInfo ? curve : await describeCurve(snapshot, curve));
    return { results, facets: facetsOf(found), countResults: found.length };
  });
}

export function matcherFor({
  searchText = '',
  filters = {},
}: Pick<Search, 'searchText' | 'filters'>): (curve: Curve) => boolean {
  const words = searchText.toLowerCase().split(/\s+/);
  return (curve) => {
    const { providerName, marketDataName, providerDescription, tags } = curve;
    const text = [
      providerName,
      marketDataName,
      providerDescription,
      ...Object.entries(tags).flat(2),
    ]
      .join(' ')
      .toLowerCase();
    return (
      words.every((word) => text.includes(word)) &&
      Object.entries(filters).every(
        ([facet, wanted]) =>
          wanted.length === 0 || valuesOf(curve, facet).some((value) => wanted.includes(value)),
      )
    );
  };
}

function valuesOf(curve: Curve, facet: string): readonly string[] {
  if (!Object.hasOwn(PROPERTIES, facet))
    return Object.hasOwn(curve.tags, facet) ? (curve.tags[facet] ?? []) : [];
  const value = curve[PROPERTIES[facet as Property]];
  return value === undefined ? [] : [String(value)];
}

function inOrderOf(sorts: readonly SearchSort[]): (a: Curve, b: Curve) => number {
  const steps = sorts.map((sort) => {
    const [field, direction] = sort.split(' ') as [SortField, string?];
    return { key: SORT_KEYS[field], sign: direction === 'desc' ? -1 : 1 };
  });
  return (a, b) => {
    for (const { key, sign } of steps)
      if (a[key] !== b[key]) return (a[key] ?? '') < (b[key] ?? '') ? -sign : sign;
    return 0;
  };
}

function facetsOf(curves: readonly Curve[]): Facet[] {
  const tagNames = new Set(curves.flatMap((curve) => Object.keys(curve.tags)));
  return [...new Set([...PROPERTY_FACETS, ...[...tagNames].sort()])]
    .map((facetName): Facet => {
      const counts = new Map<string, number>();
      for (const curve of curves)
        for (const value of new Set(valuesOf(curve, facetName)))
          counts.set(value, (counts.get(value) ?? 0) + 1);
      return {
        facetName,
        facetType: Object.hasOwn(PROPERTIES, facetName) ? 'Property' : 'Tag',
        values: [...counts.keys()]
          .sort()
          .map((value) => ({ value, count: counts.get(value) ?? 0 })),
      };
    })
    .filter((facet) => facet.values.length > 0);
}
