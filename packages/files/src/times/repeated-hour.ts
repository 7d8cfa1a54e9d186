import { DAY_MS, type Zone } from '@wellhead/series/calendar';
import type { Fault } from './written-times.js';

/** The share of rows that may be out of order (as in joined files) before order is not trusted. */
const MOST_DISORDER = 0.1;

/** Decides from the order of the rows which 02:30 each row means when the clocks go back. */
export function resolveRepeats(
  instants: Float64Array,
  repeats: ReadonlyMap<number, number>,
  zone: Zone,
  fault: Fault,
): void {
  const { way, isOrdered } = findOrder(instants, repeats);
  const runs: number[][] = [];
  for (const row of way > 0 ? repeats.keys() : [...repeats.keys()].reverse()) {
    const run = runs.at(-1);
    const last = run?.at(-1) ?? Number.NaN;
    const isNear = Math.abs((instants[last] ?? 0) - (instants[row] ?? 0)) < DAY_MS;
    if (last === row - way && isNear) run?.push(row);
    else runs.push([row]);
  }
  const taken = new Set<number>();
  for (const run of runs) {
    const [first = 0] = run;
    const before = instants[first - way] ?? Number.NaN;
    const after = instants[(run.at(-1) ?? 0) + way] ?? Number.NaN;
    const choices = run.map((row): Choice => [instants[row] ?? 0, repeats.get(row) ?? 0]);
    const chosen = isOrdered ? choose(choices, before, after) : null;
    const isWhole = chosen?.some((instant, at) => instant !== choices[at]?.[0]);
    if (!chosen || (!isWhole && chosen.some((instant) => taken.has(instant)))) {
      throw fault(
        'AMBIGUOUS_TIME',
        first,
        `came twice in ${zone.name}, and the order of the rows does not tell which is meant.`,
        'Put the rows in order of time, one for each period, or add UTC offsets to the times.',
      );
    }
    for (const [at, instant] of chosen.entries()) {
      instants[run[at] ?? 0] = instant;
      taken.add(instant);
    }
  }
}

type Choice = readonly [earlier: number, later: number];

function findOrder(
  instants: Float64Array,
  repeats: ReadonlyMap<number, number>,
): { way: 1 | -1; isOrdered: boolean } {
  let up = 0;
  let down = 0;
  for (let row = 1; row < instants.length; row++) {
    const step = (instants[row] as number) - (instants[row - 1] as number);
    if (step > 0) up++;
    else if (step < 0 && !(repeats.has(row) && repeats.has(row - 1))) down++;
  }
  for (const row of repeats.keys())
    if (repeats.has(row - 1) && (instants[row] ?? 0) > (instants[row - 1] ?? 0)) up--;
  return { way: down > up ? -1 : 1, isOrdered: Math.min(up, down) <= (up + down) * MOST_DISORDER };
}

/** Picks ascending instants between `before` and `after`, which are NaN at the file's edges. */
function choose(choices: readonly Choice[], before: number, after: number): number[] | null {
  const fits = (chosen: readonly number[]): boolean =>
    chosen.every((instant) => !(instant <= before || instant >= after));
  // If the file starts inside the repeated hour, work backwards from the row after it.
  const isOpening = Number.isNaN(before) && !Number.isNaN(after);
  const mirror = (instants: readonly number[]): number[] => instants.map((at) => -at).reverse();
  const inTurn = isOpening
    ? mirror(ascend(choices.map(mirror).reverse(), -after))
    : ascend(choices, before);
  if (inTurn.length === choices.length && fits(inTurn)) return inTurn;
  // A file sorted by local time has the rows in pairs: 02:00, 02:00, 02:15, 02:15.
  const paired = choices.map((choice, at) => choice[at % 2] ?? 0);
  const isPaired = choices.every(([earlier], at) => earlier === choices[at ^ 1]?.[0]);
  return isPaired && new Set(paired).size === paired.length && fits(paired) ? paired : null;
}

/** Picks for each row its first instant after the previous pick. Stops at a row that has none. */
function ascend(choices: readonly (readonly number[])[], from: number): number[] {
  const chosen: number[] = [];
  for (const choice of choices) {
    const next = choice.find((instant) => !(instant <= (chosen.at(-1) ?? from)));
    if (next === undefined) break;
    chosen.push(next);
  }
  return chosen;
}
