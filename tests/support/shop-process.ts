import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../../cli/launcher/port.mjs';
import { root } from '../../cli/launcher/run.mjs';
import { discardDataDir, scratchDataDir } from '../../cli/postgres';
import type { Account } from '../../cli/postgres/account';
import { forgetShopSettings } from './settings';

export type Settings = Record<string, string>;
export type ScratchShop = Awaited<ReturnType<typeof scratchShop>>;

/** A child process whose output is kept. */
export function launch([program = '', ...args]: string[], env: Settings, cwd = root, account?: Account) {
  forgetShopSettings();
  const child = spawn(program, args, {
    ...account,
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const exited = once(child, 'close').then(() => ({ code: child.exitCode, ...output }));

  return {
    pid: child.pid!,
    output,
    exited,
    /** Sends the signal and waits for the exit. */
    kill(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
    /** Waits until stdout matches, and throws if the process exits first. */
    printed: (pattern: RegExp) =>
      new Promise<void>((resolve, reject) => {
        const look = () => pattern.test(output.stdout) && resolve();
        look();
        child.stdout.on('data', look);
        void exited.then(({ code, stderr }) => reject(new Error(`Exited with ${code}:\n${stderr}`)));
      }),
  };
}

/**
 * A throw-away shop with a data folder and a port of its own, run through the real command line.
 * Nothing runs until `start` or `run`. Start it as often as you like, and `discard` it at the end.
 */
export async function scratchShop(settings: Settings = {}) {
  const dataDir = settings.DATA_DIR ?? scratchDataDir();
  const env = { DATA_DIR: dataDir, PORT: String(await freePort()), RATE_LIMIT: 'off', ...settings };
  const children: ReturnType<typeof launch>[] = [];

  function spawnCommand(command: string[], overrides: Settings = {}) {
    const child = launch(command, { ...env, ...overrides });
    children.push(child);
    return child;
  }
  const tillhouse = (args: string[]) => [process.execPath, 'cli/launch.mjs', 'tillhouse', ...args];
  const run = (args: string[], overrides?: Settings) => spawnCommand(tillhouse(args), overrides).exited;

  return {
    dataDir: env.DATA_DIR,
    port: Number(env.PORT),
    /** Any program, with this shop's settings. */
    spawn: spawnCommand,
    /** Runs `tillhouse ARGS` to its end: `{code, stdout, stderr}`. */
    run,
    /** Runs `tillhouse start`, and waits until the shop can take orders. */
    async start(overrides?: Settings) {
      const server = spawnCommand(tillhouse(['start']), overrides);
      await server.printed(/is open at .*\n.*\n/);
      const { stdout } = server.output;
      const baseUrl = /is open at (\S+)/.exec(stdout)![1]!;
      return { ...server, baseUrl, ownerLink: /works once\): (\S+)/.exec(stdout)?.[1] };
    },
    async createKey(role = 'owner') {
      const { code, stdout, stderr } = await run(['key', 'create', '--role', role]);
      if (code !== 0) throw new Error(stderr);
      return stdout.trim();
    },
    /** Stops whatever still runs, and deletes the data. */
    async discard() {
      await Promise.all(children.map((child) => child.kill()));
      await discardDataDir(dataDir);
    },
  };
}
