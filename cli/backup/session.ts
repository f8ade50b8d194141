import type pg from 'pg';
import type { Config } from '@modules/kernel/server';
import { connect } from '../connect';
import { openPostgres } from '../postgres';

// Values are written the same way on every server, and no limit that is meant for requests cuts the work short.
const SETTINGS = `
  set client_encoding = 'UTF8';
  set datestyle = 'ISO';
  set intervalstyle = 'postgres';
  set timezone = 'UTC';
  set extra_float_digits = 3;
  set row_security = off;
  set client_connection_check_interval = '1s';
  select set_config(name, '0', false) from pg_settings where name in (
    'statement_timeout', 'lock_timeout', 'transaction_timeout', 'idle_in_transaction_session_timeout'
  )`;

/** Opens the shop's database as it is: nothing is migrated or seeded. */
export async function withDatabase<T>(config: Config, work: (url: string) => Promise<T>): Promise<T> {
  if (config.databaseUrl) return work(config.databaseUrl);
  const postgres = await openPostgres(config.dataDir);
  return work(postgres.url).finally(() => postgres.release());
}

/** The work begins a transaction, which commits if it succeeds. The signal closes the connection, and so rolls it back. */
export async function inSession<T>(
  databaseUrl: string,
  signal: AbortSignal,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await connect(databaseUrl);
  const hangUp = () => void client.end();
  signal.addEventListener('abort', hangUp);
  try {
    signal.throwIfAborted();
    await client.query(SETTINGS);
    const result = await work(client).catch((error: unknown) => {
      throw signal.aborted ? signal.reason : error;
    });
    signal.throwIfAborted();
    // Hanging up during the commit would leave its outcome unknown.
    signal.removeEventListener('abort', hangUp);
    await client.query('commit');
    return result;
  } finally {
    signal.removeEventListener('abort', hangUp);
    await client.end();
  }
}
