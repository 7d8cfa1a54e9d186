import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import { currencyOf, isMoney, likelyUnit, statedUnit } from '../../header-unit.js';
import { saysLevel } from '../../measure-words.js';
import { isLaterUnit } from '../../series-name.js';
import { measureOfName, measureOfUnit } from './remark-units.js';
import { type SideCell, type SideColumn, soleCell } from './side-columns.js';
import type { Claim, UnitContext } from './unit-claim.js';
import type { ValueColumn } from './value-columns.js';

const ANY_CURRENCY = /[[(]\s*(?:currency|ccy|währung|devise|valuta|moneda)\s*(\/[^\])]+)[\])]/i;

/** What the columns of units and currencies say about a column, whose header may say `stated`. */
export function sideClaims(
  column: ValueColumn,
  stated: Unit | undefined,
  context: UnitContext,
): Claim[] {
  const unitSide = sideOf(column, 'unit', context);
  const cells = unitSide ? context.cellsOf(unitSide) : [];
  // A price beside the unit `MWh` is per MWh.
  const isPerUnit =
    measureOfName(column.name) === 'money' &&
    saysLevel(column.name) &&
    !cells.some(({ units }) => currencyOf(units[0] ?? null));
  const inUnit = isPerUnit ? undefined : unitCell(column, stated, cells, context);
  const known = stated ?? inUnit?.units[0] ?? context.given;
  const inCurrency = currencyCell(column, known, stated !== undefined, context);
  const [currency] = inCurrency?.units ?? [];
  const claims: Claim[] = inUnit
    ? [isDirect(column, inUnit, context) && !isLaterUnit(inUnit.text) ? inUnit : cite(inUnit)]
    : [];
  if (!inCurrency || !currency) return claims;

  const per =
    isPerUnit && cells[0] ? `/${soleCell(cells)?.text}` : ANY_CURRENCY.exec(column.header)?.[1];
  const price = per && statedUnit(`${currency}${per}`);
  if (price) return [{ ...cite(inCurrency), units: [price] }];
  // A price in pence per therm may well have the currency GBP.
  const agrees = !isMoney(known) && currencyOf(known) === currencyOf(currency);
  return agrees ? claims : [...claims, cite(inCurrency)];
}

function cite(cell: SideCell): Claim {
  return { ...cell, source: `Column ${show(cell.column.header)}` };
}

function isAlone({ name }: ValueColumn, { all }: UnitContext): boolean {
  return all.length === 1 || /^(value|wert)$/i.test(name);
}

/** Whether a cell under `unit` can only be about this column. */
function isDirect(column: ValueColumn, cell: SideCell, context: UnitContext): boolean {
  return cell.column.isPlain && (context.chosen === 1 || isAlone(column, context));
}

function unitCell(
  column: ValueColumn,
  stated: Unit | undefined,
  cells: readonly SideCell[],
  context: UnitContext,
): SideCell | undefined {
  const [first] = cells;
  if (!first) return undefined;
  // Under `unit`, a `T` or an `A` may name a plant, so only a clear unit can contradict a header.
  if (stated)
    return isAlone(column, context)
      ? soleCell(
          cells.filter(
            ({ text, units }) =>
              likelyUnit(text) && measureOfUnit(units[0] ?? stated) === measureOfUnit(stated),
          ),
        )
      : undefined;
  if (isDirect(column, first, context) || isAlone(column, context)) return soleCell(cells);
  const measure = measureOfName(column.name);
  const fits = ({ text, units: [unit] }: SideCell): boolean =>
    unit !== undefined &&
    likelyUnit(text) !== null &&
    (measure ?? measureOfUnit(unit)) === measureOfUnit(unit);
  return cells.some(fits) ? soleCell(cells) : undefined;
}

function currencyCell(
  column: ValueColumn,
  known: Unit | null,
  isStated: boolean,
  context: UnitContext,
): SideCell | undefined {
  const measure = measureOfName(column.name);
  // A column that names its own currency is not the side column's, if another one may be.
  const hasRival = context.all.some(
    ({ index, unit, name }) =>
      index !== column.index && (unit ? currencyOf(unit) : measureOfName(name) === 'money'),
  );
  const isPaid = known
    ? currencyOf(known) !== undefined && !(isStated && hasRival)
    : measure === 'money' || (measure === undefined && (isAlone(column, context) || !hasRival));
  const side = isPaid ? sideOf(column, 'currency', context) : undefined;
  return side && soleCell(context.cellsOf(side));
}

/** Of several side columns, a column has the one that repeats its name, or else its neighbour. */
function sideOf(
  { name, index }: ValueColumn,
  gives: SideColumn['gives'],
  { sides, all }: UnitContext,
): SideColumn | undefined {
  const own = sides.filter((side) => side.gives === gives);
  const names = (side: SideColumn, text: string): boolean =>
    text.length > 2 && side.header.toLowerCase().includes(text.toLowerCase());
  const named = own.find((side) => names(side, name));
  const free = own.filter((side) => !all.some((other) => names(side, other.name)));
  if (named || own.length < 2) return named ?? free[0];
  const way = (own[0]?.index ?? 0) < (all[0]?.index ?? 0) ? -1 : 1;
  return free.find((side) => side.index === index + way) ?? free.find(({ isPlain }) => isPlain);
}
