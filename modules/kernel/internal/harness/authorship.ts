import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import type { Context } from '../context';
import type { Sql } from '../database/sql';
import type { Module, Wiring } from '../module';

/** The module whose statement is on its way to a connection. The kernel's own statements have none. */
export const author = new AsyncLocalStorage<string>();

/** Marks whatever goes through the module's `ctx.sql` and `ctx.db` as its own. */
export function withAuthorship(module: Module): Module {
  const { name } = module;
  // Outside a transaction `ctx.db` is always the same object, and modules rely on that.
  const clients = new WeakMap<object, object>();
  const mark = (line: Wiring): Wiring => ({
    ...line,
    run(input, ctx: Context<string>) {
      const db = clients.get(ctx.db) ?? prismaOf(name, ctx.db);
      clients.set(ctx.db, db);
      return line.run(input, { ...ctx, db, sql: sqlOf(name, ctx.sql) } as never);
    },
  });
  return { ...module, wiring: module.wiring.map(mark) };
}

function sqlOf(module: string, sql: Sql): Sql {
  type Statement = Parameters<Sql>;
  return Object.assign((...statement: Statement) => author.run(module, sql, ...statement), {
    one: (...statement: Statement) => author.run(module, () => sql.one(...statement)),
  }) as Sql;
}

/** Stands in for the client, its models and their promises. A promise of Prisma's runs when it is awaited. */
function prismaOf(module: string, part: object): object {
  const wrap = (value: unknown) => (value && typeof value === 'object' ? prismaOf(module, value) : value);
  return new Proxy(part, {
    get(_, key) {
      const value: unknown = Reflect.get(part, key);
      if (typeof value !== 'function') return wrap(value);
      if (key !== 'then' && key !== 'catch' && key !== 'finally') {
        return (...args: unknown[]) => wrap(value.apply(part, args));
      }
      return (...handlers: unknown[]): unknown => {
        const running = inOwnTick(module, () => (part as Promise<unknown>).then());
        return Reflect.apply(Reflect.get(running, key), running, handlers);
      };
    },
  });
}

let tick: { module: string; over: Promise<unknown> } | undefined;

/** Prisma sends the queries of one tick together, in the context of the first. So modules take turns. */
async function inOwnTick<T>(module: string, start: () => Promise<T>): Promise<T> {
  while (tick && tick.module !== module) await tick.over;
  tick ??= { module, over: setImmediate().then(() => (tick = undefined)) };
  return author.run(module, start);
}
