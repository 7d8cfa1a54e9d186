import {
  emptyTenant,
  groupOf,
  laneOf,
  type Table,
  type TenantState,
  type Tenants,
} from './memory-state.js';
import type { LoggedWrite, StoreRecord } from './store.js';

export function* recordsOf(tenants: Tenants): Iterable<StoreRecord> {
  function* rows<Key, Row>(
    pick: (state: TenantState) => Table<Key, Row>,
  ): Iterable<{ tenant: string; group: string; key: Key; row: Row }> {
    for (const [tenant, state] of tenants)
      for (const [group, members] of pick(state))
        for (const [key, row] of members) yield { tenant, group, key, row };
  }

  for (const { tenant, key, row } of rows((state) => state.counters))
    yield { kind: 'counter', tenant, name: key, value: row };
  for (const { tenant, group, row } of rows((state) => state.documents))
    yield { ...row, kind: 'document', tenant, collection: group };
  for (const { tenant, row } of rows((state) => state.lanes))
    yield { ...row, kind: 'lane', tenant };
  for (const { tenant, group, row } of rows((state) => state.chunks))
    yield { ...row, ...laneOf(group), kind: 'chunk', tenant };
  const seen = new Set<string>();
  for (const { tenant, row } of rows((state) => state.log))
    for (const { write } of row) {
      const key = writeKey(tenant, write.sequence);
      if (!seen.has(key)) yield { ...write, kind: 'write', tenant };
      seen.add(key);
    }
  for (const { tenant, row } of rows((state) => state.log))
    for (const { write, ...change } of row)
      yield { ...change, kind: 'change', tenant, sequence: write.sequence };
}

export async function loadRecords(
  records: AsyncIterable<StoreRecord> | Iterable<StoreRecord>,
): Promise<Tenants> {
  const tenants = new Map<string, TenantState>();
  const writes = new Map<string, LoggedWrite>();
  for await (const record of records) {
    const state = tenants.get(record.tenant) ?? emptyTenant();
    tenants.set(record.tenant, state);
    load(record, state, writes);
  }
  return tenants;
}

function load(record: StoreRecord, state: TenantState, writes: Map<string, LoggedWrite>): void {
  if (record.kind === 'counter') {
    groupIn(state.counters, '').set(record.name, record.value);
  } else if (record.kind === 'document') {
    const { collection, ...document } = fieldsOf(record);
    groupIn(state.documents, collection).set(document.id, document);
  } else if (record.kind === 'lane') {
    groupIn(state.lanes, String(record.curve)).set(record.lane, fieldsOf(record));
  } else if (record.kind === 'chunk') {
    const { start, data } = record;
    groupIn(state.chunks, groupOf(record)).set(start, { start, data });
  } else if (record.kind === 'write') {
    writes.set(writeKey(record.tenant, record.sequence), fieldsOf(record));
  } else {
    const { sequence, ...change } = fieldsOf(record);
    const write = writes.get(writeKey(record.tenant, sequence));
    if (!write) throw new Error(`A change belongs to the write ${sequence}, which is missing.`);
    const rows = groupIn(state.log, groupOf(change));
    rows.set(change.start, [...(rows.get(change.start) ?? []), { ...change, write }]);
  }
}

function fieldsOf<Of extends StoreRecord>({
  kind,
  tenant,
  ...fields
}: Of): Omit<Of, 'kind' | 'tenant'> {
  return fields;
}

/** Returns a group for changing in place. This is safe only while no reader has seen the table. */
function groupIn<Key, Row>(table: Table<Key, Row>, group: string): Map<Key, Row> {
  const groups = table as Map<string, Map<Key, Row>>;
  const rows = groups.get(group) ?? new Map<Key, Row>();
  groups.set(group, rows);
  return rows;
}

function writeKey(tenant: string, sequence: number): string {
  return `${sequence}/${tenant}`;
}
