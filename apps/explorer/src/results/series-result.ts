import { writeCsv } from '@wellhead/files';
import type { CurveSeries } from '@wellhead/sdk';
import { formatShare } from '@wellhead/series/internal';
import type { Plan } from '../query/plan.js';
import type { Cell, Result } from './result.js';

const isPartial = (share: number): boolean => share > 0 && share < 1;

/** The table, chart and CSV of an actual curve, or of a forecast's versions with the newest first. */
export function seriesResult(answers: readonly CurveSeries[], plan: Plan): Result | null {
  const first = answers.find(({ series }) => !series.values.every(Number.isNaN))?.series;
  if (!first) return null;
  const { grid, length } = first;
  const timeAt = (index: number): string => grid.zone.format(grid.edge(index));
  const lines = answers
    .toSorted((a, b) => Date.parse(`${b.version}Z`) - Date.parse(`${a.version}Z`))
    .map(({ name, version, series }) => ({
      label: version === null ? name.trim() || 'value' : `Version ${version}`,
      values: Array.from(series.values, (value) => (Number.isNaN(value) ? null : value)),
      coverage: series.coverage(),
      series,
    }));
  const columns = lines.flatMap(({ label, values, coverage }) => {
    const title = plan.unit ? `${label} [${plan.unit}]` : label;
    const value = { title, isNumeric: true, cell: (index: number): Cell => values[index] ?? null };
    if (!coverage.some(isPartial)) return [value];
    const cell = (index: number): Cell => formatShare(coverage[index] ?? 0);
    return [value, { title: 'Coverage', isNumeric: true, cell }];
  });
  const partial: number[] = [];
  for (let index = 0; index < length; index++)
    if (lines.some(({ coverage }) => isPartial(coverage[index] ?? 0))) partial.push(index);

  return {
    table: {
      columns: [{ title: `Time (${plan.zone})`, isNumeric: false }, ...columns],
      length,
      row: (index) => [timeAt(index), ...columns.map(({ cell }) => cell(index))],
    },
    plot: () => ({
      edges: Array.from({ length: length + 1 }, (_, index) => grid.edge(index) / 1000),
      lines,
      partial,
      zone: plan.zone,
      xLabel: `Time (${plan.zone})`,
      yLabel: plan.unit || 'No unit',
      describeEdge: timeAt,
    }),
    toCsv: () => writeCsv(lines.map(({ label, series }) => ({ name: label, series }))),
  };
}
