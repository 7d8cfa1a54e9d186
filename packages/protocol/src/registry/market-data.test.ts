import { expect, it } from 'vitest';
import { readMarketDataById, readMarketDataByName, registerMarketData } from '../index.js';

const input = {
  providerName: 'Acme',
  marketDataName: 'Load',
  type: 'ActualTimeSerie',
  originalGranularity: 'Day',
  originalTimezone: 'CET',
  unitOfMeasure: 'MW',
  tags: { Area: ['North'] },
};
const wire = {
  ProviderName: 'Acme',
  MarketDataName: 'Load',
  Type: 'ActualTimeSerie',
  OriginalGranularity: 'Day',
  OriginalTimezone: 'CET',
  UnitOfMeasure: { Value: 'MW' },
  Tags: [{ Key: 'Area', Value: ['North'] }],
};

it('writes an entity with a boxed unit and a list of tags, not to be sent twice', () => {
  expect(registerMarketData.encodeRequest({ body: input })).toStrictEqual({
    method: 'POST',
    url: 'v2.1/marketdata/entity',
    body: wire,
  });
  expect(registerMarketData.safeToRepeat).toBe(false);
});

it('reads keys in any case, and null as absent', () => {
  const { ProviderName, ...rest } = wire;
  const body = { ...rest, providername: ProviderName, Path: null };
  expect(registerMarketData.decodeRequest({ params: {}, body })).toEqual({ body: input });
});

it("reads another server's entity, even with a unit that we do not know", () => {
  const entity = {
    ...wire,
    MarketDataId: 7,
    ETag: 'e1',
    UnitOfMeasure: { Value: 'blorp' },
    DataLastWritedAt: '2024-01-05T10:00:00Z',
    Extra: 1,
  };
  expect(readMarketDataById.decodeResponse(entity)).toEqual({
    ...input,
    marketDataId: 7,
    eTag: 'e1',
    unitOfMeasure: 'blorp',
    aggregationRule: 'Undefined',
    dataLastWrittenAt: '2024-01-05T10:00:00Z',
  });
});

it('addresses a curve by id, or by escaped names', () => {
  expect(readMarketDataById.encodeRequest({ id: 7 }).url).toBe('v2.1/marketdata/entity/7');
  expect(readMarketDataByName.encodeRequest({ provider: 'A&B', name: 'é/#+' }).url).toBe(
    'v2.1/marketdata/entity?provider=A%26B&curveName=%C3%A9%2F%23%2B',
  );
});

it.each([
  [{ providerName: 'a;b' }, 'providerName is "a;b". Remove its quotes'],
  [{ providerName: 'x'.repeat(51) }, 'Give 1 to 50 characters'],
  [{ marketDataName: 'a\nb' }, 'line breaks'],
  [{ tags: new Map([['Area', ['North']]]) }, 'tags is an object. Give a plain object.'],
  [{ tags: { Area: 'North' } }, '"North". Give a list'],
])('refuses to register %j', (fields, words) => {
  expect(() => registerMarketData.encodeRequest({ body: { ...input, ...fields } })).toThrow(words);
});
