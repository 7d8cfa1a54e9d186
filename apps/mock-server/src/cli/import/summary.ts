import type { SkippedColumn } from '@wellhead/files';
import { labelOf } from '../curves.js';
import type { CurvePlan, ImportPlan } from './plan.js';

const REASONS: Record<SkippedColumn['reason'], string> = {
  times: 'holds times',
  text: 'holds text',
  'no header': 'has no header',
};

/** What was understood, and what became of it. `ids` is null in a dry run. */
export function summarize(plan: ImportPlan, ids: readonly number[] | null): string[] {
  const { file, table, curves, emptyColumns } = plan;
  const series = table.columns[0]?.series;
  return [
    `Read ${count(table.rowCount, 'row')} from ${file}`,
    field('times', `column ${JSON.stringify(table.timeColumn)}`),
    field('granularity', `${series?.granularity}`),
    field('zone', `${series?.timeZone}`),
    field('range', `${series?.start} up to ${series?.end}`),
    ...table.skippedColumns.map(({ position, header, reason }) =>
      field('skipped', `column ${header ? JSON.stringify(header) : position} ${REASONS[reason]}`),
    ),
    ...emptyColumns.map(({ header }) =>
      field('skipped', `column ${JSON.stringify(header)} is empty`),
    ),
    ...curves.flatMap((curve, index) => summarizeCurve(curve, ids?.[index])),
    '',
    ids
      ? `Imported ${count(curves.length, 'curve')}.`
      : `Dry run: nothing was written. ${count(curves.length, 'curve')} would be imported.`,
  ];
}

function summarizeCurve(plan: CurvePlan, writtenId: number | undefined): string[] {
  const { column, curve, series } = plan;
  const id = writtenId ?? curve.marketDataId;
  const age = curve.marketDataId === undefined ? 'new' : 'existing';
  const missing = series.values.reduce((sum, value) => sum + Number(Number.isNaN(value)), 0);
  return [
    '',
    `${labelOf(curve)} (${age}${id === undefined ? '' : `, id ${id}`})`,
    field('column', JSON.stringify(column.header)),
    field('unit', describeUnit(plan)),
    field('rule', `${curve.aggregationRule}`),
    field('values', `${series.length - missing} (${missing} missing)`),
  ];
}

function describeUnit({ column, curve: { unitOfMeasure } }: CurvePlan): string {
  const { unit } = column.series;
  if (unitOfMeasure === undefined) return 'none';
  if (unit === null) return `${unitOfMeasure}, taken from the curve`;
  return unit.equals(unitOfMeasure) ? `${unitOfMeasure}` : `${unit}, converted to ${unitOfMeasure}`;
}

export function warningsOf({ curves }: ImportPlan, givenZone: string | undefined): string[] {
  const warnings: string[] = [];
  // Offsets fix each instant, but not where a day starts, so daily totals would quietly be UTC's.
  if (givenZone === undefined && curves.some(({ curve }) => curve.marketDataId === undefined)) {
    warnings.push(
      'With no --time-zone, a new curve is in UTC, and so are its days and months. ' +
        'For local ones, give --time-zone to the import or to each query.',
    );
  }
  for (const { column, curve } of curves) {
    const header = JSON.stringify(column.header);
    if (curve.marketDataId === undefined && curve.unitOfMeasure === undefined) {
      warnings.push(
        `Column ${header} has no unit, so its curve cannot be converted and is averaged over ` +
          'longer periods. --unit gives a new curve its unit.',
      );
    }
    if (column.series.coverage().some((share) => share > 0 && share < 1))
      warnings.push(`Column ${header} has partly covered periods, which a curve stores as whole.`);
  }
  return warnings;
}

function field(name: string, value: string): string {
  return `  ${name.padEnd('granularity'.length)}  ${value}`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
