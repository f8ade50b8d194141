import { Audit, type Finding } from '../../contract/ports';
import * as contract from '../../contract/queue';
import { NotFound } from '../../contract/refusal';
import { defineModule, handle, supply, type Handler, type Supplier } from '../module';
import { countEvents, replay } from './log';
import { redact } from './redact';

// What waits for a module that is switched off is no backlog: it is delivered when the module is back.
const getBacklog: Handler<typeof contract.GetBacklog> = (_, { sql, config }) => sql.one`
    select
      count(*) filter (where locked_at is not null or (attempts < max_attempts and run_at <= now()))
        + (
          select count(*) from kernel.delivery
          where not failed and split_part(subscriber, ':', 1) <> all (${config.modulesOff}::text[])
        ) as backlog,
      count(*) filter (where locked_at is null and attempts >= max_attempts) as parked
    from graphile_worker.jobs`;

const listParked: Handler<typeof contract.ListParked> = async (_, { sql }) => {
  const jobs = await sql<{ id: string; task: string; error: string; updatedAt: Date }>`
    select id::text, task_identifier as task, coalesce(last_error, 'Its process died.') as error, updated_at
    from graphile_worker.jobs where locked_at is null and attempts >= max_attempts
    order by updated_at desc limit 100`;
  return jobs.map((job) => ({ ...job, parkedAt: job.updatedAt.toISOString() }));
};

const retryParked: Handler<typeof contract.RetryParked> = async ({ id }, { sql }) => {
  const retried = await sql`
    select 1 from graphile_worker.reschedule_jobs(
      array(select id from graphile_worker.jobs where id = ${id} and attempts >= max_attempts),
      run_at => now(), attempts => 0
    )`;
  if (retried.length === 0) throw NotFound('This job is no longer parked.');
};

const audit: Supplier<'kernel', typeof Audit> = ({ sql, config }) => ({
  'kernel.stuck-jobs': () => sql<Finding>`
    select id::text as subject, task_identifier || case
      when attempts >= max_attempts then ' is parked: ' || coalesce(last_error, 'its process died')
      else ' is more than a minute overdue.' end as message
    from graphile_worker.jobs
    where (locked_at is null and attempts >= max_attempts) or run_at < now() - interval '1 minute'`,

  'kernel.stuck-deliveries': () => sql<Finding>`
    select event_id as subject, subscriber || ' is more than a minute overdue.' as message
    from kernel.delivery join kernel.event on event.id = event_id
    where at < now() - interval '1 minute' and split_part(subscriber, ':', 1) <> all (${config.modulesOff}::text[])
      and not exists (select from graphile_worker.jobs where key = subscriber || ' ' || event_id)`,
});

/** The queue answers for itself as any module would. */
export const backlog = defineModule({
  name: 'kernel',
  dependsOn: [],
  contract,
  wiring: [
    handle(contract.GetBacklog, getBacklog),
    handle(contract.ListParked, listParked),
    handle(contract.RetryParked, retryParked),
    handle(contract.Redact, redact),
    handle(contract.CountEvents, countEvents),
    handle(contract.Replay, replay),
    supply(Audit, audit),
  ],
});
