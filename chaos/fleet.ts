import fs from 'node:fs';
import path from 'node:path';
import { root } from '../cli/launcher/run.mjs';
import { launch, type Settings } from '../tests/support/shop-process';

export const LOG = 'dist/chaos.log';

/** The shop's processes, each on a port of its own. */
export class Fleet {
  /** The ports that answer now. */
  readonly open = new Set<number>();
  /** Aborts when a process ends without being killed: no fault here is a reason to. */
  readonly collapse = new AbortController();
  private readonly running = new Map<number, ReturnType<typeof launch>>();

  constructor(
    private readonly program: string,
    private readonly ports: number[],
    private readonly settings: Settings,
  ) {
    fs.writeFileSync(path.join(root, LOG), '');
  }

  async createKey(): Promise<string> {
    const { code, stdout, stderr } = await this.launch(['key', 'create', '--role', 'owner']).exited;
    if (code !== 0) throw new Error(stderr);
    return stdout.trim();
  }

  async startAll(): Promise<void> {
    await Promise.all(this.ports.map((port) => this.start(port)));
  }

  async killAndRestart(index: number): Promise<void> {
    for (const port of this.ports.slice(index, index + 1)) {
      await this.kill(port);
      await this.start(port);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.ports.map((port) => this.kill(port)));
  }

  private async start(port: number): Promise<void> {
    const child = this.launch(['start'], { PORT: String(port) });
    this.running.set(port, child);
    void child.exited.then(({ code, stderr }) => {
      fs.appendFileSync(path.join(root, LOG), stderr);
      if (this.running.get(port) === child)
        this.collapse.abort(new Error(`The shop exited by itself, with ${code ?? 'a signal'}. See ${LOG}.`));
    });
    await child.printed(/is open at/);
    this.open.add(port);
  }

  private async kill(port: number): Promise<void> {
    const child = this.running.get(port);
    this.running.delete(port);
    this.open.delete(port);
    await child?.kill('SIGKILL');
  }

  private launch(args: string[], settings: Settings = {}): ReturnType<typeof launch> {
    return launch([process.execPath, this.program, ...args], { ...this.settings, ...settings });
  }
}
