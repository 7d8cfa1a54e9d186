import type { UpsertRow } from '@wellhead/protocol';
import type { UpsertColumns } from '@wellhead/protocol/arrow';
import { formatLocal } from '@wellhead/series/calendar';

export type Columns = Pick<UpsertColumns, 'time' | 'value'>;

export function rowsOf({ time, value }: Columns, count = time.length): UpsertRow[] {
  return Array.from(time.subarray(0, count), (wall, row) => [
    formatLocal(wall),
    value[row] as number,
  ]);
}
