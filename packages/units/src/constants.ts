import { COMMON_SYMBOLS, type CommonSymbol } from './tables/common-symbols.js';
import { type Unit, unit } from './unit.js';

type Constants = { readonly [Name in CommonSymbol]: Unit };

/** Uses getters, so that no unit is parsed when the package is imported. */
function createConstants(): Constants {
  const constants = {};
  for (const symbol of COMMON_SYMBOLS) {
    let known: Unit | undefined;
    Object.defineProperty(constants, symbol, {
      enumerable: true,
      get: () => (known ??= unit(symbol)),
    });
  }
  return Object.freeze(constants) as Constants;
}

/**
 * The common units, as `Unit` objects.
 *
 * @example
 * ```ts
 * import { Units } from '@wellhead/units';
 *
 * Units.EUR.div(Units.MWh).toString(); // 'EUR/MWh'
 * ```
 */
export const Units: Constants = /* @__PURE__ */ createConstants();
