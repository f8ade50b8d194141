import { createHash, randomUUID } from 'node:crypto';
import type { Call } from '../../contract/message';
import { RateLimited, type RateLimit } from '../../contract/refusal';
import type { Sql } from '../database/sql';

export interface Attempt {
  readonly limit: RateLimit;
  /** Whose allowance it spends. The client's, by default. */
  readonly by?: string;
  /** What is tried. Trying the same again is then free. */
  readonly of?: unknown;
}

/** An idempotent command that the attempts are for. If it has been carried out, its reply is never withheld. */
export interface Repeatable {
  readonly command: Call;
  readonly idempotencyKey: string;
}

/** Counts attempts, and refuses if one is past its limit. It is in no transaction, so no rollback undoes the count. */
export type Throttle = (attempts: Attempt[], repeatable?: Repeatable) => Promise<void>;

export function throttleFor(client: string, sql: Sql): Throttle {
  return async (attempts, repeatable) => {
    const [spent] = attempts.length > 0 ? await spend(attempts, client, sql) : [];
    if (!spent || (repeatable && (await isRepeat(repeatable, sql)))) return;
    const { what, retryAfter } = spent;
    const wait = retryAfter > 60 ? `${Math.ceil(retryAfter / 60)} minutes` : 'a minute';
    throw RateLimited(`There have been too many ${what}. Wait ${wait}, then try again.`, { retryAfter });
  };
}

/** Gives the allowances that had no room, the longest wait first. A period begins with its first attempt. */
function spend(attempts: Attempt[], client: string, sql: Sql) {
  const rows = attempts.map(({ limit, by = client, of = randomUUID() }) => {
    return { ...limit, key: digestOf([limit.name, by]), mark: digestOf(of) };
  });
  return sql<{ what: string; retryAfter: number }>`
    with attempt as (
      select * from jsonb_to_recordset(${JSON.stringify(rows)})
        as attempt (key text, mark text, what text, most int, minutes int)
    ), counted as (
      insert into kernel.allowance (key, marks, ends_at)
      select key, array[mark], now() + make_interval(mins => minutes) from attempt order by key
      on conflict (key) do update set
        ends_at = case when allowance.ends_at <= now() then excluded.ends_at else allowance.ends_at end,
        marks = case
          when allowance.ends_at <= now() then excluded.marks
          when allowance.marks @> excluded.marks then allowance.marks
          else (allowance.marks || excluded.marks)[:(select most from attempt where key = excluded.key)]
        end
      returning key, marks, ends_at
    )
    select what, least(ceil(extract(epoch from ends_at - now())), minutes * 60) as retry_after
    from counted join attempt using (key) where mark <> all (marks) order by ends_at desc`;
}

async function isRepeat({ command, idempotencyKey }: Repeatable, sql: Sql): Promise<boolean> {
  const receipts =
    await sql`select from kernel.receipt where command = ${command.name} and key = ${idempotencyKey}`;
  return receipts.length > 0;
}

/** Who a request counts against. The HTTP server has put the client's true address in this header. */
export function clientOf(headers: Headers): string {
  const address = headers.get('x-forwarded-for') ?? '';
  const ipv6 = address.includes(':') && URL.parse(`http://[${address}]`)?.hostname.slice(1, -1);
  return digestOf(ipv6 ? networkOf(ipv6) : address);
}

/** One subscriber has a whole /64 to choose addresses from. */
function networkOf(ipv6: string): string {
  const [head = [], tail = []] = ipv6.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest().toString('base64url', 0, 12);
}
