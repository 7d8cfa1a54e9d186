import type { Step } from './graph.js';

/**
 * The new name of each dim. The dim's own coord has a weight of 1, and each coord splits its weight
 * evenly among those computed from it. The dim takes the name of the last coord that has all of its
 * weight, but not all of another dim's. `steps` lists inputs before their consumers.
 */
export function dimNames(steps: readonly Step[], dims: readonly string[]): Map<string, string> {
  const holders = dims.map((dim) => fullHolders(steps, dim, dims));
  const names = new Map<string, string>();
  dims.forEach((dim, d) => {
    const name = holders[d]?.findLast((coord) =>
      holders.every((others, other) => other === d || !others.includes(coord)),
    );
    if (name !== undefined && name !== dim) names.set(dim, name);
  });
  return names;
}

function fullHolders(steps: readonly Step[], dim: string, dims: readonly string[]): string[] {
  const consumers = steps.map(({ name }) => steps.filter(({ inputs }) => inputs.includes(name)));
  // The weight of 1 is scaled so that every split is exact, and three thirds add up to it again.
  const whole = consumers.reduce((product, { length }) => product * BigInt(length || 1), 1n);
  const weights = new Map([[dim, whole]]);
  steps.forEach(({ name }, n) => {
    const heirs = consumers[n] ?? [];
    for (const heir of heirs) {
      if (dims.includes(heir.name)) continue;
      const share = (weights.get(name) ?? 0n) / BigInt(heirs.length);
      weights.set(heir.name, (weights.get(heir.name) ?? 0n) + share);
    }
  });
  return steps.map(({ name }) => name).filter((name) => weights.get(name) === whole);
}
