// What each recorded query means, by its SDK and `call`. Where the SDK lost part of the call before
// sending it, the meaning is what is left.
import * as api from '@wellhead/protocol';

const ids = [100000001];
const dates = (start, end) => ({ kind: 'dates', start, end });
const period = (period) => ({ kind: 'period', period });
const periods = (start, end) => ({ kind: 'periods', start, end });
const interval = (interval) => ({ kind: 'interval', interval });
const custom = (value) => ({ kind: 'CustomValue', value });
const latest = (period, continueToEnd) => ({ kind: 'LatestValidValue', period, continueToEnd });
const idsFrom = (first, count) => Array.from({ length: count }, (_, index) => first + index);

const window = dates('2024-01-01', '2024-01-03');
const byFilter = { ids: undefined, filterId: 7 };
const noFill = { kind: 'NoFill' };
const products = ['M+1', 'Feb-24'];

const actual = (fields) => [api.actualQuery, { ids, window, granularity: 'Day', ...fields }];
const versioned = (versions, fields) => [
  api.versionedQuery,
  { ids, window, granularity: 'Day', versions, ...fields },
];
const assessment = (fields) => [api.assessmentQuery, { ids, window, products, ...fields }];
const bidAsk = (fields) => [api.bidAskQuery, { ids, window, products, ...fields }];
const auction = (fields) => [api.auctionQuery, { ids, window, ...fields }];
const within = (kind, range) => versioned({ kind, range });

export const QUERY_MEANINGS = {
  python: {
    'actual, granularity Hour': actual({ granularity: 'Hour' }),
    'actual, granularity Day': actual({ granularity: 'Day' }),
    'actual, granularity Week': actual({ granularity: 'Week' }),
    'actual, granularity Month': actual({ granularity: 'Month' }),
    'actual, granularity Quarter': actual({ granularity: 'Quarter' }),
    'actual, granularity Year': actual({ granularity: 'Year' }),
    'actual, granularity TenMinute': actual({ granularity: 'TenMinute' }),
    'actual, granularity FifteenMinute': actual({ granularity: 'FifteenMinute' }),
    'actual, granularity Minute': actual({ granularity: 'Minute' }),
    'actual, granularity ThirtyMinute': actual({ granularity: 'ThirtyMinute' }),
    'actual, interval RollingWeek': actual({ window: interval('RollingWeek') }),
    'actual, interval RollingMonth': actual({ window: interval('RollingMonth') }),
    'actual, interval RollingQuarter': actual({ window: interval('RollingQuarter') }),
    'actual, interval RollingYear': actual({ window: interval('RollingYear') }),
    'actual, interval WeekToDate': actual({ window: interval('WeekToDate') }),
    'actual, interval MonthToDate': actual({ window: interval('MonthToDate') }),
    'actual, interval QuarterToDate': actual({ window: interval('QuarterToDate') }),
    'actual, interval YearToDate': actual({ window: interval('YearToDate') }),
    'versioned, LastOfDays, dates': within('LastOfDays', dates('2023-12-01', '2024-01-02')),
    'versioned, LastOfDays, period': within('LastOfDays', period('P-2D')),
    'versioned, LastOfDays, period range': within('LastOfDays', periods('P0Y-1M0D', 'P0Y1M0D')),
    'versioned, LastOfMonths, dates': within('LastOfMonths', dates('2023-12-01', '2024-01-02')),
    'versioned, LastOfMonths, period': within('LastOfMonths', period('P-2D')),
    'versioned, LastOfMonths, period range': within('LastOfMonths', periods('P0Y-1M0D', 'P0Y1M0D')),
    'versioned, MostRecent, dates': within('MostRecent', dates('2023-12-01', '2024-01-02')),
    'versioned, MostRecent, period': within('MostRecent', period('P-2D')),
    'versioned, MostRecent, period range': within('MostRecent', periods('P0Y-1M0D', 'P0Y1M0D')),
    'assessment, dates': assessment(),
    'assessment, zone CET, period': assessment({ window: period('P-5D') }),
    'assessment, filter id, interval, fill none': assessment({
      ...byFilter,
      window: interval('RollingMonth'),
      filler: noFill,
    }),
    'assessment, fill latest': assessment({ filler: latest('P3D', false) }),
    'bid/ask, dates': bidAsk(),
    'bid/ask, zone CET, period': bidAsk({ window: period('P-5D') }),
    'bid/ask, filter id, interval, fill none': bidAsk({
      ...byFilter,
      window: interval('RollingMonth'),
      filler: noFill,
    }),
    'bid/ask, fill latest': bidAsk({ filler: latest('P3D', false) }),
    'assessment, fill custom': assessment({
      filler: custom({
        settlement: 1,
        open: 2,
        close: 3,
        high: 4,
        low: 5,
        volumePaid: 6,
        volumeGiven: 7,
        volume: 8,
      }),
    }),
    'assessment, fill custom with settlement 0': assessment({ filler: custom({ open: 2 }) }),
    'bid/ask, fill custom': bidAsk({
      filler: custom({
        bestBidPrice: 1,
        bestAskPrice: 2,
        bestBidQuantity: 3,
        bestAskQuantity: 4,
        lastPrice: 5,
        lastQuantity: 6,
      }),
    }),
    'actual, period P5D': actual({ window: period('P5D') }),
    'actual, period P0Y0M-1D': actual({ window: period('P0Y0M-1D') }),
    'actual, period range': actual({ window: periods('P-3D', 'P10D') }),
    'actual, two ids, zone Europe/Rome': actual({
      ids: [100000001, 100000002],
      timeZone: 'Europe/Rome',
    }),
    'actual, zone Etc/GMT+1': actual({ timeZone: 'Etc/GMT+1' }),
    'actual, 16 ids (request 1 of 2)': actual({ ids: idsFrom(100000001, 15) }),
    'actual, 16 ids (request 2 of 2)': actual({ ids: [100000016] }),
    'actual, filter id': actual(byFilter),
    'actual, transform by id': actual({ timeTransform: 1 }),
    'actual, transform by name': actual({ timeTransform: 'GASDAY66' }),
    'actual, fill null': actual({ filler: { kind: 'Null' } }),
    'actual, fill none': actual({ filler: noFill }),
    'actual, fill latest': actual({ filler: latest('P5D', false) }),
    'actual, fill latest, continue to end': actual({ filler: latest('P5D', true) }),
    'actual, fill custom 0': actual({ filler: custom(0) }),
    'actual, fill custom -1.5': actual({ filler: custom(-1.5) }),
    'actual, unit MWh/day': actual({ unitOfMeasure: 'MWh/day' }),
    'actual, aggregation rule': actual({ aggregationRule: 'AverageAndReplicate' }),
    'actual, base URL without trailing slash': actual(),
    'versioned, MUV': versioned({ kind: 'MUV' }),
    'versioned, MUV with limit': versioned({ kind: 'MUV', limit: '2024-01-02T12:00:00' }),
    'versioned, last 3': versioned({ kind: 'LastN', count: 3 }),
    'versioned, one version': versioned({ kind: 'Version', version: '2024-01-01T06:00:00' }),
    'versioned, MostRecent, date-times': within(
      'MostRecent',
      dates('2024-01-01T12:30:05', '2024-01-02T18:00:00'),
    ),
    'versioned, new query asking LastOfDays P-9D after an earlier query used dates': within(
      'LastOfDays',
      dates('2024-01-01T12:30:05', '2024-01-02T18:00:00'),
    ),
    'versioned, MostRecent with a start date only': versioned({ kind: 'MostRecent' }),
    'versioned, zone, transform, fill, unit, rule, interval': versioned(
      { kind: 'MUV' },
      {
        window: interval('MonthToDate'),
        timeZone: 'CET',
        timeTransform: 2,
        filler: custom(9),
        unitOfMeasure: 'kW',
        aggregationRule: 'SumAndDivide',
      },
    ),
    'versioned, filter id, period range': versioned(
      { kind: 'LastN', count: 1 },
      { ...byFilter, window: periods('P-1M', 'P5D') },
    ),
    'auction, dates, zone': auction({ timeZone: 'CET' }),
    'auction, period': auction({ window: period('P-10D') }),
    'auction, filter id, period range': auction({ ...byFilter, window: periods('P-10D', 'P1D') }),
  },
  js: {
    'actual, two ids, zone, transform': actual({
      ids: [100000001, 100000002],
      timeZone: 'Europe/Rome',
      timeTransform: 1,
    }),
    'actual, 30 ids (request 1 of 2)': actual({ ids: idsFrom(100000001, 25) }),
    'actual, 30 ids (request 2 of 2)': actual({ ids: idsFrom(100000026, 5) }),
    'actual, filter id, interval, fill latest': actual({
      ...byFilter,
      window: interval('RollingWeek'),
      filler: latest('P5D', false),
    }),
    'actual, period range, fill custom': actual({
      window: periods('P-3D', 'P10D'),
      filler: custom(0),
    }),
    'versioned, MUV': versioned({ kind: 'MUV' }),
    'versioned, last 2': versioned({ kind: 'LastN', count: 2 }),
    'versioned, one version': versioned({ kind: 'Version', version: '2024-01-05T10:00:00' }),
    'versioned, LastOfDays, dates': within('LastOfDays', dates('2024-01-01', '2024-01-03')),
    'versioned, LastOfMonths, period range': within('LastOfMonths', periods('P-4M', 'P1D')),
    'versioned, MostRecent, dates': within(
      'MostRecent',
      dates('2024-01-01T00:00:00', '2024-01-03T00:00:00'),
    ),
    'versioned, MostRecent, period': within('MostRecent', period('P-5D')),
    'assessment, zone, fill custom': assessment({
      timeZone: 'CET',
      filler: custom({ settlement: 1, volume: 8 }),
    }),
    'bid/ask, fill none': bidAsk({ filler: noFill }),
    'auction, zone': auction({ timeZone: 'CET' }),
  },
};
