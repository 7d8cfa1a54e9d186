import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import { BRACKETS, unitOfCell } from '../../header.js';
import { unitChoices } from '../../header-unit.js';
import { TableError } from '../../table-error.js';
import type { ValueColumn } from './value-columns.js';

/** A cell that may name a column's unit, and its line. */
export interface UnitCell {
  readonly text: string;
  readonly line: number;
}

/** The column's unit. Throws if its header, its unit cells and the `unit` option disagree. */
export function findUnit(
  column: ValueColumn,
  headerLine: number,
  cells: readonly UnitCell[],
  given: Unit | null,
): Unit | null {
  const bracketed = [...column.header.matchAll(BRACKETS)].map(
    ([, square, round]) => square ?? round ?? '',
  );
  const claims = [
    {
      text: column.header,
      line: headerLine,
      units: column.unit ? [column.unit] : bracketed.flatMap(unitChoices),
    },
    ...cells.map((cell) => {
      const unit = unitOfCell(cell.text);
      return { ...cell, units: unit ? [unit] : unitChoices(cell.text) };
    }),
  ].filter(({ units }) => units.length > 0);
  const unit = given ?? claims.find(({ units }) => units.length === 1)?.units[0];
  if (!unit) return null;
  const other = claims.find(({ units }) => !units.some((each) => each.equals(unit)));
  if (!other) return unit;
  throw new TableError('CONFLICTING_UNITS', {
    line: other.line,
    problem: `${show(other.text)} says ${other.units.join(' or ')}, not ${unit}.`,
    remedy: `${given ? 'Leave out {unit}' : 'Give each series one unit'}, or set {headerUnits} to ignore if the file is wrong.`,
  });
}
