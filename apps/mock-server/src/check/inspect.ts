import {
  DamageError,
  findLostPruning,
  findLostTransforms,
  type StoreRecord,
} from '@wellhead/emulator/store';
import { checkChangeKeys } from './check-change-keys.js';
import { checkChunks } from './check-chunks.js';
import { checkCorrections } from './check-corrections.js';
import { checkCounters, NumbersInUse } from './check-counters.js';
import { checkDocuments, checkLost } from './check-documents.js';
import { checkDerivedData, checkPages, rebuildIndexes } from './check-indexes.js';
import { checkLanes } from './check-lanes.js';
import { checkLog } from './check-log.js';
import type { Inspection } from './inspection.js';
import { LogDoubts } from './log-doubts.js';
import { reindex } from './reindex.js';

/** `hasIndexes` is false in the middle of a migration, before the derived data has been made. */
export async function findDamage(inspection: Inspection, hasIndexes: boolean): Promise<void> {
  const steps = {
    'The pages': () => checkPages(inspection),
    ...(hasIndexes && { 'The records of pruning': () => checkLost(inspection, findLostPruning) }),
    ...stepsOf(inspection),
    ...(hasIndexes && { 'The indexes': () => checkDerivedData(inspection) }),
  };
  for (const [subject, step] of Object.entries(steps)) {
    const failure = await inspection.attempt(step);
    if (!failure) continue;
    const cause =
      failure instanceof DamageError ? `a row ${failure.damage.problem}` : 'a page is damaged';
    inspection.tell(`${subject} cannot be read to the end: ${cause}.`, null);
  }
  if (inspection.hasUntoldDamage)
    inspection.tell(
      'A table or an index cannot be read: its definition or a page is damaged.',
      null,
    );
}

/** Each step relies on what those before it have mended, so one that cannot finish ends the repair. */
export async function mendDamage(inspection: Inspection, hasIndexes: boolean): Promise<void> {
  await reindex(inspection.db);
  if (hasIndexes) await checkLost(inspection, findLostPruning);
  for (const step of Object.values(stepsOf(inspection))) await step();
  if (hasIndexes) await rebuildIndexes(inspection);
}

/** The steps that go through the primary records, by their subject. */
function stepsOf(inspection: Inspection): Record<string, () => Promise<void>> {
  const doubts = new LogDoubts();
  const inUse = new NumbersInUse();
  const onSound = (record: StoreRecord): void => inUse.add(record);
  return {
    'The documents': () => checkDocuments(inspection, onSound),
    'The time transforms': () => checkLost(inspection, findLostTransforms),
    'The log': () => checkLog(inspection, doubts, onSound),
    'The keys of the log': () => checkChangeKeys(inspection, doubts),
    'The counters': () => checkCounters(inspection, inUse),
    'The values': () => checkChunks(inspection, doubts),
    'The data ranges': () => checkLanes(inspection),
    'The corrections': () => checkCorrections(inspection),
  };
}
