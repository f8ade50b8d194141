import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { claim, countClaims, exclusively } from '../launcher/claims.mjs';
import { ensureCluster } from './cluster';
import { type Home, openHome } from './home';
import { findPostmaster, type Settings, startPostmaster, stopPostmaster } from './postmaster';

export interface EmbeddedPostgres {
  /** The server's `postgres` database, as its superuser. */
  readonly url: string;
  /** Starts the server again at the same address if it has died, and says whether it had. */
  revive(): Promise<boolean>;
  /** Stops the server, unless another process is using it. */
  release(): Promise<void>;
}

/** Makes, starts or adopts the PostgreSQL of a data folder. Any number of processes may do so at once. */
export async function openPostgres(dataDir: string, settings: Settings = {}): Promise<EmbeddedPostgres> {
  const home = usableHome(dataDir);
  const start = () => exclusively(home.lock, () => startPostmaster(home, settings));
  // Claimed before the lock is taken, so that a command which is just leaving keeps the server up for us.
  const withdraw = claim(home.users);
  await exclusively(home.lock, () => ensureCluster(home));
  const password = fs.readFileSync(home.password, 'utf8');
  const port = await start();

  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres?sslmode=disable`,
    async revive() {
      const found = findPostmaster(home);
      if (found?.port === port) return false;
      if ((await start()) !== port) throw new Error('PostgreSQL died and its port was taken. Start again.');
      return true;
    },
    release: () =>
      exclusively(home.lock, async () => {
        withdraw();
        if (countClaims(home.users) === 0) await stopPostmaster(home);
      }),
  };
}

/** A server for tests and tools, whose data is deleted when it is released. */
export async function openScratchPostgres(settings: Settings = {}): Promise<EmbeddedPostgres> {
  const dataDir = scratchDataDir();
  const postgres = await openPostgres(dataDir, settings);
  return { ...postgres, release: () => discardDataDir(dataDir) };
}

export function scratchDataDir(): string {
  const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), 'tillhouse-'));
  fs.chmodSync(dataDir, 0o711);
  return dataDir;
}

/** Gives a new data folder the database of another, whose server is stopped. */
export function copyDataDir(from: string, to: string): void {
  const { cluster, password } = openHome(from);
  // Unlike Node's own copy, this keeps the owner, which PostgreSQL insists on.
  execFileSync('cp', ['-pR', cluster, password, openHome(to).folder]);
}

/** Stops the folder's server whoever uses it, and deletes all its data, wherever that is kept. */
export async function discardDataDir(dataDir: string): Promise<void> {
  if (fs.existsSync(path.join(dataDir, 'postgres'))) {
    const home = openHome(dataDir);
    await exclusively(home.lock, () => stopPostmaster(home));
    fs.rmSync(home.folder, { recursive: true, force: true, maxRetries: 10 });
  }
  fs.rmSync(dataDir, { recursive: true, force: true });
}

function usableHome(dataDir: string): Home {
  try {
    return openHome(dataDir);
  } catch (cause) {
    throw new Error(`Cannot use DATA_DIR: ${(cause as Error).message}`, { cause });
  }
}
