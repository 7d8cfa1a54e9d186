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
  /** Set where the edges are epoch seconds. */
  readonly zone?: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** The indexes of the partly covered periods. */
  readonly partial?: readonly number[];
  describeEdge(index: number): string;
}

export interface Result {
  readonly table: Table;
  /** Where one chart cannot show all: what to choose, its place in the URL, and the options. */
  readonly choice?: {
    readonly label: string;
    readonly key: 'field' | 'at';
    readonly options: readonly string[];
  };
  plot(option: string): Plot;
  toCsv(): string;
}
