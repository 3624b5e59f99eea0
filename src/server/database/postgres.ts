import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { report } from '../logger';
import { PostgresCluster } from './postgres-cluster';
import type { Store } from './store';
import type { Tables } from './tables';

/** Rows come back as they do from SQLite. Every `bigint` here is a time or a count, well within a double. */
function rowTypes(): pg.CustomTypesConfig {
  const { INT8, BYTEA } = pg.types.builtins;
  const types = new pg.TypeOverrides();
  const toBuffer = pg.types.getTypeParser(BYTEA) as (text: string) => Buffer;
  types.setTypeParser(INT8, Number);
  types.setTypeParser(BYTEA, (text) => new Uint8Array(toBuffer(text)));
  return types;
}

/** Connections are made as they are needed, so one that drops costs only the requests that were using it. */
export function openPostgres(url: string): Store {
  const config: pg.ClientConfig = {
    connectionString: url,
    application_name: 'chaski',
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // A process that freezes in its turn at the log must not stop the others for good.
    idle_in_transaction_session_timeout: 60_000,
    types: rowTypes(),
  };
  const pool = new pg.Pool(config);
  pool.on('error', (error) => report('database connection lost', error));
  // A connection in use fails its query too, and that is reported. With no listener it would end the process.
  pool.on('connect', (client) => client.on('error', () => undefined));

  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  const cluster = new PostgresCluster(config);
  return {
    engine: 'postgres',
    db,
    cluster,
    // Its journal and its dead rows are beyond a client's reach.
    scrub: () => Promise.resolve(true),
    async close() {
      await cluster.close();
      await db.destroy();
    },
  };
}
