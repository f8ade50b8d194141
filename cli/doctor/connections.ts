import type pg from 'pg';
import { modules } from '@modules';
import type { Config } from '@modules/kernel/server';
import { type Finding, ok, problem, warning } from './finding';

/** Compares the most connections that one process opens with the tightest of the server's limits. */
export async function checkConnections(client: pg.Client, config: Config): Promise<Finding> {
  // A superuser is bound by max_connections alone.
  const { rows } = await client.query<{ name: string; allowed: number }>(`
    with me as (select rolsuper, rolconnlimit from pg_roles where rolname = session_user)
    select 'max_connections' as name, current_setting('max_connections')::int - case when rolsuper then 0 else (
      select sum(setting::int)::int from pg_settings where name in ('reserved_connections', 'superuser_reserved_connections')
    ) end as allowed from me
    union all
    select 'the user''s connection limit', rolconnlimit from me where rolconnlimit >= 0 and not rolsuper
    union all
    select 'the database''s connection limit', datconnlimit from pg_database, me
    where datname = current_database() and datconnlimit >= 0 and not rolsuper
    order by allowed limit 1`);
  const [{ name, allowed }] = rows as [(typeof rows)[number]];
  const queue = queueConnections(config);
  const needed = config.databasePoolSize + queue;
  const message = `A process opens up to ${needed} connections, ${queue} of them for the queue, and ${name} allows ${allowed}.`;
  // A command such as `audit` needs a few beside the shop's.
  const fitting = allowed - queue - 4;
  if (config.databasePoolSize <= fitting) return ok(message);
  const mend = `Raise ${name}${fitting >= 2 ? `, or set DATABASE_POOL_SIZE to ${fitting} or less` : ''}.`;
  return needed > allowed ? problem(message, mend) : warning(`${message} Few are left for commands.`, mend);
}

/** One for each module that does external work, one for all other work, two for statements, and one to listen. */
function queueConnections({ modulesOff, processRole }: Config): number {
  if (processRole === 'web') return 1;
  const lanes = modules.filter(
    ({ name, wiring }) =>
      !modulesOff.includes(name) &&
      wiring.some(({ role, message }) => role === 'handler' && message.kind === 'external'),
  );
  return lanes.length + 4;
}
