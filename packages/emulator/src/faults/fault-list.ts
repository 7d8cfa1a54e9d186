import type { FaultSpec } from '@wellhead/protocol';
import { Refusal } from '../engine/refusal.js';

/** A fault that has been added. */
export interface Fault extends FaultSpec {
  /** How many requests it has affected. It stops when this reaches `times`. */
  readonly hits: number;
}

const MOST_FAULTS = 1000;

/** One tenant's faults, in the order that they are tried. */
export class FaultList {
  #entries: { readonly spec: FaultSpec; readonly draw: () => number; hits: number }[] = [];

  add(spec: FaultSpec): Fault {
    if (this.#entries.length >= MOST_FAULTS)
      throw new Refusal('invalid', `The tenant has ${MOST_FAULTS} faults. Clear them first.`);
    this.#entries.push({ spec, draw: randomFrom(spec.seed ?? 0), hits: 0 });
    return { ...spec, hits: 0 };
  }

  list(): Fault[] {
    return this.#entries.map(({ spec, hits }) => ({ ...spec, hits }));
  }

  clear(): void {
    this.#entries = [];
  }

  /** Finds the first fault that applies to a request, and adds one to its `hits`. */
  take(method: string, path: string): FaultSpec | undefined {
    const entry = this.#entries.find(
      ({ spec, draw, hits }) =>
        hits !== spec.times &&
        (spec.method?.toUpperCase() ?? method) === method &&
        matches(spec.route ?? '', path) &&
        draw() < (spec.probability ?? 1),
    );
    if (entry) entry.hits += 1;
    return entry?.spec;
  }
}

function matches(route: string | RegExp, path: string): boolean {
  // Unlike `test`, `search` keeps no position between calls.
  if (typeof route !== 'string') return path.search(route) >= 0;
  const text = `/${path}`.toLowerCase();
  let from = 0;
  for (const part of route.toLowerCase().split('*')) {
    const at = text.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return true;
}

/** Numbers in [0, 1) from a counter, scrambled by MurmurHash3's finaliser. */
function randomFrom(seed: number): () => number {
  let counter = seed | 0;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
