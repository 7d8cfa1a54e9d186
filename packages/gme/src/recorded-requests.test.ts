import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { GMEPublicOfferService } from './index.js';

const recorded = JSON.parse(
  readFileSync(new URL('../../protocol/fixtures/recorded-requests.json', import.meta.url), 'utf8'),
).requests.filter(({ call }) => call.startsWith('GME '));

const day = (gme) => gme.createQuery().forDate('2024-01-01').forPurpose('BID').forStatus('ACC');
const paging = { page: 1, pageSize: 10 };
const CALLS = {
  'python GME extract': (gme) => day(gme).execute(),
  'python GME extract, all filters': (gme) =>
    day(gme)
      .withPagination(1, 100)
      .forScope(['GR1'])
      .forUnitType(['UP'])
      .forUnit(['UP_1', 'UP_2'])
      .forGenerationType(['GAS'])
      .forOperators(['Op One'])
      .forZone(['NORD', 'SUD'])
      .forMarket(['MGP', 'MI1'])
      .forBAType(['NETT'])
      .execute(),
  'python GME extract, generation type OIL': (gme) => day(gme).forGenerationType(['OIL']).execute(),
  'js GME extract': (gme) => day(gme).forMarket(['MGP', 'MI1']).withPagination(1, 100).execute(),
  'js GME operators': (gme) =>
    gme.readOperators({ ...paging, operatorFilter: 'Op', sort: ['Id asc'] }),
  'js GME units': (gme) => gme.readUnits({ ...paging, unitFilter: 'UP' }),
  'js GME mapping list': (gme) => gme.readUnitConfigurationMappings(paging),
  'js GME mapping read': (gme) => gme.readUnitConfigurationMapping('UP_1'),
  'js GME mapping upsert': (gme) =>
    gme.upsertUnitConfigurationMapping({
      unit: 'UP_1',
      mappings: [{ generationType: 'GAS', from: '2024-01-01', to: '2024-01-03' }],
    }),
  'js GME mapping delete': (gme) => gme.deleteUnitConfigurationMapping('UP_1'),
};

/** A URL without its spelling: slashes, the API's version, the order of parameters and the style of lists. */
function meaningOf(url) {
  const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
  searchParams.delete('_');
  return {
    path: pathname.replace('//', '/').replace('v1.0', 'v2.0'),
    params: Object.fromEntries(
      [...searchParams.keys()].map((name) => [name, searchParams.getAll(name).join()]),
    ),
  };
}

it('has a call for every recorded request', () => {
  expect(recorded.map(({ sdk, call }) => `${sdk} ${call}`)).toEqual(Object.keys(CALLS));
});

it.each(recorded)('means the same as $sdk: $call', async ({ sdk, call, method, url, body }) => {
  const sent = [];
  const fetch = async (request) => {
    const text = await request.text();
    sent.push({
      method: request.method,
      ...meaningOf(request.url),
      body: text ? JSON.parse(text) : undefined,
    });
    return Response.json({ Page: 1, PageSize: 1, Count: 0, Data: [], Unit: 'UP_1' });
  };
  await CALLS[`${sdk} ${call}`](
    new GMEPublicOfferService({ baseUrl: 'http://127.0.0.1/tenant/', fetch }),
  );
  // The Python SDK sends OIL as RS, and the JS SDK a null that we leave out.
  const meant = meaningOf(url.replace('generationType=RS', 'generationType=OIL'));
  expect(sent).toEqual([{ method, ...meant, body: body && { ...body, ETag: undefined } }]);
});
