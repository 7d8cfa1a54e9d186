import type { UnitLike } from '../unit.js';

let expand = (text: string): string => text;

/** Called when a global alias is set, so that programs with no alias need not bundle the parser. */
export function expandAliasesWith(expander: (text: string) => string): void {
  expand = expander;
}

/**
 * Returns a unit as text to send or store, with any of `unitAliases` replaced by its definition.
 * Text with no alias is returned unchanged, even if it is not a valid unit.
 *
 * @example
 * ```ts
 * import { unitAliases, withoutAliases } from '@wellhead/units';
 *
 * unitAliases.set('lot', '5 MW');
 * withoutAliases('lot'); // '5 MW'
 * withoutAliases('€/MWh'); // '€/MWh'
 * ```
 */
export function withoutAliases(source: UnitLike): string {
  if (typeof source === 'string') return expand(source);
  // A value that is no unit is returned unchanged, so that the caller's own check can report it.
  return typeof source?.toBaseString === 'function' ? source.toJSON() : (source as never);
}
