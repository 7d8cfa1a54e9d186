import type { MarketData } from '@wellhead/sdk';
import { type Client, missingFile, withClient } from '../connect.js';
import { labelOf } from '../curves.js';
import { type Io, tell, writeLines } from '../io.js';
import { type TextColumn, textTable } from '../output/text-table.js';
import { chooseTarget, type TargetFlags } from '../target.js';

const PAGE_SIZE = 100;

const COLUMNS: readonly TextColumn<MarketData>[] = [
  { title: 'id', cell: (curve) => String(curve.marketDataId) },
  { title: 'curve', cell: labelOf },
  { title: 'granularity', cell: (curve) => curve.originalGranularity },
  { title: 'zone', cell: (curve) => curve.originalTimezone },
  { title: 'unit', cell: (curve) => curve.unitOfMeasure ?? '-' },
  { title: 'from', cell: (curve) => curve.dataRangeStart ?? '-' },
  { title: 'to', cell: (curve) => curve.dataRangeEnd ?? '-' },
];

export async function list(words: readonly string[], flags: TargetFlags, io: Io): Promise<void> {
  const target = chooseTarget(flags, io);
  const text = words.join(' ').trim() || undefined;
  const curves = await withClient({ target, access: 'read', io }, (client) => search(client, text));
  const file = missingFile(target);
  if (curves.length > 0) writeLines(io, textTable(COLUMNS, curves));
  else if (file) tell(io, `There is no database at ${file}. "wellhead import" creates it.`);
  else if (text) tell(io, `No curve matches ${JSON.stringify(text)}.`);
  else tell(io, 'There are no curves. "wellhead import" adds them.');
}

async function search({ registry }: Client, searchText: string | undefined): Promise<MarketData[]> {
  const curves: MarketData[] = [];
  for await (const curve of registry.iterateMarketData({ searchText, pageSize: PAGE_SIZE }))
    curves.push(curve);
  return curves;
}
