import * as z from 'zod/mini';
import { crossChecked } from '../codec/cross-check.js';
import { positiveInteger } from '../codec/values.js';
import { endpoint, type Route } from '../endpoint.js';
import { plainObject } from './plain-object.js';

/** Which requests go wrong, and how. Give `status`, `drop` or `cutBody`, with or without `delayMs`. */
export interface FaultSpec {
  /**
   * Text that the path after the tenant contains, in any letter case, with `*` for any characters.
   * In code it can be a RegExp. By default every route.
   */
  readonly route?: string | RegExp;
  readonly method?: string;
  /** How many requests it hits before it is spent. By default there is no end. */
  readonly times?: number;
  /** The chance, from 0 to 1, that it hits a matching request. By default 1. */
  readonly probability?: number;
  /** Fixes which of the matching requests are hit. By default 0. */
  readonly seed?: number;
  /** Answers with this status, from 400 to 599. The request takes no effect. */
  readonly status?: number;
  /** The `Retry-After` that goes with `status`: seconds, or text such as an HTTP date. */
  readonly retryAfter?: number | string;
  /** Waits this long before anything else happens. */
  readonly delayMs?: number;
  /** Drops the connection before or after the request takes effect. `true` is `before`. */
  readonly drop?: boolean | 'before' | 'after';
  /** The request takes effect, and the response breaks off half way. */
  readonly cutBody?: boolean;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

const fault = plainObject<FaultSpec>({
  route: z.optional(
    z.custom<string | RegExp>(
      (value) => typeof value === 'string' || value instanceof RegExp,
      'Give a part of the path, such as query/v1.0/ts.',
    ),
  ),
  method: z.optional(
    z.string().check(z.regex(/^(get|post|put|delete)$/i, 'Choose one of: GET, POST, PUT, DELETE.')),
  ),
  times: z.optional(positiveInteger),
  probability: z.optional(z.number().check(z.minimum(0), z.maximum(1))),
  seed: z.optional(z.int()),
  status: z.optional(z.int().check(z.minimum(400), z.maximum(599))),
  retryAfter: z.optional(
    z.custom<number | string>(
      (value) =>
        typeof value === 'string'
          ? /^[ -~]{1,64}$/.test(value)
          : Number.isSafeInteger(value) && Number(value) >= 0,
      'Give whole seconds, or an HTTP date.',
    ),
  ),
  delayMs: z.optional(z.number().check(z.minimum(0), z.maximum(LONGEST_TIMER_MS))),
  drop: z.optional(z.literal([true, false, 'before', 'after'])),
  cutBody: z.optional(z.boolean()),
});

export const addFault: Route<{ body: FaultSpec }> = endpoint({
  summary: 'Add a fault',
  method: 'POST',
  path: 'wellhead/v1/faults',
  body: crossChecked(fault, findClash),
});

function findClash(spec: FaultSpec): string | undefined {
  const effects = (['status', 'drop', 'cutBody'] as const).filter((name) => spec[name]);
  if (effects.length > 1) return `The fault has ${effects.join(' and ')}. Give only one of them.`;
  if (spec.retryAfter !== undefined && !spec.status)
    return 'retryAfter has no status to go with. Give one, such as 429.';
  return effects.length === 0 && spec.delayMs === undefined
    ? 'The fault does nothing. Give status, delayMs, drop or cutBody.'
    : undefined;
}
