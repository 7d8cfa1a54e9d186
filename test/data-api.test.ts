import { createEmulator } from '@wellhead/emulator';
import { createClient } from '@wellhead/sdk';
import { expect, it } from 'vitest';

const zone = 'Europe/Berlin';
const pick = (rows, ...fields) => rows.map((row) => fields.map((field) => row[field]));

/** A client on 28 October 2024, the day after one of 25 hours. */
function setUp() {
  const now = () => Date.UTC(2024, 9, 28, 12);
  const emulator = createEmulator({ now });
  const network = { losesNextAnswer: false };
  const client = createClient({
    baseUrl: 'http://127.0.0.1:4750/acme/',
    now,
    retry: { baseDelayMs: 1 },
    onWarning: () => {},
    fetch: async (request) => {
      const response = await emulator.fetch(request);
      if (!network.losesNextAnswer) return response;
      network.losesNextAnswer = false;
      return new Response('', { status: 502 });
    },
  });
  async function register(name, type, originalGranularity, more = {}) {
    const curve = client.registry.getMarketDataReference({ provider: 'Acme', name });
    await curve.register({ type, originalGranularity, originalTimezone: zone, ...more });
    return curve;
  }
  return { ...client, register, network };
}

it('registers, writes, reads and deletes a curve of each of the five types', async () => {
  const { query, registry, register } = setUp();
  const power = { aggregationRule: 'AverageAndReplicate', unitOfMeasure: 'MW' };
  const read = (builder, curve) =>
    builder
      .forMarketData([curve.identifier])
      .inAbsoluteDateRange('2024-10-26', '2024-10-28')
      .inTimeZone(zone);

  // 10 MW of wind and 500 kW of solar, from 26 October 00:00 to 28 October 06:00.
  const wind = await register('wind', 'ActualTimeSerie', 'Hour', power);
  const solar = await register('sun', 'ActualTimeSerie', 'Hour', { ...power, unitOfMeasure: 'kW' });
  const hours = Array.from({ length: 55 }, (_, hour) => new Date(Date.UTC(2024, 9, 25, 22 + hour)));
  for (const [curve, value] of [
    [wind, 10],
    [solar, 500],
  ]) {
    const writer = curve.editActual();
    writer.setData(hours.map((hour) => [hour, value]));
    await writer.save();
  }
  const orderedReferencedMarketDataIds = [wind.marketDataId, solar.marketDataId];
  const total = await register('total', 'ActualTimeSerie', 'Hour', {
    ...power,
    derivedCfg: { derivedAlgorithm: 'Sum', orderedReferencedMarketDataIds },
  });
  const energy = read(query.createActual(), total)
    .inGranularity('Day')
    .inUnitOfMeasure('MWh')
    .withAggregationRule('SumAndDivide');
  const valuesOf = async (builder) => (await builder.execute()).map(({ value }) => value);
  expect(await valuesOf(energy)).toEqual([24 * 10.5, 25 * 10.5]);
  expect(await valuesOf(energy.withTimeTransform('GASDAY66'))).toEqual([25 * 10.5, 24 * 10.5]);
  expect(await valuesOf(energy.inRelativePeriod('P-1D'))).toEqual([25 * 10.5]);
  await solar.editActual().delete({ start: '2024-10-27', end: '2024-10-28' });
  expect(await valuesOf(energy)).toEqual([252, 250]);

  const forecast = await register('forecast', 'VersionedTimeSerie', 'Day');
  const [early, late] = ['2024-10-24T06:00:00', '2024-10-25T06:00:00'];
  for (const [version, values] of [
    [early, { '2024-10-26': 1, '2024-10-27': 2 }],
    [late, { '2024-10-27': 0 }],
  ]) {
    const writer = forecast.editVersioned(version);
    writer.setData(Object.entries(values));
    await writer.save();
  }
  const versions = read(query.createVersioned(), forecast).inGranularity('Day');
  expect(pick(await versions.forMUV().execute(), 'version', 'value')).toEqual([
    [early, 1],
    [late, 0],
  ]);
  expect(await valuesOf(versions.forMUV(early))).toEqual([1, 2]);
  expect(await valuesOf(versions.forLastNVersions(2))).toEqual([1, 2, null, 0]);
  expect(await valuesOf(versions.forLastOfDays('P-3D'))).toEqual([null, 0]);
  await forecast.editVersioned(late).delete();
  expect(await valuesOf(versions.forMostRecent())).toEqual([1, 2]);

  const forwards = await register('forwards', 'MarketAssessment', 'Day');
  const assessments = forwards.editMarketAssessment();
  assessments.tryAddData('2024-10-26', 'Nov-24', { settlement: 91.5 });
  assessments.tryAddData('2024-10-27', 'Cal 25, base', { settlement: 88 });
  await assessments.save();
  const settlements = read(query.createMarketAssessment(), forwards).withFillCustomValue({
    settlement: 0,
  });
  expect(
    pick(await settlements.forProducts(['M+1', 'Cal 25, base']).execute(), 'product', 'settlement'),
  ).toEqual([
    ['M+1', 91.5],
    ['M+1', 0],
    ['Cal 25, base', 0],
    ['Cal 25, base', 88],
  ]);
  expect(pick(await settlements.forProducts(['Cal 25, base']).execute(), 'settlement')).toEqual([
    [0],
    [88],
  ]);

  const book = await register('book', 'BidAsk', 'Day');
  const quotes = book.editBidAsk();
  quotes.tryAddData('2024-10-26', '2025', { bestBidPrice: -1, bestAskPrice: 2 });
  await quotes.save();
  const carried = read(query.createBidAsk(), book)
    .forProducts(['Y+1'])
    .withFillLatestValue('P1D', true);
  expect(pick(await carried.execute(), 'time', 'bestBidPrice', 'bestAskPrice')).toEqual([
    ['2024-10-26T00:00:00+02:00', -1, 2],
    ['2024-10-27T00:00:00+02:00', -1, 2],
  ]);

  const dayAhead = await register('day ahead', 'Auction', 'Hour');
  const auctions = dayAhead.editAuction();
  auctions.tryAddData('2024-10-27T02:00+02:00', [{ price: 9, quantity: 1 }], []);
  auctions.tryAddData('2024-10-27T02:00+01:00', [], [{ price: 11, quantity: 2 }]);
  await auctions.save();
  const levels = await read(query.createAuction(), dayAhead).execute();
  expect(pick(levels, 'time', 'side', 'price', 'blockType')).toEqual([
    ['2024-10-27T02:00:00+02:00', 'Bid', 9, 'Single'],
    ['2024-10-27T02:00:00+01:00', 'Offer', 11, 'Single'],
  ]);

  for (const curve of [total, wind, solar, forecast, forwards, book, dayAhead]) {
    await registry.deleteMarketData(curve.marketDataId);
    expect(await curve.isRegistered()).toBe(false);
  }
});

it('repeats a write whose answer was lost, but nothing that creates', async () => {
  const { registry, gme, register, network } = setUp();
  const { identifier: id } = await register('load', 'ActualTimeSerie', 'Day');
  const unanswered = (call) => {
    network.losesNextAnswer = true;
    return call();
  };
  for (const create of [
    () => register('wind', 'ActualTimeSerie', 'Day'),
    () => registry.createFilter({ name: 'Load', searchText: 'load' }),
    () =>
      registry.registerTimeTransformBase({ name: 'Late', period: 'Day', positiveShift: 'PT3H' }),
  ])
    await expect(unanswered(create)).rejects.toMatchObject({ status: 502 });
  expect((await registry.readFilters()).data).toHaveLength(1);

  const offer = {
    date: '2024-10-27',
    hour: 25,
    quarter: 0,
    quantity: 5,
    awardedQuantity: 5,
    awardedPrice: 80,
    energyPrice: 70,
    meritOrder: 1,
    partialQuantityAccepted: false,
    adjQuantity: 5,
    adjEnergyPrice: 70,
  };
  const group = {
    purpose: 'OFF',
    type: 'REG',
    status: 'ACC',
    market: 'MGP',
    unitReference: 'UP_1',
    zone: 'NORD',
    operator: 'Acme',
    scope: 'NULL',
    baType: 'NULL',
    data: [offer],
  };
  for (const write of [
    () => registry.upsertData({ id, timezone: zone, rows: [['2024-10-27T00:00:00', 1]] }),
    () => registry.deleteData({ id, rangeStart: '2024-10-27', rangeEnd: '2024-10-28' }),
    () => gme.upsertData({ gmePublicOffer: [group] }),
  ])
    await expect(unanswered(write)).resolves.toBeUndefined();
  const offers = gme.createQuery().forDate('2024-10-27').forPurpose('OFF').forStatus('ACC');
  expect((await offers.execute()).data).toMatchObject([{ hour: 25, quantity: 5 }]);
});
