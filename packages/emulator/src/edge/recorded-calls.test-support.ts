// What each recorded request other than a query means, by its SDK and `call`.
import * as api from '@wellhead/protocol';

const id = 100000001;
const load = { provider: 'Acme', name: 'Load' };
const paging = { page: 1, pageSize: 10 };
const entry = {
  marketDataId: 0,
  providerName: 'Acme',
  marketDataName: 'Load',
  type: 'ActualTimeSerie',
  originalGranularity: 'Day',
  originalTimezone: 'CET',
  aggregationRule: 'Undefined',
};
const derived = (derivedAlgorithm, orderedReferencedMarketDataIds) => ({
  derivedAlgorithm,
  orderedReferencedMarketDataIds,
  version: 1,
});
const register = (fields) => [api.registerMarketData, { body: { ...entry, ...fields } }];
const update = (fields) => [
  api.updateMarketData,
  { id, body: { ...entry, marketDataId: id, ...fields } },
];

const JAN_1 = '2024-01-01T00:00:00.000000';
const JAN_2 = '2024-01-02T00:00:00.000000';
const HOUR = '2024-01-01T00:00:00';
const switches = { deferCommandExecution: false, deferDataGeneration: true };
const upsert = (fields) => [
  api.upsertData,
  {
    body: {
      id: load,
      timezone: 'CET',
      downloadedAt: '2024-01-05T10:00:00.000000Z',
      keepNulls: false,
      ...switches,
      ...fields,
    },
  },
];
const save = (name, fields) => [
  api.upsertData,
  {
    body: {
      id: { provider: 'Acme', name },
      timezone: 'UTC',
      downloadedAt: '2024-01-05T10:00:00.000Z',
      ...switches,
      ...fields,
    },
  },
];
const erase = (fields) => [
  api.deleteData,
  { body: { id: load, rangeStart: JAN_1, rangeEnd: JAN_2, ...switches, ...fields } },
];
const bids = { bid: [{ price: 9, quantity: 1 }], offer: [{ price: 11, quantity: 2 }] };

const facets = {
  searchText: 'gas load',
  filters: { ProviderName: ['Acme', 'Beta'], Area: ['North'] },
  sorts: ['MarketDataId asc', 'Created desc'],
};
const filter = { name: 'North', searchText: 'gas', filters: { Area: ['North'] } };
const shift = {
  name: 'Shift',
  definedBy: 'User',
  type: 'SimpleShift',
  period: 'Day',
  positiveShift: 'PT3H',
  negativeShift: '',
};
const extract = (fields) => [
  api.extractOffers,
  { date: '2024-01-01', purpose: 'BID', status: 'ACC', ...fields },
];

export const CALL_MEANINGS = {
  python: {
    'read by id': [api.readMarketDataById, { id }],
    'read by name "Load A+B/1"': [
      api.readMarketDataByName,
      { provider: 'Acme', name: 'Load A+B/1' },
    ],
    'register ActualTimeSerie': register({ type: 'ActualTimeSerie' }),
    'register VersionedTimeSerie': register({ type: 'VersionedTimeSerie' }),
    'register MarketAssessment': register({ type: 'MarketAssessment' }),
    'register Auction': register({ type: 'Auction' }),
    'register BidAsk': register({ type: 'BidAsk' }),
    'register with tags, unit, transform, description': register({
      aggregationRule: 'SumAndDivide',
      tags: { Area: ['North', 'South'], lowerKey: ['x'] },
      unitOfMeasure: 'MW',
      transformId: 1,
      providerDescription: 'Demo',
    }),
    'register with the unit as a plain string': register({ unitOfMeasure: 'kW' }),
    'register derived Coalesce': register({
      derivedCfg: derived('Coalesce', [100000002, 100000003]),
    }),
    'register derived Sum': register({ derivedCfg: derived('Sum', [100000002, 100000003]) }),
    'register derived MUV': register({ type: 'VersionedTimeSerie', derivedCfg: derived('MUV') }),
    'update with a fresh input (no ETag, id 0)': update(),
    'update by sending back a read entity': update({
      eTag: 'e1',
      aggregationRule: 'SumAndDivide',
      derivedCfg: derived('Coalesce', [100000002]),
      path: '/marketdata/system/Acme/Load',
      tags: { Area: ['North'] },
      unitOfMeasure: 'MW',
    }),
    'update derived configuration, force (request 1 of 2)': [api.readMarketDataById, { id }],
    'update derived configuration, force (request 2 of 2)': [
      api.updateDerivedConfiguration,
      { id, force: true, body: derived('Coalesce', [100000003, 100000002]) },
    ],
    'delete market data': [api.deleteMarketData, { id }],
    'curve range': [api.readCurveRange, { id, ...paging }],
    'curve range, product and versions': [
      api.readCurveRange,
      {
        id,
        ...paging,
        product: 'M+1',
        versionFrom: '2024-01-01T00:00:00',
        versionTo: '2024-02-01T12:00:00',
      },
    ],
    'search, paging only': [api.searchFacet, { ...paging, doNotLoadAdditionalInfo: false }],
    'search, text, filters, sorts': [
      api.searchFacet,
      { page: 2, pageSize: 5, ...facets, doNotLoadAdditionalInfo: true },
    ],
    'check conversion': [
      api.checkConversion,
      { inputUnitsOfMeasure: ['MW', 's', 'EUR/MWh'], targetUnitOfMeasure: 'kW' },
    ],
    'upsert actual, daily': upsert({
      rows: [
        [JAN_1, 1.5],
        [JAN_2, 2],
      ],
    }),
    'upsert actual, hourly': upsert({
      timezone: 'UTC',
      rows: [['2024-01-01T05:00:00.000000', 1.5]],
    }),
    'upsert actual, null row, keepNulls false': upsert({
      rows: [
        [JAN_1, null],
        [JAN_2, 2],
      ],
    }),
    'upsert actual, null row, all switches': upsert({
      rows: [[JAN_1, null]],
      keepNulls: true,
      upsertMode: 'Merge',
      deferCommandExecution: true,
      deferDataGeneration: false,
    }),
    'upsert actual, UTC-aware key': upsert({
      timezone: 'UTC',
      rows: [['2024-01-05T10:00:00.000000Z', 1]],
    }),
    'upsert actual, key and DownloadedAt with an offset': upsert({
      timezone: 'UTC',
      downloadedAt: '2024-01-05T11:00:00+01:00',
      rows: [['2024-01-01T05:00:00+01:00', 1]],
    }),
    'upsert versioned, Replace': upsert({
      version: '2024-01-01T06:00:00.000000',
      upsertMode: 'Replace',
      rows: [[JAN_1, 1.5]],
    }),
    'upsert assessment': upsert({
      marketAssessment: [
        [
          JAN_1,
          {
            'Feb-24': {
              settlement: 1,
              open: 2,
              close: 3,
              high: 4,
              low: 5,
              volumePaid: 6,
              volumeGiven: 7,
              volume: 8,
            },
            2025: { open: 2.5 },
          },
        ],
      ],
    }),
    'upsert bid/ask': upsert({
      bidAsk: [
        [
          JAN_1,
          {
            'Feb-24': {
              bestBidPrice: 1,
              bestAskPrice: 2,
              bestBidQuantity: 3,
              bestAskQuantity: 4,
              lastPrice: 5,
              lastQuantity: 6,
            },
            'Mar-24': { lastPrice: 2.5 },
          },
        ],
      ],
    }),
    'upsert auction': upsert({ auctionRows: [[JAN_1, bids]] }),
    'delete data, range only': erase(),
    'delete data, zone and version': erase({
      timezone: 'CET',
      version: '2024-01-01T06:00:00.000000',
    }),
    'delete data, products': erase({ product: ['Feb-24'] }),
    'delete data, all products, widest range': erase({
      product: ['*'],
      rangeStart: '0001-01-01T00:00:00.000000',
      rangeEnd: '9999-12-31T00:00:00.000000',
    }),
    'GME extract': extract(),
    'GME extract, all filters': extract({
      page: 1,
      pageSize: 100,
      scope: ['GR1'],
      unitType: ['UP'],
      unit: ['UP_1', 'UP_2'],
      generationType: ['GAS'],
      operators: ['Op One'],
      zone: ['NORD', 'SUD'],
      market: ['MGP', 'MI1'],
      baType: ['NETT'],
    }),
    'GME extract, generation type OIL': extract({ generationType: ['OIL'] }),
  },
  js: {
    'read by name': [api.readMarketDataByName, load],
    'read by id': [api.readMarketDataById, { id }],
    'curve range, product M+1, versions': [
      api.readCurveRange,
      {
        id,
        ...paging,
        product: 'M+1',
        versionFrom: '2024-01-01T00:00:00',
        versionTo: '2024-01-03T00:00:00',
      },
    ],
    'register with tags and transform': register({ transformId: 1, tags: { Area: ['North'] } }),
    'reference: load, then update (request 1 of 2)': [api.readMarketDataByName, load],
    'reference: load, then update (request 2 of 2)': update({ aggregationRule: 'SumAndDivide' }),
    'delete market data': [api.deleteMarketData, { id }],
    'search, no filters, no sorts': [api.searchFacet, { ...paging, searchText: 'gas' }],
    'search, filters, sorts': [api.searchFacet, { ...paging, ...facets }],
    'writer save, hourly ActualTimeSerie': save('T_ActualTimeSerie', { rows: [[HOUR, 1.5]] }),
    'writer save, hourly VersionedTimeSerie': save('T_VersionedTimeSerie', {
      version: '2024-01-05T10:00:00',
      rows: [
        [HOUR, 1.5],
        ['2024-01-03T00:00:00', null],
      ],
    }),
    'writer save, hourly MarketAssessment': save('T_MarketAssessment', {
      marketAssessment: [[HOUR, { 'Feb-24': { settlement: 1, volumeGiven: 2 } }]],
    }),
    'writer save, hourly BidAsk': save('T_BidAsk', {
      bidAsk: [[HOUR, { 'Feb-24': { bestBidPrice: 1 } }]],
    }),
    'writer save, hourly Auction': save('T_Auction', { auctionRows: [[HOUR, bids]] }),
    'operations, enable tag': [
      api.performOperations,
      {
        body: {
          ids: [{ id, eTag: 'e1' }],
          operationList: [{ type: 'EnableTag', params: { tagKey: 'Area', tagValue: 'North' } }],
        },
      },
    ],
    'filter create': [api.createFilter, { body: { id: 0, ...filter } }],
    'filter update': [api.updateFilter, { id: 7, body: { id: 7, eTag: 'e1', ...filter } }],
    'filter read': [api.readFilter, { id: 7 }],
    'filter list': [api.readFilters, paging],
    'filter delete': [api.removeFilter, { id: 7 }],
    'transform create': [api.registerTimeTransform, { body: { id: 0, ...shift } }],
    'transform update': [api.updateTimeTransform, { id: 3, body: { id: 3, ...shift } }],
    'transform read': [api.readTimeTransform, { id: 1 }],
    'transform list': [api.readTimeTransforms, { ...paging, userDefined: false }],
    'transform delete': [api.deleteTimeTransform, { id: 3 }],
    'GME extract': extract({ market: ['MGP', 'MI1'], page: 1, pageSize: 100 }),
    'GME operators': [api.readOperators, { ...paging, operatorFilter: 'Op', sort: ['Id asc'] }],
    'GME units': [api.readUnits, { ...paging, unitFilter: 'UP' }],
    'GME mapping list': [api.readUnitConfigurations, paging],
    'GME mapping read': [api.readUnitConfiguration, { unit: 'UP_1' }],
    'GME mapping upsert': [
      api.upsertUnitConfiguration,
      {
        unit: 'UP_1',
        body: {
          unit: 'UP_1',
          mappings: [{ generationType: 'GAS', from: '2024-01-01', to: '2024-01-03' }],
        },
      },
    ],
    'GME mapping delete': [api.deleteUnitConfiguration, { unit: 'UP_1' }],
  },
};
