/**
 * Reuses each column's memory from one batch to the next, since allocating costs more than filling.
 * That is safe because encoding a batch copies its columns.
 */
export class Scratch {
  readonly #columns = new Map<string, Float64Array>();

  /** The column still holds the values of its last use. */
  column(name: string, length: number): Float64Array {
    const kept = this.#columns.get(name);
    if (kept && kept.length >= length) return kept.subarray(0, length);
    const column = new Float64Array(length);
    this.#columns.set(name, column);
    return column;
  }
}
