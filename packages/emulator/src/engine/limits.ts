/** What one request may ask for. Past a limit it is refused before the memory is taken. */
export interface Limits {
  /** Rows in one response. 20 million by default. */
  readonly responseRows: number;
  /** Bytes in one request body, after decompression. 64 MiB by default. */
  readonly bodyBytes: number;
}

export const DEFAULT_LIMITS: Limits = { responseRows: 20_000_000, bodyBytes: 64 * 2 ** 20 };
