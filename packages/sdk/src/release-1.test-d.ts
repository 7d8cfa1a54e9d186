import type { BatchCommit } from '@wellhead/protocol';
import { expectTypeOf, it, vi } from 'vitest';
import {
  type Client,
  type ClientOptions,
  createClient,
  type Granularity,
  type HistoryEntry,
  type Revision,
  type TimeSeries,
  type Warning,
} from './index.js';

const client = createClient({ baseUrl: 'http://127.0.0.1/', onWarning: 'throw' });
const { query, registry, gme } = client;

it('lets a program build rows with no valueId, and mock a read with them', () => {
  const row: Revision = { validTime: '', knownTime: '', value: 1, annotation: null, tags: [] };
  const entry = {} as Omit<HistoryEntry, 'valueId'>;

  vi.spyOn(registry, 'readFlat').mockResolvedValue([row]);
  vi.spyOn(registry, 'readOverlapping').mockResolvedValue([row]);
  vi.spyOn(registry, 'readHistory').mockResolvedValue([entry]);
});

it('types the valueId of every row that a read gives as present', async () => {
  const rows = [
    ...(await registry.readFlat({ id: 1 })),
    ...(await registry.readFlat({ ids: [1] })),
    ...(await registry.readOverlapping({ id: 1 })),
    ...(await registry.readHistory({ id: 1 })),
  ];

  expectTypeOf(rows.map(({ valueId }) => valueId)).toEqualTypeOf<string[]>();
});

it('lets a program make a Client of three services', () => {
  expectTypeOf({ query, registry, gme }).toExtend<Client>();
  expectTypeOf(client).toExtend<Client>();
  expectTypeOf(client).toHaveProperty('dataQuality');
});

it('lets a program call the handler and the axios of its ClientOptions', async () => {
  const options = {} as ClientOptions;
  options.onWarning?.({} as Warning);
  const response = await options.axios?.request<number>({ url: '/' });

  expectTypeOf(response?.data).toEqualTypeOf<number | undefined>();
  expectTypeOf(createClient).toBeCallableWith(options);
});

it('lets add be the callback of map', () => {
  const base = {} as TimeSeries;
  expectTypeOf([base].map(base.add, base)).toEqualTypeOf<TimeSeries[]>();
});

it('gives each series of a plain BatchCommit a granularity', () => {
  type Column = NonNullable<BatchCommit['series']>[number];
  expectTypeOf<Column['granularity']>().toEqualTypeOf<Granularity>();
});
