import { type CallOptions, ValidationError } from '@wellhead/http';
import { iteratePages, mapConcurrently } from '@wellhead/http/internal';
import { type QuerySpec, readFilter, searchFacet } from '@wellhead/protocol';
import { urlFieldsOf } from '../builders/steps.js';
import type { QueryRun, Resolved } from '../run/query-run.js';
import { rowsRoute } from '../run/rows-route.js';
import { narrowToRange } from '../time-range/narrow-to-range.js';
import type { QuoteKind, QuoteRow } from './quote-kinds.js';
import { inDeliveryOrder, listStoredProducts, PAGE_SIZE } from './stored-products.js';
import { windowSpan, ZONE_MARGIN_MS } from './window-span.js';

/** Leaves room for the rest of a query string within the 2,048 characters that IIS allows. */
const PRODUCT_CHARACTERS = 1500;

/** The curve and the products of one request. */
export interface ProductGroup {
  readonly ids: readonly [number];
  readonly products: readonly string[];
}

/** For `forAllProducts`: the products that each curve quotes in the window, split among requests. */
export async function findAllProducts(
  run: QueryRun,
  kind: QuoteKind,
  { selection, window }: Resolved,
): Promise<ProductGroup[]> {
  const { plan, metadata, options } = run;
  const { filterId } = selection;
  const ids = filterId === undefined ? selection.ids : await idsOfFilter(run, kind, filterId);
  const carries = plan.filler?.kind === 'LatestValidValue';
  const { from, to } = windowSpan(plan);

  async function groupsOfCurve(id: number, signal?: AbortSignal): Promise<ProductGroup[]> {
    const stored = await listStoredProducts(run, id, { signal });
    if (!stored) return [];
    metadata.noteAnswer(id);
    const near = stored.filter(
      (each) => each.from < to + ZONE_MARGIN_MS && (carries || each.to > from - ZONE_MARGIN_MS),
    );
    if (near.length === 0) await requireType(run, kind, id, { signal });
    const candidates = inGroups(id, inDeliveryOrder(near));
    if (plan.filler?.kind === 'NoFill') return candidates;
    // Filled rows would not tell which of the candidates have a quote, so a first read finds out.
    const filler = carries ? plan.filler : { kind: 'NoFill' };
    const quoted = await mapConcurrently(
      candidates,
      (group, signal) =>
        quotedProducts(run, kind, { ...urlFieldsOf(plan), ...group, window, filler }, { signal }),
      signal,
    );
    return inGroups(id, quoted.flat());
  }
  return (await mapConcurrently(ids, groupsOfCurve, options?.signal)).flat();
}

async function quotedProducts(
  run: QueryRun,
  { fields }: QuoteKind,
  spec: QuerySpec & ProductGroup & { readonly filler: unknown },
  options: CallOptions,
): Promise<string[]> {
  const { filter } = await narrowToRange(run, spec, options);
  const quoted = new Set<string>();
  for await (const rows of run.http.stream(rowsRoute(run), spec, options))
    for (const row of rows as QuoteRow[])
      if (fields.some((field) => row[field] !== null) && (filter?.keeps(row) ?? true))
        quoted.add(row.product);
  return spec.products.filter((product) => quoted.has(product));
}

function inGroups(id: number, products: readonly string[]): ProductGroup[] {
  const groups: string[][] = [];
  let room = 0;
  for (const product of products) {
    const length = `&p=${encodeURIComponent(product)}`.length;
    if (length > room) {
      groups.push([]);
      room = PRODUCT_CHARACTERS;
    }
    groups.at(-1)?.push(product);
    room -= length;
  }
  return groups.map((group) => ({ ids: [id], products: group }));
}

/** The server refuses a curve of another type, but is asked nothing about one with no products. */
async function requireType(
  { http }: QueryRun,
  { type }: QuoteKind,
  id: number,
  options: CallOptions,
): Promise<void> {
  const entry = await http.lookUp(id, options);
  if (entry && entry.type !== type)
    throw new ValidationError(
      `Curve ${id} has the type ${entry.type}, and this query is for ${type}. Use the query for its type.`,
    );
}

async function idsOfFilter(
  { http, options }: QueryRun,
  { type }: QuoteKind,
  id: number,
): Promise<number[]> {
  const { searchText, filters } = await http.call(readFilter, { id }, options);
  const search = {
    searchText,
    filters: { Type: [type], ...filters },
    doNotLoadAdditionalInfo: true,
  };
  const curves = iteratePages(async (page) => {
    const found = await http.call(searchFacet, { ...search, page, pageSize: PAGE_SIZE }, options);
    return { items: found.results, total: found.countResults };
  });
  const ids = new Set<number>();
  for await (const curve of curves) if (curve.type === type) ids.add(curve.marketDataId);
  return [...ids];
}
