import { createEmulator } from '@wellhead/emulator';
import { expect, it } from 'vitest';
import { MarketDataService } from '../index.js';
import { baseUrl, pick } from './history.test-support.js';

const id = 100000001;
const days = (values) => ({ start: '2024-01-01', granularity: 'Day', timeZone: 'UTC', values });

it.each([
  ['asks for', id],
  ['is counted up to', undefined],
])("gives no past to a curve that %s a deleted curve's id", async (_, wanted) => {
  const { fetch, seed, clock } = createEmulator();
  const registry = new MarketDataService({ baseUrl, fetch });
  clock.set('2024-02-01');
  await seed({ id, provider: 'Acme', name: 'old', series: days([1, 2]) });
  await registry.updateRecords({ records: [{ id, validTime: '2024-01-01', annotation: 'odd' }] });
  clock.set('2024-02-03');
  await registry.pruneHistory({ id, before: '2024-02-02T00:00:00Z' });
  await registry.deleteMarketData(id);
  await seed({ id: wanted, provider: 'Acme', name: 'new', series: days([9]) });

  expect(pick(await registry.readHistory({ id }), 'action', 'value', 'annotation')).toEqual([
    ['set', 9, null],
  ]);
  expect(await registry.readFlat({ id, asOf: '2024-02-01T12:00:00Z' })).toEqual([]);
});
