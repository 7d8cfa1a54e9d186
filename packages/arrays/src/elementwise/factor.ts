import { convert, type Unit } from '@wellhead/units';
import { UnitError } from '../errors.js';
import { showUnit, withUnitErrors } from '../variable/units.js';

/** A positive fraction. */
export type Factor = readonly [above: bigint, below: bigint];

const DECIMAL = /^(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/;

function readDecimal(text: string): Factor | undefined {
  const [, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const shift = Number(exponent) - fraction.length;
  const [digits, scale] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? [digits, scale] : [digits * scale, 1n];
}

/** Returns both units after checking that multiplying by a factor converts one into the other. */
export function requireScalable(from: Unit | null, to: Unit | null): [from: Unit, to: Unit] {
  const problem = `Cannot convert ${showUnit(from)} to ${showUnit(to)}`;
  if (!from || !to) throw new UnitError(`${problem}. To relabel values, set their unit.`);
  if (from.hasOffset || to.hasOffset) {
    throw new UnitError(
      `${problem}: a reading and a difference convert differently. Use convertArray of @wellhead/units.`,
    );
  }
  withUnitErrors(() => convert(1, from, to));
  return [from, to];
}

/** The factor between two units of one dimension. It is exact unless it involves π. */
export function exactFactor(from: Unit, to: Unit): Factor {
  const parts = from.div(to).toBaseString().split('/');
  const [above, below] = [parts[0] ?? '', parts[1] ?? '1'].map(readDecimal);
  if (above && below && parts.length <= 2) return [above[0] * below[1], above[1] * below[0]];
  return readDecimal(String(convert(1, from, to))) as Factor;
}
