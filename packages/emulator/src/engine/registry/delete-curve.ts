import { Refusal } from '../refusal.js';
import type { Tenant } from '../tenant.js';
import { dropCurveData } from '../write/drop-curve-data.js';
import { labelOf, labelsOf, removeCurve, requireCurve } from './curve.js';
import { dependantsOf } from './derivation.js';

/** Deletes a curve and its data, unless that would silently change a derived curve's values. */
export function deleteCurve(tenant: Tenant, id: number): Promise<void> {
  return tenant.write(async (writing) => {
    const curve = await requireCurve(writing, id);
    const dependants = await dependantsOf(writing, [curve]);
    if (dependants.length > 0)
      throw new Refusal(
        'conflict',
        `${labelOf(curve)} is a source of ${labelsOf(dependants)}. Delete those first, or take it out of their derived configuration.`,
      );
    await dropCurveData(writing, curve, tenant.now());
    await removeCurve(writing, curve);
  });
}
