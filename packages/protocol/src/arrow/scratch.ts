/**
 * Columns that are filled anew for each batch. Fresh memory costs more than filling it, and a
 * batch's bytes are a copy, so each name keeps its memory from one batch to the next.
 */
export class Scratch {
  readonly #columns = new Map<string, Float64Array>();

  /** It holds whatever its last use left. */
  column(name: string, length: number): Float64Array {
    const kept = this.#columns.get(name);
    if (kept && kept.length >= length) return kept.subarray(0, length);
    const column = new Float64Array(length);
    this.#columns.set(name, column);
    return column;
  }
}
