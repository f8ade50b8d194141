import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Logger, runMigrations } from 'graphile-worker';
import { migrations as queueFiles } from 'graphile-worker/dist/generated/sql.js';
import type pg from 'pg';
import { connect } from './connect';
import { root } from './launcher/run.mjs';

export const MIGRATIONS = path.join(root, 'prisma/migrations');

// The lock and the table are Prisma's own, so `prisma migrate` agrees with us about what has been applied.
export const MIGRATION_LOCK = 72707369;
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

export interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

/** How far a database, or a backup of one, has been migrated. */
export interface Revision {
  readonly migrations: readonly Pick<Migration, 'name' | 'checksum'>[];
  /** How many of graphile-worker's own migrations it has. */
  readonly queue: number;
}

export const QUEUE_MIGRATIONS: readonly string[] = Object.values(queueFiles);

/** Brings the database up to date without Prisma's schema engine, and names the migrations that it applied. */
export async function migrate(databaseUrl: string, folder = MIGRATIONS): Promise<string[]> {
  const client = await connect(databaseUrl);
  try {
    await client.query('select pg_advisory_lock($1)', [MIGRATION_LOCK]);
    const due = await pending(client, readMigrations(folder));
    for (const migration of due) {
      await client.query('begin');
      await apply(client, migration);
      await client.query('commit');
    }
    await runMigrations({ connectionString: databaseUrl, logger: new Logger(() => () => undefined) });
    return due.map(({ name }) => name);
  } finally {
    // Ending the session frees the lock, and rolls back a migration that failed.
    await client.end();
  }
}

/** Names the migrations that `migrate` would apply, or throws as it would. It writes nothing. */
export async function dueMigrations(client: pg.Client): Promise<string[]> {
  return (await pending(client, readMigrations())).map(({ name }) => name);
}

async function pending(client: pg.Client, known: Migration[]): Promise<Migration[]> {
  const revision = await revisionOf(client);
  requireKnown(revision, known, 'The database');
  return known.filter((migration) => !has(revision, migration));
}

export function readMigrations(folder = MIGRATIONS): Migration[] {
  const file = (name: string) => path.join(folder, name, 'migration.sql');
  const names = fs.readdirSync(folder).filter((name) => fs.existsSync(file(name)));
  return names.sort().map((name) => {
    // Git may check the same file out with either line ending.
    const sql = fs.readFileSync(file(name), 'utf8').replaceAll('\r\n', '\n');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

/** Only reads, so a database that is then refused stays untouched. */
export async function revisionOf(client: pg.Client): Promise<Revision> {
  const read = async <Row extends object>(table: string, columns: string, rest = ''): Promise<Row[]> => {
    const found = await client.query('select where to_regclass($1) is not null', [table]);
    return found.rowCount ? (await client.query<Row>(`select ${columns} from ${table} ${rest}`)).rows : [];
  };
  const migrations = await read<Revision['migrations'][number]>(
    'public._prisma_migrations',
    'migration_name as name, checksum',
    'where finished_at is not null order by migration_name',
  );
  const [queue] = await read<{ last: number | null }>('graphile_worker.migrations', 'max(id) as last');
  return { migrations, queue: queue?.last ?? 0 };
}

export function has({ migrations }: Revision, { name }: Pick<Migration, 'name'>): boolean {
  return migrations.some((migration) => migration.name === name);
}

/** Refuses what this release did not make. `subject` begins the sentence that says so. */
export function requireKnown(revision: Revision, known: readonly Migration[], subject: string): void {
  const newer = (sign: string) =>
    new Error(`${subject} is from a newer release: ${sign}. Upgrade Tillhouse.`);
  for (const { name, checksum } of revision.migrations) {
    const ours = known.find((migration) => migration.name === name);
    if (!ours) throw newer(`it has migration ${name}`);
    if (ours.checksum !== checksum) {
      throw new Error(`Migration ${name} was edited after it was applied. Restore it, and add a new one.`);
    }
  }
  if (revision.queue > QUEUE_MIGRATIONS.length) throw newer(`its queue has migration ${revision.queue}`);
}

/** Runs in the caller's transaction. */
export async function apply(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  try {
    await client.query(LEDGER);
    await client.query(sql);
    await client.query(
      `insert into public._prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       values ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
  } catch (cause) {
    throw new Error(`Migration ${name} failed and was rolled back: ${(cause as Error).message}`, { cause });
  }
}
