import type { Output } from '../../contract/message';
import { Audit, Upkeep, type Finding } from '../../contract/ports';
import * as contract from '../../contract/queue';
import { NotFound } from '../../contract/refusal';
import { defineModule, handle, supply, type Handler, type Supplier } from '../module';
import { countEvents, listEvents, replay, tallyEvents } from './log';
import { prune } from './prune';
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
    from graphile_worker.jobs where substring(task_identifier from '^[^.:]+') <> all (${config.modulesOff}::text[])`;

// A failed delivery has a job too, but is counted once: by its row.
const listWaiting: Handler<typeof contract.ListWaiting> = async (_, { sql, config }) => {
  const rows = await sql<{ task: string; count: number; since: Date }>`
    select subscriber as task, count(*), min(queued_at) as since from kernel.delivery
    where split_part(subscriber, ':', 1) <> all (${config.modulesOff}::text[]) group by 1
    union all
    select task_identifier, count(*), min(run_at) from graphile_worker.jobs
    where task_identifier not like '%:%' and (locked_at is not null or (attempts < max_attempts and run_at <= now()))
      and substring(task_identifier from '^[^.:]+') <> all (${config.modulesOff}::text[])
    group by 1 order by since`;
  return rows.map((row) => ({ ...row, since: row.since.toISOString() }));
};

const listRetrying: Handler<typeof contract.ListRetrying> = async (_, { sql }) => {
  type Job = Omit<Output<typeof contract.ListRetrying>[number], 'nextAt'> & { runAt: Date };
  const jobs = await sql<Job>`
    select id::text, task_identifier as task, last_error as error, attempts, max_attempts, run_at
    from graphile_worker.jobs where last_error is not null and (attempts < max_attempts or locked_at is not null)
    order by run_at limit 100`;
  return jobs.map((job) => ({ ...job, nextAt: job.runAt.toISOString() }));
};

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
    where ((locked_at is null and attempts >= max_attempts) or run_at < now() - interval '1 minute')
      and substring(task_identifier from '^[^.:]+') <> all (${config.modulesOff}::text[])`,

  'kernel.stuck-deliveries': () => sql<Finding>`
    select event_id as subject, subscriber || ' is more than a minute overdue.' as message
    from kernel.delivery
    where queued_at < now() - interval '1 minute' and split_part(subscriber, ':', 1) <> all (${config.modulesOff}::text[])
      and not exists (select from graphile_worker.jobs where key = subscriber || ' ' || event_id)`,
});

/** The queue answers for itself as any module would. */
export const backlog = defineModule({
  name: 'kernel',
  dependsOn: [],
  contract,
  wiring: [
    handle(contract.GetBacklog, getBacklog),
    handle(contract.ListWaiting, listWaiting),
    handle(contract.ListRetrying, listRetrying),
    handle(contract.ListParked, listParked),
    handle(contract.RetryParked, retryParked),
    handle(contract.Redact, redact),
    handle(contract.CountEvents, countEvents),
    handle(contract.TallyEvents, tallyEvents),
    handle(contract.ListEvents, listEvents),
    handle(contract.Replay, replay),
    supply(Audit, audit),
    supply(Upkeep, prune),
  ],
});
