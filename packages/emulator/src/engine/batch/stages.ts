import type { BatchColumn } from '@wellhead/protocol';
import { MAX_POINTS } from '@wellhead/series';
import { HOUR_MS } from '@wellhead/series/calendar';
import type { Snapshot, StoredDocument, Transaction } from '../../store/store.js';
import { Refusal } from '../refusal.js';
import type { Tenant } from '../tenant.js';
import { findReceipt } from './receipts.js';

/** The parts (requests) received of an uncommitted batch. The fields are in the storage format. */
interface StageBody {
  /** When the latest part came, in epoch milliseconds. */
  readonly touchedAt: number;
  /** The number of values in each part, by the part's number. */
  readonly sizes: Readonly<Record<number, number>>;
}

interface Stage extends StageBody {
  readonly id: number;
}

const STAGES = 'batch-stage';
const LIFETIME_MS = HOUR_MS;

export function stagePart(
  tenant: Tenant,
  batchId: string,
  part: number,
  columns: readonly BatchColumn[],
): Promise<void> {
  return tenant.write(async (writing) => {
    // A delayed duplicate of a request can arrive after the commit.
    if (await findReceipt(writing, batchId)) return;
    const touchedAt = tenant.now();
    await dropExpiredStages(writing, touchedAt);
    const stage = await findStage(writing, batchId);
    const sizes = { ...stage?.sizes, [part]: sizeOf(columns) };
    checkSize(Object.values(sizes));
    const id = stage?.id ?? (await writing.nextNumber(STAGES));
    const body = JSON.stringify({ touchedAt, sizes } satisfies StageBody);
    await writing.putDocument(STAGES, { id, name: batchId, eTag: '', body });
    await writing.putDocument(partsOf(id), {
      id: part,
      name: null,
      eTag: '',
      body: JSON.stringify(columns),
    });
  });
}

export function discardStage(tenant: Tenant, batchId: string): Promise<void> {
  return tenant.write(async (writing) => {
    const stage = await findStage(writing, batchId);
    if (stage) await dropStage(writing, stage);
  });
}

/** Yields the columns of the `count` staged parts and then `last`, and deletes the stage. */
export async function* takeColumns(
  writing: Transaction,
  batchId: string,
  count: number,
  last: readonly BatchColumn[],
): AsyncGenerator<BatchColumn> {
  const stage = await findStage(writing, batchId);
  const sizes = stage?.sizes ?? {};
  checkComplete(batchId, sizes, count);
  checkSize([...Object.values(sizes), sizeOf(last)]);
  if (stage) {
    for (let part = 0; part < count; part++) {
      const document = await writing.getDocument(partsOf(stage.id), part);
      if (!document) throw missingPart(batchId, part);
      yield* JSON.parse(document.body) as BatchColumn[];
    }
    await dropStage(writing, stage);
  }
  yield* last;
}

export async function dropExpiredStages(writing: Transaction, now: number): Promise<void> {
  for (const stage of (await writing.listDocuments(STAGES)).map(toStage))
    if (now - stage.touchedAt >= LIFETIME_MS) await dropStage(writing, stage);
}

async function dropStage(writing: Transaction, { id, sizes }: Stage): Promise<void> {
  for (const part of Object.keys(sizes)) await writing.deleteDocument(partsOf(id), Number(part));
  await writing.deleteDocument(STAGES, id);
}

async function findStage(snapshot: Snapshot, batchId: string): Promise<Stage | null> {
  const document = await snapshot.findDocument(STAGES, batchId);
  return document && toStage(document);
}

function toStage({ id, body }: StoredDocument): Stage {
  return { ...(JSON.parse(body) as StageBody), id };
}

function partsOf(stage: number): string {
  return `batch-part/${stage}`;
}

function sizeOf(columns: readonly BatchColumn[]): number {
  return columns.reduce((total, { values }) => total + values.length, 0);
}

function checkSize(sizes: readonly number[]): void {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (total > MAX_POINTS)
    throw new Refusal(
      'too-large',
      `The batch has ${total} values, and the limit is ${MAX_POINTS}. Split it into several batches.`,
    );
}

function checkComplete(batchId: string, sizes: StageBody['sizes'], count: number): void {
  for (let part = 0; part < count; part++) if (!(part in sizes)) throw missingPart(batchId, part);
  const staged = Object.keys(sizes).length;
  if (staged > count)
    throw new Refusal(
      'conflict',
      `Batch ${batchId} has ${staged} staged parts, but its commit counts ${count}. Commit all of them, or discard the batch.`,
    );
}

function missingPart(batchId: string, part: number): Refusal {
  return new Refusal(
    'conflict',
    `Batch ${batchId} lacks part ${part}, so nothing was written. Parts expire an hour after the latest one arrives: send the batch again.`,
  );
}
