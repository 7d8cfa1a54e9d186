import * as z from 'zod/mini';
import { rule, type Schema } from '../codec/schema.js';
import { date } from '../codec/values.js';
import { quote } from '../protocol-error.js';

/** The dates that a query covers, as midnights in its zone. The end is excluded. */
export interface QueryWindow {
  readonly kind: 'dates';
  readonly start: string;
  readonly end: string;
}

const dates = z
  .object({ kind: z.literal('dates'), start: date, end: date })
  .check(
    rule(({ start, end }) =>
      end > start
        ? undefined
        : `The end ${end} is not after the start ${start}. The end is excluded, so give a later date.`,
    ),
  );

/** The last segments of a query's path. */
export const windowSegments: Schema<QueryWindow> = z.codec(
  z
    .array(z.string())
    .check(
      rule((segments) =>
        segments.length === 2
          ? undefined
          : `Write ${quote(segments.join('/'))} as two dates, such as 2024-01-01/2024-02-01.`,
      ),
    ),
  dates,
  {
    decode: ([start, end]) => ({ kind: 'dates' as const, start, end }),
    encode: ({ start, end }) => [String(start), String(end)],
  },
);
