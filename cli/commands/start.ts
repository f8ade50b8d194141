import { setTimeout as sleep } from 'node:timers/promises';
import { switchedOn } from '@modules';
import { InviteOwner } from '@modules/identity';
import { type Config, createLogger, readConfig, type Shop } from '@modules/kernel/server';
import { withApi } from '../api';
import { withClientAddress } from '../forwarded';
import { answer, serve, type Handler } from '../http';
import { requireFree } from '../launcher/port.mjs';
import { progress } from '../launcher/run.mjs';
import { ensurePages, loadPages, type Pages } from '../pages';
import type { EmbeddedPostgres } from '../postgres';
import { print } from '../print';
import { withProbes } from '../probes';
import { hostModules } from '../remote/host';
import { readPlacement, worksHere, type Placement } from '../remote/placement';
import { relayFor } from '../remote/relay';
import { assertMovable } from '../remote/ties';
import { withSecurityHeaders } from '../security-headers';
import { openTelemetry } from '../telemetry';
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

  const telemetry = await openTelemetry(config);
  const isFront = placement.served.length === 0 && config.processRole !== 'worker';

  const run = async (shop: Shop, database: EmbeddedPostgres) => {
    const pages = isFront ? await openPages(shop, config, dev, signal) : undefined;
    const room = pages ? withApi(shop, config.baseUrl, pages.handle) : backRoom(shop, placement);
    const handle = withProbes(shop, telemetry.expose(shop, room));
    const guarded = withClientAddress(config.trustedProxies, shop.bus.log, withSecurityHeaders(dev, handle));
    await trade(shop, config, guarded, async () => {
      if (isFront) await announce(shop, config, json);
      else await announceModules(placement.served, config, json);
      await keepUp(database, config, signal);
    }).finally(() => pages?.close());
  };
  try {
    await withShop(config, signal, run, {
      relay: relayFor(placement),
      works: (module) => config.processRole !== 'web' && worksHere(placement, module),
      observers: telemetry.observers,
    });
  } catch (error) {
    // Being told to stop is no failure, however early it comes.
    if (error !== signal.reason) throw error;
  } finally {
    await telemetry.close();
  }
}

/** What a process without pages answers. */
function backRoom(shop: Shop, placement: Placement): Handler {
  if (placement.served.length > 0) return hostModules(shop, placement);
  return (_, response) => {
    answer(response, 404, { message: 'This process only works the queue, as its PROCESS_ROLE is worker.' });
  };
}

async function openPages(shop: Shop, config: Config, dev: boolean, signal: AbortSignal): Promise<Pages> {
  await ensurePages(dev, signal);
  // Next loads its own copies of app/ code, and this is the one place that they all can see.
  Object.assign(globalThis, { tillhouse: shop });
  return loadPages(config, dev);
}

/** Answers requests and does the shop's background work until `open` settles, then drains. */
async function trade(shop: Shop, config: Config, handle: Handler, open: () => Promise<void>): Promise<void> {
  await shop.work();
  const server = await serve(config, handle);
  try {
    await open();
  } finally {
    progress('Stopping…');
    shop.hangUp();
    await server.drain();
  }
}

function announceModules(served: readonly string[], { port }: Config, json: boolean): Promise<void> {
  return print(
    json ? JSON.stringify({ served, port }) : `Serving ${served.join(', ') || 'the queue'} on port ${port}`,
  );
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
