import type { UnitLike } from '../types/unit-like.js';

let expand = (text: string): string => text;

/** The first alias brings the reader with it, so a program without any does without the tables. */
export function expandAliasesWith(expander: (text: string) => string): void {
  expand = expander;
}

/**
 * A unit as text to send or store. Text stays as it was typed unless it holds one of `unitAliases`,
 * and is not checked.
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
  // Anything but a unit goes on as it is, for the caller's own check to name.
  return typeof source?.toBaseString === 'function' ? source.toJSON() : (source as never);
}
