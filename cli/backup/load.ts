import type { FileHandle } from 'node:fs/promises';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import release from '../../package.json';
import { has, MIGRATION_LOCK, QUEUE_MIGRATIONS, readMigrations, requireKnown, revisionOf } from '../migrate';
import { listOf, readCatalog, schemasOf, type Catalog, type Table } from './catalog';
import { unpack, type Archive, type Manifest } from './format';
import { advance, rewind } from './revise';
import { inSession } from './session';
import { requireVacant } from './vacancy';

export interface Loaded {
  readonly createdAt: string;
  readonly tables: number;
  readonly rows: number;
  /** The migrations that the backup lacked. */
  readonly migrated: string[];
  /** Tables in the backup that no migration makes. */
  readonly leftOut: string[];
}

// Whoever held a job is gone, and its attempt is given back. What fell due in the meantime is due now, in the
// same order, and not overdue.
const RESUME_WORK = `
  update graphile_worker._private_jobs set locked_at = null, locked_by = null, attempts = greatest(attempts - 1, 0)
  where locked_at is not null;
  update graphile_worker._private_job_queues set locked_at = null, locked_by = null;
  update graphile_worker._private_jobs as job set run_at = clock.now - due.place * interval '1 microsecond'
  from clock_timestamp() as clock (now), (
    select id, row_number() over (order by run_at desc, id desc) as place
    from graphile_worker.jobs where run_at < clock_timestamp() and attempts < max_attempts
  ) as due
  where job.id = due.id;
  update kernel.delivery set queued_at = clock_timestamp()`;

/** Refuses a file that is damaged, foreign or from a newer release. It needs no database. */
export async function openBackup(file: FileHandle, signal: AbortSignal): Promise<Archive> {
  const archive = await unpack(file, signal);
  const { manifest } = archive;
  requireKnown(manifest, readMigrations(), 'The backup');
  const numbered = (version: string) => version.replace(/[-+].*/, '');
  if (numbered(manifest.release).localeCompare(numbered(release.version), 'en', { numeric: true }) > 0) {
    throw new Error(`The backup is from a newer release, ${manifest.release}. Upgrade Tillhouse.`);
  }
  return archive;
}

/** One transaction builds the tables as the backup knew them, fills them, and migrates them to this release. */
export function load(databaseUrl: string, archive: Archive, signal: AbortSignal): Promise<Loaded> {
  const { manifest } = archive;
  const known = readMigrations();
  return inSession(databaseUrl, signal, async (client) => {
    await client.query('begin isolation level read committed');
    // A command that starts meanwhile waits here, and then finds the restored shop.
    await client.query('select pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    requireKnown(await revisionOf(client), known, 'The database');
    await requireVacant(client, (await readCatalog(client, schemasOf(known))).tables);

    await rewind(client, known, manifest);
    const catalog = await readCatalog(
      client,
      schemasOf(known.filter((migration) => has(manifest, migration))),
    );
    const filled = await withoutRules(client, catalog, () => fill(client, catalog, archive));
    await setSequences(client, catalog, manifest);

    const migrated = await advance(client, known, { migrations: known, queue: QUEUE_MIGRATIONS.length });
    await client.query(`analyze ${listOf((await readCatalog(client, schemasOf(known))).tables)}`);
    await client.query(RESUME_WORK);
    return { createdAt: manifest.createdAt, ...filled, migrated };
  });
}

async function fill(
  client: pg.Client,
  { tables }: Catalog,
  archive: Archive,
): Promise<Pick<Loaded, 'tables' | 'rows' | 'leftOut'>> {
  const saved = archive.manifest.tables;
  const missing = tables.find(({ name }) => !saved.some((table) => table.name === name));
  if (missing) throw new Error(`The backup lacks the table ${missing.name}, so it was not restored.`);

  await client.query(`truncate ${listOf(tables)}`);
  let rows = 0;
  const leftOut: string[] = [];
  for (const { name, columns } of saved) {
    const table = tables.find((own) => own.name === name);
    if (table) {
      rows += await copyInto(client, table, columns, archive.nextTable());
    } else {
      leftOut.push(name);
      await pipeline(archive.nextTable(), new Writable({ write: (_, __, next) => next() }));
    }
  }
  await archive.finish();
  return { tables: tables.length, rows, leftOut };
}

async function copyInto(
  client: pg.Client,
  table: Table,
  columns: string[],
  rows: AsyncIterable<Buffer>,
): Promise<number> {
  // The backup chooses among the table's own columns, so no text of its own gets into the statement.
  const stranger = columns.find((column) => !table.columns.includes(column));
  if (stranger)
    throw new Error(`The backup has a column that no migration makes: ${table.name}.${stranger}.`);
  const copy = client.query(copyFrom(`copy ${table.name} (${columns.join()}) from stdin`));
  await pipeline(rows, copy).catch((cause: unknown) => {
    throw new Error(`Cannot restore ${table.name}: ${(cause as Error).message}`, { cause });
  });
  return copy.rowCount;
}

/** Lifts foreign keys and triggers, as an owner may who is no superuser. Putting the keys back checks every row. */
async function withoutRules<T>(client: pg.Client, { tables }: Catalog, work: () => Promise<T>): Promise<T> {
  const { rows } = await client.query<{ lift: string; restore: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as lift,
       format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as restore
     from pg_constraint where contype = 'f' and conrelid = any ($1::regclass[])
     union all
     select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
       format('alter table %s enable trigger %I', tgrelid::regclass, tgname)
     from pg_trigger where not tgisinternal and tgenabled = 'O' and tgrelid = any ($1::regclass[])`,
    [tables.map(({ name }) => name)],
  );
  for (const { lift } of rows) await client.query(lift);
  const result = await work();
  for (const { restore } of rows) await client.query(restore);
  return result;
}

async function setSequences(client: pg.Client, { sequences }: Catalog, manifest: Manifest): Promise<void> {
  for (const name of sequences) {
    const saved = manifest.sequences.find((sequence) => sequence.name === name);
    if (!saved) throw new Error(`The backup lacks the sequence ${name}, so it was not restored.`);
    // `setval` alone would outlast a rollback. A restart gives the sequence new storage, which does not.
    await client.query(`alter sequence ${name} restart`);
    await client.query('select setval($1, $2, $3)', [name, saved.value, saved.used]);
  }
}
