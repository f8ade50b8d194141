import { AsyncResource } from 'node:async_hooks';
import pg from 'pg';
import { author } from './authorship';

/** For a module that has no schema. Like every role, it may use the tables that tests make in `public`. */
const SCHEMALESS = 'schemaless';

const ROLES = `
  do $$ declare
    owned text;
    role text;
  begin
    if to_regrole('${SCHEMALESS}') is null then create role ${SCHEMALESS}; end if;
    for owned in select nspname from pg_namespace where nspname !~ '^(pg_.*|information_schema|public)$' loop
      role := 'module_' || owned;
      if to_regrole(quote_ident(role)) is null then execute format('create role %I', role); end if;
      continue when has_schema_privilege(role, owned, 'usage');
      execute format('grant usage on schema %I to %I', owned, role);
      execute format('grant all on all tables in schema %I to %I', owned, role);
      execute format('grant all on all sequences in schema %I to %I', owned, role);
    end loop;
    if not exists (select from pg_default_acl) then
      alter default privileges in schema public grant all on tables to public;
      alter default privileges in schema public grant all on sequences to public;
    end if;
  end $$`;

/** Gives each schema of a migrated database a role that may use it, and no other. */
export async function createRoles(databaseUrl: string): Promise<void> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  await client.query(ROLES).finally(() => client.end());
}

type Reply = (error: unknown, result?: unknown) => void;
type Query = (this: pg.Client, statement: string | pg.QueryConfig, values?: unknown) => Promise<unknown>;

const prototype = pg.Client.prototype as { query: Query };
/** Taken before a test spies on it, so that a change of role is not counted as a statement. */
const uncounted = prototype.query;

/** Has the pool's connections run each statement under the role of the module that wrote it. */
export function enforceRoles(pool: pg.Pool): void {
  pool.on('connect', followAuthors);
  // A caller that waited for a connection would be called back in the context of whoever gave it up.
  const connect = pool.connect.bind(pool);
  Object.assign(pool, {
    connect: (then?: Parameters<typeof connect>[0]) => (then ? connect(AsyncResource.bind(then)) : connect()),
  });
}

function followAuthors(connection: pg.PoolClient): void {
  const client = connection as unknown as pg.Client;
  let role: string | undefined = 'none';

  const run = async (statement: string | pg.QueryConfig, values: unknown) => {
    const text = typeof statement === 'string' ? statement : statement.text;
    const module = author.getStore();
    const wanted = module ? `module_${module}` : 'none';
    // A rollback undoes a change of role, and a transaction that has failed takes no other statement.
    if (/^rollback/i.test(text)) role = undefined;
    else if (role !== wanted && !/^(begin|commit|set transaction)/i.test(text)) {
      await uncounted.call(client, become(wanted));
      role = wanted;
    }
    return prototype.query.call(client, statement, values).catch((error: unknown) => {
      role = undefined;
      throw error;
    });
  };
  Object.assign(client, {
    query(statement: string | pg.QueryConfig, values?: unknown, reply?: Reply) {
      const result = run(statement, values);
      return reply ? void result.then((rows) => reply(undefined, rows), reply) : result;
    },
  });
}

function become(role: string): string {
  if (role === 'none') return 'reset role';
  const name = pg.escapeLiteral(role);
  return `select set_config('role',
    case when to_regrole(quote_ident(${name})) is null then '${SCHEMALESS}' else ${name} end, false)`;
}
