import pg from 'pg';
import { openScratchPostgres, type EmbeddedPostgres } from '../cli/postgres';

/** One shop's database, watched from outside. */
export interface Database {
  readonly url: string;
  rows<T extends object>(sql: string, values?: unknown[]): Promise<T[]>;
  /** The first column of the first row. */
  number(sql: string, values?: unknown[]): Promise<number>;
  /** Every statement that the shop has run, as PostgreSQL counts them: BEGIN, COMMIT and the queue's too. */
  statements(): Promise<number>;
  connections(): Promise<number>;
  /** Does now what autovacuum and the checkpointer would otherwise do in the middle of a measurement. */
  tidy(): Promise<void>;
  close(): Promise<void>;
}

/** Runs `work` with a throw-away server, which has the embedded one's settings and counts statements. */
export async function withPostgres<T>(work: (postgres: EmbeddedPostgres) => Promise<T>): Promise<T> {
  const postgres = await openScratchPostgres({ shared_preload_libraries: 'pg_stat_statements' });
  try {
    await runOnce(postgres.url, 'create role watcher superuser');
    return await work(postgres);
  } finally {
    await postgres.release();
  }
}

export async function createDatabase(postgres: EmbeddedPostgres, name: string): Promise<Database> {
  await runOnce(postgres.url, `create database ${name}`);
  const url = Object.assign(new URL(postgres.url), { pathname: name }).href;
  const watcher = new pg.Client(url);
  await watcher.connect();
  // A role of its own keeps the watcher's statements out of the count.
  await watcher.query(
    'set role watcher; create schema watcher; create extension pg_stat_statements schema watcher',
  );

  const rows = async <T extends object>(sql: string, values?: unknown[]) =>
    (await watcher.query<T>(sql, values)).rows;
  const number = async (sql: string, values?: unknown[]) =>
    Number(Object.values((await rows(sql, values))[0] ?? {})[0]);
  return {
    url,
    rows,
    number,
    statements: () =>
      number(`select sum(calls) from watcher.pg_stat_statements(false) join pg_database on oid = dbid
              where datname = current_database() and userid <> 'watcher'::regrole`),
    connections: () =>
      number(`select count(*) from pg_stat_activity
              where datname = current_database() and backend_type = 'client backend' and pid <> pg_backend_pid()`),
    async tidy() {
      await rows('vacuum analyze');
      await rows('checkpoint');
    },
    close: () => watcher.end(),
  };
}

async function runOnce(url: string, sql: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}
