import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('push_subscriptions')
    .addColumn('device', 'text', (column) => column.notNull().primaryKey())
    .addColumn('endpoint', 'text', (column) => column.notNull().unique())
    .addColumn('p256dh', 'text', (column) => column.notNull())
    .addColumn('auth', 'text', (column) => column.notNull())
    .addColumn('not_before', 'bigint', (column) => column.notNull())
    .execute();

  await schema
    .createTable('push_calls')
    .addColumn('place', 'integer', (column) => column.notNull())
    .addColumn('device', 'text', (column) => column.notNull())
    .addColumn('due', 'bigint', (column) => column.notNull())
    .addColumn('sent', 'integer', (column) => column.notNull())
    .addColumn('failures', 'integer', (column) => column.notNull())
    .addPrimaryKeyConstraint('push_calls_key', ['place', 'device'])
    .execute();

  await schema
    .createTable('push_links')
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('place', 'integer', (column) => column.notNull())
    .addPrimaryKeyConstraint('push_links_key', ['name', 'place'])
    .execute();
  await schema.createIndex('push_links_by_place').on('push_links').column('place').execute();
}
