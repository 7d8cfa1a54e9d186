import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { QueryService } from '../query-service.js';

const fixture = new URL('../../../protocol/fixtures/recorded-requests.json', import.meta.url);
const recorded = JSON.parse(readFileSync(fixture, 'utf8')).requests.filter(({ url }) =>
  url.includes('query/v1.0'),
);

const service = new QueryService({ baseUrl: 'http://127.0.0.1:4750/' });
const DAYS = ['2024-01-01', '2024-01-03'];
const ids = (count, first = 1) => Array.from({ length: count }, (_, n) => 100000000 + first + n);
const start = (query) => query.forMarketData(ids(1)).inAbsoluteDateRange(...DAYS);
const ts = start(service.createActual()).inGranularity('Day');
const vts = start(service.createVersioned()).inGranularity('Day');
const mas = start(service.createMarketAssessment()).forProducts(['M+1', 'Feb-24']);
const ba = start(service.createBidAsk()).forProducts(['M+1', 'Feb-24']);
const auction = start(service.createAuction());

const each = (names, toEntries) => Object.assign({}, ...names.map(toEntries));
const QUERIES = {
  ...each(
    'Hour Day Week Month Quarter Year TenMinute FifteenMinute Minute ThirtyMinute'.split(' '),
    (name) => ({ [`actual, granularity ${name}`]: ts.inGranularity(name) }),
  ),
  ...each(['Week', 'Month', 'Quarter', 'Year'], (unit) => ({
    [`actual, interval Rolling${unit}`]: ts.inRelativeInterval(`Rolling${unit}`),
    [`actual, interval ${unit}ToDate`]: ts.inRelativeInterval(`${unit}ToDate`),
  })),
  'actual, period P5D': ts.inRelativePeriod('P5D'),
  'actual, period P0Y0M-1D': ts.inRelativePeriod('P0Y0M-1D'),
  'actual, period range': ts.inRelativePeriodRange('P-3D', 'P10D'),
  'actual, two ids, zone Europe/Rome': ts.forMarketData(ids(2)).inTimeZone('Europe/Rome'),
  'actual, zone Etc/GMT+1': ts.inTimeZone('Etc/GMT+1'),
  // Python splits at 15 ids, where we would send one request.
  'actual, 16 ids (request 1 of 2)': ts.forMarketData(ids(15)),
  'actual, 16 ids (request 2 of 2)': ts.forMarketData(ids(1, 16)),
  'actual, 30 ids (request 1 of 2)': [ts.forMarketData(ids(30)), 0],
  'actual, 30 ids (request 2 of 2)': [ts.forMarketData(ids(30)), 1],
  'actual, filter id': ts.forFilterId(7),
  'actual, transform by id': ts.withTimeTransform(1),
  'actual, transform by name': ts.withTimeTransform('GASDAY66'),
  'actual, fill null': ts.withFillNull(),
  'actual, fill none': ts.withFillNone(),
  'actual, fill latest': ts.withFillLatestValue('P5D'),
  'actual, fill latest, continue to end': ts.withFillLatestValue('P5D', true),
  'actual, fill custom 0': ts.withFillCustomValue(0),
  'actual, fill custom -1.5': ts.withFillCustomValue(-1.5),
  'actual, unit MWh/day': ts.inUnitOfMeasure('MWh/day'),
  'actual, aggregation rule': ts.withAggregationRule('AverageAndReplicate'),
  'actual, base URL without trailing slash': ts,
  'actual, two ids, zone, transform': ts
    .forMarketData(ids(2))
    .inTimeZone('Europe/Rome')
    .withTimeTransform(1),
  'actual, filter id, interval, fill latest': ts
    .forFilterId(7)
    .inRelativeInterval('RollingWeek')
    .withFillLatestValue('P5D'),
  'actual, period range, fill custom': ts
    .inRelativePeriodRange('P-3D', 'P10D')
    .withFillCustomValue(0),
  'versioned, MUV': vts.forMUV(),
  'versioned, MUV with limit': vts.forMUV('2024-01-02T12:00'),
  'versioned, last 2': vts.forLastNVersions(2),
  'versioned, last 3': vts.forLastNVersions(3),
  'versioned, one version': vts.forVersion('2024-01-01T06:00:00'),
  ...each(['LastOfDays', 'LastOfMonths', 'MostRecent'], (name) => ({
    [`versioned, ${name}, dates`]: vts[`for${name}`]('2023-12-01', '2024-01-02'),
    [`versioned, ${name}, period`]: vts[`for${name}`]('P-2D'),
    [`versioned, ${name}, period range`]: vts[`for${name}`]('P0Y-1M0D', 'P0Y1M0D'),
  })),
  'versioned, MostRecent, date-times': vts.forMostRecent('2024-01-01T12:30:05', '2024-01-02T18:00'),
  'versioned, new query asking LastOfDays P-9D after an earlier query used dates':
    vts.forLastOfDays('P-9D'),
  'versioned, MostRecent with a start date only': vts.forMostRecent(),
  'versioned, zone, transform, fill, unit, rule, interval': vts
    .forMUV()
    .inRelativeInterval('MonthToDate')
    .inTimeZone('CET')
    .withTimeTransform(2)
    .withFillCustomValue(9)
    .inUnitOfMeasure('kW')
    .withAggregationRule('SumAndDivide'),
  'versioned, filter id, period range': vts
    .forLastNVersions(1)
    .forFilterId(7)
    .inRelativePeriodRange('P-1M', 'P5D'),
  'js versioned, one version': vts.forVersion('2024-01-05T10:00:00'),
  'js versioned, LastOfDays, dates': vts.forLastOfDays(...DAYS),
  'js versioned, LastOfMonths, period range': vts.forLastOfMonths('P-4M', 'P1D'),
  'js versioned, MostRecent, dates': vts.forMostRecent('2024-01-01T00:00', '2024-01-03'),
  'js versioned, MostRecent, period': vts.forMostRecent('P-5D'),
  ...each(Object.entries({ assessment: mas, 'bid/ask': ba }), ([name, query]) => ({
    [`${name}, dates`]: query,
    [`${name}, zone CET, period`]: query.inTimeZone('CET').inRelativePeriod('P-5D'),
    [`${name}, filter id, interval, fill none`]: query
      .forFilterId(7)
      .inRelativeInterval('RollingMonth')
      .withFillNone(),
    [`${name}, fill latest`]: query.withFillLatestValue('P3D'),
  })),
  'assessment, fill custom': mas.withFillCustomValue({
    settlement: 1,
    open: 2,
    close: 3,
    high: 4,
    low: 5,
    volumePaid: 6,
    volumeGiven: 7,
    volume: 8,
  }),
  'assessment, fill custom with settlement 0': mas.withFillCustomValue({ settlement: 0, open: 2 }),
  'assessment, zone, fill custom': mas
    .inTimeZone('CET')
    .withFillCustomValue({ settlement: 1, volume: 8 }),
  'bid/ask, fill custom': ba.withFillCustomValue({
    bestBidPrice: 1,
    bestAskPrice: 2,
    bestBidQuantity: 3,
    bestAskQuantity: 4,
    lastPrice: 5,
    lastQuantity: 6,
  }),
  'bid/ask, fill none': ba.withFillNone(),
  'auction, dates, zone': auction.inTimeZone('CET'),
  'auction, zone': auction.inTimeZone('CET'),
  'auction, period': auction.inRelativePeriod('P-10D'),
  'auction, filter id, period range': auction.forFilterId(7).inRelativePeriodRange('P-10D', 'P1D'),
};

/** What each official SDK would have sent without its bug. */
const REPAIRS = {
  'plus sign is not escaped': (url) => url.replace('+', '%2B'),
  'enum class name leaks into the value': (url) => url.replace('AggregationRule.', ''),
  'the earlier version window is sent instead': (url) =>
    url.replace(/Days\/.*\/Day/, 'Days/P-9D/Day'),
  'date dropped, empty path segment': (url) => url.replace('//Day', '/Day'),
  'zone is never sent': (url) => `${url}&tz=CET`,
  'zero is dropped': (url) => `${url}&fillerDVs=0`,
  'the MostRecent segment is missing': (url) => url.replace('vts/', 'vts/MostRecent/'),
};

/** Reads a URL without the codec that wrote ours. */
function meaningOf(url) {
  const [path, search] = url.slice(url.indexOf('query/')).split('?');
  const params = {};
  for (const [name, text] of new URLSearchParams(search)) {
    if (name === '_' || (name === 'fillerC' && text === 'False')) continue;
    params[name] = [...(params[name] ?? []), ...text.replace('True', 'true').split(',')];
  }
  return { path: path.replace('/Muv/', '/MUV/'), params };
}

it('has recordings of all five kinds', () => {
  expect(new Set(recorded.map(({ call }) => call.split(',')[0])).size).toBe(5);
});

it.each(recorded)('means the same as $sdk: $call', async ({ sdk, call, url, method, sdkBug }) => {
  const [query, part = 0] = [QUERIES[`${sdk} ${call}`] ?? QUERIES[call]].flat();
  const request = (await query.toRequests())[part];
  expect(request.method).toBe(method);
  expect(meaningOf(request.url)).toEqual(meaningOf(sdkBug ? REPAIRS[sdkBug](url) : url));
});
