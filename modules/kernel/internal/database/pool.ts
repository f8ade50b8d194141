import pg from 'pg';
import type { Logger } from '../logger';

// The first two make the server let go of a dead process's locks within seconds. JIT only slows statements this short.
const SESSION = `
  set idle_in_transaction_session_timeout = '8s';
  set client_connection_check_interval = '1s';
  set statement_timeout = '5min';
  set timezone = 'UTC';
  set jit = off`;

/** The pool's own setting of this name would also limit the wait for a turn. */
class Client extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super({ ...config, connectionTimeoutMillis: 10_000 });
  }
}

/** Callers wait their turn for a connection, however many there are: a rush is slow, never an error. */
export function openPool(connectionString: string, max: number, log: Logger): pg.Pool {
  const pool = new pg.Pool({
    Client,
    connectionString,
    max,
    keepAlive: true,
    idleTimeoutMillis: 30_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool does await it
    onConnect: (client) => client.query(SESSION),
  });
  pool.on('error', (err) => {
    log.warn({ err }, 'An idle database connection was lost');
  });
  // A connection that breaks in use fails its statement. Unheard, it would also end the process.
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}
