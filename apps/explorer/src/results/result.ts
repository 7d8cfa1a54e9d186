export type Cell = string | number | null;
export type Row = Readonly<Record<string, Cell>>;

/** Rows are made on demand, so a long result costs only the page in sight. */
export interface Table {
  readonly columns: readonly { readonly title: string; readonly isNumeric: boolean }[];
  readonly length: number;
  row(index: number): readonly Cell[];
}

/** Value `i` of a line holds from `edges[i]` to `edges[i + 1]`. Null is a gap. */
export interface Plot {
  readonly edges: readonly number[];
  readonly lines: readonly {
    readonly label: string;
    readonly values: readonly (number | null)[];
  }[];
  /** The time zone, if the x axis shows time. The edges are then epoch seconds. */
  readonly zone?: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** The indexes of the partly covered periods. */
  readonly partial?: readonly number[];
  describeEdge(index: number): string;
}

export interface Result {
  readonly table: Table;
  /** The drop-down that picks what to chart, if not all fits in one. `key` is its view field. */
  readonly choice?: {
    readonly label: string;
    readonly key: 'field' | 'at';
    readonly options: readonly string[];
  };
  plot(option: string): Plot;
  toCsv(): string;
}
