import { validated } from '@wellhead/http/internal';
import { checkQueryUnit } from '@wellhead/protocol';
import type { QueryPlan } from '../builders/steps.js';

/** @throws {@link ValidationError} if the query's unit does not exist. */
export function checkUnit(plan: QueryPlan): void {
  validated(() => checkQueryUnit(plan));
}
