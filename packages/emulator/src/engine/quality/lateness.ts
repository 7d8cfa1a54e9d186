import type { LoggedWrite } from '../../store/store.js';
import { readPruned } from '../history/pruned.js';
import { at } from '../points/points.js';
import { ownPeriodsAt } from '../query/periods/curve-periods.js';
import type { Curve } from '../registry/curve.js';
import { isTransform } from '../sql/transform-curve.js';
import { type Check, inSteps, isDerived } from './check.js';
import { judge, PASSED } from './judge.js';
import { type Deadlines, findMissed } from './overdue.js';
import { withReplay } from './replay.js';
import { overlapOf, type Target } from './targets.js';
import type { Window } from './windows.js';

/**
 * For each of a target's periods, its deadline if it was without a value then, and else Infinity. A period
 * that has been without one ever since may have either. A target is left out if no data can have come
 * late. Data that was due before its curve was registered is history being loaded, and is never late.
 */
export async function missedDeadlines(
  check: Check,
  targets: readonly Target[],
): Promise<Map<Target, Float64Array>> {
  const found = new Map<Target, Float64Array>();
  if (check.rule.type === 'Outlier') return found;
  const earliest = Math.max(Date.parse(check.curve.created ?? '') || 0, await prunedBefore(check));
  const sources = loggedSourcesOf(check);
  const logged: Omit<Deadlines, 'missed'>[] = [];
  for (const target of targets) {
    const windows = target.windows.filter(
      ({ deadline }) => deadline >= earliest && deadline < check.now,
    );
    if (windows.length === 0) continue;
    const all = await withoutDeadlines(check, target);
    for (const { from, to, deadline } of windows)
      all.fill(deadline, from - target.from, to - target.from);
    if (sources) {
      const overdue = { from: windows[0]?.from ?? 0, to: windows.at(-1)?.to ?? 0 };
      logged.push({ target, all, overdue });
    } else {
      await clearByReplay(check, target, windows, all);
      found.set(target, all);
    }
  }
  for (const curve of sources ?? []) {
    const each: Deadlines[] = [];
    for (const deadlines of logged)
      each.push({ ...deadlines, missed: await withoutDeadlines(check, deadlines.target) });
    await findMissed({ ...check, curve }, each);
    for (const { target, missed } of each)
      found.set(target, await earlierOf(check, missed, found.get(target)));
  }
  // A sum is late when any source is. In a Coalesce, another source may have stood in.
  if (sources && check.inputs.some(({ derivedCfg }) => derivedCfg?.derivedAlgorithm === 'Coalesce'))
    for (const [target, missed] of found) await replayMissed(check, target, missed);
  return found;
}

/**
 * The curves whose logs tell point by point when the checked curve had values: the curve itself, or
 * its sources if all are actual curves on its own periods. Otherwise null.
 */
function loggedSourcesOf({ curve, own, inputs, assignment }: Check): Curve[] | null {
  if (!isDerived(curve)) return [curve];
  const isAlike = (input: Curve): boolean => {
    const periods = ownPeriodsAt(input, assignment.lookbackDate);
    return (
      input.type === 'ActualTimeSerie' &&
      input.originalGranularity === curve.originalGranularity &&
      input.originalTimezone === curve.originalTimezone &&
      periods.edge(0) === own.edge(0) &&
      periods.labels.edge(0) === own.labels.edge(0)
    );
  };
  const sources = inputs.filter(({ marketDataId }) => marketDataId !== curve.marketDataId);
  if (inputs.some(isTransform) || !sources.every(isAlike)) return null;
  return sources.filter((source) => !isDerived(source));
}

async function earlierOf(
  check: Check,
  into: Float64Array,
  other: Float64Array | undefined,
): Promise<Float64Array> {
  if (other)
    await inSteps(check, { from: 0, to: into.length }, ({ from, to }) => {
      for (let index = from; index < to; index++)
        into[index] = Math.min(at(into, index), at(other, index));
    });
  return into;
}

async function withoutDeadlines(check: Check, target: Target): Promise<Float64Array> {
  const deadlines = new Float64Array(target.to - target.from);
  await inSteps(check, { from: 0, to: deadlines.length }, ({ from, to }) =>
    deadlines.fill(Infinity, from, to),
  );
  return deadlines;
}

/** Before this instant the log no longer says what the check's curves held. */
export async function prunedBefore({ snapshot, inputs }: Check): Promise<number> {
  let latest = -Infinity;
  for (const curve of inputs)
    latest = Math.max(latest, (await readPruned(snapshot, curve))?.before ?? -Infinity);
  return latest;
}

/** Replays only from the first missed deadline to the last. */
async function replayMissed(check: Check, target: Target, missed: Float64Array): Promise<void> {
  const first = missed.findIndex((deadline) => deadline < Infinity);
  if (first < 0) return;
  const last = missed.findLastIndex((deadline) => deadline < Infinity);
  const span = { from: target.from + first, to: target.from + last + 1 };
  const windows = target.windows
    .map((window) => ({ ...window, ...overlapOf(window, span) }))
    .filter(({ from, to }) => from < to);
  await clearByReplay(check, { ...target, ...span }, windows, missed.subarray(first));
}

/** A derived curve has no log, so it is computed from its sources as they were at each deadline. */
function clearByReplay(
  check: Check,
  target: Target,
  windows: readonly Window[],
  missed: Float64Array,
): Promise<void> {
  const first = windows[0]?.deadline ?? 0;
  const isPast = ({ writtenAt }: LoggedWrite): boolean => writtenAt <= first;
  return withReplay(check, target, isPast, async (replay) => {
    let [next, from] = [0, windows[0]?.from ?? 0];
    const judgeUpTo = async (to: number): Promise<void> => {
      clear(missed, from - target.from, await judge(replay.check, target, { from, to }));
      from = to;
    };
    for (const write of replay.writes) {
      while ((windows[next]?.deadline ?? Infinity) < write.writtenAt) next++;
      await judgeUpTo(windows[next - 1]?.to ?? from);
      if (next === windows.length) return;
      await replay.apply(write);
    }
    await judgeUpTo(target.to);
  });
}

function clear(missed: Float64Array, from: number, verdicts: Uint8Array): void {
  for (let index = 0; index < verdicts.length; index++)
    if (verdicts[index] === PASSED) missed[from + index] = Infinity;
}
