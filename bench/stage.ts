import fs from 'node:fs';
import path from 'node:path';
import { createTRPCClient, httpLink, type TRPCClient } from '@trpc/client';
import { SMTPServer } from 'smtp-server';
import type { AppRouter } from '@modules';
import { freePort } from '../cli/launcher/port.mjs';
import type { EmbeddedPostgres } from '../cli/postgres';
import { scratchShop, type ScratchShop } from '../tests/support/shop-process';
import { createDatabase, withPostgres, type Database } from './database';
import type { Headers } from './http';
import { until } from './load';

/** A running Tillhouse, and the means to watch it from outside. */
export interface Stage {
  readonly shop: ScratchShop;
  readonly database: Database;
  readonly baseUrl: string;
  /** The owner's headers, for pages of the back office. */
  readonly asOwner: Headers;
  /** For setting the scene. What is timed goes through http.ts. */
  readonly staff: TRPCClient<AppRouter>;
  /** Waits until no job or delivery is due. It asks PostgreSQL, so the shop does nothing for it. */
  readonly settled: () => Promise<void>;
  readonly pid: () => number;
  readonly stop: () => Promise<unknown>;
  readonly start: () => Promise<void>;
}

const BACKLOG = `
  select (select count(*) from kernel.delivery)
    + (select count(*) from graphile_worker.jobs where locked_at is not null or run_at <= now())`;

/** Runs `work` with an empty shop, on a server of its own unless it is given one. */
export async function withStage<T>(
  { smtp = false, postgres }: { smtp?: boolean; postgres?: EmbeddedPostgres },
  work: (stage: Stage) => Promise<T>,
): Promise<T> {
  if (!postgres) return withPostgres((own) => withStage({ smtp, postgres: own }, work));
  const database = await createDatabase(postgres, 'tillhouse');
  const mailServer = smtp ? await openMailServer() : undefined;
  const shop = await scratchShop({ DATABASE_URL: database.url, DEMO: '0', SMTP_URL: mailServer?.url ?? '' });
  try {
    let server = await shop.start();
    const { baseUrl } = server;
    const asOwner = { authorization: `Bearer ${await shop.createKey()}` };
    return await work({
      shop,
      database,
      baseUrl,
      asOwner,
      staff: createTRPCClient<AppRouter>({
        links: [httpLink({ url: `${baseUrl}/api/trpc`, headers: asOwner })],
      }),
      settled: () => until(async () => (await database.number(BACKLOG)) === 0, 20),
      pid: () => server.pid,
      stop: () => server.kill(),
      async start() {
        server = await shop.start();
      },
    });
  } finally {
    await database.close();
    await shop.discard();
    mailServer?.close();
  }
}

export async function importProducts(shop: ScratchShop, csv: string): Promise<void> {
  const file = path.join(shop.dataDir, 'products.csv');
  fs.writeFileSync(file, csv);
  const { code, stderr } = await shop.run(['import', file]);
  if (code !== 0) throw new Error(stderr);
}

async function openMailServer(): Promise<{ url: string; close(): void }> {
  const port = await freePort();
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: (mail, _, accept) => mail.on('end', accept).resume(),
  });
  await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve));
  return {
    url: `smtp://127.0.0.1:${port}`,
    close: () => {
      server.close();
    },
  };
}
