import { Granularity, type TimeSeries } from '@wellhead/series';
import { Grid } from '@wellhead/series/calendar';

import type { TableColumn } from '../../table.js';
import { describeColumn } from '../names.js';
import type { Spell } from '../request.js';
import type { RegisteredCurve } from '../target.js';

/**
 * Spreads periods that no curve can have, such as `PT4H`, over the curve's own, or else over the
 * longest ones that fill them.
 */
export function onNamedPeriods(
  column: TableColumn,
  curve: RegisteredCurve | null,
  spell: Spell,
): { column: TableColumn; warnings: string[] } {
  const { series } = column;
  if (Object.hasOwn(Granularity, series.granularity)) return { column, warnings: [] };
  const choices = [
    curve?.originalGranularity ?? [],
    Object.values(Granularity).toReversed(),
  ].flat();
  const granularity = choices.find((each) => fills(each, series)) ?? Granularity.Second;
  const how = series.rule === 'SumAndDivide' ? 'divided among' : 'repeated over';
  const warning =
    `No curve has periods of ${series.granularity}, so each value of column ${describeColumn(column)} was ` +
    `${how} periods of ${granularity}. To keep the rows as they are, set ${spell('irregular')}.`;
  return {
    column: { ...column, series: series.to({ granularity }), isSpread: true },
    warnings: [warning],
  };
}

function fills(granularity: Granularity, series: TimeSeries): boolean {
  const { grid, length } = series;
  const dayStartsAt = grid.isDated ? grid.dayStartsAt : undefined;
  const parts = Grid.containing(grid.edge(0), { granularity, zone: grid.zone, dayStartsAt });
  for (let index = 0; index <= length; index++)
    if (parts.edge(parts.indexAt(grid.edge(index))) !== grid.edge(index)) return false;
  return true;
}
