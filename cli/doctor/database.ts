import fs from 'node:fs';
import path from 'node:path';
import type pg from 'pg';
import type { Config } from '@modules/kernel/server';
import { connect } from '../connect';
import { dueMigrations } from '../migrate';
import { openPostgres } from '../postgres';
import { locatePackage } from '../postgres/binaries';
import { checkConnections } from './connections';
import { type Finding, ok, problem, warning } from './finding';

interface Found {
  readonly findings: Finding[];
  /** Missing if there is no database to look into. */
  readonly url?: string;
  release?(): Promise<void>;
}

/** By SQLSTATE, or the system's code. */
const MENDS: Record<string, string> = {
  '28P01': 'Correct the user and the password in DATABASE_URL.',
  '28000':
    'Correct the user in DATABASE_URL, or let it in through pg_hba.conf. It may need ?sslmode=verify-full.',
  '3D000': 'Create the database, with the user of DATABASE_URL as its owner, or correct its name.',
  '53300': 'Raise the connection limit, or lower DATABASE_POOL_SIZE in the processes that are running.',
  ENOTFOUND: 'Correct the host in DATABASE_URL.',
};

/** An embedded database is started if it exists, and is not created. */
export async function findDatabase({ databaseUrl, dataDir }: Config): Promise<Found> {
  if (databaseUrl) return { url: databaseUrl, findings: [] };
  const folder = path.resolve(dataDir, 'postgres');
  try {
    locatePackage();
    const isLost =
      !fs.existsSync(folder) && fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
    if (!isLost && !fs.existsSync(path.join(folder, 'cluster'))) {
      fs.accessSync(`${nearestFolder(folder)}/`, fs.constants.W_OK);
      return { findings: [ok(`There is no shop in ${folder} yet. The first start creates one.`)] };
    }
    return { ...(await openPostgres(dataDir)), findings: [ok(`The embedded database is in ${folder}.`)] };
  } catch (error) {
    const mend = 'Set DATA_DIR to a folder that this user can write to, or set DATABASE_URL.';
    return { findings: [problem(`The embedded database cannot be used: ${(error as Error).message}`, mend)] };
  }
}

function nearestFolder(file: string): string {
  return fs.existsSync(file) ? file : nearestFolder(path.dirname(file));
}

/** It `isCurrent` if it has exactly this release's migrations. */
export async function checkDatabase(
  url: string,
  config: Config,
): Promise<{ findings: Finding[]; isCurrent: boolean }> {
  let client: pg.Client | undefined;
  try {
    client = await connect(url);
    await client.query(`begin read only; set local statement_timeout = '10s'`);
    const server = [...(await checkServer(client)), await checkConnections(client, config)];
    const migrations = await checkMigrations(client);
    return { findings: [...server, migrations], isCurrent: migrations.status === 'ok' };
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { code?: string } };
    const mend = cause
      ? (MENDS[cause.code ?? ''] ??
        'Start PostgreSQL, or correct the host, port and sslmode in DATABASE_URL.')
      : 'Point DATABASE_URL at a database on PostgreSQL 15 or later that its user owns.';
    return { findings: [problem(message.replace(' Check DATABASE_URL.', ''), mend)], isCurrent: false };
  } finally {
    await client?.end();
  }
}

async function checkServer(client: pg.Client): Promise<Finding[]> {
  const { rows } = await client.query<{
    version: string;
    encoding: string;
    standby: boolean;
    mayCreate: boolean;
    durable: boolean;
  }>(`
    select split_part(current_setting('server_version'), ' ', 1) as version,
      current_setting('server_encoding') as encoding, pg_is_in_recovery() as standby,
      has_database_privilege(current_database(), 'create') and has_schema_privilege('public', 'create') as "mayCreate",
      current_setting('fsync') = 'on' and current_setting('synchronous_commit') <> 'off' as durable`);
  return rows.flatMap(({ version, encoding, standby, mayCreate, durable }) =>
    [
      ok(`PostgreSQL ${version} answers at ${client.host}:${client.port}.`),
      standby && problem('It is a standby, which takes no writes.', 'Point DATABASE_URL at the primary.'),
      encoding !== 'UTF8' &&
        problem(`Its encoding is ${encoding}.`, "Use a database that was created with encoding 'UTF8'."),
      !mayCreate &&
        problem(
          'The user may not create schemas and tables, so it cannot migrate.',
          'Make it the owner: alter database NAME owner to USER.',
        ),
      !durable && warning('A crash can lose paid orders.', 'Turn fsync and synchronous_commit on.'),
    ].filter((finding) => finding !== false),
  );
}

async function checkMigrations(client: pg.Client): Promise<Finding> {
  try {
    const { length } = await dueMigrations(client);
    if (length === 0) return ok('Every migration is applied.');
    return warning(`Migrations not yet applied: ${length}.`, 'Back up any data, then run `tillhouse start`.');
  } catch (error) {
    // PostgreSQL's own errors have a code, and are no verdict on the migrations.
    if (!(error instanceof Error) || 'code' in error) throw error;
    return problem(error.message, 'Run the release that last migrated this database, or a later one.');
  }
}
