import type { FileHandle } from 'node:fs/promises';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import release from '../../package.json';
import { has, MIGRATION_LOCK, readMigrations, requireKnown, revisionOf } from '../migrate';
import { listOf, readCatalog, schemasOf, type Table } from './catalog';
import { pack, type Manifest } from './format';
import { inSession } from './session';

export interface Dumped {
  readonly createdAt: string;
  readonly tables: number;
  readonly rows: number;
  readonly bytes: number;
  /** Tables in the database that are not the shop's. */
  readonly leftOut: string[];
}

const NEWLINE = 10;

/** Writes the shop as it is at one moment. It changes nothing, and holds up nothing but a migration. */
export function dump(databaseUrl: string, file: FileHandle, signal: AbortSignal): Promise<Dumped> {
  return inSession(databaseUrl, signal, async (client) => {
    const { manifest, leftOut } = await takeSnapshot(client);
    let rows = 0;
    async function* rowsOf({ name, columns }: Table) {
      const copy = client.query(copyTo(`copy ${name} (${columns.join()}) to stdout`));
      // If the disk fails first, closing the connection fails a copy that nobody reads any more.
      copy.on('error', () => undefined);
      for await (const chunk of copy as AsyncIterable<Buffer>) {
        for (let at = -1; (at = chunk.indexOf(NEWLINE, at + 1)) >= 0;) rows++;
        yield chunk;
      }
    }
    for await (const block of pack(manifest, rowsOf)) await file.appendFile(block);
    const { size: bytes } = await file.stat();
    return { createdAt: manifest.createdAt, tables: manifest.tables.length, rows, bytes, leftOut };
  });
}

async function takeSnapshot(client: pg.Client): Promise<{ manifest: Manifest; leftOut: string[] }> {
  await client.query('select pg_advisory_lock_shared($1)', [MIGRATION_LOCK]);
  const [known, revision] = [readMigrations(), await revisionOf(client)];
  requireKnown(revision, known, 'The database');
  if (revision.migrations.length === 0) {
    throw new Error('There is no shop here to back up. Check DATA_DIR or DATABASE_URL.');
  }
  const catalog = await readCatalog(client, schemasOf(known.filter((migration) => has(revision, migration))));

  // The tables' own locks keep their shape from here on, so other processes may start meanwhile.
  await client.query('begin isolation level repeatable read, read only');
  await client.query(`lock table ${listOf(catalog.tables)} in access share mode`);
  await client.query('select pg_advisory_unlock_shared($1)', [MIGRATION_LOCK]);
  const createdAt = new Date().toISOString();

  // A sequence knows no snapshot. Read after it began, each is past every number that the snapshot holds.
  const sequences: Manifest['sequences'] = [];
  for (const name of catalog.sequences) {
    const { rows } = await client.query<Manifest['sequences'][number]>(
      `select $1::text as name, last_value::text as value, is_called as used from ${name}`,
      [name],
    );
    sequences.push(...rows);
  }
  const { migrations, queue } = revision;
  return {
    manifest: {
      release: release.version,
      createdAt,
      migrations: [...migrations],
      queue,
      sequences,
      tables: catalog.tables,
    },
    leftOut: catalog.foreign,
  };
}
