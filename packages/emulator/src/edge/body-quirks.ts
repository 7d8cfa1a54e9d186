import { isRecord, type Params } from '@wellhead/protocol';
import { fieldOf, type RouteDefinition } from '@wellhead/protocol/internal';
import type { JsonSchema } from '@wellhead/protocol/internal/server';
import { applyDeeply, mapIfChanged, perRow, type Step } from './by-schema.js';
import { asLocalTime, asPeriod, spelledAs } from './spelling.js';

/** Puts a value into its documented form. What it cannot mend it leaves for the route to refuse. */
type Repair = Step<Params>;
type Fields = Readonly<Record<string, unknown>>;

const BY_FORMAT: Readonly<Record<string, Repair>> = {
  etag: (value) => (value === '' ? undefined : value),
  boxed: (value) => (typeof value === 'string' ? { Value: value || null } : value),
  period: (value) => (typeof value === 'string' ? asPeriod(value) : value),
  'version-time': (value) => (typeof value === 'string' ? asLocalTime(value) : value),
};

const BY_TITLE: Readonly<Record<string, (fields: Fields, params: Params) => Fields>> = {
  // Python updates a curve with the id 0, and means the one in the path.
  MarketDataInput: (fields, { id }) =>
    fields.MarketDataId === 0 && id ? { ...fields, MarketDataId: Number(id[0]) } : fields,
  DerivedCfg: (fields) => (fields.Version === 0 ? { ...fields, Version: 1 } : fields),
  // One of the official SDKs misspells this field.
  MarketAssessmentValue: (fields) => {
    const VolumeGiven = fields.VolumeGiven ?? fieldOf(fields, 'volueGiven');
    return VolumeGiven === fields.VolumeGiven ? fields : { ...fields, VolumeGiven };
  },
};

function repairFor(schema: JsonSchema): Repair | undefined {
  const { format = '', title = '' } = schema;
  if (schema.enum) return enumRepair(schema);
  if (format === 'key-value-pairs') return dictionaryRepair(schema);
  const repair = BY_TITLE[title];
  if (repair) return (value, params) => (isRecord(value) ? repair(value, params) : value);
  // An object that has any step gets its keys spelled, so that of `Name` and `name` the last wins.
  return BY_FORMAT[format] ?? (schema.properties && ((value) => value));
}

/** A member may be given by its name in any letter case, or by its number. */
function enumRepair({ enum: members = [], 'x-enum-numbers': numbers = {} }: JsonSchema): Repair {
  const spell = spelledAs(members.map(String));
  const byNumber = new Map<unknown, string>(
    Object.entries(numbers).map(([name, at]) => [at, name]),
  );
  return (value) => (typeof value === 'string' ? spell(value) : (byNumber.get(value) ?? value));
}

/** A dictionary may be given as a plain object. Where its values are lists, a missing one is empty. */
function dictionaryRepair({ items }: JsonSchema): Repair {
  const holdsLists = items?.properties?.Value?.type === 'array';
  const withList = (pair: unknown): unknown =>
    isRecord(pair) && fieldOf(pair, 'Key') !== undefined && fieldOf(pair, 'Value') === undefined
      ? { Key: fieldOf(pair, 'Key'), Value: [] }
      : pair;
  return (value) => {
    const pairs = isRecord(value)
      ? Object.keys(value).map((Key) => ({ Key, Value: value[Key] }))
      : value;
    return holdsLists && Array.isArray(pairs) ? mapIfChanged(pairs, withList) : pairs;
  };
}

const repairOf = perRow('body', (schema) => applyDeeply(schema, repairFor));

/** A request's body in its documented form. The route's schema says which repairs apply where. */
export function repairBody(body: unknown, row: RouteDefinition, params: Params): unknown {
  const repair = repairOf(row);
  return repair ? repair(body, params) : body;
}
