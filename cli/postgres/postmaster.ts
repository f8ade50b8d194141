import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../launcher/port.mjs';
import { birthOf, commandLineOf } from '../launcher/processes.mjs';
import { binariesFor } from './binaries';
import { serverEnvironment } from './cluster';
import type { Home } from './home';

export type Settings = Readonly<Record<string, string | number>>;

/** Few processes and little memory when idle. Durability is left as PostgreSQL ships it: on. */
const SETTINGS: Settings = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: 250,
  shared_buffers: '32MB',
  io_method: 'sync',
  jit: 'off',
  max_parallel_workers_per_gather: 0,
  max_logical_replication_workers: 0,
  random_page_cost: 1.1,
  log_checkpoints: 'off',
};

/** Faults that pass: the backends of a killed server take a moment to notice, and ports are raced for. */
const PASSING = /is still in use|lock file .* already exists|could not bind/;
const LOG_LIMIT_BYTES = 10_000_000;

interface Postmaster {
  readonly pid: number;
  readonly port: number;
  readonly ready: boolean;
}

/** The server of this cluster, if it runs. A pid file alone proves nothing: ids are used again. */
export function findPostmaster(home: Home): Postmaster | undefined {
  const [pid, , , port, , , , status] = readIfThere(pidFile(home)).split('\n');
  if (!pid || !commandLineOf(Number(pid))?.includes(` -D ${home.cluster} `)) return undefined;
  return { pid: Number(pid), port: Number(port), ready: status?.trim() === 'ready' };
}

/** Adopts the running server or starts one, and resolves to its port. Call it under the home's lock. */
export async function startPostmaster(home: Home, settings: Settings): Promise<number> {
  for (let failures = 0; ;) {
    const found = findPostmaster(home);
    if (found?.ready) return found.port;
    if (!found) {
      const complaint = await launch(home, settings);
      if (complaint === undefined) continue;
      if (!PASSING.test(complaint) || ++failures > 200) {
        const reason = /(?:FATAL|PANIC): +(.*)/.exec(complaint)?.[1] ?? complaint;
        throw new Error(`PostgreSQL did not start: ${reason} (see ${home.log})`);
      }
    }
    await sleep(100);
  }
}

/** Ends sessions, writes a checkpoint and waits for the exit. Call it under the home's lock. */
export async function stopPostmaster(home: Home): Promise<void> {
  const found = findPostmaster(home);
  if (!found) return;
  // SIGTERM lets sessions that are already closing leave without an error. SIGINT turns out any that stay.
  process.kill(found.pid, 'SIGTERM');
  for (let waits = 0; birthOf(found.pid); waits += 1) {
    if (waits === 25) interrupt(found.pid);
    await sleep(20);
  }
}

/** Resolves when the server is ready, or to what it logged if it exits first. */
async function launch(home: Home, settings: Settings): Promise<string | undefined> {
  // The same port as before, so that the pools of a running shop find a revived server.
  const port = await freePort(Number(readIfThere(home.port)));
  fs.writeFileSync(home.port, String(port));
  // PostgreSQL's shared-memory check still keeps a second server off a cluster that is in use.
  fs.rmSync(pidFile(home), { force: true });

  const logged = fs.statSync(home.log, { throwIfNoEntry: false })?.size ?? 0;
  const kept = logged > LOG_LIMIT_BYTES ? 0 : logged;
  const log = fs.openSync(home.log, 'a', 0o600);
  fs.ftruncateSync(log, kept);
  const flags = Object.entries({ ...SETTINGS, ...settings, port }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  // Detached, so that Ctrl-C reaches the shop alone and the database outlasts its draining.
  const server = spawn(path.join(binariesFor(home), 'postgres'), ['-D', home.cluster, ...flags], {
    ...home.account,
    cwd: '/',
    env: serverEnvironment,
    detached: true,
    stdio: ['ignore', log, log],
  });
  fs.closeSync(log);
  server.unref();

  await once(server, 'spawn');
  while (!findPostmaster(home)?.ready) {
    const exited = server.exitCode !== null || server.signalCode !== null;
    if (exited) return fs.readFileSync(home.log).subarray(kept).toString();
    await sleep(20);
  }
  return undefined;
}

function interrupt(pid: number): void {
  try {
    process.kill(pid, 'SIGINT');
  } catch (error) {
    if (birthOf(pid)) throw error;
  }
}

function pidFile(home: Home): string {
  return path.join(home.cluster, 'postmaster.pid');
}

function readIfThere(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
    throw error;
  }
}
