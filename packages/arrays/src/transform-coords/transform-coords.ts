import type { AsVariable } from '../classes/arrays.js';
import { RawArray } from '../data-array/raw-array.js';
import { renameInParts } from '../shape/reshape.js';
import { checkSharedOptions } from '../shared-options.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { withAligned } from '../variable/views.js';
import { dimNames } from './dim-names.js';
import { asColumn, eventCoords, withOwnTable } from './event-coords.js';
import { type CoordGraph, callRule, plan, type Rule } from './graph.js';

/** The options of `transformCoords`. All are true by default, and targets are always kept. */
export interface TransformCoordsOptions {
  /**
   * Whether to rename a dim after the coord computed from its own, as `time` becomes `wavelength`.
   * The dim's coord has a weight of 1, which is split evenly among its consumers at each step. The
   * dim takes the name of the last coord that holds all of its weight, and not all of another
   * dim's.
   */
  readonly renameDims?: boolean;
  /** Whether to keep the existing coords that rules read. They become unaligned. */
  readonly keepInputs?: boolean;
  /** Whether to keep coords that were computed only as inputs to other rules. They are unaligned. */
  readonly keepIntermediate?: boolean;
  /** Whether to keep aliases that were made only as inputs to other rules. They are unaligned. */
  readonly keepAliases?: boolean;
}

/** A coord on the bins or elements, on the events, or on both. */
interface Coord {
  readonly dense: RawVariable | undefined;
  readonly event: RawVariable | undefined;
  readonly rule?: Rule;
}

/**
 * Adds the coords `targets` by the rules of `graph`. A coord that exists is used as it is, even if
 * it has a rule. The rules are users' functions, so their inputs go through `asVariable`.
 */
export function transformCoords(
  source: RawArray,
  targets: string | readonly string[],
  graph: CoordGraph,
  asVariable: AsVariable,
  options: TransformCoordsOptions = {},
): RawArray {
  checkSharedOptions('transformCoords', options, [
    'renameDims',
    'keepInputs',
    'keepIntermediate',
    'keepAliases',
  ]);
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
  return renameInParts(result, [...dimNames(steps, ownDims)]);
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
