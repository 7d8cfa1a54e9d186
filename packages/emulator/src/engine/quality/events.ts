import type { QualityEvent, WithMarketData } from '@wellhead/protocol';
import { DAY_MS, formatLocal } from '@wellhead/series/calendar';
import type { LoggedWrite, Span } from '../../store/store.js';
import { getOrAdd } from '../get-or-add.js';
import { instantsOfPositions } from '../query/periods/curve-periods.js';
import type { Tenant } from '../tenant.js';
import { assignmentsOfCurve, requireAssignment } from './assignment-store.js';
import {
  type Check,
  type Checking,
  inSteps,
  openCheck,
  requireWithinLimit,
  withChecking,
} from './check.js';
import { instantOfText, localRangeOf } from './findings.js';
import { judge } from './judge.js';
import { missedDeadlines, prunedBefore } from './lateness.js';
import { type PendingChange, type Replay, reachOf, withReplay } from './replay.js';
import { RunningStatus, type StatusChange } from './running-status.js';
import {
  indicesOfBounds,
  overlapOf,
  spanOver,
  type Target,
  targetsOf,
  versionOf,
} from './targets.js';

/** Instants. An event at `until` is included, and one at `after` is not. */
interface Interval {
  readonly after: number;
  readonly until: number;
}

const KEPT_MS = 8 * DAY_MS;
/** Judging a span again costs about as much as this many more periods in it. */
const PERIODS_PER_CALL = 200;

/** The changes of status in an interval, over all of some curves' rules, oldest first. */
export async function eventsOfCurves(
  checking: Checking,
  curveIds: readonly number[],
  interval: Interval,
): Promise<QualityEvent[]> {
  const lists: QualityEvent[][] = [];
  for (const id of new Set(curveIds))
    for (const assignment of await assignmentsOfCurve(checking.snapshot, id))
      lists.push(await eventsOf(await openCheck(checking, assignment), interval));
  return lists.flat().sort((a, b) => Date.parse(a.timestamp) - Date.parse(b.timestamp));
}

/** An assignment's events of the last 8 days. */
export function recentEvents(
  tenant: Tenant,
  {
    id,
    afterTimestamp,
    includeMarketData = true,
  }: WithMarketData & { id: number; afterTimestamp?: string },
): Promise<QualityEvent[]> {
  return withChecking(tenant, async (checking) => {
    const check = await openCheck(checking, await requireAssignment(checking.snapshot, id));
    const after = Math.max(check.now - KEPT_MS, instantOfText(afterTimestamp) ?? -Infinity);
    const events = await eventsOf(check, { after, until: check.now });
    return includeMarketData
      ? events
      : events.map(({ marketDataName, provider, ...event }) => event);
  });
}

/** Finds the status at the interval's start, and then goes through the schedule and the writes in order. */
async function eventsOf(check: Check, interval: Interval): Promise<QualityEvent[]> {
  const { startedAt, startSequence } = check.assignment;
  const pruned = await prunedBefore(check);
  const after = pruned > startedAt ? Math.max(interval.after, pruned) : interval.after;
  const until = Math.min(interval.until, check.now);
  if (until < startedAt || until <= after) return [];
  // A clock that was set back leaves write times in the future.
  const timeOf = ({ writtenAt }: Pick<LoggedWrite, 'writtenAt'>): number =>
    Math.max(startedAt, Math.min(writtenAt, check.now));
  const isPast = (write: LoggedWrite): boolean =>
    write.sequence <= startSequence || timeOf(write) <= after;
  const span = await spanToReplay({ ...check, now: until });
  if (!span) return [];
  return withReplay(check, span, isPast, async (replay) => {
    const timeline = new Timeline(replay);
    await timeline.start(check, Math.max(startedAt, after), until);
    if (startedAt <= after) timeline.events.length = 0;
    for (const write of replay.writes) {
      if (timeOf(write) > until) break;
      await timeline.runSchedule(timeOf(write));
      await replay.apply(write);
      await timeline.review(write.changes, timeOf(write));
    }
    await timeline.runSchedule(until);
    return timeline.events;
  });
}

async function spanToReplay(check: Check): Promise<Span | null> {
  if (check.rule.type === 'Outlier') return { from: 0, to: Infinity };
  const targets = (await targetsOf(check)).filter(({ from, to }) => from < to);
  return targets.length > 0 ? spanOver(targets) : null;
}

class Timeline {
  readonly events: QualityEvent[] = [];
  readonly #check: Check;
  readonly #statuses: RunningStatus[] = [];
  readonly #byLane = new Map<string, RunningStatus[]>();
  /** The windows that are not due yet, the next one last. */
  readonly #upcoming: { status: RunningStatus; window: Target['windows'][number] }[] = [];
  #work = 0;

  constructor(replay: Replay) {
    this.#check = replay.check;
  }

  /** `present` reads the real log, which the replay's store does not have. */
  async start(present: Check, time: number, until: number): Promise<void> {
    const targets = await targetsOf({ ...this.#check, now: until });
    const missed = await missedDeadlines(present, targets);
    for (const target of targets) {
      const status = new RunningStatus(target, missed.get(target) ?? null);
      this.#statuses.push(status);
      for (const { lane } of target.parts) getOrAdd(this.#byLane, lane, () => []).push(status);
      await this.#judge(status, target, time);
      for (const window of target.windows)
        if (window.dueAt <= time)
          await inSteps(present, window, (step) => status.setDue(step, time));
        else this.#upcoming.push({ status, window });
      this.#settle(status, time);
    }
    this.#upcoming.sort((a, b) => a.window.dueAt - b.window.dueAt).reverse();
  }

  /** A check comes before a write of the same instant, so that no write takes back an event. */
  async runSchedule(until: number): Promise<void> {
    for (
      let next = this.#upcoming.at(-1);
      next && next.window.dueAt <= until;
      next = this.#upcoming.at(-1)
    ) {
      this.#upcoming.pop();
      const { status, window } = next;
      await inSteps(this.#check, window, (step) => status.setDue(step, window.dueAt));
      this.#settle(status, window.dueAt);
    }
  }

  async review(changes: readonly PendingChange[], time: number): Promise<void> {
    const check = this.#check;
    const touched = new Set<RunningStatus>();
    for (const change of changes) {
      const isOwn = change.curve.marketDataId === check.curve.marketDataId;
      const changed = isOwn ? indicesOfBounds(check, change) : affectedBy(check, change);
      for (const status of isOwn ? (this.#byLane.get(change.change.lane) ?? []) : this.#statuses) {
        const span = overlapOf(status.target, changed);
        if (span.from === span.to) continue;
        this.#work += span.to - span.from + PERIODS_PER_CALL;
        requireWithinLimit(check, 'periods to check again', this.#work);
        await this.#judge(status, span, time);
        touched.add(status);
      }
    }
    for (const status of touched) this.#settle(status, time);
  }

  #judge(status: RunningStatus, span: Span, time: number): Promise<void> {
    return inSteps(this.#check, span, async (step) =>
      status.setValues(step.from, await judge(this.#check, status.target, step), time),
    );
  }

  #settle(status: RunningStatus, time: number): void {
    const change = status.settle();
    if (change) this.events.push(toEvent(this.#check, status.target, change, time));
  }
}

/** The indices that a change to a source or a reference can affect. */
function affectedBy(check: Check, change: PendingChange): Span {
  const { first, last } = instantsOfPositions(change.curve, change);
  const reach = reachOf(check);
  if (reach === Infinity) return { from: -Infinity, to: Infinity };
  return { from: check.own.indexAt(first - reach), to: check.own.indexAt(last + reach) + 1 };
}

function toEvent(check: Check, target: Target, change: StatusChange, time: number): QualityEvent {
  const { assignment, rule, curve } = check;
  const version = versionOf(target, time);
  return {
    marketDataId: curve.marketDataId,
    ruleId: rule.id,
    assignmentId: assignment.id,
    version: version === undefined ? undefined : formatLocal(version),
    product: target.product,
    rangeImpacted: localRangeOf(check, change.impacted),
    newStatus: change.newStatus,
    oldStatus: change.oldStatus,
    timestamp: new Date(time).toISOString(),
    ruleName: rule.name,
    ruleVersion: rule.version,
    marketDataName: curve.marketDataName,
    provider: curve.providerName,
  };
}
