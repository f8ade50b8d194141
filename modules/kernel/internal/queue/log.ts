import { v7 as newId } from 'uuid';
import type { Envelope } from '../../contract/actor';
import type { CountEvents, ListEvents, Replay, TallyEvents } from '../../contract/queue';
import type { Handler } from '../module';

export const countEvents: Handler<typeof CountEvents> = async ({ names }, { sql }) => {
  const { count } = await sql.one<{ count: number }>`
    select count(*) from kernel.event where name = any (${names}::text[])`;
  return count;
};

export const tallyEvents: Handler<typeof TallyEvents> = async ({ names, about }, { sql }) => {
  const rows = await sql<{ id: string; count: number; lastAt: Date }>`
    select data ->> ${about}::text as id, count(*), max(at) as last_at
    from kernel.event where name = any (${names}::text[]) group by 1`;
  return rows.map((row) => ({ ...row, lastAt: row.lastAt.toISOString() }));
};

export const listEvents: Handler<typeof ListEvents> = async ({ about, id, since }, { sql }) => {
  // Ids begin with their time, so the primary key serves, and no checkout pays for another index.
  const first = newId({ msecs: Math.max(0, Date.parse(since) - 1) });
  const rows = await sql<Omit<Envelope, 'actor'> & { name: string; at: Date }>`
    select id, name, correlation_id, causation_id, at from kernel.event
    where id > ${first} and data ->> ${about}::text = ${id} order by id`;
  return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
};

export const replay: Handler<typeof Replay> = async ({ module, names }, { sql, announce }) => {
  await sql`
    insert into kernel.delivery (subscriber, event_id)
    select ${module} || ':' || name, id from kernel.event where name = any (${names}::text[])
    on conflict do nothing`;
  for (const name of names) announce(`${module}:${name}`);
};
