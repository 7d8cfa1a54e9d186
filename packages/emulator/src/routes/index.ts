import type { HistoryEntry, WithValueId } from '@wellhead/protocol';
import { commitBatch } from '../engine/batch/commit-batch.js';
import { discardStage, stagePart } from '../engine/batch/stages.js';
import { extract } from '../engine/gme/extract.js';
import { listOperators, listUnits } from '../engine/gme/names.js';
import { writeOffers } from '../engine/gme/offer-store.js';
import {
  deleteConfiguration,
  listConfigurations,
  putConfiguration,
  readConfiguration,
} from '../engine/gme/unit-configurations.js';
import { pruneHistory } from '../engine/history/prune.js';
import { readView } from '../engine/history/reads.js';
import { updateRecords } from '../engine/history/update-records.js';
import { changes, flat, overlapping } from '../engine/history/views.js';
import { deleteOverride } from '../engine/overrides/delete-override.js';
import { listOverrides } from '../engine/overrides/list-overrides.js';
import { upsertOverride } from '../engine/overrides/upsert-override.js';
import { readCurveRanges } from '../engine/points/curve-ranges.js';
import { deleteData } from '../engine/write/delete-data.js';
import { upsert } from '../engine/write/upsert.js';
import { upsertTogether } from '../engine/write/upsert-together.js';
import { ACCESS_HANDLERS } from './access-routes.js';
import { ALERT_HANDLERS } from './alert-routes.js';
import { RowStream } from './answer.js';
import { CONTROL_HANDLERS } from './control-routes.js';
import type { Handlers } from './handler.js';
import { QUALITY_HANDLERS } from './quality-routes.js';
import { QUERY_HANDLERS } from './query-routes.js';
import { REGISTRY_HANDLERS } from './registry-routes.js';

/** This does not compile while a route in the table has no handler. */
export const HANDLERS: Handlers = {
  ...ACCESS_HANDLERS,
  ...ALERT_HANDLERS,
  ...CONTROL_HANDLERS,
  ...QUALITY_HANDLERS,
  ...QUERY_HANDLERS,
  ...REGISTRY_HANDLERS,

  upsertData: (tenant, { body }, { columns }) => upsert(tenant, body, columns),
  deleteData: (tenant, { body }) => deleteData(tenant, body),
  readCurveRange: readCurveRanges,
  upsertOverride: (tenant, { body }) => upsertOverride(tenant, body),
  deleteOverride: (tenant, { overrideId }) => deleteOverride(tenant, overrideId),
  readOverrideMetadata: listOverrides,

  // The batch routes never answer 404, because a client takes that to mean that the server lacks them.
  stageBatchPart: (tenant, { batchId, part, body }) =>
    stagePart(tenant, batchId, part, body.series),
  commitBatch: (tenant, { batchId, body }) => commitBatch(tenant, batchId, body),
  discardBatch: (tenant, { batchId }) => discardStage(tenant, batchId),
  upsertTogether: (tenant, { body }) => upsertTogether(tenant, body.curves, body.upserts),

  readFlat: (tenant, { body }) => streamed(readView(tenant, body, flat)),
  readOverlapping: (tenant, { body }) => streamed(readView(tenant, body, overlapping)),
  readHistory: (tenant, { body }) =>
    streamed(readView(tenant, body, changes) as AsyncIterable<WithValueId<HistoryEntry>>),
  updateRecords: (tenant, { body }) => updateRecords(tenant, body),
  pruneHistory: (tenant, { body }) => pruneHistory(tenant, body),

  extractOffers: extract,
  upsertOffers: (tenant, { body }) => writeOffers(tenant, body),
  readOperators: listOperators,
  readUnits: listUnits,
  readUnitConfigurations: listConfigurations,
  readUnitConfiguration: (tenant, { unit }) => readConfiguration(tenant, unit),
  upsertUnitConfiguration: (tenant, { unit, body }) => putConfiguration(tenant, unit, body),
  deleteUnitConfiguration: (tenant, { unit }) => deleteConfiguration(tenant, unit),
};

function streamed<Row>(rows: AsyncIterable<Row>): RowStream<Row> {
  return new RowStream(rows, (row) => [JSON.stringify(row)]);
}
