import { timeAt } from '../calendar/grid.js';
import { printRows, showCell, showShare } from '../print-rows.js';
import { type SeriesState, shareAt, valueAt } from './series-state.js';

export function print(state: SeriesState): string {
  const { column } = state;
  return printRows({
    title: heading(state),
    length: column.values.length,
    rowAt: (index) => [
      timeAt(column.grid, index),
      showCell(valueAt(column, index)),
      showShare(shareAt(column, index)),
    ],
    isFlushLeft: (position) => position !== 1,
  });
}

function heading({
  column: { grid, values },
  unit,
  basis,
  metadata: { name },
}: SeriesState): string {
  const missing = values.reduce((count, value) => count + Number(Number.isNaN(value)), 0);
  const facts = [
    unit === null ? 'no unit' : `${unit}` || 'dimensionless',
    grid.granularity,
    grid.zone.name,
    grid.dayStartsAt !== '00:00' && `days from ${grid.dayStartsAt}`,
    grid.yearStartsIn !== 1 && `years from month ${grid.yearStartsIn}`,
    basis?.shapes && 'in a load shape',
    basis?.statistic,
    `${values.length} ${values.length === 1 ? 'value' : 'values'}`,
    missing > 0 && `${missing} missing`,
  ];
  return `TimeSeries ${name === null ? '' : `${JSON.stringify(name)} `}(${facts.filter(Boolean).join(', ')})`;
}
