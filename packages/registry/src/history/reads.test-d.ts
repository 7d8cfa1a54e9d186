import type {
  CurveRevision,
  RecordUpdates,
  Revision,
  RevisionQuery,
  WithValueId,
} from '@wellhead/protocol';
import type { TimeSeries, TimeSeriesTable } from '@wellhead/series';
import { expectTypeOf, it } from 'vitest';
import type { BatchInput } from '../batch/options.js';
import type { MarketDataService } from '../market-data-service.js';
import type { HistoryTime } from './call-history.js';

declare const registry: MarketDataService;

it('gives the signature for one curve to types that are derived from a read', () => {
  type Read = MarketDataService['readFlat'] | MarketDataService['readOverlapping'];
  expectTypeOf<Parameters<Read>[0]>().toEqualTypeOf<RevisionQuery<HistoryTime>>();
  expectTypeOf<Awaited<ReturnType<Read>>>().toEqualTypeOf<readonly Revision[]>();
});

it('names the curve in each row only of a read of several', () => {
  expectTypeOf(registry.readFlat({ id: 1 })).resolves.toEqualTypeOf<
    readonly WithValueId<Revision>[]
  >();
  expectTypeOf(registry.readFlat({ ids: [1] })).resolves.toEqualTypeOf<readonly CurveRevision[]>();
});

it('lets a program read the fields of a plain RecordUpdates or BatchInput', () => {
  expectTypeOf<RecordUpdates['records'][number]['validTime']>().toEqualTypeOf<string>();
  expectTypeOf<
    Exclude<BatchInput, TimeSeriesTable>[number]['series']
  >().toEqualTypeOf<TimeSeries>();
});

it('takes records in a batch, and a valueId in an update', () => {
  expectTypeOf(registry.insertBatch).toBeCallableWith([{ provider: 'P', name: 'n', records: [] }]);
  expectTypeOf(registry.updateRecords).toBeCallableWith({ records: [{ valueId: 'v', value: 1 }] });
});
