import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const zero = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().defaultTo(0);

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  const steps = [
    schema
      .createTable('feeds')
      .addColumn('id', 'text', (column) => column.notNull().primaryKey())
      .addColumn('unit', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('country', 'text')
      .addColumn('address', 'text')
      .addColumn('token', 'text', (column) => column.unique())
      .addColumn('is_private', 'integer', required)
      .addColumn('test_is_live', 'integer', required)
      .addColumn('paused', 'integer', zero)
      .addColumn('started', 'bigint', required)
      .addColumn('due', 'bigint', zero)
      .addColumn('etag', 'text')
      .addColumn('modified', 'text')
      .addColumn('answered', 'bigint')
      .addColumn('delivered', 'bigint')
      .addColumn('failures', 'integer', zero)
      .addColumn('trouble', 'text')
      .addColumn('status', 'integer')
      .addColumn('unread', 'integer', zero)
      .addColumn('state', 'text')
      .addColumn('state_record', 'text'),
    schema
      .createTable('feed_entries')
      .addColumn('feed', 'text', required)
      .addColumn('entry', 'text', required)
      .addColumn('failures', 'integer', required)
      .addColumn('due', 'bigint')
      .addPrimaryKeyConstraint('feed_entries_key', ['feed', 'entry']),
    schema
      .createTable('feed_messages')
      .addColumn('scope', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('thread', 'text', required)
      .addColumn('sent', 'bigint')
      .addColumn('event', 'text', required)
      .addColumn('units', 'text', required)
      .addPrimaryKeyConstraint('feed_messages_key', ['scope', 'name']),
    schema.createIndex('feed_messages_by_thread').on('feed_messages').columns(['scope', 'thread']),
  ];
  for (const step of steps) await step.execute();
}
