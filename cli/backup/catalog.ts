// What a shop consists of, as its database tells it. Every name here is quoted by PostgreSQL, ready for SQL.
import type pg from 'pg';
import type { Migration } from '../migrate';

export interface Table {
  readonly name: string;
  /** Without those that are generated. */
  readonly columns: string[];
}

export interface Catalog {
  readonly tables: Table[];
  readonly sequences: string[];
  /** Tables that share the database, and are no part of the shop. */
  readonly foreign: string[];
}

/** The queue's schema, and those that the migrations make. */
export function schemasOf(migrations: readonly Migration[]): string[] {
  const made = migrations.flatMap(({ sql }) => [
    ...sql.matchAll(/^\s*create schema (?:if not exists )?"?(\w+)/gim),
  ]);
  const names = new Set(['graphile_worker', ...made.map(([, name = '']) => name)]);
  return [...names].filter((name) => name !== 'public');
}

export async function readCatalog(client: pg.Client, schemas: readonly string[]): Promise<Catalog> {
  const { rows } = await client.query<Table & { isTable: boolean; isOurs: boolean }>(
    `select format('%I.%I', nspname, relname) as name, relkind = 'r' as "isTable", nspname = any ($1) as "isOurs",
       array(
         select quote_ident(attname) from pg_attribute
         where attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
       ) as columns
     from pg_class join pg_namespace on pg_namespace.oid = relnamespace
     where relkind in ('r', 'S') and nspname !~ '^(pg_|information_schema$)' and relname <> '_prisma_migrations'
     order by nspname, relname`,
    [schemas],
  );
  const ours = rows.filter(({ isOurs }) => isOurs);
  return {
    tables: ours.filter(({ isTable }) => isTable).map(({ name, columns }) => ({ name, columns })),
    sequences: ours.filter(({ isTable }) => !isTable).map(({ name }) => name),
    foreign: rows.filter(({ isOurs, isTable }) => isTable && !isOurs).map(({ name }) => name),
  };
}

export function listOf(tables: readonly Table[]): string {
  return tables.map(({ name }) => name).join();
}
