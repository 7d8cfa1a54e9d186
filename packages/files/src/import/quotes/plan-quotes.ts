import { AggregationRule } from '@wellhead/series';
import { DAY_MS, formatDate, stepOf } from '@wellhead/series/calendar';
import { compatibility, converter } from '@wellhead/units';
import { unescapeFormula } from '../../formulas.js';
import { type MergedQuotes, mergeQuotes, type StoredQuotes } from '../../quotes/merge-quotes.js';
import type { TableQuotes } from '../../quotes/quotes.js';
import type { ExplainedTable } from '../../table.js';
import { ImportError } from '../import-error.js';
import { asOneLine, labelOf } from '../names.js';
import { curveFinder, type ImportRequest, readFileAsTable, type Spell } from '../request.js';
import type { Curve, ImportTarget, RegisteredCurve } from '../target.js';

/** One curve of quotes, checked and ready to be written. */
export interface QuoteCurvePlan extends MergedQuotes {
  readonly quotes: TableQuotes;
  readonly curve: Curve;
}

export interface QuotePlan {
  readonly kind: 'quotes';
  readonly request: ImportRequest;
  readonly table: ExplainedTable;
  readonly curves: readonly QuoteCurvePlan[];
}

const CURVE_TYPES = {
  assessment: 'MarketAssessment',
  bidask: 'BidAsk',
} as const;

/** Reads a file of quotes and checks it against the registry. Nothing is written. */
export async function planQuotes(target: ImportTarget, request: ImportRequest): Promise<QuotePlan> {
  const { file, provider, spell, name = stemOf(file) } = request;
  const lookUp = curveFinder(target, provider);
  const table = await readFileAsTable(request, await lookUp(name));
  const { quotes: all = [] } = table;
  if (all.length === 0)
    throw new ImportError(`${file}: Every price is empty. Check the file, and ${spell('fields')}.`);

  const curves: QuoteCurvePlan[] = [];
  const exported = request.name === undefined ? namesOfExport(table) : undefined;
  for (const [at, quotes] of all.entries()) {
    const curveName =
      exported?.[at] ?? (all.length === 1 ? name : asOneLine([...quotes.key, name].join(' ')));
    if (curves.some(({ curve }) => curve.marketDataName === curveName))
      throw new ImportError(
        `Two sets of quotes would go into the curve ${JSON.stringify(curveName)}. Rename a key in the file.`,
      );
    const existing = await lookUp(curveName);
    if (existing) checkFit(quotes, existing, spell);
    const stored = existing ? await readStored(target, quotes, existing) : undefined;
    const curve = existing ?? {
      providerName: provider,
      marketDataName: curveName,
      type: CURVE_TYPES[quotes.type],
      originalGranularity: quotes.granularity,
      originalTimezone: quotes.timeZone,
      aggregationRule: AggregationRule.AverageAndReplicate,
      unitOfMeasure: quotes.unit ?? undefined,
    };
    const isDaily = stepOf(quotes.granularity) === null;
    curves.push({ quotes, curve, ...mergeQuotes(quotes, isDaily, stored) });
  }
  return { kind: 'quotes', request, table, curves };
}

/** `wellhead query` writes several curves with a column `curve` that holds each `PROVIDER/NAME`. */
function namesOfExport({ keyColumns, quotes = [] }: ExplainedTable): string[] | undefined {
  const labels = quotes.map(({ key }) => unescapeFormula(key.join(' ')));
  if (keyColumns.join() !== 'curve' || !labels.every((label) => /.\/./.test(label)))
    return undefined;
  const names = labels.map((label) => label.slice(label.indexOf('/') + 1));
  return new Set(names).size === names.length ? names : labels;
}

/** A file's name without its folder and its ending. */
function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/s, '').replace(/(?<=.)\.[^.]*$/s, '');
}

function checkFit(
  { type, granularity, unit }: TableQuotes,
  curve: RegisteredCurve,
  spell: Spell,
): void {
  const label = labelOf(curve);
  const { originalGranularity, unitOfMeasure } = curve;
  const refuse = (problem: string, check: string): ImportError =>
    new ImportError(`${problem} Check ${check}, or choose another curve with ${spell('name')}.`);
  if (curve.type !== CURVE_TYPES[type])
    throw refuse(`${label} is of type ${curve.type}, not ${CURVE_TYPES[type]}.`, spell('type'));
  if (granularity !== originalGranularity)
    throw refuse(
      `The file's granularity is ${granularity}, but that of ${label} is ${originalGranularity}.`,
      `the file and ${spell('granularity')}`,
    );
  if (unit === null) return;
  if (unitOfMeasure === undefined)
    throw refuse(`The file is in ${unit}, but ${label} has no unit.`, spell('unit'));
  // A factor through time would depend on the hours that each product delivers.
  if (compatibility(unit, unitOfMeasure).verdict !== 'direct')
    throw refuse(
      `Cannot convert the file's ${unit} to ${unitOfMeasure}, the unit of ${label}.`,
      spell('unit'),
    );
}

async function readStored(
  { registry, readQuotes }: ImportTarget,
  { type, rows, unit }: TableQuotes,
  { marketDataId: id, originalTimezone, unitOfMeasure }: RegisteredCurve,
): Promise<StoredQuotes> {
  const convert = unit && unitOfMeasure ? converter(unit, unitOfMeasure) : Number;
  const products: string[] = [];
  for await (const { product } of registry.iterateCurveRange(id))
    if (product) products.push(product);
  if (products.length === 0) return { products, rows: [], convert };

  // A day more on each side covers the file's range in any zone.
  const dateAt = (index: number, days: number): string =>
    formatDate(Date.parse(rows.at(index)?.time.slice(0, 10) ?? '') + days * DAY_MS);
  const range = [dateAt(0, -1), dateAt(-1, 2)] as const;
  const stored = await readQuotes({ type, id, products, range, timeZone: originalTimezone });
  return { products, rows: stored, convert };
}
