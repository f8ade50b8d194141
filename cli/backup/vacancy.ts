// Whether a restore may take a database over.
import type pg from 'pg';
import { listOf, type Table } from './catalog';

/**
 * What a shop holds before anyone has used it: the seed, what follows from it, and the keys and links that the
 * CLI prints. A row in any other table, such as a new module's, is somebody's. That includes the record of
 * staff's activity, which shows a change to the seeded tables.
 */
const SEEDED = [
  /^(graphile_worker|system|search|analytics|traffic)\./,
  /^kernel\.(event|delivery|ticket|allowance)$/,
  /^catalog\.(product|variant|picture|collection|membership)$/,
  /^inventory\.(stock|movement)$/,
  /^shipping\.(zone|method)$/,
  /^payments\.setup$/,
  /^identity\.(api_key|invitation|secret)$/,
];

/** Rows of those tables that the seed did not write. An import from the CLI leaves these, and no activity. */
const UNSEEDED: Record<string, string> = {
  'catalog.product': 'id not in (select id from system.sample)',
  'kernel.event': 'at not in (select installed_at from system.installation)',
};

const LOCK_NOT_AVAILABLE = '55P03';

/** Refuses a shop that is running or has been used. Its tables stay locked, so the answer stays true. */
export async function requireVacant(client: pg.Client, tables: readonly Table[]): Promise<void> {
  if (tables.length === 0) return;
  await requireUnused(client, tables);
  await requireStopped(client);
  await client.query(`set lock_timeout = '10s'`);
  await client.query(`lock table ${listOf(tables)}`).catch((cause: unknown) => {
    if ((cause as pg.DatabaseError).code !== LOCK_NOT_AVAILABLE) throw cause;
    throw new Error('Another program is using the database. Stop it, and restore again.', { cause });
  });
  await client.query('set lock_timeout = 0');
  // The first look took no lock, so that a restore into the wrong shop holds up none of its shoppers.
  await requireUnused(client, tables);
}

async function requireUnused(client: pg.Client, tables: readonly Table[]): Promise<void> {
  const used: string[] = [];
  for (const { name } of tables) {
    const where = SEEDED.some((pattern) => pattern.test(name)) ? UNSEEDED[name] : 'true';
    if (where && (await client.query(`select from ${name} where ${where} limit 1`)).rowCount) used.push(name);
  }
  if (used.length === 0) return;
  const some = used.slice(0, 3).join(', ').replaceAll('"', '') + (used.length > 3 ? ' and more' : '');
  throw new Error(
    `This shop is not empty: it has data of its own in ${some}. Restore into a new DATA_DIR or an empty database.`,
  );
}

/** A running process remembers the queue's task ids and the sessions' secret, and the backup has others. */
async function requireStopped(client: pg.Client): Promise<void> {
  // Each holds advisory locks on its listening connection.
  const { rowCount } = await client.query(`
    select from pg_locks join pg_database on pg_database.oid = database
    where datname = current_database() and locktype = 'advisory' and granted and pid <> pg_backend_pid()`);
  if (rowCount) throw new Error('This shop is running. Stop it, restore, and start it again.');
}
