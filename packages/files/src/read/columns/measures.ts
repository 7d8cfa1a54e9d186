import { ruleFor } from '@wellhead/series';
import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import { isMoney } from '../../header-unit.js';
import { saysExchangeRate, saysStock } from '../../measure-words.js';
import type { Note } from '../../notes.js';
import type { ReadOptions } from '../../table.js';
import { TableError } from '../../table-error.js';
import { wordsOf } from '../../times/header-words.js';
import { cellAt, type Row } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';
import type { NumberSource } from '../values/read-numbers.js';
import { findUnit, type UnitFinding } from './column-unit.js';
import type { Group } from './key-columns.js';
import { findExchangeRates, ruleOfMoney } from './money.js';
import { unitsIn } from './remark-units.js';
import { findSideColumns, readSideCells, type SideCell, type SideColumn } from './side-columns.js';
import type { UnitContext } from './unit-claim.js';
import type { ValueColumn, ValueLayout } from './value-columns.js';

/** What a series' numbers mean: their unit, and whether they add up. */
export interface Measure extends UnitFinding {
  readonly rule: NonNullable<ReadOptions['rule']>;
}

/** Gathers the file's evidence once, and returns what finds the measure of each key's columns. */
export function measurerOf(
  table: TextTable,
  source: NumberSource,
  { all, values }: ValueLayout,
  given: Unit | null,
  options: ReadOptions,
): (group: Group) => (column: ValueColumn) => Measure {
  const readsUnits = options.headerUnits !== 'ignore';
  const texts = source.columns.filter(({ index }) => all.every((column) => column.index !== index));
  const sides = readsUnits ? findSideColumns(texts, table.rows) : [];
  const mentions = readsUnits ? table.remarks.flatMap(unitsIn) : [];
  const exchange =
    readsUnits && options.rule !== 'SumAndDivide'
      ? findExchangeRates(all, source, table.remarks)
      : { rates: [], notes: [] };
  const lines = { headerLine: table.headerLine, unitsLine: table.units?.line ?? 0 };

  return ({ rows, key }) => {
    const cells = new Map<SideColumn, SideCell[]>();
    const cellsOf = (side: SideColumn): SideCell[] =>
      cells.get(side) ?? (cells.set(side, readSideCells(side, rows)).get(side) as SideCell[]);
    const context: UnitContext = {
      ...lines,
      given,
      all,
      chosen: values.length,
      mentions,
      sides,
      cellsOf,
    };
    const nearby = [
      ...texts.map(({ index }) => cellAt(rows[0] as Row, index)),
      ...table.remarks.map(({ text }) => text),
    ];
    // One value beside two currencies is the rate between them, as in the ECB's data portal.
    const currencies = sides.flatMap((side) =>
      side.gives === 'currency' ? cellAt(rows[0] as Row, side.index) : [],
    );
    const isPair = all.length === 1 && new Set(currencies).size > 1;
    return (column) => {
      if (exchange.rates.some(({ index }) => index === column.index)) {
        const notes: Note[] = options.rule ? [] : exchange.notes;
        return { unit: given, isInferred: false, rule: 'AverageAndReplicate', notes };
      }
      let found = readsUnits
        ? findUnit(column, context)
        : { unit: given, isInferred: false, notes: [] };
      // In a long file of exchange rates, the key `USD` is no more a unit than such a header is.
      const isRate =
        isPair ||
        (key.length > 0 && (saysExchangeRate(column.name) || /^rates?$/i.test(column.name)));
      if (isRate && found.isInferred && isMoney(found.unit))
        found = { unit: null, isInferred: false, notes: [] };
      const money = options.rule
        ? { rule: options.rule, notes: [] }
        : ruleOfMoney(found, column.header, nearby);
      const rule = money.rule ?? ruleFor(found.unit);
      checkRule(rule, found.unit);
      const doubts = options.rule || rule !== 'SumAndDivide' ? [] : doubtSum(column.header);
      return { ...found, rule, notes: [...found.notes, ...money.notes, ...doubts] };
    };
  };
}

function doubtSum(header: string): Note[] {
  if (!saysStock(header) || /change|anderung|injection|withdrawal|variation/.test(wordsOf(header)))
    return [];
  const text = `Column ${show(header)} is summed over longer periods, but may be a level, such as a store's or a meter's.`;
  return [
    { text, remedy: 'Set {rule} to AverageAndReplicate if it is, or to SumAndDivide to confirm.' },
  ];
}

/** An amount may be averaged, as a storage level in MWh is. A power or a price cannot be summed. */
function checkRule(rule: Measure['rule'], unit: Unit | null): void {
  if (unit === null || rule !== 'SumAndDivide' || ruleFor(unit) === rule) return;
  throw new TableError('CONFLICTING_OPTION', {
    problem: `Values in ${unit} do not add up over time.`,
    remedy: 'Leave out {rule}, or choose other columns with {columns}.',
  });
}
