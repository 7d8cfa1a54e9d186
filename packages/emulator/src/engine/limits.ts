import { quote } from '@wellhead/protocol';

/** Size limits for one request. A request that exceeds one is refused before memory is allocated. */
export interface Limits {
  /** Rows in one response. 20 million by default. */
  readonly responseRows: number;
  /** Bytes in one request body, after decompression. 64 MiB by default. */
  readonly bodyBytes: number;
}

export function readLimits(given: Partial<Limits> = {}): Limits {
  const { responseRows = 20_000_000, bodyBytes = 64 * 2 ** 20 } = given;
  const limits = { responseRows, bodyBytes };
  for (const [name, limit] of Object.entries(limits))
    if (typeof limit !== 'number' || !(limit >= 1))
      throw new TypeError(`limits.${name} is ${quote(limit)}. Give a number of 1 or more.`);
  return limits;
}
