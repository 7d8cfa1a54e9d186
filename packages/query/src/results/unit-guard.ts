import { validated } from '@wellhead/http/internal';
import { checkQueryUnit } from '@wellhead/protocol';
import type { QueryPlan } from '../builders/steps.js';

export { wrongRule } from '../warnings/wrong-rule.js';

/** What only a query that sets a unit needs. It is loaded on demand, with the unit tables. */
export type UnitGuard = typeof import('./unit-guard.js');

export function checkUnit(plan: QueryPlan): void {
  validated(() => checkQueryUnit(plan));
}
