import { expect } from 'vitest';
import { ENTITY, openService, UPSERT } from '../emulator.test-support.js';
import { decodeChunk } from '../engine/points/chunk-codec.js';
import { WHOLE_LANE } from '../engine/write/curve-writer.js';
import { createMemoryStore } from '../store/memory-store.js';

const ID = { Provider: 'Acme', Name: 'Load' };
const curve = 100000001;

export const kv = (record) => Object.entries(record).map(([Key, Value]) => ({ Key, Value }));

export async function done(answer) {
  const response = await answer;
  expect(response.status, await response.text()).toBe(204);
}

/** A service with one daily CET curve, and a view of what its store holds. */
export async function openCurve(Type, entry = {}) {
  const store = createMemoryStore();
  const service = openService({ store });
  const shape = {
    OriginalGranularity: 'Day',
    OriginalTimezone: 'CET',
    AggregationRule: 'Undefined',
  };
  await service.register({ Type, ...shape, ...entry });
  const read = (work) => store.read('default', work);
  const points = async (lane = '') =>
    (await read((view) => view.readChunks({ curve, lane }, WHOLE_LANE))).flatMap(rowsOf);
  return {
    ...service,
    put: (body) => service.post(UPSERT, { ID, Timezone: 'CET', ...body }),
    drop: (body) =>
      service.post('v2.1/marketdata/deletedata', {
        ID,
        RangeStart: '0001-01-01T00:00:00',
        RangeEnd: '9999-12-31T00:00:00',
        ...body,
      }),
    ranges: (query = 'page=1&pageSize=10') => service.get(`${ENTITY}/${curve}/curves?${query}`),
    lanes: () => read((view) => view.listLanes(curve)),
    points,
    log: async (lane = '') =>
      (await read((view) => view.readLog({ curve, lane }, WHOLE_LANE))).map((change) => [
        change.write.sequence,
        change.action,
        rowsOf(change),
      ]),
  };
}

/** Each row's position as a date, or as a UTC time unless it is midnight, then its values. */
function rowsOf({ data }) {
  const { positions, columns } = decodeChunk(data);
  return Array.from(positions, (position, row) => [
    new Date(position).toISOString().slice(0, 16).replace('T00:00', ''),
    ...columns.map((column) => (Number.isNaN(column[row]) ? null : column[row])),
  ]);
}
