import { createEmulator } from '@wellhead/emulator';
import { createHandlers } from '@wellhead/emulator/msw';
import { createClient } from '@wellhead/sdk';
import { setupServer } from 'msw/node';
import { expect, it } from 'vitest';
import curves from './curves.json' with { type: 'json' };

const baseUrl = 'http://localhost/';
const emulator = createEmulator();
setupServer(...createHandlers(emulator, { baseUrl })).listen({ onUnhandledRequest: 'error' });

it('counts 23 hours on the day that the clocks go forward', async () => {
  await emulator.seed(curves);
  const load = createClient({ baseUrl }).query.createActual().forMarketData([1]);
  const days = load.inAbsoluteDateRange('2025-03-29', '2025-03-31').inGranularity('Day');
  const rows = await days.inUnitOfMeasure('MWh').withAggregationRule('SumAndDivide').execute();
  expect(rows.map(({ value }) => value)).toEqual([240, 230]);
});
