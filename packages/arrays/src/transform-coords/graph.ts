import type { Lookup } from '../analysis/lookup.js';
import type { Variable } from '../classes/arrays.js';
import { ArrayError, invalidArgument, NotFoundError, show } from '../errors.js';
import { checkSharedOptions } from '../shared-options.js';
import { isVariable, type RawVariable } from '../variable/raw-variable.js';

/** A rule of `transformCoords`, which computes one or more coords from others. */
export interface CoordRule {
  /** The coords that `fn` is given, in order. */
  readonly inputs: readonly string[];
  /** For a rule with several results, their names. `fn` returns them by name, or as a list in this order. */
  readonly outputs?: readonly string[];
  /** Computes the coord, or the `outputs`, from the `inputs`. */
  readonly fn: (
    ...inputs: Variable[]
  ) => Variable | Readonly<Record<string, Variable>> | readonly Variable[];
}

/**
 * The rules of `transformCoords`, by the coord that each makes: another coord's name, a `lookup`,
 * or a function.
 */
export type CoordGraph = Readonly<Record<string, string | Lookup | CoordRule>>;

export interface Rule extends Required<CoordRule> {
  readonly isAlias: boolean;
}

/** A needed coord. One that exists already has no rule. */
export interface Step {
  readonly name: string;
  readonly inputs: readonly string[];
  readonly rule?: Rule;
}

function isNames(names: unknown): names is readonly string[] {
  return Array.isArray(names) && names.every((name) => typeof name === 'string');
}

function readRule(name: string, entry: CoordGraph[string]): Rule {
  const single = { outputs: [name], isAlias: false };
  if (typeof entry === 'string') return { ...single, inputs: [entry], fn: (x) => x, isAlias: true };
  if (typeof entry === 'function') {
    if (typeof entry.dim === 'string') return { ...single, inputs: [entry.dim], fn: entry };
  } else if (typeof entry?.fn === 'function' && isNames(entry.inputs)) {
    checkSharedOptions(`The rule for ${show(name)}`, entry, ['inputs', 'fn', 'outputs']);
    const { inputs, fn, outputs = [name] } = entry;
    if (isNames(outputs)) return { inputs, fn, outputs, isAlias: false };
  }
  throw invalidArgument(
    `a coord's name, a lookup or { inputs, fn } as the rule for ${show(name)}`,
    entry,
  );
}

function readGraph(graph: CoordGraph): Map<string, Rule> {
  if (typeof graph !== 'object' || graph === null) throw invalidArgument('a graph of rules', graph);
  const rules = new Map<string, Rule>();
  for (const [key, entry] of Object.entries(graph)) {
    const rule = readRule(key, entry);
    for (const name of rule.outputs) {
      const twin = rules.get(name);
      if (twin?.fn === rule.fn && show(twin.inputs) === show(rule.inputs)) continue;
      if (twin) throw new ArrayError(`Two rules make the coord ${show(name)}. Remove one.`);
      rules.set(name, rule);
    }
  }
  return rules;
}

/** The coords that `targets` need, each after its inputs. */
export function plan(
  targets: readonly string[],
  graph: CoordGraph,
  existing: ReadonlySet<string>,
): Step[] {
  if (!isNames(targets)) throw invalidArgument("a coord's name or a list of names", targets);
  const rules = readGraph(graph);
  const steps = new Map<string, Step>();
  function visit(name: string, path: readonly string[]): void {
    if (steps.has(name)) return;
    if (path.includes(name)) {
      const cycle = [...path.slice(path.indexOf(name)), name].map(show).join(' needs ');
      throw new ArrayError(`The graph has a cycle: ${cycle}. Supply one of these coords.`);
    }
    const rule = existing.has(name) ? undefined : rules.get(name);
    if (!rule && !existing.has(name)) {
      const user = path.length > 0 ? `, which ${show(path.at(-1))} needs` : '';
      throw new NotFoundError(
        `There is no coord or rule for ${show(name)}${user}. Add one. The coords are ${show([...existing])}.`,
      );
    }
    const inputs = rule?.inputs ?? [];
    for (const input of inputs) visit(input, [...path, name]);
    steps.set(name, { name, inputs, rule });
  }
  for (const target of targets) visit(target, []);
  return [...steps.values()];
}

/** Calls a rule, and gives its results in the order of its `outputs`. */
export function callRule({ fn, outputs }: Rule, inputs: readonly Variable[]): RawVariable[] {
  const returned = fn(...inputs);
  const results: Record<string, unknown> = Object(isVariable(returned) ? [returned] : returned);
  return outputs.map((name, at) => {
    const result = results[Array.isArray(results) ? at : name];
    if (isVariable(result)) return result;
    throw invalidArgument(
      `the rule for ${show(name)} to return a Variable for it`,
      result ?? returned,
    );
  });
}
