import type { ColumnDefinitionBuilder, CreateTableBuilder, Kysely } from 'kysely';
import type { Tables } from './tables.js';

/** The column types that each kind of database names in its own way. */
export interface ColumnTypes {
  readonly bytes: 'blob' | 'bytea';
}

/** Creates format 1. Released formats never change: a change is a further migration. */
export async function createFormat1(db: Kysely<Tables>, types: ColumnTypes): Promise<void> {
  const tenantTable = (name: string): CreateTableBuilder<string, 'tenant'> =>
    db.schema.createTable(name).addColumn('tenant', 'text', required);
  const laneTable = (name: string): CreateTableBuilder<string, 'tenant' | 'curve' | 'lane'> =>
    tenantTable(name).addColumn('curve', 'bigint', required).addColumn('lane', 'text', required);

  const statements = [
    db.schema.createTable('wellhead_format').addColumn('version', 'integer', required),
    tenantTable('wellhead_counters')
      .addColumn('name', 'text', required)
      .addColumn('value', 'bigint', required)
      .addPrimaryKeyConstraint('wellhead_counters_key', ['tenant', 'name']),
    tenantTable('wellhead_documents')
      .addColumn('collection', 'text', required)
      .addColumn('id', 'bigint', required)
      .addColumn('name', 'text')
      .addColumn('etag', 'text', required)
      .addColumn('body', 'text', required)
      .addPrimaryKeyConstraint('wellhead_documents_key', ['tenant', 'collection', 'id'])
      .addUniqueConstraint('wellhead_documents_name', ['tenant', 'collection', 'name']),
    laneTable('wellhead_lanes')
      .addColumn('first_position', 'bigint', required)
      .addColumn('last_position', 'bigint', required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('updated_at', 'bigint', required)
      .addPrimaryKeyConstraint('wellhead_lanes_key', ['tenant', 'curve', 'lane']),
    laneTable('wellhead_chunks')
      .addColumn('start', 'bigint', required)
      .addColumn('data', types.bytes, required)
      .addPrimaryKeyConstraint('wellhead_chunks_key', ['tenant', 'curve', 'lane', 'start']),
    tenantTable('wellhead_writes')
      .addColumn('sequence', 'bigint', required)
      .addColumn('written_at', 'bigint', required)
      .addColumn('author', 'text')
      .addColumn('run', 'text')
      .addColumn('details', 'text')
      .addPrimaryKeyConstraint('wellhead_writes_key', ['tenant', 'sequence']),
    laneTable('wellhead_changes')
      .addColumn('start', 'bigint', required)
      .addColumn('sequence', 'bigint', required)
      .addColumn('action', 'text', required)
      .addColumn('unit', 'text')
      .addColumn('data', types.bytes, required)
      .addPrimaryKeyConstraint('wellhead_changes_key', [
        'tenant',
        'curve',
        'lane',
        'start',
        'sequence',
        'action',
      ]),
    db.schema
      .createIndex('wellhead_changes_by_write')
      .on('wellhead_changes')
      .columns(['tenant', 'sequence']),
  ];
  for (const statement of statements) await statement.execute();
}

function required(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder {
  return column.notNull();
}
