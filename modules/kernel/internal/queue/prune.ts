import { ExpiringKeys, type Upkeep } from '../../contract/ports';
import { inBatches } from '../database/batches';
import type { Supplier } from '../module';

const KEY_DAYS = 90;
const JOB_DAYS = 30;

/** The log stays, as read models are rebuilt from it. So does parked work, however old, while it is undone. */
export const prune: Supplier<'kernel', typeof Upkeep> =
  ({ sql, suppliers }) =>
  async () => {
    const commands = suppliers(ExpiringKeys).flatMap((own) => own.map(({ name }) => name));
    await inBatches(
      (limit) => sql`
        delete from kernel.receipt where (command, key) in (
          select command, key from kernel.receipt
          where command = any (${commands}::text[]) and at < now() - make_interval(days => ${KEY_DAYS})
          limit ${limit} for update skip locked
        ) returning 1`,
    );
    await inBatches(
      (limit) => sql`
        delete from kernel.allowance where key in (
          select key from kernel.allowance where ends_at <= now() limit ${limit} for update skip locked
        ) returning 1`,
    );
    // A job is deleted when it succeeds. These gave up, but their event has been delivered after all.
    await inBatches(
      (limit) => sql`
        select 1 from graphile_worker.complete_jobs(array(
          select id from graphile_worker.jobs
          where task_identifier like '%:%' and attempts >= max_attempts and locked_at is null
            and updated_at < now() - make_interval(days => ${JOB_DAYS})
            and not exists (select from kernel.delivery where subscriber || ' ' || event_id = key)
          limit ${limit}
        ))`,
    );
    // A ticket is written with its job, so one that has none can never be spent.
    await inBatches(
      (limit) => sql`
        delete from kernel.ticket where id in (
          select id from kernel.ticket
          where not exists (select from graphile_worker._private_jobs where payload ->> 'id' = ticket.id::text)
          limit ${limit} for update skip locked
        ) returning 1`,
    );
  };
