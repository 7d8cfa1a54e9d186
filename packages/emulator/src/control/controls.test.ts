import { registerWithId } from '@wellhead/protocol';
import { expect, it } from 'vitest';
import { ENTITY, LOAD, NOW, openService, refusal } from '../emulator.test-support.js';

const series = {
  start: '2024-03-30',
  granularity: 'Day',
  timeZone: 'Europe/Rome',
  values: [1, 2, 3],
};
const load = { provider: 'Acme', name: 'Load', series };
const put = (body) => ({ method: 'PUT', body: JSON.stringify(body) });

it("counts relative windows from the tenant's own clock", async () => {
  const { emulator, values, send, post, get } = openService();
  await emulator.seed(load);
  const today = () => values('Day/P1D?id=100000001');
  emulator.clock.set('2024-03-30T23:30:00Z');
  expect(await today()).toEqual([2]);
  await post('wellhead/v1/clock/advance', { ms: 23 * 3_600_000 });
  expect(await today()).toEqual([3]);
  await send('wellhead/v1/clock', put({ now: '2024-03-30T12:00:00+01:00' }));
  expect(await get('wellhead/v1/clock')).toEqual({ now: '2024-03-30T11:00:00.000Z' });
  expect(emulator.tenant('other').clock.now()).toBe(NOW);
  await send('wellhead/v1/clock', { method: 'DELETE' });
  expect(emulator.clock.now()).toBe(NOW);
});

it.each(['2024-03-30T12:00:00', 'soon', 1e18, new Date(Number.NaN), undefined])(
  'refuses to set the clock to %s',
  (time) => expect(() => openService().emulator.clock.set(time)).toThrow(/^now is /),
);

it('resets one tenant, ids included, and leaves the others', async () => {
  const { emulator, post, send, register } = openService();
  await Promise.all([emulator.seed(load), emulator.tenant('other').seed(load)]);
  emulator.clock.set(0);
  emulator.strict.set(true);
  emulator.faults.add({ status: 500 });
  await send(ENTITY);
  expect((await post('wellhead/v1/reset', undefined)).status).toBe(204);
  const { clock, strict, faults, requests } = emulator;
  expect([clock.now(), strict.get(), faults.list(), requests.list()]).toEqual([NOW, false, [], []]);
  expect((await register()).MarketDataId).toBe(100000001);
  expect((await send(`other/${ENTITY}/100000001`)).status).toBe(200);
});

it('logs requests without their keys, and leaves out the controls', async () => {
  const { send, get } = openService({ apiKeys: ['s3cret'] });
  await send(`${ENTITY}/7?apiKey=abc&x=s3cret&y=wrong&id=1`, { headers: { 'X-Api-Key': 'wrong' } });
  expect(await get('wellhead/v1/health')).toEqual({ status: 'ok' });
  await refusal(send('wellhead/v1/requests'), 401);
  expect(await get('wellhead/v1/requests', { 'X-Api-Key': 's3cret' })).toEqual([
    {
      time: '2024-01-05T10:00:00.000Z',
      method: 'GET',
      path: `${ENTITY}/7`,
      query: 'apiKey=***&x=***&y=***&id=1',
      status: 401,
      faulted: false,
    },
  ]);
});

it('keeps the latest 1,000 requests', async () => {
  const { emulator, send } = openService();
  for (let id = 1; id <= 1002; id++) await send(`${ENTITY}/${id}`);
  expect(emulator.requests.list()).toHaveLength(1000);
  expect(emulator.requests.list()[0].path).toBe(`${ENTITY}/3`);
});

it('registers under a given id, which later registrations pass over', async () => {
  const { send, register } = openService();
  const claim = (id, name) =>
    send(`wellhead/v1/marketdata/entity/${id}`, put({ ...LOAD, MarketDataName: name }));
  const entry = await (await claim(100000002, 'Copy')).json();
  expect(await (await claim(100000002, 'Copy')).json()).toEqual(entry);
  expect(await refusal(claim(100000002, 'Other'), 409)).toContain('Acme/Copy (100000002) holds');
  expect(await refusal(claim(5, 'Copy'), 409)).toContain('already registered');
  expect((await register()).MarketDataId).toBe(100000001);
  expect((await register({ MarketDataName: 'Next' })).MarketDataId).toBe(100000003);

  const body = { ...registerWithId.decodeResponse(entry), marketDataName: 'Again' };
  const request = registerWithId.encodeRequest({ id: 9, body });
  expect((await (await send(request.url, put(request.body))).json()).MarketDataId).toBe(9);
});

it.each([
  ['GET', 'v2.1/marketdata/entitty/7', 'GET v2.1/marketdata/entity/{id}'],
  ['GET', 'v2.1/marketdata/upsertdata', 'POST v2.1/marketdata/upsertdata'],
  ['GET', 'acme/query/v1/ts/Day/P1D', 'GET query/v1.0/ts/{granularity}/{window}'],
  ['DELETE', 'wellhead/v1/fault', 'DELETE wellhead/v1/faults'],
  ['GET', 'wellhead/v1/healthz', 'GET wellhead/v1/health'],
])('names the route nearest to %s %s', async (method, path, nearest) => {
  expect(await refusal(openService().send(path, { method }), 404)).toContain(
    `The nearest is ${nearest}.`,
  );
});

it.each([
  ['/x/', 'x/'],
  ['a//b', 'a/b/'],
  ['/', ''],
])('seeds the tenant %j where the URL /%s reaches it', async (name, path) => {
  const { emulator } = openService();
  await emulator.tenant(name).seed(load);
  const response = await emulator.fetch(`http://localhost/${path}v2.1/marketdata/entity/100000001`);
  expect(response.status).toBe(200);
});

it.each(['..', 'a/./b', 'x/v2.1', 'http://localhost/x/'])(
  'refuses the tenant %j, which no base URL addresses',
  (name) => expect(() => openService().emulator.tenant(name)).toThrow('cannot be a tenant'),
);

it.each([
  ['health', 'GET wellhead/v1/health'],
  ['acme/health', 'GET wellhead/v1/health'],
  ['clock', 'GET wellhead/v1/clock'],
])('suggests the prefix that /%s lacks', async (path, nearest) => {
  const response = await openService().emulator.fetch(`http://localhost/${path}`);
  expect((await response.json()).detail).toContain(`The nearest is ${nearest}.`);
});

it('rejects a seed with the code that a client would give', async () => {
  const { emulator } = openService();
  await emulator.seed(load);
  await expect(emulator.seed({ ...load, colour: 1 })).rejects.toMatchObject({ code: 'VALIDATION' });
  await expect(emulator.seed({ ...load, id: 7 })).rejects.toMatchObject({ code: 'CONFLICT' });
});
