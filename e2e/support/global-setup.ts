import fs from 'node:fs';
import { scratchShop } from '../../tests/support/shop-process';
import { moveOut } from '../../tests/support/split';

/**
 * One throw-away demo shop for the whole run, which workers learn of through the environment. Unless SPLIT=0,
 * `search` and `notifications` run in a second process. Specs with a shop of their own keep them in one.
 */
export default async function setUp() {
  const out = process.env.SPLIT === '0' ? undefined : await moveOut(['search', 'notifications']);
  const shop = await scratchShop(out?.settings);
  try {
    const [server, second] = await Promise.all([shop.start(), out?.serve(shop)]);
    process.env.E2E_SHOP = JSON.stringify({
      baseUrl: server.baseUrl,
      ownerLink: server.ownerLink,
      ownerKey: await shop.createKey('owner'),
    });
    return async () => {
      await shop.discard();
      fs.mkdirSync('test-results', { recursive: true });
      fs.writeFileSync('test-results/shop.log', server.output.stderr + (second?.output.stderr ?? ''));
    };
  } catch (error) {
    await shop.discard();
    throw error;
  }
}
