import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePort } from '../../cli/launcher/port.mjs';
import type { EmbeddedPostgres } from '../../cli/postgres';
import { launch } from '../../tests/support/shop-process';
import { expectThat, type Contender } from '../contender';
import { createDatabase } from '../database';
import { ADDRESS, basket, good, TAX_PERCENT } from '../goods';
import { until } from '../load';
import type { Options } from '../options';
import { withPackages } from '../packages';
import { shopApi, type VendureOrder } from './shop-api';

const PACKAGES = { '@vendure/core': '3.7.3', pg: '8.23.1' };
const PROCESS = fileURLToPath(new URL('process.mjs', import.meta.url));

/** Runs `work` with a stocked Vendure: a server and a worker, as it is deployed. */
export function withVendure<T>(
  postgres: EmbeddedPostgres,
  { products, vendureDir }: Options,
  work: (shop: Contender<VendureOrder>) => Promise<T>,
): Promise<T> {
  return withPackages(PACKAGES, vendureDir, async (folder) => {
    const port = String(await freePort());
    const database = await createDatabase(postgres, 'vendure');
    const env = {
      DATABASE_URL: database.url,
      PORT: port,
      NODE_ENV: 'production',
      VENDURE_DISABLE_TELEMETRY: 'true',
    };
    const children: ReturnType<typeof launch>[] = [];
    const spawn = (...args: string[]) => {
      const child = launch([process.execPath, PROCESS, ...args], env, folder);
      children.push(child);
      return child;
    };
    const ready = async (role: string) => {
      const child = spawn(role);
      await child.printed(/Ready\./);
      return child;
    };
    const unsettled = 'select count(*) from job_record where not "isSettled"';
    const settled = () => until(async () => (await database.number(unsettled)) === 0, 50);
    const seedFile = path.join(os.tmpdir(), `tillhouse-bench-${process.pid}.json`);

    try {
      console.error(`Vendure: importing ${products} products…`);
      fs.writeFileSync(seedFile, JSON.stringify(seedOf(products)));
      const { code, stdout, stderr } = await spawn('seed', seedFile).exited;
      if (code !== 0) throw new Error(`Vendure was not seeded:\n${stdout}${stderr}`);
      await database.tidy();
      await ready('worker');
      let server = await ready('server');
      await settled();
      const indexed = await database.number('select count(*) from search_index_item');
      expectThat(indexed === products, `${products} products in Vendure's search index, not ${indexed}`);

      const variants = await database.rows<{ sku: string; id: number }>(
        'select sku, id from product_variant',
      );
      const variantIds = new Map(variants.map(({ sku, id }) => [sku, id]));
      const api = shopApi(
        `http://127.0.0.1:${port}`,
        await database.number('select id from shipping_method'),
      );
      let shoppers = 0;
      return await work({
        ...api,
        database,
        settled,
        isBacklogTimed: false,
        checkOut() {
          const ids = basket(shoppers, products).map((sku) => variantIds.get(sku) ?? NaN);
          return api.buy(ids, `shopper${shoppers++}@example.com`);
        },
        stop: () => server.kill('SIGKILL'),
        async start() {
          server = await ready('server');
        },
        async verify() {
          const placed = await database.number(
            `select count(*) from "order" where state = 'PaymentAuthorized'`,
          );
          expectThat(placed === shoppers, `${shoppers} orders in Vendure, not ${placed}`);
          const failed = await database.number(`select count(*) from job_record where state = 'FAILED'`);
          expectThat(failed === 0, "none of Vendure's jobs to fail");
        },
      });
    } finally {
      await Promise.all(children.map((child) => child.kill('SIGKILL')));
      await database.close();
      fs.rmSync(seedFile, { force: true });
    }
  });
}

function seedOf(products: number): { initialData: object; csv: string } {
  const rows = Array.from({ length: products }, (_, n) => {
    const { title, slug, description, sku, price, stock } = good(n);
    const sold = { sku, price, taxCategory: 'Standard', stockOnHand: stock, trackInventory: 'true' };
    const unused = {
      assets: '',
      facets: '',
      optionGroups: '',
      optionValues: '',
      variantAssets: '',
      variantFacets: '',
    };
    return { name: title, slug, description, ...sold, ...unused };
  });
  const handler = { code: 'dummy-payment-handler', arguments: [{ name: 'automaticSettle', value: 'false' }] };
  return {
    initialData: {
      defaultLanguage: 'en',
      defaultZone: 'Home',
      countries: [{ code: ADDRESS.country, name: 'United Kingdom', zone: 'Home' }],
      taxRates: [{ name: 'Standard', percentage: TAX_PERCENT }],
      shippingMethods: [{ name: 'Post', price: 500 }],
      paymentMethods: [{ name: 'Test', handler }],
      collections: [],
    },
    csv: [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))].join('\n'),
  };
}
