import fs from 'node:fs';
import path from 'node:path';
import { exclusively } from '../../cli/launcher/claims.mjs';
import { copyDataDir } from '../../cli/postgres';
import { scratchShop, type Settings } from '../../tests/support/shop-process';

/** A scratch shop that has its database and an owner's key. A run installs each kind once, and copies it. */
export async function installedShop(settings: Settings = {}) {
  const { DEMO = '1' } = settings;
  const original = path.join(process.env.E2E_INSTALLED!, `demo-${DEMO}`);
  const keyFile = path.join(original, 'key');
  await exclusively(`${original}-lock`, async () => {
    if (fs.existsSync(keyFile)) return;
    const installer = await scratchShop({ DEMO, DATA_DIR: original });
    fs.writeFileSync(keyFile, await installer.createKey());
  });
  const shop = await scratchShop(settings);
  copyDataDir(original, shop.dataDir);
  return { ...shop, ownerKey: fs.readFileSync(keyFile, 'utf8') };
}
