import type { AsVariable } from '../classes/arrays.js';
import { RawArray } from '../data-array/raw-array.js';
import { mapParts } from '../shape/parts.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { renameDims as renameDimsOf, withAligned } from '../variable/views.js';
import { dimNames } from './dim-names.js';
import { asColumn, eventCoords, withOwnTable } from './event-coords.js';
import { type CoordGraph, callRule, plan, type Rule } from './graph.js';

/** The options of `transformCoords`. All are true by default, and targets are always kept. */
export interface TransformCoordsOptions {
  /** Whether a dim takes the name of the coord that replaces its own. */
  readonly renameDims?: boolean;
  /** Whether the existing coords that rules read stay, unaligned. */
  readonly keepInputs?: boolean;
  /** Whether coords computed on the way stay, unaligned. */
  readonly keepIntermediate?: boolean;
  /** Whether aliases made on the way stay, unaligned. */
  readonly keepAliases?: boolean;
}

/** A coord on the bins or elements, on the events, or on both. */
interface Coord {
  readonly dense: RawVariable | undefined;
  readonly event: RawVariable | undefined;
  readonly rule?: Rule;
}

/** Adds the coords `targets` by the rules of `graph`, sharing the data. Existing coords beat rules. */
export function transformCoords(
  source: RawArray,
  targets: string | readonly string[],
  graph: CoordGraph,
  asVariable: AsVariable,
  options: TransformCoordsOptions = {},
): RawArray {
  const {
    renameDims = true,
    keepInputs = true,
    keepIntermediate = true,
    keepAliases = true,
  } = options;
  const wanted = typeof targets === 'string' ? [targets] : targets;
  const [dense, events] = [new Map(source.coords), eventCoords(source.data)];
  const existing = new Set([...dense.keys(), ...events.keys()]);
  const steps = plan(wanted, graph, existing);

  const coords = new Map<string, Coord>();
  for (const { name, inputs, rule } of steps) {
    if (coords.has(name)) continue;
    if (rule) {
      const given = inputs.map((input) => coords.get(input) as Coord);
      const made = run(rule, given, asVariable);
      for (const [output, coord] of made) if (!existing.has(output)) coords.set(output, coord);
    } else coords.set(name, { dense: dense.get(name), event: events.get(name) });
  }

  const { data, table } = withOwnTable(source.data);
  const result = new RawArray({ data, coords: dense, masks: source.masks, name: source.name });
  for (const [name, coord] of coords) {
    const isTarget = wanted.includes(name);
    const keepMade = coord.rule?.isAlias ? keepAliases : keepIntermediate;
    if (isTarget || (coord.rule ? keepMade : keepInputs)) {
      if (coord.dense) result.coords.set(name, withAligned(coord.dense, isTarget));
      if (coord.event)
        table?.coords.set(name, withAligned(asColumn(name, coord.event, data), isTarget));
    } else {
      result.coords.delete(name);
      table?.coords.delete(name);
    }
  }
  if (!renameDims) return result;

  const ownDims = data.dims.filter((dim) => coords.get(dim)?.dense?.dims.includes(dim));
  const names = [...dimNames(steps, ownDims)];
  return mapParts(result, (part) =>
    renameDimsOf(part, Object.fromEntries(names.filter(([dim]) => part.dims.includes(dim)))),
  );
}

/** Runs a rule on the events if any input has them, and on the dense coords if all inputs do. */
function run(rule: Rule, inputs: readonly Coord[], asVariable: AsVariable): [string, Coord][] {
  const call = (pick: (coord: Coord) => RawVariable | undefined): RawVariable[] =>
    callRule(
      rule,
      inputs.map((coord) => asVariable(pick(coord) as RawVariable)),
    );
  const onEvents = inputs.some(({ event }) => event)
    ? call(({ dense, event }) => event ?? dense)
    : [];
  const onDense = inputs.every(({ dense }) => dense) ? call(({ dense }) => dense) : [];
  return rule.outputs.map((name, at) => {
    const made = [onDense[at], onEvents[at]];
    const dense = made.find((coord) => coord && !coord.isBinned);
    return [name, { dense, event: made.findLast((coord) => coord?.isBinned), rule }];
  });
}
