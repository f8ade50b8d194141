import { setTimeout as sleep } from 'node:timers/promises';
import { switchedOn } from '@modules';
import { InviteOwner } from '@modules/identity';
import { type Config, createLogger, readConfig, type Shop } from '@modules/kernel/server';
import { serve } from '../http';
import { requireFree } from '../launcher/port.mjs';
import { progress } from '../launcher/run.mjs';
import { ensurePages, loadPages, type Pages } from '../pages';
import type { EmbeddedPostgres } from '../postgres';
import { print } from '../print';
import { hostModules } from '../remote/host';
import { readPlacement, worksHere } from '../remote/placement';
import { relayFor } from '../remote/relay';
import { assertMovable } from '../remote/ties';
import { withShop } from '../with-shop';

export interface StartOptions {
  readonly dev: boolean;
  readonly json: boolean;
}

export async function start({ dev, json }: StartOptions, signal: AbortSignal): Promise<void> {
  // What can fail quickly comes first: the settings, the port, the database, and only then the build.
  const config = readConfig(process.env);
  const placement = readPlacement(
    process.env,
    switchedOn(config.modulesOff).map(({ name }) => name),
  );
  assertMovable(placement);
  await requireFree(config);

  const { served } = placement;
  const run = async (shop: Shop, database: EmbeddedPostgres) => {
    const pages =
      served.length > 0
        ? { handle: hostModules(shop, placement), close: () => Promise.resolve() }
        : await openPages(shop, config, dev, signal);
    await trade(shop, config, pages, async () => {
      if (served.length > 0) await announceModules(served, config, json);
      else await announce(shop, config, json);
      await keepUp(database, config, signal);
    });
  };
  try {
    await withShop(config, signal, run, {
      relay: relayFor(placement),
      works: (module) => worksHere(placement, module),
    });
  } catch (error) {
    // Being told to stop is no failure, however early it comes.
    if (error !== signal.reason) throw error;
  }
}

async function openPages(shop: Shop, config: Config, dev: boolean, signal: AbortSignal): Promise<Pages> {
  await ensurePages(dev, signal);
  // Next loads its own copies of app/ code, and this is the one place that they all can see.
  Object.assign(globalThis, { tillhouse: shop });
  return loadPages(config, dev);
}

/** Serves pages and does the shop's background work until `open` settles, then drains. */
async function trade(shop: Shop, config: Config, pages: Pages, open: () => Promise<void>): Promise<void> {
  try {
    await shop.work();
    const server = await serve(config, pages.handle);
    try {
      await open();
    } finally {
      progress('Stopping…');
      shop.hangUp();
      await server.drain();
    }
  } finally {
    await pages.close();
  }
}

function announceModules(served: readonly string[], { port }: Config, json: boolean): Promise<void> {
  return print(json ? JSON.stringify({ served, port }) : `Serving ${served.join(', ')} on port ${port}`);
}

async function announce(shop: Shop, { baseUrl }: Config, json: boolean): Promise<void> {
  const invitation = await shop.send(InviteOwner, {});
  const backOffice = invitation.url
    ? `Create the owner's account (the link works once): ${invitation.url}`
    : `Back office: ${baseUrl}/admin`;
  const result = { url: baseUrl, ownerLink: invitation.url };
  await print(json ? JSON.stringify(result) : `Tillhouse is open at ${baseUrl}\n${backOffice}`);
}

/** Until the signal, starts the embedded database again whenever it dies. */
async function keepUp(database: EmbeddedPostgres, config: Config, signal: AbortSignal): Promise<void> {
  const log = createLogger(config.logLevel);
  while (await sleep(1000, true, { signal }).catch(() => false)) {
    if (await database.revive()) log.warn({ module: 'cli' }, 'PostgreSQL had died and was started again');
  }
}
