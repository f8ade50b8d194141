import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';

/** A copy of the template. Making and dropping one costs more than most tests do, so it is emptied and used again. */
interface Copy {
  readonly name: string;
  /** The tables and sequences that the migrations themselves wrote to. */
  readonly seeded: string[];
  readonly digest: string;
}

const WRITTEN = `
  select relkind as kind, oid::regclass::text as name from pg_class
  where relnamespace not in ('pg_catalog'::regnamespace, 'information_schema'::regnamespace) and case relkind
    when 'r' then pg_relation_size(oid) > 0
    when 'S' then pg_sequence_last_value(oid) is not null
  end`;

const CATALOGS = ['pg_namespace', 'pg_class', 'pg_attribute', 'pg_constraint', 'pg_trigger', 'pg_proc'];

const spare: Copy[] = [];

/** Returns the address of an empty, migrated database, which is the test's until it ends. */
export async function createTestDatabase(): Promise<string> {
  const copy = spare.pop() ?? (await copyTemplate());
  onTestFinished(() => recycle(copy));
  return addressOf(copy.name);
}

async function copyTemplate(): Promise<Copy> {
  const name = newName();
  await session('postgres', (server) => server.query(`create database ${name} template template`));
  return session(name, async (database) => {
    const seeded = (await written(database)).map(({ name }) => name);
    return { name, seeded, digest: await digestOf(database, seeded) };
  });
}

async function recycle(used: Copy): Promise<void> {
  // Under a new name, nothing that the test left running can find it again.
  const name = newName();
  await session('postgres', async (server) => {
    const evict = `select pg_terminate_backend(pid), pg_sleep(0.002) from pg_stat_activity where datname = $1`;
    while ((await server.query(evict, [used.name])).rowCount);
    await server.query(`alter database ${used.name} rename to ${name}`);
  });
  const digest = await session(name, (database) => empty(database, used));
  if (digest) spare.push({ ...used, name, digest });
  else await session('postgres', (server) => server.query(`drop database ${name} with (force)`));
}

/** Gives the new digest, or nothing if the test changed what emptying would not put back. */
async function empty(database: pg.Client, { seeded, digest }: Copy): Promise<string | undefined> {
  if ((await digestOf(database, seeded).catch(() => undefined)) !== digest) return undefined;
  const changed = (await written(database)).filter(({ name }) => !seeded.includes(name));
  const named = (wanted: string) => changed.filter(({ kind }) => kind === wanted).map(({ name }) => name);
  const steps = named('S').map((sequence) => `alter sequence ${sequence} restart`);
  if (named('r').length > 0) steps.push(`truncate ${named('r').join()} cascade`);
  await database.query([...steps, 'select pg_stat_reset()'].join(';'));
  // The cascade may have reached a seeded table.
  return (await written(database)).length === seeded.length ? digestOf(database, seeded) : undefined;
}

async function written(database: pg.Client): Promise<{ kind: string; name: string }[]> {
  return (await database.query<{ kind: string; name: string }>(WRITTEN)).rows;
}

/** Changes with the structure, the planner's statistics or a seeded row, as each gives some row a new xmin. */
async function digestOf(database: pg.Client, seeded: string[]): Promise<string> {
  const parts = [...CATALOGS, 'pg_statistic', ...seeded].map(
    (table) => `select count(*), sum(xmin::text::bigint) from ${table}`,
  );
  return JSON.stringify((await database.query(parts.join(' union all '))).rows);
}

async function session<T>(name: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client(addressOf(name));
  await client.connect();
  return work(client).finally(() => client.end());
}

function addressOf(name: string): string {
  const server = process.env.TEST_DATABASE_URL;
  if (!server) throw new Error('Run this with Vitest, which starts the database for tests.');
  return Object.assign(new URL(server), { pathname: name }).href;
}

function newName(): string {
  return `test_${randomUUID().replaceAll('-', '')}`;
}
