import { compatibility, convert, type Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import { unitOfCell } from '../../header.js';
import { BRACKETS } from '../../header-search.js';
import { isMoney, isPriceIn, unitChoices } from '../../header-unit.js';
import { saysAmount } from '../../measure-words.js';
import type { Note } from '../../notes.js';
import { isLaterUnit } from '../../series-name.js';
import { TableError } from '../../table-error.js';
import { weighRemarks } from './remark-claims.js';
import { sideClaims } from './side-claims.js';
import type { Claim, UnitContext } from './unit-claim.js';
import type { ValueColumn } from './value-columns.js';

export interface UnitFinding {
  readonly unit: Unit | null;
  readonly isInferred: boolean;
  readonly notes: readonly Note[];
}

/** The column's unit. Throws if the places in the file that name it, or the option, disagree. */
export function findUnit(column: ValueColumn, context: UnitContext): UnitFinding {
  const { given } = context;
  const own = ownClaims(column, context);
  const beside = [...own, ...sideClaims(column, own[0]?.units[0], context)];
  const remarked = weighRemarks(column, beside, context);
  const claims = remarked.claim ? [...beside, remarked.claim] : beside;
  const notes = remarked.doubt ? [remarked.doubt] : [];
  const clear = claims.flatMap(({ units }) => (units.length === 1 ? units : []));
  // `EUR` under a title with `EUR/MWh` is only that unit's currency.
  const unit = given ?? clear.find((each) => !isMoney(each)) ?? clear[0];
  if (!unit) return { unit: null, isInferred: false, notes };
  // `MWh_th` only says what kind of MWh they are.
  const isUnit = (each: Unit): boolean =>
    each.equals(unit) ||
    (compatibility(each, unit).verdict === 'direct' && convert(1, each, unit) === 1);
  const mayBePrice = (claim: Claim): boolean => !!claim.source || !saysAmount(column.name);
  const other = claims.find(
    (claim) =>
      !claim.units.some((each) => isUnit(each) || (isPriceIn(unit, each) && mayBePrice(claim))),
  );
  if (other) {
    throw new TableError('CONFLICTING_UNITS', {
      line: other.line,
      problem: `${other.source ?? show(other.text)} says ${other.units.join(' or ')}, not ${unit}.`,
      remedy: `${given ? 'Leave out {unit}' : 'Give each series one unit'}, or set {headerUnits} to ignore if the file is wrong.`,
    });
  }
  const source = given ? undefined : claims.find(({ units }) => units.some(isUnit))?.source;
  if (source) notes.push({ text: `${source} gives the unit ${unit}.` });
  return { unit, isInferred: source !== undefined, notes };
}

function ownClaims(column: ValueColumn, { headerLine, unitsLine }: UnitContext): Claim[] {
  const { header, unit, unitText, isGlued } = column;
  const bracketed = [...header.matchAll(BRACKETS)].map(
    ([, square, round]) => square ?? round ?? '',
  );
  const inRow = unitOfCell(unitText);
  return [
    {
      text: header,
      line: headerLine,
      units: unit ? [unit] : bracketed.flatMap(unitChoices),
      source: isGlued && `The header ${show(header)}`,
    },
    {
      text: unitText,
      line: unitsLine,
      units: inRow ? [inRow] : unitChoices(unitText),
      source: isLaterUnit(unitText) ? 'The row of units' : undefined,
    },
  ].filter(({ units }) => units.length > 0);
}
