import type { Tenant } from '../tenant.js';
import { dropCurveData } from '../write/drop-curve-data.js';
import { removeCurve, requireCurve } from './curve.js';

/** Deletes a curve and its data. Curves derived from it then treat it as a source with no data. */
export function deleteCurve(tenant: Tenant, id: number): Promise<void> {
  return tenant.write(async (writing) => {
    const curve = await requireCurve(writing, id);
    await dropCurveData(writing, curve, tenant.now());
    await removeCurve(writing, curve);
  });
}
