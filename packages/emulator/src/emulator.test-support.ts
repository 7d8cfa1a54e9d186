import { expect } from 'vitest';
import { createEmulator, type EmulatorOptions } from './emulator.js';

export const NOW = Date.parse('2024-01-05T10:00:00Z');
export const ENTITY = 'v2.1/marketdata/entity';
export const UPSERT = 'v2.1/marketdata/upsertdata';

export const LOAD = {
  ProviderName: 'Acme',
  MarketDataName: 'Load',
  Type: 'ActualTimeSerie',
  OriginalGranularity: 'Hour',
  OriginalTimezone: 'Europe/Berlin',
  AggregationRule: 'AverageAndReplicate',
  UnitOfMeasure: { Value: 'MW' },
};

/** An emulator that is spoken to in literal URLs and JSON. Its curve is `LOAD` unless changed. */
export function openService(options: EmulatorOptions = {}, base = 'http://localhost/') {
  const emulator = createEmulator({ now: () => NOW, ...options });
  const send = (path: string, init?: RequestInit) => emulator.fetch(base + path, init);
  const post = (path: string, body: unknown) =>
    send(path, { method: 'POST', body: JSON.stringify(body) });
  const get = async (path: string, headers = {}) => resultOf(await send(path, { headers }));
  const upsert = (rows, fields = {}) =>
    post(UPSERT, {
      ID: { Provider: 'Acme', Name: 'Load' },
      Timezone: 'UTC',
      Rows: rows.map(([Key, Value]) => ({ Key, Value })),
      ...fields,
    });
  return {
    emulator,
    send,
    post,
    get,
    upsert,
    register: async (fields = {}) => resultOf(await post(ENTITY, { ...LOAD, ...fields })),
    write: async (rows, fields = {}) => {
      const response = await upsert(rows, fields);
      expect(response.status, await response.text()).toBe(204);
    },
    /** The values of a query, given from its granularity on. */
    values: async (query: string) => (await get(`query/v1.0/ts/${query}`)).map((row) => row.D),
  };
}

/** Rows an hour apart, from an instant. */
export function hourly(start: string, values: readonly (number | null)[]) {
  return values.map((value, hour) => [
    new Date(Date.parse(start) + hour * 3_600_000).toISOString().slice(0, 19),
    value,
  ]);
}

/** Checks that the answer is a problem document with this status, and gives its detail. */
export async function refusal(answer: Promise<Response>, status = 400): Promise<string> {
  const response = await answer;
  const problem = await response.json();
  expect(response.status, problem.detail).toBe(status);
  expect(response.headers.get('Content-Type')).toBe('application/problem+json');
  expect(problem).toEqual({
    type: 'about:blank',
    title: expect.any(String),
    status,
    detail: expect.any(String),
  });
  return problem.detail;
}

async function resultOf(response: Response) {
  const body = await response.json();
  expect(response.status, body.detail).toBe(200);
  expect(response.headers.get('Content-Type')).toBe('application/json');
  return body;
}
