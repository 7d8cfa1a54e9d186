import type { Upstream } from '@wellhead/emulator/store';
import { isApiError, type MarketData } from '@wellhead/sdk';
import type { Client } from '../cli/connect.js';
import { inFlags, messageOf } from '../cli/errors.js';
import { withTransformAndUnit } from '../cli/pull/read-source.js';
import type { UpstreamSettings } from '../server/upstream-options.js';
import { connectUpstream } from './connect-upstream.js';
import { readData } from './read-data.js';

const PAGE_SIZE = 500;
const MOST_FOUND = 20_000;

/** The upstream as the emulator asks it: only with GETs, on routes that Artesian documents. */
export function openUpstream(
  { url, apiKey, refreshMs }: UpstreamSettings,
  closed: AbortSignal,
): Upstream {
  const warn = (message: string): void => {
    if (!closed.aborted) console.error(`warning: ${message}`);
  };
  const source = connectUpstream(
    { baseUrl: url, apiKey, onWarning: ({ message }) => warn(`The upstream: ${message}`) },
    closed,
  );
  const { registry } = source;
  return {
    refreshMs,
    warn,
    readEntry: explained(async (key) => {
      const entry = await (typeof key === 'number'
        ? registry.readMarketDataRegistryById(key)
        : registry.readMarketDataRegistryByName(key.provider, key.name));
      return entry && withTransformAndUnit(source, entry);
    }),
    search: explained((criteria) => search(source, criteria)),
    listTransforms: explained(() =>
      collect(registry.iterateTimeTransforms({ userDefined: true, pageSize: PAGE_SIZE })),
    ),
    listFilters: explained(() => collect(registry.iterateFilters({ pageSize: PAGE_SIZE }))),
    listRanges: explained(({ marketDataId }) =>
      collect(registry.iterateCurveRange(marketDataId, { pageSize: PAGE_SIZE })),
    ),
    readData: explained((request, take) => readData(source, request, take)),
  };
}

async function search(
  source: Client,
  criteria: Parameters<Upstream['search']>[0],
): Promise<MarketData[]> {
  const found: MarketData[] = [];
  const sorts = ['MarketDataId asc'] as const;
  for await (const entry of source.registry.iterateMarketData({
    ...criteria,
    sorts,
    pageSize: PAGE_SIZE,
  })) {
    if (found.length === MOST_FOUND)
      throw new Error(`It finds more than ${MOST_FOUND} curves. Add words or filters.`);
    found.push(await withTransformAndUnit(source, entry));
  }
  return found;
}

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Only the message goes on, from which the client has taken the key. Advice on a 401 must name the right key. */
function explained<Args extends unknown[], Result>(
  work: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  return (...args) =>
    work(...args).catch((error: unknown) => {
      throw new Error(
        isApiError(error) && error.status === 401
          ? 'It needs a key that it knows. Give one in --upstream-api-key or WELLHEAD_UPSTREAM_API_KEY.'
          : inFlags(messageOf(error)),
      );
    });
}
