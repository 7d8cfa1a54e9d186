import {
  type CallOptions,
  type CurveReference,
  type HttpClient,
  mapConcurrently,
} from '@wellhead/http';
import type { CurveLabel, MarketDataIdentifier } from '@wellhead/protocol';

/** A curve and its rows, of which there is at least one. */
export interface CurveRows<Row> extends CurveLabel {
  readonly rows: readonly [Row, ...Row[]];
}

export interface FetchedCurves<Row> {
  readonly curves: readonly CurveRows<Row>[];
  readonly idsWithoutRows: readonly number[];
  readonly unknownNames: readonly MarketDataIdentifier[];
}

const IDS_PER_REQUEST = 25;

/** Fetches each curve once, and keeps the order asked for whatever order the server uses. */
export async function fetchCurves<Row extends CurveLabel>(
  http: HttpClient,
  references: readonly CurveReference[],
  fetchRows: (ids: readonly number[]) => Promise<readonly Row[]>,
  options: CallOptions | undefined,
): Promise<FetchedCurves<Row>> {
  const resolved = await mapConcurrently(references, async (curve) =>
    typeof curve === 'number'
      ? curve
      : ((await http.lookUp(curve, options))?.marketDataId ?? curve),
  );
  const ids = [...new Set(resolved.filter((curve) => typeof curve === 'number'))];
  const parts = await mapConcurrently(partition(ids), async (part) =>
    groupByCurve(part, await fetchRows(part)),
  );
  const curves = parts.flat();
  const answered = new Set(curves.map(({ id }) => id));
  return {
    curves,
    idsWithoutRows: ids.filter((id) => !answered.has(id)),
    unknownNames: resolved.filter((curve) => typeof curve !== 'number'),
  };
}

function partition(ids: readonly number[]): number[][] {
  return Array.from({ length: Math.ceil(ids.length / IDS_PER_REQUEST) }, (_, part) =>
    ids.slice(part * IDS_PER_REQUEST, (part + 1) * IDS_PER_REQUEST),
  );
}

function groupByCurve<Row extends CurveLabel>(
  ids: readonly number[],
  rows: readonly Row[],
): CurveRows<Row>[] {
  const groups = new Map<number, Row[]>(ids.map((id) => [id, []]));
  for (const row of rows) groups.get(row.id)?.push(row);
  return [...groups.values()].filter(hasItems).map((group) => {
    const [{ id, provider, name }] = group;
    return { id, provider, name, rows: group };
  });
}

function hasItems<Item>(list: Item[]): list is [Item, ...Item[]] {
  return list.length > 0;
}
