import { once } from 'node:events';
import { get } from 'node:http';
import { expect, it } from 'vitest';
import { serve } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';

it('serves the built page with no key, behind the Host guard, and no data with it', async () => {
  const { url } = await serve(scratchFolder(), '--api-key', 'secret');
  const page = await fetch(url);
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'self'");

  const links = [...(await page.text()).matchAll(/(?:src|href)="\.(\/[^"]+)"/g)];
  expect(links.length).toBeGreaterThan(0);
  for (const [, path] of links) {
    const { status, headers } = await fetch(url + path, { method: 'HEAD' });
    expect([path, status, headers.get('X-Content-Type-Options')]).toEqual([path, 200, 'nosniff']);
  }

  expect((await fetch(`${url}/v2.1/marketdata/entity/100000001`)).status).toBe(401);
  const [foreign] = await once(get(url, { headers: { Host: 'other.example' } }), 'response');
  expect(foreign.resume().statusCode).toBe(403);
});
