import {
  type BatchCommit,
  type BatchHeader,
  type BatchRecords,
  type BatchResult,
  type BatchSeriesResult,
  type BatchValues,
  type MarketDataIdentifier,
  type MarketDataInput,
  type TimeTransform,
  WIRE_UNITS,
} from '@wellhead/protocol';
import { transformFor } from '@wellhead/protocol/internal';
import { formatLocal } from '@wellhead/series/calendar';
import type { Claims } from '../../store/sharing.js';
import type { Snapshot, Transaction } from '../../store/store.js';
import { batchClaim, curveClaim } from '../claims.js';
import { type Pace, paceOf } from '../history/pace.js';
import { widthOf } from '../points/lanes.js';
import { latestByPosition } from '../points/latest-by-position.js';
import { concatPoints, type Points } from '../points/points.js';
import { convertToCurve, type GivenRecords, readColumnRecords } from '../records/column-records.js';
import { asIrregular, registrationFor } from '../records/irregular-curve.js';
import { writeRecords } from '../records/write-records.js';
import { Refusal } from '../refusal.js';
import { type Curve, findCurve, isSubDaily, labelOf } from '../registry/curve.js';
import { findTimeTransform } from '../registry/find-transform.js';
import { register, reserveCurveIds } from '../registry/register.js';
import { ensureTimeTransform } from '../registry/time-transforms.js';
import { type Tenant, withinTransaction } from '../tenant.js';
import { CurveWriter } from '../write/curve-writer.js';
import type { WriteOrigin } from '../write/log-write.js';
import { laneNamedBy, requireGrid, requireWritable } from '../write/writable.js';
import { originOf, versionOf } from './batch-header.js';
import { pointsOf, requireGranularity } from './column-points.js';
import { findReceipt, keepReceipt } from './receipts.js';
import { curvesOfBatch, takeColumns, writeBatch } from './stages.js';

/** One curve of a batch. */
interface BatchCurve {
  curve: Curve;
  readonly transform: TimeTransform | null;
  readonly created: boolean;
  hasSeries?: true;
}

/** The points to write to one curve, or to one of its versions. */
interface Target {
  readonly of: BatchCurve;
  readonly version: string | undefined;
  readonly runs: Points[];
  readonly authors: Map<number, string>;
  relabelled?: true;
}

/** Registers, converts and writes all of a batch in one transaction and one log entry. */
export function commitBatch(
  tenant: Tenant,
  batchId: string,
  commit: BatchCommit<BatchValues>,
): Promise<BatchResult> {
  const { parts = 0, series = [] } = commit;
  const claimsOf = (curves: readonly MarketDataIdentifier[]): string[] => [
    batchClaim(batchId),
    ...curves.map(curveClaim),
  ];
  const claims: Claims =
    parts === 0
      ? claimsOf(series)
      : async (snapshot) => claimsOf(await curvesOfBatch(snapshot, batchId, series));
  return writeBatch(tenant, batchId, claims, async (writing) => {
    const receipt = await findReceipt(writing, batchId);
    if (receipt) return receipt;
    if (writing.sharing) {
      const curves = await curvesOfBatch(writing, batchId, series);
      writing.sharing.claim(claimsOf(curves));
      await reserveCurveIds(writing, await countUnregistered(writing, curves));
    }

    const opened = new Map<string, BatchCurve>();
    const targets = new Map<string, Target>();
    const pace = paceOf(tenant);
    const origin = originOf(commit);
    const present = formatLocal(tenant.now());
    const columns = takeColumns(writing, batchId, parts, series);
    for await (const column of columns) {
      const header = column.version === undefined ? commit : { version: column.version };
      const names = JSON.stringify([column.provider, column.name]);
      const given = column.records && readColumnRecords(column, column.records);
      const of = opened.get(names) ?? (await openCurve(tenant, writing, column, header, given));
      opened.set(names, of);
      // An actual curve has no versions. One that the batch names is kept, so that the write refuses it.
      const version =
        of.curve.type === 'VersionedTimeSerie' ? (versionOf(header) ?? present) : header.version;
      const key = `${names} ${version}`;
      const target = targets.get(key) ?? { of, version, runs: [], authors: new Map() };
      targets.set(key, target);
      if (given) await addRecords(writing, target, column, given);
      else addSeries(target, column);
      await pace();
    }
    if (targets.size === 0)
      throw new Refusal('invalid', 'The batch has no series. Give at least one.');

    const result = {
      series: await writeTargets(writing, targets.values(), tenant, origin),
    };
    await keepReceipt(writing, batchId, result);
    return result;
  });
}

async function countUnregistered(
  snapshot: Snapshot,
  curves: readonly MarketDataIdentifier[],
): Promise<number> {
  let count = 0;
  for (const names of curves) if (!(await findCurve(snapshot, names))) count++;
  return count;
}

async function openCurve(
  tenant: Tenant,
  writing: Transaction,
  column: BatchValues,
  header: BatchHeader,
  given: GivenRecords | undefined,
): Promise<BatchCurve> {
  const created = !(await findCurve(writing, column));
  if (created) {
    const shape = given
      ? registrationFor(given.records, column.unit ? WIRE_UNITS.unit(column.unit) : null)
      : await registrationOfSeries(writing, column);
    await register(withinTransaction(tenant, writing), {
      providerName: column.provider,
      marketDataName: column.name,
      type: versionOf(header) === undefined ? 'ActualTimeSerie' : 'VersionedTimeSerie',
      ...shape,
      originalTimezone: column.timeZone,
      aggregationRule: column.rule ?? shape.aggregationRule,
      unitOfMeasure: column.unit,
    });
  }
  const curve = await requireWritable(writing, column);
  const transform = curve.transformId ? await findTimeTransform(writing, curve.transformId) : null;
  return { curve, transform, created };
}

async function registrationOfSeries(
  writing: Transaction,
  column: BatchValues,
): Promise<Pick<MarketDataInput, 'originalGranularity' | 'aggregationRule' | 'transformId'>> {
  const { granularity } = requireGranularity(column);
  const needed = transformFor(column, granularity);
  return {
    originalGranularity: granularity,
    transformId: needed ? await ensureTimeTransform(writing, needed) : undefined,
  };
}

async function addRecords(
  snapshot: Snapshot,
  { of, runs, authors }: Target,
  column: BatchValues,
  given: GivenRecords,
): Promise<void> {
  if (of.hasSeries)
    throw new Refusal(
      'invalid',
      `${labelOf(of.curve)} has both a series and records in this batch. Give one kind.`,
    );
  of.curve = await asIrregular(snapshot, of, given.records, column.records as BatchRecords);
  convertToCurve(given.records, column.unit, of.curve);
  runs.push(given.records);
  for (const [position, author] of given.authors) authors.set(position, author);
}

function addSeries(target: Target, column: BatchValues): void {
  const { of, version, runs } = target;
  const { curve, transform } = of;
  requireGrid(curve, 'Give records in place of a series, or write the series under another name.');
  of.hasSeries = true;
  const { points, relabelled } = pointsOf(requireGranularity(column), curve, transform, version);
  if (relabelled) target.relabelled = true;
  runs.push(points);
  if (isSubDaily(curve)) of.curve = { ...curve, anchor: curve.anchor ?? points.positions[0] };
}

async function writeTargets(
  writing: Transaction,
  targets: Iterable<Target>,
  tenant: Tenant,
  origin: WriteOrigin,
): Promise<BatchSeriesResult[]> {
  const pace = paceOf(tenant);
  const writers = new Map<BatchCurve, CurveWriter>();
  const results: BatchSeriesResult[] = [];
  for (const { of, version, runs, authors, relabelled } of targets) {
    const { curve, created } = of;
    const lane = laneNamedBy(curve, version);
    const given = concatPoints(runs.splice(0), widthOf(curve));
    const writer = writers.get(of) ?? new CurveWriter(writing, curve, tenant.now, origin);
    writers.set(of, writer);
    const knownTime = origin.details?.knownTime;
    const counts = curve.irregular
      ? await writeRecords(
          writing,
          writer,
          { curve, lane, records: given, authors, knownTime },
          pace,
        )
      : await writeSeries(writer, lane, given, pace);
    results.push({
      id: curve.marketDataId,
      provider: curve.providerName,
      name: curve.marketDataName,
      created,
      version,
      unit: curve.unitOfMeasure,
      ...counts,
      relabelled,
    });
  }
  await CurveWriter.finishTogether([...writers.values()]);
  return results;
}

async function writeSeries(
  writer: CurveWriter,
  lane: string,
  given: Points,
  pace: Pace,
): Promise<Pick<BatchSeriesResult, 'points' | 'changed'>> {
  const points = await latestByPosition(given, pace);
  const before = writer.changedPoints;
  await writer.set(lane, points, undefined, pace);
  return { points: points.positions.length, changed: writer.changedPoints - before };
}
