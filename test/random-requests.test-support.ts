import { readFileSync } from 'node:fs';
import { REQUESTS } from './openapi.test-support.js';

const FIXTURE = new URL('../packages/protocol/fixtures/recorded-requests.json', import.meta.url);
const ID = 100000001;
const DAYS = ['2024-01-01', '2024-01-02'];
const onBothDays = (value) => DAYS.map((day) => [day, value]);
const series = (granularity) => ({
  start: '2024-01-01',
  granularity,
  timeZone: 'CET',
  unit: 'MW',
  values: [1, null, 3],
});
const quoted = (type, payload) => ({
  provider: 'Acme',
  name: `T_${type}`,
  type,
  originalGranularity: 'Day',
  originalTimezone: 'CET',
  ...payload,
});
const quotes = (quote) => onBothDays({ 'Feb-24': quote });

/** One curve of each type, under the names that the recorded requests write to. */
export const CURVES = [
  { provider: 'Acme', name: 'Load', series: series('Day') },
  { provider: 'Acme', name: 'T_ActualTimeSerie', series: series('Hour') },
  { provider: 'Acme', name: 'T_VersionedTimeSerie', series: series('Hour'), version: DAYS[0] },
  quoted('MarketAssessment', { marketAssessment: quotes({ open: 7 }) }),
  quoted('BidAsk', { bidAsk: quotes({ bestBidPrice: 7 }) }),
  quoted('Auction', { auctionRows: onBothDays({ bid: [{ price: 7, quantity: 1 }], offer: [] }) }),
];

const ID_BY_QUERY = { vts: ID + 2, mas: ID + 3, ba: ID + 4, auction: ID + 5 };
const recorded = JSON.parse(readFileSync(FIXTURE, 'utf8')).requests.map((request) => {
  const path = request.url.replace(/^\/tenant\/+/, '');
  const id = ID_BY_QUERY[path.split('/')[2]] ?? ID;
  return { ...request, path: path.replace(`id=${ID}`, `id=${id}`) };
});

const call = (method, path, body) => ({ method, path, body });
const own = (method, path, body) => call(method, `wellhead/v1/${path}`, body);
const [EARLY, LATE] = ['2023-12-31T23:00:00Z', '2024-01-06T00:00:00Z'];
const column = { provider: 'Acme', name: 'T_ActualTimeSerie', ...series('Hour'), start: EARLY };
const run = { workflowId: 'w', runId: 'r', runParams: { a: [1] }, changedBy: 'ann', reason: 'why' };
const offers = {
  Purpose: 'BID',
  Status: 'ACC',
  Market: 'MGP',
  Zone: 'NORD',
  Scope: 'NULL',
  BAType: 'NULL',
  Type: 'REG',
  UnitReference: 'UP_1',
  Operator: 'Op',
  Data: [{ Date: DAYS[0], Hour: 1, Quarter: 2, Quantity: 5, EnergyPrice: 9 }],
};

/** The recorded requests, and one for each route that they leave out. */
export const TEMPLATES = [
  ...recorded,
  // The recorded SDKs are older than these routes.
  ...REQUESTS.map(([line, body]) => call(...line.split(' '), body)).filter(({ path }) =>
    /dataquality|override|queryValidation/.test(path),
  ),
  call('DELETE', 'v2.1/acl/roles', recorded.find(({ call }) => call === 'ACL add').body),
  call('POST', 'gmepublicoffer/v2.0/upsertdata', { GMEPublicOffer: [offers] }),
  own('PUT', `marketdata/entity/${ID + 50}`, {
    ...recorded.find(({ body }) => body?.ProviderName).body,
    MarketDataName: 'Pinned',
  }),
  own('PUT', 'strict', { strict: false }),
  own('POST', 'seed', CURVES),
  own('PUT', 'clock', { now: LATE }),
  own('POST', 'clock/advance', { ms: 1000 }),
  own('PUT', 'batches/b/parts/0', { series: [{ ...column, offset: 3 }] }),
  own('PUT', 'batches/b', { ...run, parts: 1, series: [column] }),
  own('PUT', 'batches/c', { series: [column, { ...column, name: 'New', rule: 'SumAndDivide' }] }),
  own('PUT', 'batches/d', { knownTime: EARLY, series: [{ ...column, name: 'Forecast' }] }),
  own('DELETE', 'batches/b'),
  own('POST', 'upserts', {
    curves: [{ ...recorded.find(({ body }) => body?.ProviderName).body, MarketDataName: 'Joint' }],
    upserts: ['BidAsk', 'MarketAssessment'].map((type) => ({
      ...recorded.find(({ body }) => body?.[type]?.length).body,
      ID: { Provider: 'Acme', Name: `T_${type}` },
    })),
  }),
  ...['leadTime=PT6H', 'daysBefore=0&time=12:00&timeZone=CET&dayStartsAt=06:00'].map((cutoff) =>
    own('GET', `forecasts/Day/2024-01-01/2024-01-06?id=${ID + 2}&versionsIn=CET&${cutoff}`),
  ),
  ...[ID, ID + 2, ID + 3, ID + 5].flatMap((id) => [
    own('POST', 'history/flat', { id, validFrom: EARLY, validTo: LATE, asOf: LATE }),
    own('POST', 'history/overlapping', { id, knownFrom: EARLY, knownTo: LATE }),
    own('POST', 'history/changes', { id, validTime: DAYS[0] }),
    own('POST', 'history/prune', { id, before: EARLY }),
  ]),
  ...[{ id: ID + 1 }, { id: ID + 2, version: DAYS[0] }].map((curve) =>
    own('POST', 'history/records', {
      records: [{ ...curve, validTime: EARLY, value: 2, annotation: 'note', tags: ['a'] }],
      changedBy: 'ann',
    }),
  ),
];

const TEXTS = [
  ...['', ' ', '\0', '\ud800', "'; --", '"', '%', '__proto__', 'constructor', 'é'.repeat(300)],
  ...['0', '-1', '1.5', '1e999', '9007199254740993', 'NaN', 'true', 'null'],
  ...['0000-01-01', '0001-01-01', '9999-12-31', '2024-02-30', '2024-03-31T02:30:00'],
  ...['0001-01-01T00:00:00+14:00', '9999-12-31T23:59:59.999-12:00', '1893-04-01T00:00:00Z'],
  ...['P0D', 'P-9999Y', 'P99999999999D', 'PT1S', 'RollingYear', 'D+999999', 'GY+0', 'Last0'],
  ...['Minute', 'Week', 'Year', 'UTC', 'Pacific/Apia', 'Asia/Kathmandu', 'kWh', 'MW^64', '1/0'],
  ...['NoFill', 'LatestValidValue', 'Auction', 'BidAsk', 'VersionedTimeSerie', 'T_BidAsk'],
  ...CURVES.map((_, index) => String(ID + index)),
];
const NUMBERS = [0, -1, 0.5, 25, 2 ** 31, 2 ** 53 - 1, 1e308, -1e308, 5e-324, ID, ID + 2, ID + 4];
const SHAPES = [undefined, null, true, [], {}, [null], [[]], { Key: 1 }, { toString: 1 }];
const PARAMS = ['tz', 'tr', 'unitOfMeasure', 'aggregationRule', 'fillerK', 'fillerP', 'id', 'page'];

/** Changes one part of a request. `below(n)` gives a random whole number under `n`. */
export function mutate(request, below) {
  const pick = (list) => list[below(list.length)];
  const escaped = () => encodeURIComponent(pick(TEXTS).toWellFormed());
  function changed(value) {
    const keys = value && typeof value === 'object' ? Object.keys(value) : [];
    if (keys.length === 0 || below(8) === 0) {
      const alike = typeof value === 'number' ? NUMBERS : TEXTS;
      return pick(pick([alike, alike, alike, NUMBERS, SHAPES]));
    }
    const key = pick(keys);
    return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: changed(value[key]) });
  }

  if (request.body !== undefined && below(6) > 0)
    return { ...request, body: changed(request.body) };
  if (below(12) === 0) {
    const name = pick(['accept', 'content-encoding', 'content-type', 'x-artesian-agent']);
    const value = pick(['gzip', 'br', ';q=', 'application/vnd.wellhead+json']);
    return { ...request, headers: { ...request.headers, [name]: value } };
  }
  if (below(4) === 0) {
    const joint = request.path.includes('?') ? '&' : '?';
    return { ...request, path: `${request.path}${joint}${pick(PARAMS)}=${escaped()}` };
  }
  // A parameter's value, or any segment but the first.
  const { 0: part, index } = pick([...request.path.matchAll(/(?<=[/=])[^/?&=]*/g)]);
  const path = request.path.slice(0, index) + escaped() + request.path.slice(index + part.length);
  return { ...request, path };
}
