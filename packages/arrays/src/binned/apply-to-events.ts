import { combine } from '../data-array/combine.js';
import { dataOf, RawArray, type RawData } from '../data-array/raw-array.js';
import { DimensionError, VariancesError } from '../errors.js';
import { mergeDims, type Shaped } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { broadcastTo, renameDims } from '../variable/views.js';
import { mapColumns } from './columns.js';
import { type Packed, pack, repeatPerEvent, unpack } from './packed.js';

/**
 * Runs `dense` on the events of all bins at once. A dense operand's element is repeated for each
 * event of its bin.
 */
export function applyToEvents(
  operands: readonly RawVariable[],
  dense: (...eventOperands: RawVariable[]) => RawVariable,
): RawVariable {
  const shaped = operands.reduce<Shaped>(mergeDims, { dims: [], shape: [] });
  const lead = operands.find((operand) => operand.isBinned) as RawVariable;
  const bins = pack(broadcastTo(lead, shaped));
  // An operand given twice stays one object, so that it counts as correlated with itself.
  const contents = new Map<RawVariable, RawData>();
  for (const operand of new Set(operands)) {
    requireIndependent(operand, shaped);
    contents.set(operand, operand === lead ? bins.content : contentFor(operand, bins));
  }
  const data = dense(...operands.map((operand) => dataOf(contents.get(operand) as RawData)));
  const tables = [...contents.values()].filter((content) => content instanceof RawArray);
  return unpack({ ...bins, content: tables.length > 0 ? combine(tables, () => data) : data });
}

export function requireIndependent(operand: RawVariable, { dims }: Shaped): void {
  if (!operand.hasVariances || (operand.isBinned && operand.ndim === dims.length)) return;
  throw new VariancesError(
    'An operand with variances cannot be repeated over events, which would correlate them. Drop its variances first.',
  );
}

/** The value of `operand` for each event of `bins`. A scalar is returned as it is. */
export function contentFor(operand: RawVariable, bins: Packed): RawData {
  if (!operand.isBinned) return operand.ndim === 0 ? operand : repeatPerEvent(operand, bins);
  const { offsets, content } = pack(broadcastTo(operand, bins));
  const differs = offsets.findIndex((offset, at) => offset !== bins.offsets[at]);
  if (differs >= 0) {
    const sizes = [bins.offsets, offsets].map(
      (ends) => (ends[differs] as number) - (ends[differs - 1] as number),
    );
    throw new DimensionError(
      `Bin ${differs - 1} has ${sizes.join(' events on one side and ')} on the other. Use operands with the same events, or reduce one, as with bins.sum().`,
    );
  }
  const [from, to] = [dataOf(content).dim, dataOf(bins.content).dim];
  return from === to
    ? content
    : mapColumns(content, (column) => renameDims(column, { [from]: to }));
}
