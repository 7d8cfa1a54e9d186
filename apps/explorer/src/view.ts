const FIELDS = [
  'tenant',
  'search',
  'curve',
  'from',
  'to',
  'granularity',
  'zone',
  'unit',
  'rule',
  'versions',
  'field',
  'at',
  'zoom',
  'tab',
] as const;
const FACET = 'facet.';

type Field = (typeof FIELDS)[number];

/** All that the URL holds. Empty text leaves a choice to the page. */
export interface View extends Readonly<Record<Field, string>> {
  readonly products: readonly string[];
  readonly facets: Readonly<Record<string, string>>;
}

export type ChangeView = (changes: Partial<View>) => void;

export function parseView(hash: string): View {
  const params = new URLSearchParams(hash.replace(/^#/, ''));
  const fields = Object.fromEntries(FIELDS.map((name) => [name, params.get(name) ?? '']));
  const facets = [...params]
    .filter(([name, value]) => name.startsWith(FACET) && value)
    .map(([name, value]) => [name.slice(FACET.length), value]);
  return {
    ...(fields as Record<Field, string>),
    products: params.getAll('product'),
    facets: Object.fromEntries(facets),
  };
}

export function formatView(view: View): string {
  const pairs = [
    ...FIELDS.map((name) => [name, view[name]]),
    ...view.products.map((product) => ['product', product]),
    ...Object.entries(view.facets).map(([name, value]) => [FACET + name, value]),
  ];
  return `#${new URLSearchParams(pairs.filter(([, value]) => value))}`;
}

/** Another curve starts from its own defaults, since the last one's unit or range may not fit. */
export function viewOfCurve({ tenant, search, facets }: View, id: number): View {
  return { ...parseView(''), tenant, search, facets, curve: String(id) };
}
