// These indexes repeat an expression of their statement, and stop serving it without a word if that changes.
import pg from 'pg';
import { expect, test, vi } from 'vitest';
import { openMarket } from '../support/market';

test.each([
  ['order_text_idx', 'indexscan', /"email"::text LIKE/, (staff) => staff.orders.list({ text: 'lovelace' })],
  ['variant_sku_idx', 'indexscan', /"sku" ILIKE/, (staff) => staff.catalog.listProducts({ text: 'kettle' })],
  ['product_title_idx', 'sort', /with placed/, (staff) => staff.inventory.listStock({})],
])('%s serves its list', async (index, rival, statement, list) => {
  const { shop, staff } = await openMarket({ work: false });
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  await list(staff);
  const [{ text, values }] = spy.mock.calls.find(([query]) => statement.test(query.text));

  const client = await shop.bus.database.pool.connect();
  await client.query(`set enable_seqscan = off; set enable_${rival} = off`);
  const { rows } = await client.query(`explain ${text}`, values).finally(() => client.release(true));
  expect(JSON.stringify(rows)).toContain(index);
});
