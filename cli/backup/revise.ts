// Takes a database to any revision, inside the caller's transaction.
import type pg from 'pg';
import { apply, has, QUEUE_MIGRATIONS, revisionOf, type Migration, type Revision } from '../migrate';
import { schemasOf } from './catalog';

const QUEUE_LEDGER = `
  create schema if not exists graphile_worker;
  create table if not exists graphile_worker.migrations (
    id int primary key,
    ts timestamptz not null default now(),
    breaking boolean not null default false
  )`;

/** Migrations only go forward, so a database that is past the revision is emptied and built again. */
export async function rewind(
  client: pg.Client,
  known: readonly Migration[],
  wanted: Revision,
): Promise<void> {
  const now = await revisionOf(client);
  if (now.queue > wanted.queue || now.migrations.some((migration) => !has(wanted, migration))) {
    const schemas = schemasOf(known.filter((migration) => has(now, migration)));
    await client.query(
      `drop schema if exists ${schemas.map((name) => client.escapeIdentifier(name)).join()} cascade`,
    );
    await client.query('drop table if exists public._prisma_migrations');
  }
  await advance(client, known, wanted);
}

/** Applies what the database lacks of the revision, and names it. */
export async function advance(
  client: pg.Client,
  known: readonly Migration[],
  wanted: Revision,
): Promise<string[]> {
  const now = await revisionOf(client);
  const due = known.filter((migration) => has(wanted, migration) && !has(now, migration));
  for (const migration of due) await apply(client, migration);

  // graphile-worker's own runner would commit after each of these.
  for (const [done, sql] of QUEUE_MIGRATIONS.slice(0, wanted.queue).entries()) {
    if (done < now.queue) continue;
    await client.query(QUEUE_LEDGER);
    await client.query(sql.replaceAll(':GRAPHILE_WORKER_SCHEMA', 'graphile_worker'));
    await client.query('insert into graphile_worker.migrations (id, breaking) values ($1, $2)', [
      done + 1,
      sql.startsWith('--! breaking'),
    ]);
  }
  return due.map(({ name }) => name);
}
