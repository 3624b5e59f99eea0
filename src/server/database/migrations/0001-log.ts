import { sql, type ColumnDefinitionBuilder, type CreateTableBuilder, type Kysely } from 'kysely';
import type { Engine } from '../migrate';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().primaryKey();

function kept(table: CreateTableBuilder<string>): CreateTableBuilder<string> {
  return table
    .addColumn('id', 'text', (column) => column.notNull().unique())
    .addColumn('unit', 'text', required)
    .addColumn('about', 'text')
    .addColumn('arrived', 'bigint', required)
    .addColumn('erased', 'integer', required)
    .addColumn('bytes', 'bytea', required)
    .addColumn('sidecar', 'bytea');
}

export async function up(db: Kysely<unknown>, engine: Engine): Promise<void> {
  const table = (name: string): CreateTableBuilder<string> => db.schema.createTable(name);
  const steps = [
    table('settings').addColumn('name', 'text', key).addColumn('value', 'text', required),
    table('log_lock').addColumn('turn', 'integer', required),
    kept(
      table('records')
        .addColumn('place', 'integer', key)
        .addColumn('chain', 'text', required)
        .addColumn('code', 'bigint', required),
    ),
    db.schema.createIndex('records_by_code').on('records').columns(['code', 'place']),
    db.schema.createIndex('records_by_about').on('records').columns(['about', 'code']),
    table('audience')
      .addColumn('channel', 'text', required)
      .addColumn('place', 'integer', required)
      .addPrimaryKeyConstraint('audience_key', ['channel', 'place'])
      .modifyEnd(engine === 'sqlite' ? sql`without rowid` : sql``),
    kept(table('held').addColumn('rejected', 'integer', required)),
    table('arrivals').addColumn('id', 'text', key).addColumn('arrived', 'bigint', required),

    table('file_names')
      .addColumn('hash', 'text', required)
      .addColumn('place', 'integer', required)
      .addColumn('size', 'integer', required)
      .addPrimaryKeyConstraint('file_names_key', ['hash', 'place', 'size']),
    table('files')
      .addColumn('hash', 'text', key)
      .addColumn('size', 'integer', required)
      .addColumn('received', 'integer', required),
    table('file_chunks')
      .addColumn('hash', 'text', required)
      .addColumn('start', 'integer', required)
      .addColumn('bytes', 'bytea', required)
      .addPrimaryKeyConstraint('file_chunks_key', ['hash', 'start']),

    table('invitations')
      .addColumn('id', 'text', key)
      .addColumn('role', 'text', required)
      .addColumn('unit', 'text')
      .addColumn('uses', 'integer', required)
      .addColumn('created', 'bigint', required)
      .addColumn('expires', 'bigint', required)
      .addColumn('author', 'text'),
    table('invitation_uses')
      .addColumn('invitation', 'text', required)
      .addColumn('device', 'text', required)
      .addPrimaryKeyConstraint('invitation_uses_key', ['invitation', 'device']),
    table('last_contacts').addColumn('device', 'text', key).addColumn('time', 'bigint', required),
  ];
  for (const step of steps) await step.execute();
  await sql`insert into log_lock (turn) values (0)`.execute(db);
}
