import { createTRPCClient, httpLink, type TRPCClient } from '@trpc/client';
import pg from 'pg';
import { SMTPServer } from 'smtp-server';
import type { AppRouter } from '@modules';
import { freePort } from '../cli/launcher/port.mjs';
import { openScratchPostgres } from '../cli/postgres';
import { scratchShop, type ScratchShop } from '../tests/support/shop-process';

/** A running shop, and the means to watch its database from outside. */
export interface Stage {
  readonly shop: ScratchShop;
  readonly baseUrl: string;
  /** The owner's headers, for pages of the back office. */
  readonly asOwner: Record<string, string>;
  readonly guest: TRPCClient<AppRouter>;
  readonly staff: TRPCClient<AppRouter>;
  /** Every statement that the shop has run, as PostgreSQL counts them: BEGIN, COMMIT and the queue's too. */
  statements(): Promise<number>;
  /** Confirmations that have reached the mailbox, or the mail server if there is one. */
  mailed(): Promise<number>;
  /** Runs `tillhouse ARGS` beside the server, and throws if it fails. */
  run(args: string[]): Promise<void>;
  close(): Promise<void>;
}

export async function openStage({ smtp }: { smtp: boolean }): Promise<Stage> {
  const postgres = await openScratchPostgres({ shared_preload_libraries: 'pg_stat_statements' });
  const mailServer = smtp ? await openMailServer() : undefined;
  const shop = await scratchShop({ DATABASE_URL: postgres.url, DEMO: '0', SMTP_URL: mailServer?.url ?? '' });
  const watcher = new pg.Client(postgres.url);
  const close = async () => {
    await watcher.end();
    await shop.discard();
    mailServer?.close();
    await postgres.release();
  };

  try {
    const { baseUrl } = await shop.start();
    const url = `${baseUrl}/api/trpc`;
    const asOwner = { authorization: `Bearer ${await shop.createKey()}` };
    const client = (headers: Record<string, string>) =>
      createTRPCClient<AppRouter>({ links: [httpLink({ url, headers })] });
    await watcher.connect();
    // A role of its own keeps the watcher's statements out of the count.
    await watcher.query(
      'create extension pg_stat_statements; create role watcher superuser; set role watcher',
    );
    const number = async (sql: string) => Number((await watcher.query<{ n: string }>(sql)).rows[0]?.n);
    const status = smtp ? 'sent' : 'kept';
    return {
      shop,
      baseUrl,
      asOwner,
      guest: client({}),
      staff: client(asOwner),
      async run(args) {
        const { code, stderr } = await shop.run(args);
        if (code !== 0) throw new Error(stderr);
      },
      statements: () =>
        number(`select sum(calls) as n from pg_stat_statements where userid <> 'watcher'::regrole`),
      mailed: () => number(`select count(*) as n from notifications.mail where status = '${status}'`),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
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
