import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { connect } from './connect';
import { root } from './launcher/run.mjs';

export const MIGRATIONS = path.join(root, 'prisma/migrations');

// The lock and the table are Prisma's own, so `prisma migrate` agrees with us about what has been applied.
const LOCK = 72707369;
const LEDGER = `create table if not exists public._prisma_migrations (
  id varchar(36) primary key,
  checksum varchar(64) not null,
  finished_at timestamptz,
  migration_name varchar(255) not null,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz not null default now(),
  applied_steps_count integer not null default 0
)`;

interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

/** Brings the database up to date without Prisma's schema engine, and names the migrations that it applied. */
export async function migrate(databaseUrl: string, folder = MIGRATIONS): Promise<string[]> {
  const client = await connect(databaseUrl);
  try {
    await client.query('select pg_advisory_lock($1)', [LOCK]);
    await client.query(LEDGER);
    const due = await pending(client, readMigrations(folder));
    for (const migration of due) await apply(client, migration);
    await runMigrations({ connectionString: databaseUrl, logger: new Logger(() => () => undefined) });
    return due.map(({ name }) => name);
  } finally {
    // Ending the session frees the lock, and rolls back a migration that failed.
    await client.end();
  }
}

/** Names the migrations that `migrate` would apply, or throws as it would. It writes nothing. */
export async function dueMigrations(client: pg.Client): Promise<string[]> {
  const { rowCount } = await client.query(
    `select where to_regclass('public._prisma_migrations') is not null`,
  );
  const migrations = readMigrations(MIGRATIONS);
  return (rowCount ? await pending(client, migrations) : migrations).map(({ name }) => name);
}

function readMigrations(folder: string): Migration[] {
  const file = (name: string) => path.join(folder, name, 'migration.sql');
  const names = fs.readdirSync(folder).filter((name) => fs.existsSync(file(name)));
  return names.sort().map((name) => {
    // Git may check the same file out with either line ending.
    const sql = fs.readFileSync(file(name), 'utf8').replaceAll('\r\n', '\n');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

async function pending(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    'select migration_name as name, checksum from public._prisma_migrations where finished_at is not null',
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new Error(`The database is from a newer release: it has migration ${name}. Upgrade Tillhouse.`);
    }
    if (known.checksum !== checksum) {
      throw new Error(`Migration ${name} was edited after it was applied. Restore it, and add a new one.`);
    }
  }
  return migrations.filter(({ name }) => !applied.some((row) => row.name === name));
}

async function apply(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  try {
    await client.query('begin');
    await client.query(sql);
    await client.query(
      `insert into public._prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       values ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query('commit');
  } catch (cause) {
    throw new Error(`Migration ${name} failed and was rolled back: ${(cause as Error).message}`, { cause });
  }
}
