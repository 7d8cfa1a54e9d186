import { type CurveReference, ValidationError } from '@wellhead/http';
import type { ActualQuerySpec } from '@wellhead/protocol';

/** All that steps can set. Curves stay as they were named until the query runs. */
export interface QueryPlan extends Omit<ActualQuerySpec, 'ids'> {
  readonly curves: readonly CurveReference[];
}

/** The steps that a query may require, and what each one sets. */
const FIELD_OF_STEP = {
  forMarketData: 'curves',
  inAbsoluteDateRange: 'window',
  inGranularity: 'granularity',
} as const satisfies Record<string, keyof QueryPlan>;

export type Step = keyof typeof FIELD_OF_STEP;

/** As the type of `this`, it makes the compiler name the steps that are still to do. */
export type Ready<Todo extends Step, Action extends string> = [Todo] extends [never]
  ? unknown
  : `Call ${Todo}() before ${Action}()`;

type PlanAfter<Done extends Step> = Partial<QueryPlan> &
  Pick<QueryPlan, (typeof FIELD_OF_STEP)[Done]>;

/** The same check as {@link Ready}, for callers without a compiler. */
export function requireSteps<Needed extends Step>(
  draft: Partial<QueryPlan>,
  steps: readonly Needed[],
  action: string,
): PlanAfter<Needed> {
  const missing = steps.filter((step) => draft[FIELD_OF_STEP[step]] === undefined);
  if (missing.length === 0) return draft as PlanAfter<Needed>;
  const calls = missing.map((step) => `${step}()`).join(' and ');
  throw new ValidationError(`Call ${calls} before ${action}().`);
}
