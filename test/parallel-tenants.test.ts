import { expect, it } from 'vitest';
import { addCurve, connect, FIRST_ID, hourly, read, start } from './support/faulty-server.js';

it('keeps the data, faults and requests of parallel tenants apart', async () => {
  const { url, emulator } = await start();
  const runTest = async (number) => {
    const tenant = emulator.tenant(`test-${number}`);
    const client = connect(`${url}/test-${number}/`);
    await addCurve(client, 'load', Array(24).fill(number));
    tenant.faults.add({ route: 'query', status: 500 + number, times: number });
    const rows = await hourly(client, [FIRST_ID]).execute();

    expect(rows.map(({ value }) => value)).toEqual(Array(24).fill(number));
    expect(client.retries.map(({ error }) => error.status)).toEqual(
      Array(number).fill(500 + number),
    );
    expect(tenant.requests.list().map(({ status }) => status)).toEqual(
      client.responses.map(({ status }) => status),
    );
  };
  await Promise.all([1, 2, 3, 4, 5].map(runTest));

  await emulator.tenant('test-1').reset();
  expect(await read(connect(`${url}/test-1/`))).toBeNull();
  expect(await read(connect(`${url}/test-2/`))).toMatchObject({ marketDataName: 'load' });
  expect(await read(connect(url))).toBeNull();
});

it("counts each tenant's relative windows from its own clock", async () => {
  const { url, emulator } = await start();
  const valuesOn = async (name, date) => {
    const tenant = emulator.tenant(name);
    const series = { start: '2024-01-01', granularity: 'Day', timeZone: 'UTC', values: [1, 2, 3] };
    await tenant.seed({ provider: 'Grid', name: 'load', series });
    tenant.clock.set(date);
    const query = connect(`${url}/${name}/`).query.createActual().forMarketData([FIRST_ID]);
    const rows = await query.inRelativePeriod('P1D').inGranularity('Day').execute();
    return rows.map(({ value }) => value);
  };
  expect(
    await Promise.all([valuesOn('early', '2024-01-01'), valuesOn('late', '2024-01-03')]),
  ).toEqual([[1], [3]]);
});
