import type { CurveKey, MarketDataInput, QuerySpec, Route } from '@wellhead/protocol';
import { isRecord } from '@wellhead/protocol';
import { definitionOf, startsOfName } from '@wellhead/protocol/internal';
import { ROUTES } from '@wellhead/protocol/internal/server';
import type { LogQuery } from '../engine/history/curves-asked.js';
import { readUpdate } from '../engine/history/group-updates.js';
import {
  getAnswer,
  LOCAL_ID_BASE,
  markRecording,
  questionFor,
} from '../engine/recording/ledger.js';
import { type EntryWish, lookUp, type Recorder } from '../engine/recording/recorder.js';
import { Refusal } from '../engine/refusal.js';
import { namesOf } from '../engine/registry/curve.js';
import { FILTERS, requireFilter } from '../engine/registry/custom-filters.js';
import { findTimeTransform, TRANSFORMS } from '../engine/registry/find-transform.js';
import type { Handlers, RouteName } from './handler.js';

type Step<Input> = (recorder: Recorder, input: Input) => Promise<unknown>;
type Steps = { readonly [Name in RouteName]?: Step<Parameters<Handlers[Name]>[1]> };

const byId: Step<{ id: CurveKey }> = (recorder, { id }) => recorder.entry(id);
const byBodyId: Step<{ body: { id: CurveKey } }> = (recorder, { body }) => recorder.entry(body.id);
const transforms: Step<unknown> = (recorder) => recorder.list(TRANSFORMS);
const creatable: Step<{ body: { series?: unknown } }> = (recorder, { body }) =>
  entries(recorder, namesIn(body.series), { mayCreate: true });

/** What each route needs from the upstream before it runs. Data is asked for by the engine, as it plans an answer. */
const STEPS: Steps = {
  actualQuery: query,
  versionedQuery: query,
  forecastQuery: query,
  assessmentQuery: query,
  bidAskQuery: query,
  auctionQuery: query,

  readMarketDataById: (recorder, { id }) => read(recorder, id, { isShown: true }),
  readMarketDataByName: (recorder, { provider, name }) =>
    read(recorder, { provider, name }, { isShown: true }),
  readCurveRange: (recorder, { id }) => read(recorder, id, { isShown: true }),
  searchFacet: (recorder, search) => recorder.search(search),
  registerMarketData: (recorder, { body }) => registration(recorder, body),
  registerWithId: (recorder, { body }) => registration(recorder, body),
  updateMarketData: async (recorder, { id, body }) => {
    await recorder.entry(id);
    await registration(recorder, body);
  },
  updateDerivedConfiguration: (recorder, { id, body }) =>
    entries(recorder, [id, ...(body.orderedReferencedMarketDataIds ?? [])]),
  performOperations: (recorder, { body }) => entries(recorder, idsIn(body.ids)),
  deleteMarketData: byId,

  upsertData: byBodyId,
  deleteData: byBodyId,
  upsertOverride: byBodyId,
  readOverrideMetadata: byId,
  stageBatchPart: creatable,
  commitBatch: creatable,
  upsertTogether: async (recorder, { body }) => {
    for (const curve of body.curves) await registration(recorder, curve);
    await entries(recorder, idsIn(body.upserts), { mayCreate: true });
  },
  seedCurves: (recorder, { body }) => entries(recorder, namesIn(body), { mayCreate: true }),
  readFlat: logRead,
  readOverlapping: logRead,
  readHistory: byBodyId,
  updateRecords: (recorder, { body }) => entries(recorder, idsIn(body.records.map(readUpdate))),

  readTimeTransforms: transforms,
  readTimeTransform: (recorder, { id }) => transform(recorder, id),
  updateTimeTransform: (recorder, { id }) => transform(recorder, id),
  deleteTimeTransform: (recorder, { id }) => transform(recorder, id),
  registerTimeTransform: (recorder) => recorder.list(TRANSFORMS, true),
  readFilters: (recorder) => recorder.list(FILTERS),
  readFilter: (recorder, { id }) => filter(recorder, id),
  updateFilter: (recorder, { id }) => filter(recorder, id),
  deleteFilter: (recorder, { id }) => filter(recorder, id),
};

const STEP_OF = new Map<unknown, unknown>(
  Object.entries(STEPS).map(([name, step]) => [ROUTES[name as RouteName], step]),
);

/** Records the entries, searches, transforms and filters that a request names. */
export async function recordRequest(
  recorder: Recorder,
  route: Route<unknown>,
  input: unknown,
): Promise<void> {
  const step = STEP_OF.get(route) as Step<unknown> | undefined;
  const { access, isControl } = definitionOf(route);
  if (step || (access === 'write' && !isControl)) await markRecording(recorder.tenant);
  await step?.(recorder, input);
}

async function query(
  recorder: Recorder,
  { ids = [], filterId, timeTransform }: QuerySpec & { readonly timeTransform?: number | string },
): Promise<void> {
  if (timeTransform !== undefined) {
    await transform(recorder, timeTransform);
    await refuseClash(recorder, TRANSFORMS, timeTransform);
  }
  await Promise.all(ids.map((id) => read(recorder, id)));
  if (filterId === undefined) return;
  await filter(recorder, filterId);
  await refuseClash(recorder, FILTERS, filterId);
  await recorder.search(
    await recorder.tenant.read((snapshot) => requireFilter(snapshot, filterId, 'invalid')),
  );
}

async function logRead(recorder: Recorder, { body }: { body: LogQuery }): Promise<void> {
  const { id, ids = [], provider } = body;
  if (provider !== undefined) await recorder.search({ filters: { ProviderName: [provider] } });
  await entries(recorder, id === undefined ? ids : [id]);
}

/** A local curve must not answer in place of the upstream's curve with the same id. */
async function read(recorder: Recorder, key: CurveKey, wish?: EntryWish): Promise<void> {
  await recorder.entry(key, wish);
  const answer = await recorder.tenant.read(async (snapshot) =>
    (await lookUp(snapshot, key))?.recorded ? null : getAnswer(snapshot, questionFor(key)),
  );
  if (answer?.conflict) throw new Refusal('conflict', answer.conflict);
}

async function refuseClash(
  { tenant }: Recorder,
  collection: string,
  id: number | string,
): Promise<void> {
  const answer = await tenant.read((snapshot) => getAnswer(snapshot, collection));
  if (!answer?.clashes?.includes(Number(id))) return;
  throw new Refusal(
    'conflict',
    `The upstream's ${collection} ${id} cannot be recorded, because a different local one has its id. Delete the local one, or record into another --db.`,
  );
}

async function entries(
  recorder: Recorder,
  keys: readonly CurveKey[],
  wish?: EntryWish,
): Promise<void> {
  const distinct = new Map(keys.map((key) => [questionFor(key), key]));
  await Promise.all([...distinct.values()].map((key) => recorder.entry(key, wish)));
}

/** The upstream's curve of that name is recorded first, so that the name is found to be taken. */
async function registration(recorder: Recorder, input: MarketDataInput): Promise<void> {
  await recorder.entry(namesOf(input), { mayCreate: true });
  await entries(recorder, input.derivedCfg?.orderedReferencedMarketDataIds ?? []);
  if (input.transformId) await transform(recorder, input.transformId);
}

async function transform(recorder: Recorder, key: number | string): Promise<void> {
  const local = await recorder.tenant.read((snapshot) => findTimeTransform(snapshot, key));
  if (local?.definedBy === 'System' || (typeof key === 'string' && startsOfName(key))) return;
  await item(recorder, TRANSFORMS, local);
}

async function filter(recorder: Recorder, id: number): Promise<void> {
  const document = await recorder.tenant.read((snapshot) => snapshot.getDocument(FILTERS, id));
  await item(recorder, FILTERS, document && { ...JSON.parse(document.body), id });
}

/** A local item from before the recording began may have the id of one of the upstream's. */
async function item(
  recorder: Recorder,
  collection: typeof FILTERS | typeof TRANSFORMS,
  local: { readonly id: number } | null,
): Promise<void> {
  if (local && (local.id > LOCAL_ID_BASE || 'isRecorded' in local)) return;
  await recorder.list(collection, local !== null);
}

function idsIn(items: readonly { readonly id: CurveKey }[]): CurveKey[] {
  return items.map(({ id }) => id);
}

/** The names in a batch, or in a fixture that has not been checked yet. */
function namesIn(items: unknown): CurveKey[] {
  return [items].flat().flatMap((each) => {
    const { provider, name } = isRecord(each) ? each : {};
    return typeof provider === 'string' && typeof name === 'string' ? [{ provider, name }] : [];
  });
}
