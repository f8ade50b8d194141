import fs from 'node:fs';
import path from 'node:path';
import type { Config } from '@modules/kernel/server';
import type { Handler } from './http';
import { root } from './launcher/run.mjs';
import { buildPages } from './launcher/steps.mjs';

export interface Pages {
  readonly handle: Handler;
  close(): Promise<void>;
}

/** A checkout builds its pages when they have changed. An installed package has them built, and no sources. */
export async function ensurePages(dev: boolean, signal: AbortSignal): Promise<void> {
  const isCheckout = fs.existsSync(path.join(root, 'app'));
  if (dev && !isCheckout) throw new Error('--dev needs the sources. Run `npm run dev` in a checkout.');
  if (!dev && isCheckout) await buildPages(signal).finally(() => signal.throwIfAborted());
}

/** Next as a request handler inside our own process. */
export async function loadPages({ host, port }: Config, dev: boolean): Promise<Pages> {
  // Next reports its progress on stdout, which is for results.
  console.log = console.error;
  // Loaded late: the other commands have no use for it.
  const { default: next } = await import('next');
  const app = next({ dev, dir: root, hostname: host.includes(':') ? `[${host}]` : host, port });
  await app.prepare();
  return { handle: app.getRequestHandler(), close: () => app.close() };
}
