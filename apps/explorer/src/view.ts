import { useEffect, useState } from 'preact/hooks';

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

/** The page's state, which is kept in the URL's hash. An empty field means the default. */
export interface View extends Readonly<Record<Field, string>> {
  readonly products: readonly string[];
  readonly facets: Readonly<Record<string, string>>;
}

/** The current view, and the function that changes it and the URL. */
export interface ViewProps {
  readonly view: View;
  change(changes: Partial<View>): void;
}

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

export function useView(): ViewProps {
  const [view, setView] = useState(() => parseView(location.hash));

  useEffect(() => {
    const follow = (): void => setView(parseView(location.hash));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  function change(changes: Partial<View>): void {
    const movesAxis = ['from', 'to', 'at'].some((field) => field in changes);
    const next = { ...parseView(location.hash), ...(movesAxis && { zoom: '' }), ...changes };
    // Typing a search or panning must not fill the history with its steps.
    const isStep = 'search' in changes || 'zoom' in changes;
    const hash = formatView(next);
    history[isStep ? 'replaceState' : 'pushState'](null, '', hash);
    // Parse the hash again, as a reload would. That drops the facets that were cleared.
    setView(parseView(hash));
  }
  return { view, change };
}
