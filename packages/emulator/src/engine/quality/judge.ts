import type { Grid } from '@wellhead/series/calendar';
import { indexOfPosition, type PeriodRange } from '@wellhead/series/internal';
import type { Span } from '../../store/store.js';
import { openChunk } from '../points/chunk-codec.js';
import { at, type Points } from '../points/points.js';
import { conversionOf } from '../query/sources/derived-source.js';
import { readResampled } from '../query/sources/read-resampled.js';
import { coverageOf } from '../query/sources/source.js';
import { type Check, inSteps, isDerived, sourceOf } from './check.js';
import { isForQuotes, quoteFieldsOf } from './check-configuration.js';
import { type ReadPart, readingEach } from './read-parts.js';
import { overlapOf, type Target } from './targets.js';

/** What a check says of a point. */
export const UNCHECKED = 0;
export const PASSED = 1;
export const FAILED = 2;

/** Gives the verdict on one row of values, which is that of the period `index`. */
type Test = (columns: Points['columns'], row: number, index: number) => number;

/** Rounding must not make a full period look partly covered, nor 1.1 more than 10% from 1. */
const ROUNDING = 1e-12;

/** The verdict on the value of each period in a span of indices, whenever it is due or was written. */
export async function judge(
  check: Check,
  target: Target,
  span: Span,
  read: ReadPart = readingEach(check),
): Promise<Uint8Array> {
  const verdicts = new Uint8Array(span.to - span.from);
  if (check.rule.type !== 'Outlier') verdicts.fill(FAILED);
  await inSteps(check, span, (step) => {
    const into = verdicts.subarray(step.from - span.from);
    return isDerived(check.curve)
      ? judgeDerived(check, step, into)
      : judgeStored(check, target, step, into, read);
  });
  return verdicts;
}

async function judgeStored(
  check: Check,
  { parts }: Target,
  span: Span,
  verdicts: Uint8Array,
  read: ReadPart,
): Promise<void> {
  const periods = check.own.slice(span.from, span.to);
  const test = await testFor(check, periods);
  for (const part of parts) {
    const { from, to } = overlapOf(part, span);
    if (from === to) continue;
    const indices = { from: from - span.from, to: to - span.from };
    for (const { data } of await read(part, { from, to }))
      eachPoint(data, periods.labels, indices, (columns, row, index) => {
        if (verdicts[index] !== PASSED) verdicts[index] = test(columns, row, index);
      });
    await check.pace();
  }
}

/** A derived value is complete only if all of its sources cover all of its period. */
async function judgeDerived(check: Check, span: Span, verdicts: Uint8Array): Promise<void> {
  const periods = check.own.slice(span.from, span.to);
  const test = await testFor(check, periods);
  const source = await sourceOf(check, check.curve.marketDataId);
  await source.read(periods, ({ data, shares }) => {
    const columns = [data.values];
    const needsAll = check.rule.type !== 'Outlier';
    for (let index = 0; index < data.values.length; index++)
      if (!needsAll || (shares?.values[index] ?? 1) >= 1 - ROUNDING)
        verdicts[index] = test(columns, index, index);
  });
}

async function testFor(check: Check, periods: PeriodRange): Promise<Test> {
  const { configuration } = check.rule;
  if (configuration.type !== 'Outlier') return presenceTest(check);
  const { model } = configuration;
  if (model.model === 'RefCurve') {
    const reference = await readReference(check, model.referenceMarketDataId, periods);
    return (columns, row, index) => {
      const expected = at(reference, index);
      const distance = Math.abs((columns[0]?.[row] ?? NaN) - expected);
      if (Number.isNaN(distance)) return UNCHECKED;
      return distance > (model.tolerancePerc + ROUNDING) * Math.abs(expected) ? FAILED : PASSED;
    };
  }
  const { fields } = columnsOf(check);
  return (columns, row) => {
    let verdict = UNCHECKED;
    for (const field of fields) {
      const value = columns[field]?.[row] ?? NaN;
      if (value < model.lowerBound || value > model.upperBound) return FAILED;
      if (!Number.isNaN(value)) verdict = PASSED;
    }
    return verdict;
  };
}

/** Passes a point that has all the fields which a rule names, or any one if it names none. */
export function presenceTest(check: Check): Test {
  const { fields, areNamed } = columnsOf(check);
  const needed = areNamed ? fields.length : 1;
  return (columns, row) => {
    let present = 0;
    for (const field of fields) if (!Number.isNaN(columns[field]?.[row] ?? NaN)) present++;
    return present >= needed ? PASSED : FAILED;
  };
}

function columnsOf({ rule: { configuration } }: Check): { fields: number[]; areNamed: boolean } {
  if (!isForQuotes(configuration)) return { fields: [0], areNamed: true };
  const names = quoteFieldsOf(configuration);
  const asked: readonly string[] = configuration.fieldsToBeValidated ?? [];
  const named = names.flatMap((name, column) => (asked.includes(name) ? [column] : []));
  return { fields: named.length > 0 ? named : [...names.keys()], areNamed: named.length > 0 };
}

/** The reference in the curve's unit and periods. A period that it covers only in part has no value. */
async function readReference(
  check: Check,
  id: number,
  periods: PeriodRange,
): Promise<Float64Array> {
  const { curve } = check;
  const source = await sourceOf(check, id);
  const conversion = conversionOf(source.curve, curve, curve.unitOfMeasure, periods);
  const reading = await readResampled(source, periods, conversion);
  const coverage = coverageOf(reading);
  return reading.data.values.map((value, index) =>
    at(coverage, index) >= 1 - ROUNDING ? value : NaN,
  );
}

/** Visits those of a chunk's points whose index on the grid is in the span, without copying them. */
export function eachPoint(
  bytes: Uint8Array,
  grid: Grid,
  { from, to }: Span,
  visit: (...point: Parameters<Test>) => void,
): void {
  const chunk = openChunk(bytes);
  const { columns } = chunk;
  const rows = columns[0]?.length ?? 0;
  if ('positions' in chunk) {
    for (let row = 0; row < rows; row++) {
      const index = indexOfPosition(grid, at(chunk.positions, row));
      if (index >= to) return;
      if (index >= from) visit(columns, row, index);
    }
    return;
  }
  const { first, step, presence } = chunk;
  const offset = step === grid.step ? grid.indexAt(first) : null;
  for (let row = offset === null ? 0 : Math.max(0, from - offset); row < rows; row++) {
    if (!(((presence[row >> 3] ?? 0) >> (row & 7)) & 1)) continue;
    const index = offset === null ? indexOfPosition(grid, first + row * step) : offset + row;
    if (index >= to) return;
    if (index >= from) visit(columns, row, index);
  }
}
