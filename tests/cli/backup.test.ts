import { expect, onTestFinished, test } from 'vitest';
import { scratchFile } from '../support/backups';
import { openMarket, orderOf } from '../support/market';
import { scratchShop } from '../support/shop-process';

test('the command line moves a shop from an external database to the embedded one', async () => {
  const market = await openMarket();
  await market.buy(orderOf([[await market.sell(1000, 5), 1]], 1000));
  const embedded = await scratchShop();
  onTestFinished(() => embedded.discard());
  const file = scratchFile();

  const backup = await embedded.run(['backup', file, '--json'], {
    DATABASE_URL: market.shop.options.databaseUrl,
  });
  expect(backup.code, backup.stderr).toBe(0);
  const restore = await embedded.run(['restore', file, '--json']);
  expect(restore.code, restore.stderr).toBe(0);
  const { rows, createdAt } = JSON.parse(backup.stdout);
  expect(JSON.parse(restore.stdout)).toMatchObject({ file, rows, createdAt, migrated: [] });

  const again = await embedded.run(['restore', file]);
  expect(again).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('not empty') });
});
