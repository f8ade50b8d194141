import { once } from 'node:events';
import { openShop } from '@modules';
import type { Config, Shop, ShopOptions } from '@modules/kernel/server';
import { InstallShop } from '@modules/system';
import { migrate } from './migrate';
import { type EmbeddedPostgres, openPostgres } from './postgres';

const CLOSING_LIMIT_MS = 15_000;

/** Opens the database and the shop, both up to date, for the length of the work. Closes them whatever happens. */
export async function withShop<T>(
  config: Config,
  signal: AbortSignal,
  work: (shop: Shop, database: EmbeddedPostgres) => Promise<T>,
  options: Pick<ShopOptions, 'relay' | 'works' | 'observers'> = {},
): Promise<T> {
  const database = config.databaseUrl ? external(config.databaseUrl) : await openPostgres(config.dataDir);
  try {
    await unlessStopped(signal, () => migrate(database.url));
    const shop = await openShop({ ...options, config, databaseUrl: database.url });
    try {
      await unlessStopped(signal, () => shop.send(InstallShop, { demo: config.demo }));
      // With no server running, a new shop's product list would be left overdue.
      await unlessStopped(signal, () => shop.catchUp('search'));
      return await work(shop, database);
    } finally {
      await close(shop);
    }
  } finally {
    await database.release();
  }
}

/** Stops waiting for the work at the signal. What it had not committed rolls back when its connection closes. */
export async function unlessStopped<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  signal.throwIfAborted();
  return Promise.race([work(), once(signal, 'abort').then(() => Promise.reject(signal.reason as Error))]);
}

async function close(shop: Shop): Promise<void> {
  const limit = AbortSignal.timeout(CLOSING_LIMIT_MS);
  try {
    await unlessStopped(limit, () => shop.close());
  } catch (cause) {
    if (!limit.aborted) throw cause;
    throw new Error('Gave up waiting for running work. The next start takes it up again.', { cause });
  }
}

/** Starting and stopping an external server is its owner's business. */
function external(url: string): EmbeddedPostgres {
  return { url, revive: () => Promise.resolve(false), release: () => Promise.resolve() };
}
