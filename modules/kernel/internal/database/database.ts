import { AsyncLocalStorage } from 'node:async_hooks';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { PrismaClient, type Prisma } from '../../../../prisma/generated/client';
import { withDeadline } from '../deadline';
import { Lease } from './lease';
import { sqlOn, type Sql } from './sql';

/** The Prisma models that bear a module's name. */
export type Models<Module extends string> = {
  readonly [
    Model in Uncapitalize<Prisma.ModelName> as Model extends `${Module}${string}` ? Model : never
  ]: PrismaClient[Model];
};

export interface Connection {
  readonly db: Models<string>;
  readonly sql: Sql;
}

export interface TransactionOptions {
  readonly name: string;
  /** Counted from when it has a connection, so waiting in a rush does not use it up. */
  readonly timeoutMs: number;
  readonly snapshot?: boolean;
}

const DEADLOCK = '40P01';
const TRIES = 3;
/** On top of the work's own time, for a BEGIN or COMMIT that a silent server never answers. */
const COMMIT_MS = 10_000;
/** Prisma's own limits are set out of reach, as they cannot interrupt a statement. */
const NEVER = 24 * 60 * 60 * 1000;

/** Outside a transaction, `db` and `sql` run each statement on any free connection. */
export class Database implements Connection {
  readonly db: PrismaClient;
  readonly sql: Sql;
  private readonly leased = new AsyncLocalStorage<Lease | undefined>();

  constructor(readonly pool: pg.Pool) {
    // Prisma begins a transaction on the connection that we lend it, so that `sql` can share it.
    const lender = Object.create(pool, {
      connect: { value: () => Promise.resolve(this.leased.getStore() ?? pool.connect()) },
      query: { value: pool.query.bind(pool) },
    }) as pg.Pool;
    this.db = new PrismaClient({ adapter: new PrismaPg(lender), errorFormat: 'minimal' });
    this.sql = sqlOn((statement) => pool.query(statement));
  }

  /** Runs the work in one transaction, and again if PostgreSQL chose it to break a deadlock. */
  async transaction<T>(
    options: TransactionOptions,
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      const lease = new Lease(await this.pool.connect());
      try {
        const committed = this.runOn(lease, options, work);
        return await withDeadline(options.name, options.timeoutMs + COMMIT_MS, committed, () => {
          lease.end('close');
        });
      } catch (error) {
        const code = (lease.failure as pg.DatabaseError | undefined)?.code;
        if (code !== DEADLOCK || attempt === TRIES) throw error;
      } finally {
        lease.end(lease.failure ? 'close' : 'return');
      }
    }
  }

  async close(): Promise<void> {
    await this.db.$disconnect();
    await this.pool.end();
    // Node visits every storage that is enabled at each promise.
    this.leased.disable();
  }

  private runOn<T>(
    lease: Lease,
    { name, timeoutMs, snapshot }: TransactionOptions,
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    const untilCommit = async (db: Models<string>): Promise<T> => {
      // The lease is for this BEGIN alone, not for whatever the work sets going.
      const working = this.leased.run(undefined, work, { db, sql: sqlOn(lease.query) });
      const result = await withDeadline(name, timeoutMs, working, () => {
        lease.end('close');
      });
      if (lease.failure) throw lease.failure;
      return result;
    };
    return this.leased.run(lease, () =>
      this.db.$transaction(untilCommit, {
        maxWait: NEVER,
        timeout: NEVER,
        isolationLevel: snapshot ? 'RepeatableRead' : undefined,
      }),
    );
  }
}
