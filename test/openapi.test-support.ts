const ENTITY = 'v2.1/marketdata/entity';
const TRANSFORM = 'v2.1/timeTransform/entity';
const OVERRIDE = 'v2.2-beta/marketdata/override';
const GME = 'gmepublicoffer/v2.0';
const OWN = 'wellhead/v1';
const QUALITY = 'v2.1/dataquality';
const PAGE = 'page=1&pageSize=10';
const WINDOWS = ['2024-01-01/2024-01-03', 'P-5D'];
const VERSION = '2024-01-01T06:00:00';
const SELECTORS = [
  'Last1',
  `Version/${VERSION}`,
  ...['LastOfDays', 'LastOfMonths', 'MostRecent'].flatMap((kind) => [
    `${kind}/P-40D`,
    `${kind}/2024-01-01/2024-02-01`,
  ]),
];

const curve = (MarketDataName, Type, fields = {}) => ({
  ProviderName: 'Acme',
  MarketDataName,
  Type,
  OriginalGranularity: 'Day',
  OriginalTimezone: 'CET',
  ...fields,
});
const LOAD = curve('Load', 'ActualTimeSerie', {
  AggregationRule: 'SumAndDivide',
  UnitOfMeasure: { Value: 'MWh' },
  Tags: [{ Key: 'Area', Value: ['North'] }],
});
const SUM = { DerivedAlgorithm: 'Sum', OrderedReferencedMarketDataIds: [100000001] };
const SHIFT = { Name: 'Late', Period: 'Day', PositiveShift: 'PT3H' };
const FILTER = { Name: 'North', Filters: [{ Key: 'Area', Value: ['North'] }] };
const ROLES = [{ Role: 'Reader', Principal: { PrincipalType: 'User', PrincipalId: 'ann' } }];
const ID = (Name) => ({ Provider: 'Acme', Name });
const onFirstDay = (Value) => [{ Key: '2024-01-01', Value }];
const write = (name, fields) => [
  'POST v2.1/marketdata/upsertdata',
  { ID: ID(name), Timezone: 'CET', ...fields },
];
const day = { start: '2024-01-01T00:00:00+01:00', granularity: 'Day', timeZone: 'CET' };
const COLUMN = {
  Provider: 'Acme',
  Name: 'Batch',
  Start: day.start,
  Granularity: 'Day',
  TimeZone: 'CET',
  Values: [1, null],
};
const OFFERS = {
  Purpose: 'BID',
  Status: 'ACC',
  Market: 'MGP',
  Zone: 'NORD',
  Scope: 'NULL',
  BAType: 'NULL',
  Type: 'REG',
  UnitReference: 'UP_A',
  Operator: 'Acme',
  Data: [{ Date: '2024-01-01', Hour: 1, Quantity: 5, ADJQuantity: 4 }],
};
const outlier = (fields) => ({
  Name: 'Small',
  Configuration: {
    Type: 'Outlier',
    Model: { Model: 'AbsoluteBound', LowerBound: 0, UpperBound: 5 },
    ...fields,
  },
});
const CHECKED = [{}, {}, { MarketDataType: 'MarketAssessment' }, { MarketDataType: 'BidAsk' }];
const ALERT = {
  Name: 'Morning',
  TriggerConfig: {
    Type: 'Scheduled',
    ScheduleDefinition: { Type: 'Cron', CronExpression: '0 12 * * *' },
  },
  MailNotifications: [{ Recipients: ['desk@example.com'] }],
};
const MAPPINGS = [{ GenerationType: 'GAS', From: '2024-01-01', To: '2025-01-01' }];

/** A request to each operation, as `METHOD url` and a body, in an order in which all succeed. */
export const REQUESTS = [
  [`POST ${ENTITY}`, LOAD],
  [`POST ${ENTITY}`, curve('Forecast', 'VersionedTimeSerie')],
  [`POST ${ENTITY}`, curve('Prices', 'MarketAssessment')],
  [`POST ${ENTITY}`, curve('Book', 'BidAsk')],
  [`POST ${ENTITY}`, curve('Bids', 'Auction')],
  [`POST ${ENTITY}`, curve('Total', 'ActualTimeSerie', { DerivedCfg: SUM })],
  [`PUT ${OWN}/marketdata/entity/7`, curve('Gas', 'ActualTimeSerie', { TransformID: 1 })],
  write('Load', { Rows: onFirstDay(7) }),
  write('Forecast', { Rows: onFirstDay(7), Version: VERSION }),
  write('Prices', { MarketAssessment: onFirstDay([{ Key: 'Feb-24', Value: { Open: 7 } }]) }),
  write('Book', { BidAsk: onFirstDay([{ Key: 'Feb-24', Value: { BestBidPrice: 7 } }]) }),
  write('Bids', {
    AuctionRows: onFirstDay({
      Bid: [{ Price: 7, Quantity: 1, AcceptedPrice: 6, BlockType: 'Block' }],
    }),
  }),

  ['GET query/v1.0/ts/Month/2024-01-01/2024-02-01?id=100000001&unitOfMeasure=kWh'],
  ...WINDOWS.flatMap((window) => [
    [`GET query/v1.0/ts/Day/${window}?id=100000001&id=100000006&tz=CET&fillerK=Null`],
    [`GET wellhead/v1/forecasts/Day/${window}?id=100000002&leadTime=PT6H&versionsIn=UTC`],
    [`GET query/v1.0/mas/${window}?id=100000003&p=Feb-24`],
    [`GET query/v1.0/ba/${window}?id=100000004&p=Feb-24`],
    [`GET query/v1.0/auction/${window}?id=100000005`],
    ...SELECTORS.map((selector) => [`GET query/v1.0/vts/${selector}/Day/${window}?id=100000002`]),
  ]),

  [`GET ${ENTITY}/100000001`],
  [`GET ${ENTITY}?provider=Acme&curveName=Gas`],
  [`GET ${ENTITY}/100000002/curves?${PAGE}`],
  [`PUT ${ENTITY}/100000001`, { ...LOAD, MarketDataId: 100000001, ProviderDescription: 'New' }],
  [`POST ${ENTITY}/100000006/updateDerivedConfiguration?force=true`, SUM],
  [
    'POST v2.1/marketdata/operations',
    {
      IDS: [{ ID: 100000001 }],
      OperationList: [
        { Type: 'EnableTag', Params: { TagKey: 'Kind', TagValue: 'Power' } },
        { Type: 'UpdateUnitOfMeasure', Params: { Value: { Value: 'MWh' } } },
      ],
    },
  ],
  [`GET v2.1/marketdata/searchfacet?${PAGE}&filters=Area:North&sorts=Created%20desc`],
  ['GET v2.1/uom/checkconversion?inputUnitsOfMeasure=kW&targetUnitOfMeasure=MW'],
  [
    'POST v2.1/utils/derivedTransform/queryValidation',
    {
      Transform: 'SELECT Time, Value + 1 AS Value FROM $table',
      Data: { Type: 'ActualTimeSerie', Rows: [{ Key: '2024-01-01T00:00:00', Value: 1 }] },
    },
  ],

  [`POST ${TRANSFORM}`, SHIFT],
  [`PUT ${TRANSFORM}/3`, SHIFT],
  [`GET ${TRANSFORM}/3`],
  [`GET ${TRANSFORM}?${PAGE}&userDefined=true`],
  [`DELETE ${TRANSFORM}/3`],
  ['POST v2.1/filter', FILTER],
  ['PUT v2.1/filter/1', FILTER],
  ['GET v2.1/filter/1'],
  [`GET v2.1/filter?${PAGE}`],
  ['DELETE v2.1/filter/1'],

  ['POST v2.1/group', { Name: 'Desk', Users: ['ann'] }],
  ['PUT v2.1/group/1', { ID: 1, Name: 'Desk', Users: ['ann', 'bob'] }],
  ['GET v2.1/group/1'],
  [`GET v2.1/group?${PAGE}`],
  ['GET v2.1/user/principals?user=ann'],
  ['DELETE v2.1/group/1'],
  ['POST v2.1/acl', { Path: '/', Roles: ROLES }],
  ['POST v2.1/acl/roles', { Path: '/marketdata/', Roles: ROLES }],
  ['GET v2.1/acl/me/%2Fmarketdata%2F'],
  [`GET v2.1/acl?${PAGE}&principalIds=u:ann&asOf=2024-01-04T00:00:00`],
  ['DELETE v2.1/acl/roles', { Path: '/', Roles: ROLES }],
  ['POST v2.1/apikey/entity', { UsagePerDay: 9, ExpiresAt: '2025-01-01T00:00:00Z' }],
  ['GET v2.1/apikey/entity/1'],
  [`GET v2.1/apikey/entity?${PAGE}`],
  ['DELETE v2.1/apikey/entity/1'],
  ...CHECKED.flatMap((fields, at) => [
    [`POST ${QUALITY}/dqrule`, outlier(fields)],
    [
      `POST ${QUALITY}/dqruleassignment`,
      { MarketDataId: 100000001 + at, DataQualityRuleId: at + 1 },
    ],
  ]),
  [`PUT ${QUALITY}/dqrule/1`, outlier()],
  [`GET ${QUALITY}/dqrule/1`],
  [`GET ${ENTITY}/100000001?includeDataQuality=true&includeCurveSummary=true`],
  [`GET ${QUALITY}/dqrule?${PAGE}&sort=Name%20desc`],
  [`PUT ${QUALITY}/dqruleassignment/1?initializationLookbackPeriod=P7D`],
  [`GET ${QUALITY}/dqruleassignment/1`],
  [`GET ${QUALITY}/dqruleassignment?${PAGE}`],
  [`GET ${QUALITY}/dqruleassignment/1/events`],
  ...['ts', `vts/Version/${VERSION}`, 'mas', 'ba'].map((kind) => [
    `GET ${QUALITY}/checkresult/extract/${kind}/Day/${WINDOWS[0]}`,
  ]),
  [`GET ${QUALITY}/checkresult/checksummary?${PAGE}`],
  [`GET ${QUALITY}/checkresult/marketdata/dataqualitystatussummary`],
  [`GET ${QUALITY}/checkresult/dqrule/dataqualitystatussummary`],
  [`POST ${QUALITY}/alertrule`, ALERT],
  [`PUT ${QUALITY}/alertrule/1`, ALERT],
  [`POST ${QUALITY}/alertruleassignment`, { AlertId: 1, MarketDataId: 100000001 }],
  ...['alertrule', 'alertruleassignment'].flatMap((kind) => [
    [`GET ${QUALITY}/${kind}/1`],
    [`GET ${QUALITY}/${kind}?${PAGE}`],
  ]),
  [`DELETE ${QUALITY}/dqruleassignment/4`],
  [`DELETE ${QUALITY}/dqrule/4`],

  [`POST ${GME}/upsertdata`, { GMEPublicOffer: [OFFERS] }],
  [`PUT ${GME}/unitconfigurationmappings/UP_A`, { Unit: 'UP_A', Mappings: MAPPINGS }],
  [`GET ${GME}/extract/2024-01-01/BID/ACC?zone=NORD`],
  [`GET ${GME}/enums/operators`],
  [`GET ${GME}/enums/units?unitFilter=UP`],
  [`GET ${GME}/unitconfigurationmappings`],
  [`GET ${GME}/unitconfigurationmappings/UP_A`],
  [`DELETE ${GME}/unitconfigurationmappings/UP_A`],

  [`PUT ${OWN}/batches/a/parts/0`, { Series: [COLUMN] }],
  [`PUT ${OWN}/batches/a`, { Parts: 1, RunParams: { model: 2 } }],
  [`DELETE ${OWN}/batches/a`],
  [
    `POST ${OWN}/upserts`,
    {
      Curves: [curve('Together', 'ActualTimeSerie')],
      Upserts: [write('Together', { Rows: onFirstDay(7) })[1]],
    },
  ],
  [
    `POST ${OWN}/history/records`,
    { records: [{ id: 100000001, validTime: '2024-01-01', value: 8, tags: null }] },
  ],
  ...[100000001, 100000002, 100000003, 100000005].flatMap((id) =>
    ['flat', 'overlapping', 'changes'].map((view) => [`POST ${OWN}/history/${view}`, { id }]),
  ),
  [
    `POST ${OWN}/history/prune`,
    { id: { provider: 'Acme', name: 'Load' }, before: '2024-01-02T00:00:00Z' },
  ],
  [
    `POST ${OVERRIDE}/upsertdata`,
    { ID: ID('Load'), Timezone: 'CET', Rows: onFirstDay(2), Kind: 'Override', Comment: 'Late' },
  ],
  [`GET ${OVERRIDE}/100000001/metadata?kind=Override`],
  [`POST ${OVERRIDE}/00000000-0000-4000-9000-000000000001/deletedata`],
  [
    'POST v2.1/marketdata/deletedata',
    { ID: ID('Load'), RangeStart: '2024-01-01', RangeEnd: '2024-01-02' },
  ],
  [`DELETE ${ENTITY}/7`],

  [`POST ${OWN}/seed`, [{ provider: 'Acme', name: 'Seeded', series: { ...day, values: [1] } }]],
  [`PUT ${OWN}/clock`, { now: '2024-01-04T00:00:00Z' }],
  [`POST ${OWN}/clock/advance`, { ms: 1000 }],
  [`GET ${QUALITY}/alertrule/1/schedule?lastN=3`],
  [`GET ${QUALITY}/alertrule/1/schedule/latest/events?${PAGE}`],
  [`GET ${QUALITY}/alertrule/1/schedule/2024-01-03T12:00:00Z/events`],
  [`DELETE ${QUALITY}/alertruleassignment/1`],
  [`DELETE ${QUALITY}/alertrule/1`],
  [`GET ${OWN}/clock`],
  [`DELETE ${OWN}/clock`],
  [`POST ${OWN}/faults`, { route: 'query', method: 'GET', status: 429, retryAfter: 1 }],
  [`GET ${OWN}/faults`],
  [`DELETE ${OWN}/faults`],
  [`GET ${OWN}/requests`],
  [`DELETE ${OWN}/requests`],
  [`PUT ${OWN}/strict`, { strict: true }],
  [`GET ${OWN}/strict`],
  [`GET ${OWN}/health`],
  [`GET ${OWN}/openapi.json`],
  [`POST ${OWN}/reset`],
];
