import type { PeriodRange } from '@wellhead/series/internal';
import type { Snapshot, Span } from '../../store/store.js';
import { type Pace, paceOf } from '../history/pace.js';
import { ownPeriodsAt } from '../query/periods/curve-periods.js';
import { conversionOf } from '../query/sources/derived-source.js';
import { openSource } from '../query/sources/open-source.js';
import type { Source } from '../query/sources/source.js';
import { warnIfPartlyRecorded } from '../recording/read-checks.js';
import { Refusal } from '../refusal.js';
import { type Curve, getCurve, labelOf, requireCurve, sourceIdsOf } from '../registry/curve.js';
import { withSqlTurn } from '../sql/turns.js';
import { type Tenant, throwIfAbandoned } from '../tenant.js';
import { requireGrid } from '../write/writable.js';
import type { StoredAssignment } from './assignment-store.js';
import { requireFit } from './rule-fit.js';
import { type RuleDraft, referenceIdOf, requireRule } from './rule-store.js';

/** One state of the data and one reading of the clock, from which a request's checks are computed. */
export interface Checking {
  readonly tenant: Tenant;
  readonly snapshot: Snapshot;
  readonly now: number;
  readonly pace: Pace;
}

/** An assignment, with all that is needed to compute its results. */
export interface Check extends Checking {
  readonly assignment: StoredAssignment;
  readonly rule: RuleDraft;
  readonly curve: Curve;
  /** The curve's periods. Every index of a point counts from here, where 0 holds the look-back date. */
  readonly own: PeriodRange;
  /** The curve, its reference, and all that either is derived from. */
  readonly inputs: readonly Curve[];
  /** Those of them that have been opened on the snapshot, by id. Opening one may run its SQL. */
  readonly sources: Map<number, Source>;
  /** If this check reads the past, the one that reads the present. */
  readonly present?: Check;
}

/** The most of each that one assignment may need for one answer. */
const LIMITS = {
  'scheduled checks': 600_000,
  periods: 10_000_000,
  'versions or products': 20_000,
  'logged changes': 250_000,
  'writes to the source of a SQL transform': 1000,
  'bytes of history': 2 ** 28,
  'periods to check again': 50_000_000,
};

const PERIODS_PER_STEP = 2 ** 16;

export function checkingOf(tenant: Tenant, snapshot: Snapshot): Checking {
  const pause = paceOf(tenant);
  const pace: Pace = () => {
    throwIfAbandoned(tenant);
    return pause();
  };
  return { tenant, snapshot, now: tenant.now(), pace };
}

/** Runs a request's checks on one snapshot. Those that need a curve's SQL wait for their turn. */
export function withChecking<Result>(
  tenant: Tenant,
  work: (checking: Checking) => Promise<Result>,
): Promise<Result> {
  return withSqlTurn(tenant, (inTurn) =>
    inTurn.read((snapshot) => work(checkingOf(inTurn, snapshot))),
  );
}

/** Give `draft` to check by a rule that is not saved yet. */
export async function openCheck(
  checking: Checking,
  assignment: StoredAssignment,
  draft?: RuleDraft,
): Promise<Check> {
  const { snapshot } = checking;
  await checking.pace();
  const rule = draft ?? (await requireRule(snapshot, assignment.dataQualityRuleId));
  const entry = await requireCurve(snapshot, assignment.marketDataId);
  requireFit(rule, entry);
  const sources = new Map<number, Source>();
  const open = (id: number): Promise<Source> => sourceOf({ ...checking, sources }, id);
  // A derived curve takes its unit and its gas days from its sources.
  const curve = isDerived(entry) ? (await open(entry.marketDataId)).curve : entry;
  const own = ownPeriodsAt(curve, assignment.lookbackDate);
  const inputs = await inputsOf(snapshot, assignment.marketDataId, rule);
  const check = { ...checking, assignment, rule, curve, own, inputs, sources };
  for (const input of inputs)
    if (input.recorded)
      await warnIfPartlyRecorded(checking.tenant, snapshot, input, assignment.lookbackDate);
  const reference = inputs.find(({ marketDataId }) => marketDataId === referenceIdOf(rule));
  if (reference) requireComparable(check, (await open(reference.marketDataId)).curve);
  return check;
}

export async function sourceOf(
  { tenant, snapshot, sources }: Checking & Pick<Check, 'sources'>,
  id: number,
): Promise<Source> {
  const source =
    sources.get(id) ?? (await openSource(snapshot, await requireCurve(snapshot, id), tenant));
  sources.set(id, source);
  return source;
}

/** A curve, a rule's reference, and all that either is derived from. */
export async function inputsOf(
  snapshot: Snapshot,
  curveId: number,
  rule: RuleDraft,
): Promise<Curve[]> {
  const ids = new Set([curveId, referenceIdOf(rule) ?? curveId]);
  const inputs: Curve[] = [];
  for (const id of ids) {
    const curve = await getCurve(snapshot, id);
    if (!curve) continue;
    inputs.push(curve);
    requireGrid(
      curve,
      'Quality rules check stored periods. Read it on a grid, write that to another curve, and check that one.',
    );
    for (const sourceId of sourceIdsOf(curve)) ids.add(sourceId);
  }
  return inputs;
}

/** Whether a curve has no data of its own. */
export function isDerived(curve: Curve): boolean {
  return sourceIdsOf(curve).length > 0;
}

/** Works through a span of indices in steps, between which other requests can run. */
export async function inSteps(
  { pace }: Checking,
  { from, to }: Span,
  work: (step: Span) => unknown,
  length: number = PERIODS_PER_STEP,
): Promise<void> {
  for (let start = from; start < to; start += length) {
    await work({ from: start, to: Math.min(to, start + length) });
    await pace();
  }
}

export function requireWithinLimit(check: Check, what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  throw new Refusal(
    'invalid',
    `Checking ${labelOf(check.curve)} by the quality rule ${check.rule.id} takes more than ${LIMITS[what]} ${what}, which is the limit. Give its assignment a shorter initializationLookbackPeriod, or the rule a rarer schedule or a shorter range.`,
  );
}

function requireComparable({ rule, curve, own }: Check, reference: Curve): void {
  try {
    conversionOf(reference, curve, curve.unitOfMeasure, own);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(
      'invalid',
      `The quality rule ${rule.id} cannot compare ${labelOf(curve)} with its reference. ${error.message}`,
    );
  }
}
