import fs from 'node:fs';
import { openHome } from '../cli/postgres/home';
import { findPostmaster } from '../cli/postgres/postmaster';
import { familyOf } from '../tests/cli/processes';
import { scratchShop } from '../tests/support/shop-process';
import { expectThat } from './contender';
import { good, shopifyFile } from './goods';
import { query, visit } from './http';
import { pause, until } from './load';
import type { Options } from './options';
import { megabytesOf } from './processes';
import { importProducts } from './stage';
import { judged, type Table } from './table';

/** A stocked shop with its embedded database, which has been started, browsed and then left alone. */
export async function measureMemory({ products, seconds }: Options): Promise<Table> {
  if (!fs.existsSync('/proc/self/smaps_rollup')) return { 'Idle memory': { met: 'needs Linux' } };
  const shop = await scratchShop({ DEMO: '0' });
  try {
    const first = await shop.start();
    await importProducts(shop, shopifyFile(products));
    const listed = () => query<{ slugs: string[] }>(first.baseUrl, 'search.slugs', { page: 1 });
    await until(async () => (await listed()).slugs.length === Math.min(products, 10_000), 100);
    await first.kill();

    const { baseUrl, pid } = await shop.start();
    const { slug, title } = good(0);
    for (const list of ['/', '/products']) await visit(baseUrl + list, '/products/product-');
    await visit(`${baseUrl}/products/${slug}`, title);
    await pause(seconds * 1500);

    const postmaster = findPostmaster(openHome(shop.dataDir))?.pid;
    expectThat(postmaster !== undefined, 'the embedded PostgreSQL to run');
    const [ofDatabase, all] = [familyOf(postmaster), [...familyOf(pid), ...familyOf(postmaster)]];
    const [total, database] = [megabytesOf(all), megabytesOf(ofDatabase)];
    const figures = { shop: total - database, PostgreSQL: database, total };
    return { 'Idle memory, summed PSS, MB': judged(figures, 'total', ['≤', 350]) };
  } finally {
    await shop.discard();
  }
}
