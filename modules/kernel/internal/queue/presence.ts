import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { CHANNEL } from '../bus/outbox';
import { sqlOn, type Sql } from '../database/sql';
import type { Logger } from '../logger';
import type { Topics } from './topics';

const ROUND_MS = 2_000;
const RECONNECT_MS = 500;

/** Begins the error of a job that lost a connection. A few outages in a row must not cost it minutes of back-off. */
export const CUT_OFF = 'A connection was lost: ';
/** After these it waits like any other, so that it is still tried for hours. */
const PROMPT_ATTEMPTS = 5;

/**
 * The one connection on which a process listens, and by which others know that it lives: it holds a
 * lock for each shift of its lanes. A killed process loses its locks at once, and a machine that
 * has gone silent loses them at the session's idle time-out.
 */
export class Presence {
  /** Settles once this process first hears announcements. */
  readonly established: Promise<void>;
  /** False from when the connection breaks, or leaves a statement unanswered, until it listens again. */
  connected = false;
  private readonly leaving = new AbortController();
  private attendance: Promise<void> | undefined;

  constructor(
    private readonly databaseUrl: string,
    private readonly shiftIds: () => string[],
    private readonly topics: Pick<Topics, 'wake' | 'wakeAll'>,
    private readonly log: Logger,
  ) {
    this.established = new Promise((resolve) => {
      this.attendance = this.attend(resolve);
    });
  }

  async leave(): Promise<void> {
    this.leaving.abort();
    await this.attendance;
  }

  private async attend(onListening: () => void): Promise<void> {
    const pause = (ms: number, { signal }: AbortController) => sleep(ms, true, { signal }).catch(() => false);
    do {
      const client = new pg.Client({
        connectionString: this.databaseUrl,
        connectionTimeoutMillis: 5_000,
        query_timeout: 5_000,
      });
      const session = new AbortController();
      const end = () => {
        this.connected = false;
        session.abort();
      };
      client.on('error', end);
      this.leaving.signal.addEventListener('abort', end, { signal: session.signal });
      client.on('notification', ({ payload = '' }) => {
        this.topics.wake(payload);
      });
      const sql = sqlOn((statement) => client.query(statement));
      try {
        await client.connect();
        await client.query(`set idle_session_timeout = '6s'; listen ${CHANNEL}`);
        let held = await this.holdLocks(sql, []);
        // Anything may have been announced while nobody listened. Waiting work is found by the round.
        this.topics.wakeAll();
        this.connected = !session.signal.aborted;
        onListening();
        do {
          held = await this.holdLocks(sql, held);
          await this.makeRound(sql, held);
        } while (await pause(ROUND_MS, session));
      } catch (err) {
        this.log.warn({ err, module: 'kernel' }, 'Lost the database; reconnecting');
      } finally {
        end();
        await client.end();
      }
    } while (await pause(RECONNECT_MS, this.leaving));
  }

  /** Takes the locks of new shifts, and gives up those of shifts that have ended. */
  private async holdLocks(sql: Sql, held: string[]): Promise<string[]> {
    const ids = this.shiftIds();
    for (const id of ids)
      if (!held.includes(id)) await sql`select pg_advisory_lock(hashtextextended(${id}, 0))`;
    for (const id of held)
      if (!ids.includes(id)) await sql`select pg_advisory_unlock(hashtextextended(${id}, 0))`;
    return ids;
  }

  /** Frees the jobs of dead shifts, hastens those that were cut off, and finds work that nobody heard of. */
  private async makeRound(sql: Sql, held: string[]): Promise<void> {
    const [round] = await sql<{ waiting: string[] }>`
      with holders as materialized (
        -- A new shift gets its lock within a round.
        select distinct locked_by as id from graphile_worker.jobs
        where locked_at < now() - interval '3 seconds' and locked_by <> all (${held}::text[])
      ), dead as (
        select array_agg(id) as ids from holders where pg_try_advisory_xact_lock(hashtextextended(id, 0))
      )
      select
        (select count(graphile_worker.force_unlock_workers(ids)) from dead where ids is not null),
        (select count(*) from graphile_worker.reschedule_jobs(array(
          select id from graphile_worker.jobs
          where starts_with(last_error, ${CUT_OFF}) and attempts <= ${PROMPT_ATTEMPTS} and run_at > now()
        ), run_at => now())) as hastened,
        array(
          select subscriber from kernel.delivery where not failed
          union select task_identifier from graphile_worker.jobs where attempts < max_attempts
        ) as waiting`;
    for (const topic of round?.waiting ?? []) this.topics.wake(topic);
  }
}
