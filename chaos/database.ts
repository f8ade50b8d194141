import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { birthOf } from '../cli/launcher/processes.mjs';
import { discardDataDir, openPostgres, scratchDataDir } from '../cli/postgres';
import { openHome } from '../cli/postgres/home';
import { findPostmaster } from '../cli/postgres/postmaster';

const COMMITS_A_CUT = 5;

/** A throw-away PostgreSQL, behind a proxy that can cut its connections. */
export interface Database {
  readonly url: string;
  readonly cut: { connections: number; commits: number };
  cutEveryConnection(): void;
  /** The next few transactions commit, and the shop never hears that they did. */
  cutRepliesToCommit(): void;
  /** Resolves when it has recovered. */
  killAndRestart(): Promise<void>;
  close(): Promise<void>;
}

export async function openDatabase(): Promise<Database> {
  const dataDir = scratchDataDir();
  const postgres = await openPostgres(dataDir);
  const url = new URL(postgres.url);
  const port = Number(url.port);
  const clients = new Set<net.Socket>();
  const cut = { connections: 0, commits: 0 };
  let commitsToCut = 0;

  const proxy = net.createServer({ noDelay: true }, (client) => {
    const server = net.connect({ host: '127.0.0.1', port, noDelay: true });
    clients.add(client);
    client.on('data', (bytes) => {
      server.write(bytes);
      if (commitsToCut === 0 || !bytes.includes('COMMIT\0')) return;
      commitsToCut--;
      cut.commits++;
      client.destroy();
    });
    server.on('data', (bytes) => client.write(bytes));
    client.on('close', () => {
      clients.delete(client);
      server.end();
    });
    server.on('close', () => client.end());
    for (const socket of [client, server]) socket.on('error', () => undefined);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.port = String((proxy.address() as net.AddressInfo).port);

  return {
    url: url.href,
    cut,
    cutEveryConnection() {
      cut.connections += clients.size;
      for (const client of clients) client.destroy();
    },
    cutRepliesToCommit() {
      commitsToCut += COMMITS_A_CUT;
    },
    async killAndRestart() {
      const postmaster = findPostmaster(openHome(dataDir));
      if (!postmaster) throw new Error('PostgreSQL has died by itself.');
      process.kill(postmaster.pid, 'SIGKILL');
      while (birthOf(postmaster.pid)) await sleep(10);
      await postgres.revive();
    },
    async close() {
      proxy.close();
      for (const client of clients) client.destroy();
      await discardDataDir(dataDir);
    },
  };
}
