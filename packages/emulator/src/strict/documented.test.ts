import { expect, it } from 'vitest';
import { ENTITY, hourly, LOAD, openService, refusal } from '../emulator.test-support.js';

const DAY = 'query/v1.0/ts/Day/2024-01-01/2024-01-02?id=100000001';

it.each(['MW', 'EUR', 'GBP/MWh', 'kW/s', 'EUR/USD'])('takes the unit %s', async (Value) => {
  const entry = await openService({ strict: true }).register({ UnitOfMeasure: { Value } });
  expect(entry.UnitOfMeasure).toEqual({ Value });
});

it.each(['GW', 'BTU', 'EUR/t', 'EUR/MW/h', 'MW*h'])(
  'refuses the unit %s everywhere',
  async (Value) => {
    const { post, send, register } = openService({ strict: true });
    const entry = { ...(await register()), UnitOfMeasure: { Value } };
    for (const answer of [
      post(ENTITY, { ...LOAD, UnitOfMeasure: { Value } }),
      send(`${ENTITY}/100000001`, { method: 'PUT', body: JSON.stringify(entry) }),
      post('v2.1/marketdata/operations', {
        IDS: [{ ID: 100000001 }],
        OperationList: [{ Type: 'UpdateUnitOfMeasure', Params: { Value } }],
      }),
      send(`${DAY}&unitOfMeasure=${Value}`),
      send(`v2.1/uom/checkconversion?inputUnitsOfMeasure=${Value}&targetUnitOfMeasure=MW`),
      send(`v2.1/uom/checkconversion?inputUnitsOfMeasure=MW&targetUnitOfMeasure=${Value}`),
    ])
      expect(await refusal(answer)).toContain(`does not document the unit "${Value}"`);
  },
);

it.each(['Second', 'FiveMinute'])('refuses the granularity %s everywhere', async (name) => {
  const { post, send } = openService({ strict: true });
  for (const answer of [
    post(ENTITY, { ...LOAD, OriginalGranularity: name }),
    send(DAY.replace('Day', name)),
    send(DAY.replace('ts/Day', `vts/MUV/${name}`)),
  ])
    expect(await refusal(answer)).toContain(`does not document the granularity ${name}`);
});

it('sends no Coverage and hides our data routes, in the strict tenant alone', async () => {
  const { emulator, register, write, get, send } = openService();
  await register();
  await write(hourly('2024-01-01T00:00:00Z', [1, 2]));
  const row = async () => (await get(DAY, { Accept: 'application/vnd.wellhead+json' }))[0];
  expect(await row()).toHaveProperty('Coverage');

  await send('wellhead/v1/strict', { method: 'PUT', body: '{ "strict": true }' });
  expect(await row()).not.toHaveProperty('Coverage');
  const claim = send('wellhead/v1/marketdata/entity/7', {
    method: 'PUT',
    body: JSON.stringify(LOAD),
  });
  expect(await refusal(claim, 404)).toContain('Strict mode');
  expect(await get('wellhead/v1/strict')).toEqual({ strict: true });
  expect(emulator.tenant('other').strict.get()).toBe(false);
});
