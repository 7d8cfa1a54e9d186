import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { describeInChromium, openPage } from './chromium.js';

describeInChromium('the msw worker', () => {
  const files = new Map();
  const server = createServer(({ url }, response) => {
    response.statusCode = files.has(url) ? 200 : 404;
    response.setHeader('Content-Type', url.endsWith('.js') ? 'text/javascript' : 'text/html');
    response.end(files.get(url) ?? 'Not a file of this site');
  });

  beforeAll(async () => {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL('msw-page.js', import.meta.url))],
      bundle: true,
      format: 'esm',
      conditions: ['wellhead-source'],
      write: false,
    });
    const worker = createRequire(import.meta.url).resolve('msw/mockServiceWorker.js');
    files.set('/', '<!doctype html><script type="module" src="page.js"></script>');
    files.set('/page.js', outputFiles[0].text);
    files.set('/mockServiceWorker.js', readFileSync(worker));
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterAll(() => void server.close());

  async function startPage(transport) {
    const page = await openPage(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate((name) => start(name), transport);
    return page;
  }

  async function dailyEnergyOn(page) {
    const rows = await page.evaluate(() => dailyEnergy.execute());
    return rows.map(({ time, value }) => [time, value]);
  }

  const DAILY_ENERGY = [
    ['2019-03-30T00:00:00+01:00', 240],
    ['2019-03-31T00:00:00+01:00', 230],
  ];

  it.each(['axios', 'fetch'])(
    'lets the SDK write, read a 23-hour day and retry over %s',
    async (transport) => {
      const page = await startPage(transport);
      expect(await dailyEnergyOn(page)).toEqual(DAILY_ENERGY);

      for (const fault of [{ status: 503 }, { drop: true }, { cutBody: true }]) {
        await page.evaluate(
          (kind) => void faults.add({ route: 'query', times: 1, ...kind }),
          fault,
        );
        expect(await dailyEnergyOn(page)).toEqual(DAILY_ENERGY);
      }
      expect(await page.evaluate(() => faults.list().map(({ hits }) => hits))).toEqual([1, 1, 1]);
    },
  );

  it('answers a plain fetch, and leaves other requests to the site', async () => {
    const page = await startPage('axios');
    const read = (path) => page.evaluate(async (url) => (await fetch(url)).text(), path);
    const entry = await read('/acme/v2.1/marketdata/entity?provider=Acme&curveName=load');
    expect(JSON.parse(entry)).toMatchObject({
      MarketDataName: 'load',
      UnitOfMeasure: { Value: 'MW' },
    });
    expect(await read('/acme/logo.png')).toBe('Not a file of this site');
  });
});
