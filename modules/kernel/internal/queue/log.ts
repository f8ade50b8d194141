import type { CountEvents, Replay } from '../../contract/queue';
import type { Handler } from '../module';

export const countEvents: Handler<typeof CountEvents> = async ({ names }, { sql }) => {
  const { count } = await sql.one<{ count: number }>`
    select count(*) from kernel.event where name = any (${names}::text[])`;
  return count;
};

export const replay: Handler<typeof Replay> = async ({ module, names }, { sql, announce }) => {
  await sql`
    insert into kernel.delivery (subscriber, event_id)
    select ${module} || ':' || name, id from kernel.event where name = any (${names}::text[])
    on conflict do nothing`;
  for (const name of names) announce(`${module}:${name}`);
};
