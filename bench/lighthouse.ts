import path from 'node:path';
import { chromium } from '@playwright/test';
import type { Product } from '@modules/catalog';
import { freePort } from '../cli/launcher/port.mjs';
import { findBrowser } from '../e2e/support/browser';
import { launch, scratchShop } from '../tests/support/shop-process';
import { expectThat } from './contender';
import { mutate, query, request, type Headers } from './http';
import { until } from './load';
import type { Options } from './options';
import { withPackages } from './packages';
import { judged, type Table } from './table';

const SLUG = 'linen-apron';
const LOADS = 3;

interface Report {
  finalDisplayedUrl: string;
  categories: Record<string, { score: number | null; auditRefs: { id: string; weight: number }[] }>;
  audits: Record<string, { score: number | null; numericValue?: number }>;
  environment: { benchmarkIndex: number };
}

/** The demo shop, for its pictures, as Lighthouse's default phone and slow network see it. */
export function measurePages({ lighthouseDir, slowdown }: Options): Promise<Table> {
  return withPackages({ lighthouse: '12.2.3' }, lighthouseDir, async (folder) => {
    const shop = await scratchShop({ DEMO: '1' });
    try {
      const { baseUrl } = await shop.start();
      const listed = () => query<{ slugs: string[] }>(baseUrl, 'search.slugs', { page: 1 });
      await until(async () => (await listed()).slugs.includes(SLUG), 100);
      const { variants } = await query<Product>(baseUrl, 'catalog.getProduct', { slug: SLUG });
      const cart = await mutate<{ id: string }>(baseUrl, 'cart.add', {
        variantId: variants[0]?.id,
        quantity: 1,
      });
      const headers = { cookie: `tillhouse_cart=${cart.id}` };

      const table: Table = {};
      for (const [name, page] of Object.entries({
        Home: '/',
        Product: `/products/${SLUG}`,
        Checkout: '/checkout',
      })) {
        // The server loads a page's code at its first visit. The browser stays cold.
        await request(baseUrl + page, headers);
        const reports: Report[] = [];
        while (reports.length < LOADS) reports.push(await audit(folder, baseUrl + page, headers, slowdown));
        const { categories, audits, environment } = medianOf(reports);
        for (const [category, { score, auditRefs }] of Object.entries(categories)) {
          const weak = auditRefs.filter(({ id, weight }) => weight > 0 && (audits[id]?.score ?? 1) < 0.9);
          table[`${name}, ${category}`] = {
            ...judged({ score: Math.round((score ?? NaN) * 100) }, 'score', ['≥', 95]),
            'blocking ms': audits['total-blocking-time']?.numericValue ?? NaN,
            'processor index': environment.benchmarkIndex,
            'weak audits': weak.map(({ id }) => id).join(', '),
          };
        }
      }
      return table;
    } finally {
      await shop.discard();
    }
  });
}

function medianOf(reports: Report[]): Report {
  const score = ({ categories }: Report) => categories.performance?.score ?? 0;
  return reports.toSorted((a, b) => score(a) - score(b))[Math.floor(reports.length / 2)] as Report;
}

async function audit(folder: string, url: string, headers: Headers, slowdown: number): Promise<Report> {
  const [found, port] = [await findBrowser(), await freePort()];
  const browser = await chromium.launch({
    ...found,
    args: [...(found.args ?? []), `--remote-debugging-port=${port}`],
  });
  try {
    const flags = [
      `--port=${port}`,
      `--extra-headers=${JSON.stringify(headers)}`,
      '--only-categories=performance,accessibility',
      `--throttling.cpuSlowdownMultiplier=${slowdown}`,
      '--output=json',
      '--quiet',
      '--no-enable-error-reporting',
      '--disable-full-page-screenshot',
    ];
    const lighthouse = path.join(folder, 'node_modules/.bin/lighthouse');
    const { code, stdout, stderr } = await launch([process.execPath, lighthouse, url, ...flags], {}, folder)
      .exited;
    if (code !== 0) throw new Error(`Lighthouse failed on ${url}:\n${stderr}`);
    const report = JSON.parse(stdout) as Report;
    expectThat(report.finalDisplayedUrl === url, `to stay at ${url}, not go to ${report.finalDisplayedUrl}`);
    return report;
  } finally {
    await browser.close();
  }
}
