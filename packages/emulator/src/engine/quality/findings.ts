import type { CheckStatus } from '@wellhead/protocol';
import { END_WALL, formatLocal, HOUR_MS, parseTime, SECOND_MS } from '@wellhead/series/calendar';
import { positionAt } from '@wellhead/series/internal';
import type { Span } from '../../store/store.js';
import { datesOf } from '../points/dates-of.js';
import { at } from '../points/points.js';
import { type Check, inSteps } from './check.js';
import { FAILED, judge, PASSED, UNCHECKED } from './judge.js';
import { missedDeadlines } from './lateness.js';
import { type ReadPart, readingAhead } from './read-parts.js';
import { type Scope, type Target, targetsOf } from './targets.js';

/** What a check has found in one target. */
export interface Outcome {
  readonly target: Target;
  readonly status: CheckStatus;
  /** From the first checked index to the last. Null if no point was checked. */
  readonly checked: Span | null;
  readonly lastCheckTime: number;
  /** When its results last changed, or may have. */
  readonly lastUpdated: number;
}

/** No zone sets its clocks back by more than this for the winter. */
const LONGEST_REPEAT_MS = 2 * HOUR_MS;
const PERIODS_PER_BATCH = 2 ** 17;

/** The verdict on the value that each of a target's periods has now, however late it came. */
export async function valueVerdictsOf(
  check: Check,
  target: Target,
  read?: ReadPart,
): Promise<Uint8Array> {
  const verdicts = await judge(check, target, target, read);
  let previous = target.from;
  for (const { from, to } of target.windows) {
    verdicts.fill(UNCHECKED, previous - target.from, from - target.from);
    previous = to;
  }
  return verdicts;
}

/** Each target with the verdict on each of its periods as of now. Short ones are read together. */
export async function* verdictsOf(
  check: Check,
  targets: readonly Target[],
): AsyncGenerator<[Target, Uint8Array]> {
  for (const batch of batchesOf(targets)) {
    const read = readingAhead(check, batch);
    const deadlines = await missedDeadlines(check, batch);
    for (const target of batch) {
      const verdicts = await valueVerdictsOf(check, target, read);
      const missed = deadlines.get(target);
      if (missed)
        await inSteps(check, { from: 0, to: missed.length }, ({ from, to }) => {
          for (let index = from; index < to; index++)
            if (at(missed, index) < Infinity) verdicts[index] = FAILED;
        });
      yield [target, verdicts];
    }
  }
}

function* batchesOf(targets: readonly Target[]): Generator<Target[]> {
  let [batch, periods]: [Target[], number] = [[], 0];
  for (const target of targets) {
    batch.push(target);
    periods += target.to - target.from;
    if (periods < PERIODS_PER_BATCH) continue;
    yield batch;
    [batch, periods] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

export async function outcomesOf(check: Check, scope?: Scope): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for await (const [target, verdicts] of verdictsOf(check, await targetsOf(check, scope))) {
    const found = [PASSED, FAILED].filter((verdict) => verdicts.includes(verdict));
    const first = Math.min(...found.map((verdict) => verdicts.indexOf(verdict)));
    const last = Math.max(...found.map((verdict) => verdicts.lastIndexOf(verdict)));
    const lastUpdated = Math.max(
      check.assignment.startedAt,
      target.runs?.last ?? 0,
      lastWriteTo(check, target),
    );
    outcomes.push({
      target,
      status: found.includes(FAILED) ? 'KO' : 'OK',
      checked: found.length > 0 ? { from: target.from + first, to: target.from + last + 1 } : null,
      lastCheckTime: target.runs?.last ?? lastUpdated,
      lastUpdated,
    });
  }
  return outcomes;
}

/** The dates that a span of indices touches. The end is excluded. */
export function datesOfSpan(
  { curve, own }: Check,
  { from, to }: Span,
): { start: string; end: string } {
  return datesOf(curve, {
    first: positionAt(own.labels, from),
    last: positionAt(own.labels, to - 1),
  });
}

function lastWriteTo({ inputs, curve, now }: Check, { parts, product, versions }: Target): number {
  const hasOwnLanes = product !== undefined || versions !== undefined;
  const times = [
    ...inputs
      .filter(({ marketDataId }) => !hasOwnLanes || marketDataId !== curve.marketDataId)
      .map(({ dataLastWrittenAt = '' }) => Date.parse(dataLastWrittenAt) || 0),
    ...parts.map(({ record }) => record?.updatedAt ?? 0),
  ];
  return Math.min(
    now,
    times.reduce((a, b) => Math.max(a, b), 0),
  );
}

/**
 * A span of indices as local times in the curve's zone. Days and longer periods go by their labels.
 * Where the clocks go back it takes in the local times of all its periods, so it is never empty or reversed.
 */
export function localRangeOf({ own }: Check, { from, to }: Span): { start: string; end: string } {
  const { labels, step } = own;
  let [start, end] = [labels.labelAt(from), labels.labelAt(to)];
  if (step !== null)
    for (let inward = 0; inward < Math.min(to - from, LONGEST_REPEAT_MS / step); inward++) {
      start = Math.min(start, labels.labelAt(from + inward));
      end = Math.max(end, labels.labelAt(to - 1 - inward) + step);
    }
  const format = (wall: number): string => formatLocal(Math.min(wall, END_WALL - SECOND_MS));
  return { start: format(start), end: format(end) };
}

/** Reads a validated time. With no offset it is UTC. */
export function instantOfText(text: string | undefined): number | undefined {
  const time = parseTime(text ?? '');
  return time ? time.wall - (time.offset ?? 0) : undefined;
}
