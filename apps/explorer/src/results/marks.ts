import type { CheckRow, FullClient, OverrideEntry } from '@wellhead/sdk';
import { collect, groupBy } from '../collect.js';
import { type Connection, connect } from '../connection.js';
import { isSeries } from '../curves/kinds.js';
import { addDays, SECONDS } from '../query/dates.js';
import type { Part, Plan } from '../query/plan.js';
import { type Answer, type Reading, readPart } from '../query/run-query.js';
import { formatNumber } from '../wording.js';
import { periodAt, secondsOf } from './edges.js';
import { linesOf } from './lines.js';
import type { Line } from './result.js';

/** Time in which a curve failed a quality check, or in which a correction changes its values. */
export interface Mark {
  readonly kind: 'failure' | 'override';
  readonly curveId: number;
  /** Epoch seconds. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The marks of an answer's lines, in order of time. `option` is the field of quotes on the chart. */
export async function readMarks(
  { plan, readings }: Answer,
  option: string,
  connection: Connection,
  signal?: AbortSignal,
): Promise<Mark[]> {
  const client = connect(connection);
  async function marksOf(reading: Reading): Promise<Mark[]> {
    const { part } = reading;
    const { marketDataId, derivedCfg } = part.curve;
    const [failures, entries] = await Promise.all([
      readFailures(client, plan, reading, signal),
      collect(client.registry.iterateOverrideMetadata(marketDataId, {}, { signal })),
    ]);
    const marks = failureMarks(part, failures);
    // A derived curve has no corrections of its own, but those of its sources count.
    if (entries.length === 0 && !derivedCfg) return marks;
    // An entry's range may hold periods that it leaves alone, so the two answers are compared.
    const original = await readPart(plan, part, connection, signal, [['skipOverrides']]);
    const before = linesOf(plan, original, option);
    const changed = linesOf(plan, reading, option).flatMap((line) =>
      overrideMarks(
        line,
        before.find(({ label }) => label === line.label),
        entries,
      ),
    );
    return [...marks, ...changed];
  }
  return (await Promise.all(readings.map(marksOf))).flat().sort((a, b) => a.start - b.start);
}

async function readFailures(
  { dataQuality }: FullClient,
  plan: Plan,
  { part, series }: Reading,
  signal?: AbortSignal,
): Promise<readonly CheckRow[]> {
  const { marketDataId, type, originalGranularity: stored } = part.curve;
  const options = { signal };
  const assignments = await collect(
    dataQuality.iterateDataQualityRuleAssignments({ marketDataId }, options),
  );
  if (assignments.length === 0) return [];
  // An extract knows neither day starts nor load shapes, so those need the stored periods.
  const isPlain = isSeries(part.curve) && !plan.days && !plan.shape;
  const extract = {
    assignmentIds: assignments.map(({ id }) => id),
    granularity: isPlain && SECONDS[plan.granularity] > SECONDS[stored] ? plan.granularity : stored,
    start: addDays(plan.whole.from, plan.days ? -1 : 0),
    end: addDays(plan.whole.to, plan.days ? 1 : 0),
    timeZone: plan.zone,
  };
  const ofProducts = { ...extract, products: part.products };
  if (type === 'ActualTimeSerie')
    return dataQuality.getDataQualityCheckResultExtractTs(extract, options);
  if (type === 'MarketAssessment')
    return dataQuality.getDataQualityCheckResultExtractMas(ofProducts, options);
  if (type === 'BidAsk')
    return dataQuality.getDataQualityCheckResultExtractBidAsk(ofProducts, options);
  const ofVersions = series.map(({ version }) =>
    version
      ? dataQuality.getDataQualityCheckResultExtractVts({ ...extract, version }, options)
      : [],
  );
  return (await Promise.all(ofVersions)).flat();
}

function failureMarks({ curve, label }: Part, rows: readonly CheckRow[]): Mark[] {
  const marks = rows
    .filter(({ issueCount }) => issueCount > 0)
    .map(({ start, end, ruleName, ruleId, product, version }): Mark => {
      const subject = [label, product ?? version].filter(Boolean).join(' ');
      return {
        kind: 'failure',
        curveId: curve.marketDataId,
        start: secondsOf(start),
        end: secondsOf(end),
        text: `${subject} fails the check “${ruleName ?? ruleId}”.`,
      };
    });
  return [...groupBy(marks, ({ text }) => text).values()].flatMap(joined);
}

/** Makes one mark of each run of marks that touch. */
function joined(marks: readonly Mark[]): Mark[] {
  const runs: Mark[] = [];
  for (const mark of marks.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && last.end >= mark.start) runs[runs.length - 1] = { ...last, end: mark.end };
    else runs.push(mark);
  }
  return runs;
}

function overrideMarks(
  line: Line,
  original: Line | undefined,
  entries: readonly OverrideEntry[],
): Mark[] {
  const { part, label, edges, values } = line;
  const originalAt = (start: number): number =>
    original?.values[periodAt(original.edges, start)] ?? Number.NaN;
  const curveId = part.curve.marketDataId;
  const changed: Mark[] = [];
  for (const [index, value] of values.entries()) {
    const [start, end] = [edges[index] as number, edges[index + 1] as number];
    if (differ(value, originalAt(start)))
      changed.push({ kind: 'override', curveId, start, end, text: '' });
  }
  return joined(changed).map((mark) => {
    const before = originalAt(mark.start);
    const isOnePeriod = edges[periodAt(edges, mark.start) + 1] === mark.end;
    const was = Number.isNaN(before) ? 'missing' : formatNumber(before);
    const comments = entries.filter((entry) => concerns(entry, line, mark)).map((e) => e.comment);
    const sentences = [
      `${label} is overridden${isOnePeriod ? `, and was ${was}` : ''}.`,
      ...new Set(comments),
    ];
    return { ...mark, text: sentences.filter(Boolean).join(' ') };
  });
}

/** Two sums of the same values may differ in their last digits. */
function differ(a: number, b: number): boolean {
  return !Object.is(a, b) && !(Math.abs(a - b) <= Math.abs(b) * 1e-12);
}

function concerns(entry: OverrideEntry, { part, product, version }: Line, mark: Mark): boolean {
  if (entry.product !== product || (version && entry.version !== version)) return false;
  // The range of a daily curve's entry is in dates, and the middle of a date lies in it in any zone.
  const margin = SECONDS[part.curve.originalGranularity] >= SECONDS.Day ? SECONDS.Day / 2 : 0;
  const start = secondsOf(`${entry.rangeExactStart.slice(0, 19)}Z`) + margin;
  const end = secondsOf(`${entry.rangeExactEnd.slice(0, 19)}Z`) - margin;
  return start < mark.end && end > mark.start;
}
