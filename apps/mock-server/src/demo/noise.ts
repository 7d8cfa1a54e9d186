/**
 * A repeatable random drift, one value per call, with mean 0 and standard deviation 1.
 * It forgets where it was over about `memory` calls.
 */
export function createDrift(seed: number, memory: number): () => number {
  const uniform = createUniform(seed);
  // The sum of three uniform draws is bell-shaped, and needs no function that platforms round apart.
  const shock = (): number => 2 * (uniform() + uniform() + uniform()) - 3;
  const kept = 1 - 1 / memory;
  const fresh = Math.sqrt(1 - kept * kept);
  let level = shock();
  return () => {
    level = kept * level + fresh * shock();
    return level;
  };
}

/** Numbers in [0, 1): a counter passed through MurmurHash3's finalizer. */
function createUniform(seed: number): () => number {
  let counter = seed;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
