import type { CommonSymbol } from '../tables/common-symbols.js';
import type { CommonUnitOfMeasure } from '../tables/common-unit-of-measure.js';
import type { Unit } from '../unit.js';

type CommonPrice = 'EUR/MWh' | 'GBP/MWh' | 'USD/MWh' | 'EURct/kWh' | 'GBp/therm' | 'USD/MMBtu';

// `& {}` keeps the literals from being absorbed into `string`, so that editors still offer them.
type AnyText = string & {};

/** A unit, or its text, such as `'EUR/MWh'`. Editors offer the common ones. */
export type UnitLike = Unit | CommonUnitOfMeasure | CommonSymbol | CommonPrice | AnyText;
