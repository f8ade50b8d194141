import { freePort } from '../../cli/launcher/port.mjs';
import type { ScratchShop } from './shop-process';

/** The settings that move modules, or their queries (`orders.queries`), to a second process, and its start. */
export async function moveOut(parts: string[]) {
  const PORT = String(await freePort());
  const settings = {
    MODULES_REMOTE: parts.map((part) => `${part}=http://127.0.0.1:${PORT}`).join(),
    MODULES_SECRET: crypto.randomUUID(),
  };
  const MODULES_SERVED = parts.map((part) => part.replace('.queries', '')).join();
  return {
    settings,
    /** `BASE_URL` is the shop's, as letters link to it. */
    async serve(shop: ScratchShop) {
      const env = { ...settings, MODULES_SERVED, PORT, BASE_URL: `http://127.0.0.1:${shop.port}` };
      const server = shop.spawn([process.execPath, 'cli/launch.mjs', 'tillhouse', 'start'], env);
      await server.printed(/^Serving /);
      return server;
    },
  };
}
