import * as z from 'zod/mini';
import { crossChecked } from '../codec/schema.js';
import { formatted, listOf, positiveInteger } from '../codec/values.js';
import { described, named } from '../codec/wire-form.js';
import { exactObject, type Fields } from '../codec/wire-object.js';
import { control, type Endpoint, endpoint, type Route } from '../endpoint.js';

/** Which requests go wrong, and how. Give `status`, `drop` or `cutBody`, with or without `delayMs`. */
export interface FaultSpec {
  /**
   * Text that the path after the tenant contains, in any letter case, with `*` for any characters.
   * In code it can be a RegExp. By default every route.
   */
  readonly route?: string | RegExp;
  /** Affects only requests with this HTTP method. By default all. */
  readonly method?: string;
  /** How many requests the fault affects before it stops. By default there is no limit. */
  readonly times?: number;
  /** The chance, from 0 to 1, that it affects a matching request. By default 1. */
  readonly probability?: number;
  /**
   * Seeds the random draws for `probability`, which go to the requests in order of arrival. By
   * default 0.
   */
  readonly seed?: number;
  /** Answers with this status, from 400 to 599. The request takes no effect. */
  readonly status?: number;
  /** The `Retry-After` that goes with `status`: seconds, or text such as an HTTP date. */
  readonly retryAfter?: number | string;
  /** Milliseconds to wait before the request is handled, or the rest of the fault applies. */
  readonly delayMs?: number;
  /**
   * Drops the connection before or after the request takes effect. `true` is `before`. In the
   * process, `fetch` then rejects with a `DroppedConnectionError`. Behind msw it is a network
   * error.
   */
  readonly drop?: boolean | 'before' | 'after';
  /**
   * The request takes effect, and the response breaks off half way. One with no body is dropped.
   */
  readonly cutBody?: boolean;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

const fields = (): Fields<FaultSpec> => ({
  route: z.optional(
    described(
      z.custom<string | RegExp>(
        (value) => typeof value === 'string' || value instanceof RegExp,
        'Give a part of the path, such as query/v1.0/ts.',
      ),
      { type: 'string' },
    ),
  ),
  method: z.optional(
    formatted('http-method', (text) =>
      /^(get|post|put|delete)$/i.test(text) ? undefined : 'Choose one of: GET, POST, PUT, DELETE.',
    ),
  ),
  times: z.optional(positiveInteger),
  probability: z.optional(z.number().check(z.minimum(0), z.maximum(1))),
  seed: z.optional(z.int()),
  status: z.optional(z.int().check(z.minimum(400), z.maximum(599))),
  retryAfter: z.optional(
    described(
      z.custom<number | string>(
        (value) =>
          typeof value === 'string'
            ? /^[ -~]{1,64}$/.test(value)
            : Number.isSafeInteger(value) && Number(value) >= 0,
        'Give whole seconds, or an HTTP date.',
      ),
      { type: ['integer', 'string'] },
    ),
  ),
  delayMs: z.optional(z.number().check(z.minimum(0), z.maximum(LONGEST_TIMER_MS))),
  drop: z.optional(z.literal([true, false, 'before', 'after'])),
  cutBody: z.optional(z.boolean()),
});

type AddedFault = FaultSpec & { readonly hits: number };

const addedFault = named(
  'Fault',
  exactObject<AddedFault>(() => ({ ...fields(), hits: z.int() })),
);

/** The route that adds a fault. */
export const addFault: Route<{ body: FaultSpec }> = endpoint({
  method: 'POST',
  ...control('faults'),
  body: crossChecked(named('FaultSpec', exactObject(fields)), findClash),
  response: addedFault,
});

export const readFaults: Endpoint<unknown, readonly AddedFault[]> = endpoint({
  method: 'GET',
  ...control('faults'),
  response: listOf(addedFault),
});

export const clearFaults: Endpoint<unknown, void> = endpoint({
  method: 'DELETE',
  ...control('faults'),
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
