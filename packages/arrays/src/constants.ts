import { asVariable, type Variable } from './classes/arrays.js';
import { scalar } from './create/create.js';
import { asReadOnly } from './variable/views.js';

const PLANCK = 6.62607015e-34;

function constant(value: number, unit: string): Variable {
  return asVariable(asReadOnly(scalar(value, { unit })));
}

/** The Planck constant, exact in SI. */
export const h: Variable = /* @__PURE__ */ constant(PLANCK, 'J*s');
/** The reduced Planck constant, h/2π. */
export const hbar: Variable = /* @__PURE__ */ constant(PLANCK / (2 * Math.PI), 'J*s');
/** The speed of light in vacuum, exact in SI. */
export const c: Variable = /* @__PURE__ */ constant(299792458, 'm/s');
/** The neutron's mass in kg (CODATA 2022), with no variance. */
export const mN: Variable = /* @__PURE__ */ constant(1.67492750056e-27, 'kg');
/** The electron's mass in kg (CODATA 2022), with no variance. */
export const mE: Variable = /* @__PURE__ */ constant(9.1093837139e-31, 'kg');
