import { expect, test } from 'vitest';
import { router } from '../../server';
import { bootTogether } from '../../testing';

const messes = {
  'rows and a used sequence': `select graphile_worker.add_job('pad.Jot')`,
  'a new table': 'create table public.word ()',
  'a new constraint': 'alter table kernel.ticket add check (false)',
  'a row of the migrations': 'delete from graphile_worker.migrations',
  nothing: 'select',
};

test.each(Object.entries(messes))(
  'a test finds no trace of the one before, and leaves %s',
  async (_, mess) => {
    const shop = await bootTogether([], router({}), { work: false });
    expect(
      await shop.sql.one`
        select (select count(*) from graphile_worker.jobs) as jobs, to_regclass('public.word') as word,
          exists (select from graphile_worker.migrations) as migrated,
          (graphile_worker.add_job('pad.First')).id as first`,
    ).toEqual({ jobs: 0, word: null, migrated: true, first: 1 });
    await shop.sql`insert into kernel.ticket (id) values (gen_random_uuid())`;
    expect(await shop.sql`delete from kernel.ticket returning 1`).toHaveLength(1);
    await shop.bus.database.pool.query(mess);
  },
);
