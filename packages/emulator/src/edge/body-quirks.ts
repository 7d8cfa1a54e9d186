import { AGGREGATION_RULES, ARTESIAN_GRANULARITIES, isRecord } from '@wellhead/protocol';
import {
  andThen,
  dictionary,
  drop,
  keep,
  list,
  member,
  object,
  type Repair,
  unlessEmpty,
} from './body-repairs.js';
import { asLocalTime } from './spelling.js';

// Members are listed in the order of their numbers on the wire.
const granularity = member(ARTESIAN_GRANULARITIES);
const aggregationRule = member(AGGREGATION_RULES);
const curveType = member([
  'ActualTimeSerie',
  'VersionedTimeSerie',
  'MarketAssessment',
  'Auction',
  'BidAsk',
]);
const operationType = member(
  [
    'EnableTag',
    'DisableTag',
    'UpdateAggregationRule',
    'UpdateTimeTransformID',
    'UpdateOriginalTimeZone',
    'UpdateProviderDescription',
    'UpdateUnitOfMeasure',
  ],
  1,
);

const tags = dictionary((values) => values ?? []);
const unit: Repair = (value) => (typeof value === 'string' ? { Value: value || null } : value);
const version: Repair = (value) => (typeof value === 'string' ? asLocalTime(value) : value);

const derivedCfg = object({
  DerivedAlgorithm: member(['MUV', 'Sum', 'Coalesce', 'Transform']),
  Version: (value) => (value === 0 ? 1 : value),
});

const entity = object({
  MarketDataId: keep,
  ETag: unlessEmpty,
  OriginalGranularity: granularity,
  Type: curveType,
  AggregationRule: aggregationRule,
  Tags: tags,
  UnitOfMeasure: unit,
  DerivedCfg: derivedCfg,
  // Python sends back what it has read, with Transform mangled.
  Transform: drop,
  Created: drop,
  LastUpdated: drop,
  DataLastWritedAt: drop,
  DataRangeStart: drop,
  DataRangeEnd: drop,
});

const assessment = andThen(
  object({ VolumeGiven: keep, volueGiven: keep }),
  ({ volueGiven, ...fields }) => ({ ...fields, VolumeGiven: fields.VolumeGiven ?? volueGiven }),
);

const levels = list(object({ BlockType: member(['Single', 'Block']) }));
// The key gives the time, even where BidTimestamp differs from it.
const auction = object({ BidTimestamp: drop, Bid: levels, Offer: levels });

const upsert = object({
  Version: version,
  UpsertMode: member(['Merge', 'Replace']),
  Rows: dictionary(keep),
  MarketAssessment: dictionary(dictionary(assessment)),
  BidAsk: dictionary(dictionary(keep)),
  AuctionRows: dictionary(auction),
});

const OPERATION_PARAMS = new Map<unknown, Repair>([
  ['UpdateAggregationRule', object({ Value: aggregationRule })],
  ['UpdateUnitOfMeasure', object({ Value: unit })],
]);

const operation = andThen(object({ Type: operationType, Params: keep }), ({ Type, Params }) => ({
  Type,
  Params: (OPERATION_PARAMS.get(Type) ?? keep)(Params),
}));

const operations = object({
  IDS: list(object({ ETag: unlessEmpty })),
  OperationList: list(operation),
});

const timeTransform = object({
  ETag: unlessEmpty,
  Type: member(['SimpleShift', 'Calendar', 'Composition']),
  DefinedBy: member(['User', 'System']),
  Period: granularity,
});

const BODIES: readonly (readonly [route: RegExp, repair: Repair])[] = [
  [/\/marketdata\/entity(\/:\w+)?$/i, entity],
  [/\/updateDerivedConfiguration$/i, derivedCfg],
  [/\/marketdata\/upsertdata$/i, upsert],
  [/\/marketdata\/deletedata$/i, object({ Version: version })],
  [/\/marketdata\/operations$/i, operations],
  [/\/timeTransform\//i, timeTransform],
  [/^v2\.1\/filter/i, object({ ETag: unlessEmpty, Filters: tags })],
  [/\/unitconfigurationmappings\//i, object({ ETag: unlessEmpty })],
];

/** The body of a request for the route with this path pattern, in its documented form. */
export function tidyBody(body: unknown, pattern: string, lastSegment: string): unknown {
  const repair = BODIES.find(([route]) => route.test(pattern))?.[1] ?? keep;
  const tidy = repair(body);
  // Python updates an entity with the id 0, and means the one in the path.
  const lacksId = repair === entity && isRecord(tidy) && tidy.MarketDataId === 0;
  return lacksId && /^\d+$/.test(lastSegment)
    ? { ...tidy, MarketDataId: Number(lastSegment) }
    : tidy;
}
