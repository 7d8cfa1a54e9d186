import { type ArrowCurve, loadArrow } from '@wellhead/protocol/arrow';
import type { CurveSeries } from '@wellhead/sdk';
import { UsageError } from '../errors.js';
import type { Io } from '../io.js';

export function refuseTerminal(io: Io): void {
  if (!io.outBytes)
    throw new UsageError(
      '--format arrow is binary, and standard output is a terminal. Add "> FILE.arrows", or a pipe.',
    );
}

/** Encodes the series afresh, so that the stream is the same whatever the server answered in. */
export async function writeArrow(results: readonly CurveSeries[], io: Io): Promise<void> {
  const { encodeSeriesStream } = await loadArrow();
  for await (const bytes of encodeSeriesStream({ curves: results.map(describe) }, results))
    io.outBytes?.(bytes);
}

function describe({ id, provider, name, series }: CurveSeries): ArrowCurve {
  const { timeZone, granularity, grid } = series;
  const { dayStartsAt, yearStartsIn } = grid;
  const basis = series.basis ?? undefined;
  const unit = series.unit?.toString() ?? null;
  return { id, provider, name, unit, timeZone, granularity, dayStartsAt, yearStartsIn, basis };
}
