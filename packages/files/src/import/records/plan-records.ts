import { compatibility } from '@wellhead/units';
import type { TableRecords } from '../../records/table-records.js';
import type { ExplainedTable } from '../../table.js';
import { ImportError } from '../import-error.js';
import { labelOf, nameCurves } from '../names.js';
import { curveFinder, type ImportRequest, readFileAsTable, type Spell } from '../request.js';
import { checkType } from '../series/fit.js';
import type { ImportTarget, RegisteredCurve, Written } from '../target.js';

/** One column's records, and the curve that they go to. */
export interface RecordsEntryPlan {
  readonly name: string;
  readonly column: TableRecords;
  readonly version: string | undefined;
  readonly existing: RegisteredCurve | null;
}

export interface RecordsPlan {
  readonly kind: 'records';
  readonly request: ImportRequest;
  readonly table: ExplainedTable;
  readonly entries: readonly RecordsEntryPlan[];
  readonly emptyColumns: readonly TableRecords[];
}

/** Reads the whole file as records, and checks it against the registry. Nothing is written. */
export async function planRecords(
  target: ImportTarget,
  request: ImportRequest,
): Promise<RecordsPlan> {
  const { file, provider, spell } = request;
  const lookUp = curveFinder(target, provider);
  const table = await readFileAsTable(
    request,
    request.name === undefined ? null : await lookUp(request.name),
  );
  const all = table.records ?? [];
  const hasValue = ({ records }: TableRecords): boolean =>
    records.some(({ value }) => value !== null);
  if (!all.some(hasValue))
    throw new ImportError(
      `${file}: Every value is empty. Check the file, and ${spell('columns')}.`,
    );

  const entries: RecordsEntryPlan[] = [];
  for (const [name, column] of nameCurves(all.filter(hasValue), request)) {
    const entry = {
      name,
      column,
      version: column.version ?? request.version,
      existing: await lookUp(name),
    };
    if (entry.existing) checkFit(entry, entry.existing, spell);
    entries.push(entry);
  }
  return {
    kind: 'records',
    request,
    table,
    entries,
    emptyColumns: all.filter((each) => !hasValue(each)),
  };
}

function checkFit(
  { column: { unit }, version }: RecordsEntryPlan,
  curve: RegisteredCurve,
  spell: Spell,
): void {
  const label = labelOf(curve);
  checkType(curve, version, spell);
  if (!curve.irregular && curve.dataLastWrittenAt)
    throw new ImportError(
      `${label} is on the grid ${curve.originalGranularity}. Leave out ${spell('irregular')}, or choose another curve with ${spell('name')}.`,
    );
  const { unitOfMeasure: own } = curve;
  if (unit && (own === undefined || compatibility(unit, own).verdict === 'never'))
    throw new ImportError(
      `The file is in ${unit}, but ${label} ${own === undefined ? 'has no unit' : `is in ${own}`}. Check ${spell('unit')}, or choose another curve with ${spell('name')}.`,
    );
}

/** Writes all of the plan as one batch. */
export async function writeRecords(
  { registry }: ImportTarget,
  { request: { provider }, entries }: RecordsPlan,
): Promise<readonly Written[]> {
  const batch = entries.map(({ name, version, column: { records, unit, rule, timeZone } }) => ({
    provider,
    name,
    version,
    records,
    unit: unit ?? undefined,
    rule,
    timeZone,
  }));
  return (await registry.insertBatch(batch)).series;
}
