import type { CheckRow, MarketDataType, QuoteCheckExtract } from '@wellhead/protocol';
import { formatLocal, Zone } from '@wellhead/series/calendar';
import { type PeriodRange, periodHolding, shiftOnCurve } from '@wellhead/series/internal';
import type { Snapshot } from '../../store/store.js';
import { laneOfVersion } from '../points/lanes.js';
import { periodsOver } from '../query/periods/answer-periods.js';
import { edgesOnCurve } from '../query/periods/curve-periods.js';
import { wallOf } from '../query/periods/window.js';
import { Refusal } from '../refusal.js';
import { labelOf, requireCurve } from '../registry/curve.js';
import type { Tenant } from '../tenant.js';
import { listAssignments, requireAssignment, type StoredAssignment } from './assignment-store.js';
import { byProduct } from './by-product.js';
import { type Check, inSteps, openCheck, withChecking } from './check.js';
import { verdictsOf } from './findings.js';
import { FAILED, UNCHECKED } from './judge.js';
import { spanOver, type Target, targetsOf } from './targets.js';

type Extract = QuoteCheckExtract & { readonly version?: string };

/** The verdicts behind the rows of one assignment and product, from the index `from` on. */
interface Verdicts {
  readonly check: Check;
  readonly periods: PeriodRange;
  readonly product: string | undefined;
  readonly from: number;
  readonly verdicts: Uint8Array;
}

const ROWS_PER_SLICE = 500;
const MOST_PERIODS = 100_000_000;

/** Computes all verdicts first, so that a refusal comes before any row. The rows are made on demand. */
export async function extractChecks(
  tenant: Tenant,
  type: MarketDataType,
  extract: Extract,
): Promise<AsyncIterable<CheckRow[]>> {
  const { start, end, granularity, version } = extract;
  const walls = { from: wallOf(start), to: wallOf(end) };
  if (walls.to <= walls.from)
    throw new Refusal(
      'invalid',
      `The end ${end} is not after the start ${start}. The end is excluded, so give a later one.`,
    );
  const lane = version === undefined ? undefined : laneOfVersion(wallOf(version));
  const all = await withChecking(tenant, async (checking) => {
    const { snapshot } = checking;
    const found: Verdicts[] = [];
    let [rows, points] = [0, 0];
    for (const assignment of await assignmentsOfType(snapshot, type, extract.assignmentIds)) {
      const check = await openCheck(checking, assignment);
      const { curve, own } = check;
      const zone = Zone.of(extract.timeZone ?? curve.originalTimezone);
      const periods = periodsOver(walls, granularity, zone, {
        ofPeriods: shiftOnCurve({}, granularity, curve),
      });
      const edge = edgesOnCurve(curve, periods);
      const within = { from: firstFrom(own, edge(0)), to: firstFrom(own, edge(periods.length)) };
      const checked = await targetsOf(check, { within, lane });
      for (const [product, targets] of await byProduct(check, checked, extract.products)) {
        const span = spanOver(targets);
        rows += Math.min(periods.length, span.to - span.from);
        points += span.to - span.from;
        requireAtMost(rows, tenant.limits.responseRows, 'rows');
        requireAtMost(points, MOST_PERIODS, "of the curves' periods");
        found.push({
          check,
          periods,
          product,
          from: span.from,
          verdicts: await merged(check, targets),
        });
      }
    }
    return found;
  });
  return slicesOf(all, extract);
}

async function assignmentsOfType(
  snapshot: Snapshot,
  type: MarketDataType,
  ids: readonly number[] = [],
): Promise<StoredAssignment[]> {
  const assignments = ids.length > 0 ? [] : await listAssignments(snapshot);
  // This is not answered with a 404, which the SDKs would read as "no issues".
  for (const id of new Set(ids)) assignments.push(await requireAssignment(snapshot, id, 'invalid'));
  const fitting: StoredAssignment[] = [];
  for (const assignment of assignments) {
    const curve = await requireCurve(snapshot, assignment.marketDataId);
    if (curve.type === type) fitting.push(assignment);
    else if (ids.length > 0)
      throw new Refusal(
        'invalid',
        `The quality assignment ${assignment.id} checks ${labelOf(curve)}, whose type is not ${type}. Ask for the results of ${curve.type} curves.`,
      );
  }
  return fitting;
}

function requireAtMost(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new Refusal(
    'invalid',
    `These results take more than ${limit} ${what}, which is the limit. Ask for a shorter window or fewer assignments.`,
  );
}

/** A version can lie in the version windows of several runs. Each of its points still counts once. */
async function merged(check: Check, targets: readonly Target[]): Promise<Uint8Array> {
  const { from, to } = spanOver(targets);
  const worst = new Uint8Array(to - from);
  for await (const [target, verdicts] of verdictsOf(check, targets)) {
    const into = worst.subarray(target.from - from);
    await inSteps(check, { from: 0, to: verdicts.length }, (step) => {
      for (let index = step.from; index < step.to; index++)
        into[index] = Math.max(into[index] ?? UNCHECKED, verdicts[index] ?? UNCHECKED);
    });
  }
  return worst;
}

async function* slicesOf(found: readonly Verdicts[], extract: Extract): AsyncGenerator<CheckRow[]> {
  for (const each of found) {
    let slice: CheckRow[] = [];
    for (const row of rowsOf(each, extract)) {
      if (slice.push(row) < ROWS_PER_SLICE) continue;
      yield slice;
      slice = [];
      await each.check.pace();
    }
    yield slice;
  }
}

/** A point counts in the period that holds its start. A period with no checked point has no row. */
function* rowsOf(
  { check, periods, product, from, verdicts }: Verdicts,
  { version, includeMarketData = true }: Extract,
): Generator<CheckRow> {
  const { curve, rule, assignment } = check;
  const own = check.own.slice(from, from + verdicts.length);
  const { zone, labels } = periods;
  const edge = edgesOnCurve(curve, periods);
  const common = {
    ...(includeMarketData && { provider: curve.providerName, name: curve.marketDataName }),
    ruleName: rule.name,
    assignmentId: assignment.id,
    marketDataId: curve.marketDataId,
    ruleId: rule.id,
    version: version && formatLocal(wallOf(version)),
    product,
  };
  for (let index = 0; index < own.length; ) {
    if (verdicts[index] === UNCHECKED) {
      index++;
      continue;
    }
    const instant = own.edge(index);
    const row = periodHolding(instant, edge, periods.indexAt(instant));
    let issueCount = 0;
    for (const next = Math.min(own.length, firstFrom(own, edge(row + 1))); index < next; index++)
      if (verdicts[index] === FAILED) issueCount++;
    yield {
      ...common,
      time: zone.format(labels.edge(row)),
      issueCount,
      start: zone.format(periods.edge(row)),
      end: zone.format(periods.edge(row + 1)),
    };
  }
}

/** The index of the first period that starts at an instant or after it. */
function firstFrom(own: PeriodRange, instant: number): number {
  return own.indexAt(instant - 1) + 1;
}
