import type { Granularity } from '@wellhead/series';
import { DAY_MS, HOUR_MS, stepOf, type Zone } from '@wellhead/series/calendar';
import { normalGranularity } from '@wellhead/series/internal';
import { durationsOf, SPANS, type Span, spanOfLength, spanOfStep } from './spans.js';
import {
  changeOfLengths,
  changeOfSteps,
  hasLoneHour,
  STEPS_THAT_PROVE_A_CHANGE,
  type Stamps,
  type StepChange,
} from './step-changes.js';
import type { Fault, WrittenTimes } from './written-times.js';
import { SET_IRREGULAR } from './written-times.js';

const SET_GRANULARITY = `Set {granularity} to one of ${SPANS.map((span) => span.granularity).join(', ')}, or to a duration such as PT4H. ${SET_IRREGULAR}`;

/** Each row's instant, in the order of the file. NaN stands for an ignored row. */
export interface Timeline {
  readonly instants: Float64Array;
  readonly zone: Zone;
  readonly isEnd: boolean;
  readonly fault: Fault;
}

/**
 * Takes the commonest step between neighbouring times, and the coarser one in a tie. With the
 * smallest step, one stray row would turn an hourly file into a half-empty half-hourly one.
 */
export function inferGranularity(
  timeline: Timeline,
  written: WrittenTimes,
): Granularity | StepChange {
  const { lengths, datesOnly } = written;
  const statedChange = findStatedChange(timeline, written, undefined);
  if (statedChange) return statedChange;
  const stated = lengths && granularityOfIntervals(timeline, lengths, datesOnly);
  if (stated && stepOf(stated) !== null) return stated;
  const sorted = inOrder(timeline.instants);
  const counts = countSteps(sorted);
  const commonest = commonestSpan(counts);
  const change = stated ? null : findChange(timeline, sorted, counts);
  const found = stated ?? change?.granularity ?? commonest?.granularity;
  if (found) {
    if (counts.size > 1) checkOneGranularity(timeline, sorted, found, change);
    return change ?? found;
  }
  const problem =
    counts.size === 0
      ? 'is the only time, which does not tell how long its period is.'
      : 'and the other times are not one period apart in any granularity.';
  throw timeline.fault('UNKNOWN_GRANULARITY', 0, problem, SET_GRANULARITY);
}

/** Whether the steps between the times suggest that some rows last longer than others. */
export function changesStep(timeline: Timeline): boolean {
  const sorted = inOrder(timeline.instants);
  return findChange(timeline, sorted, countSteps(sorted)) !== null;
}

/** The step that most times keep to, as a name or a duration, if none is as short as `step`. */
export function longerStepOf({ instants }: Timeline, step: number): Granularity | undefined {
  const counts = [...countSteps(inOrder(instants))].sort((a, b) => b[1] - a[1]);
  const [usual = 0, count = 0] = counts[0] ?? [];
  const all = counts.reduce((sum, [, each]) => sum + each, 0);
  const isKeptTo = count > 2 && count * 4 >= all * 3 && counts.every(([each]) => each > step);
  if (!isKeptTo || usual >= DAY_MS) return undefined;
  const [duration] = durationsOf(usual);
  return duration && normalGranularity(duration);
}

/** Whether the first or last row may last an hour, among rows of a shorter step. */
export function mayHaveHourRow(timeline: Timeline, step: number): boolean {
  if (step >= HOUR_MS) return false;
  const sorted = inOrder(timeline.instants);
  // Most files have no such step, and are not copied.
  const isHour = (at: number): boolean =>
    (sorted.at(at + 1) as number) - (sorted.at(at) as number) === HOUR_MS;
  return (isHour(0) || isHour(-2)) && hasLoneHour(stampsOf(timeline, sorted), step);
}

/** Checks the `granularity` option against the rows' own ends, if they have any. */
export function checkGivenGranularity(
  timeline: Timeline,
  written: WrittenTimes,
  given: Granularity,
): Granularity | StepChange {
  const change = findStatedChange(timeline, written, given);
  const { lengths, datesOnly } = written;
  if (change || !lengths || datesOnly) return change ?? given;
  const spans = [...tally(lengths.length, (row) => lengths[row] as number).keys()].map((length) =>
    spanOfLength(length, datesOnly),
  );
  const [own] = spans;
  if (!own || own.granularity === given || spans.some((span) => span !== own)) return given;
  const problem = `and the other intervals are of granularity ${own.granularity}, not ${given}.`;
  throw timeline.fault('CONFLICTING_OPTION', 0, problem, 'Leave out {granularity}.');
}

function findStatedChange(
  timeline: Timeline,
  { lengths, datesOnly }: WrittenTimes,
  given: Granularity | undefined,
): StepChange | null {
  if (!lengths) return null;
  const counts = tally(lengths.length, (row) => lengths[row] as number);
  const spans = new Set([...counts.keys()].flatMap((each) => spanOfLength(each, datesOnly) ?? []));
  if (spans.size < 2) return null;
  const { instants } = timeline;
  const byStart = new Map(Array.from(instants, (start, row) => [start, lengths[row] as number]));
  const change = changeOfLengths(stampsOf(timeline, inOrder(instants)), byStart, {
    datesOnly,
    given,
  });
  const span = SPANS.find(({ granularity }) => granularity === change?.granularity);
  if (change && span) checkLengths(timeline, lengths, span, change);
  return change;
}

function findChange(
  timeline: Timeline,
  sorted: Float64Array,
  counts: ReadonlyMap<number, number>,
): StepChange | null {
  const spans = new Set([...counts.keys()].flatMap((step) => spanOfStep(step) ?? []));
  const commonest = commonestSpan(counts);
  return commonest && spans.size > 1 ? changeOfSteps(stampsOf(timeline, sorted), commonest) : null;
}

function stampsOf({ zone, isEnd }: Timeline, sorted: Float64Array): Stamps {
  return { times: sorted.filter((time, at) => time !== sorted[at - 1]), zone, isEnd };
}

function countSteps(sorted: Float64Array): Map<number, number> {
  const counts = tally(
    sorted.length - 1,
    (at) => (sorted[at + 1] as number) - (sorted[at] as number),
  );
  counts.delete(0);
  return counts;
}

function commonestSpan(counts: ReadonlyMap<number, number>): Span | undefined {
  let best: { span: Span; count: number } | undefined;
  for (const span of SPANS) {
    let count = 0;
    for (const [step, times] of counts)
      if (step >= span.shortest && step <= span.longest) count += times;
    if (count > (best?.count ?? 0)) best = { span, count };
  }
  return best?.span;
}

function inOrder(instants: Float64Array): Float64Array {
  let at = 1;
  while (at < instants.length && (instants[at] as number) >= (instants[at - 1] as number)) at++;
  if (at >= instants.length) return instants;
  const sorted = instants.slice().sort();
  return sorted.subarray(0, sorted.findLastIndex((instant) => !Number.isNaN(instant)) + 1);
}

/** Counts how often each number occurs. For speed, equal neighbours are counted in one go. */
function tally(length: number, numberAt: (index: number) => number): Map<number, number> {
  const counts = new Map<number, number>();
  for (let from = 0, to = 1; from < length; from = to++) {
    const number = numberAt(from);
    while (to < length && numberAt(to) === number) to++;
    if (!Number.isNaN(number)) counts.set(number, (counts.get(number) ?? 0) + to - from);
  }
  return counts;
}

/** Takes the commonest interval length, since written ends are often wrong at a clock change. */
function granularityOfIntervals(
  timeline: Timeline,
  lengths: Float64Array,
  datesOnly: boolean,
): Granularity | undefined {
  const counts = [...tally(lengths.length, (row) => lengths[row] as number)];
  const [usual] = counts.sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [];
  if (usual === undefined || (usual <= 0 && !datesOnly)) return undefined;
  const span = spanOfLength(usual, datesOnly);
  if (!span) {
    if (lengths.length < 2 || counts.length > 1) return undefined;
    const problem = 'and the other intervals have a length that is no granularity.';
    throw timeline.fault('UNKNOWN_GRANULARITY', 0, problem, SET_GRANULARITY);
  }
  if (counts.length > 1) checkLengths(timeline, lengths, span, null);
  return span.granularity;
}

/** Refuses a longer interval that is no period of any granularity, and so cannot be spread. */
function checkLengths(
  { instants, fault }: Timeline,
  lengths: Float64Array,
  span: Span,
  change: StepChange | null,
): void {
  // A longer interval is real, and not a wrong end, if a neighbouring row starts at its end.
  const odd = lengths.findIndex(
    (length, row) =>
      length > span.longest &&
      !change?.longer.has(instants[row] as number) &&
      [row - 1, row + 1].some((other) => instants[other] === (instants[row] as number) + length),
  );
  if (odd < 0) return;
  const problem = `is longer than most rows, which are of granularity ${span.granularity}.`;
  throw fault('MIXED_GRANULARITY', odd, problem, `Split the file there. ${SET_IRREGULAR}`);
}

/** Refuses longer steps that were not spread: an hourly row would fill only one quarter hour. */
function checkOneGranularity(
  timeline: Timeline,
  sorted: Float64Array,
  found: Granularity,
  change: StepChange | null,
): void {
  for (const { granularity, shortest, longest } of SPANS) {
    if (granularity === found) return;
    let [start = 0] = sorted;
    let previous = start;
    let run = 0;
    for (const instant of sorted) {
      const step = instant - previous;
      const isSpread = change?.longer.has(timeline.isEnd ? instant : previous);
      previous = instant;
      if (step === 0) continue;
      if (step < shortest || step > longest || isSpread) {
        start = instant;
        run = 0;
      } else if (++run === STEPS_THAT_PROVE_A_CHANGE) {
        throw timeline.fault(
          'MIXED_GRANULARITY',
          timeline.instants.indexOf(start),
          `starts rows of granularity ${granularity}, but most rows are of ${found}.`,
          `Split the file there, or set {granularity} to ${found} if rows are only missing. ${SET_IRREGULAR}`,
        );
      }
    }
  }
}
