import { createTRPCClient, httpBatchLink } from '@trpc/client';
import type { AppRouter } from '@modules';
import { freePort } from '../cli/launcher/port.mjs';
import { moveOut } from '../tests/support/split';
import { checkoutsAlone, stockShelves, type Figures } from './checkouts';
import { openStage } from './stage';

const ASKED = ['orders', 'payments', 'shipping', 'returns', 'settings'];
const ROUNDS = 300;

/** One order's details from five modules: in one process, and with their queries in a second. */
export async function compareRemote(): Promise<Record<string, Figures>> {
  const stage = await openStage({ smtp: false });
  try {
    await checkoutsAlone(stage, await stockShelves(stage, 3, 1), 1);
    const orderId = (await stage.staff.orders.list.query({})).items[0]?.id ?? '';
    const out = await moveOut(ASKED.map((module) => `${module}.queries`));
    await out.serve(stage.shop);
    const split = await stage.shop.start({ ...out.settings, PORT: String(await freePort()) });

    const ways = {
      'Five procedures in one batch': (baseUrl: string) => {
        const link = httpBatchLink({ url: `${baseUrl}/api/trpc`, headers: stage.asOwner });
        const { orders, payments, shipping, returns, settings } = createTRPCClient<AppRouter>({
          links: [link],
        });
        return Promise.all([
          orders.get.query({ orderId }),
          payments.listAttempts.query({ orderId }),
          shipping.listShipments.query({ orderId }),
          returns.ofOrder.query({ orderId }),
          settings.get.query(),
        ]);
      },
      "The back office's order page": async (baseUrl: string) => {
        const page = await fetch(`${baseUrl}/admin/orders/${orderId}`, { headers: stage.asOwner });
        if (!(await page.text()).includes('Timeline')) throw new Error('The order page was not drawn.');
      },
    };
    const results: Record<string, Figures> = {};
    for (const [name, read] of Object.entries(ways)) {
      const [here = NaN, there = NaN] = await mediansOf(
        [stage.baseUrl, split.baseUrl].map((url) => () => read(url)),
      );
      const round = (figure: number) => Number(figure.toFixed(1));
      results[name] = {
        'in process, ms': round(here),
        'over HTTP, ms': round(there),
        ratio: round(there / here),
      };
    }
    return results;
  } finally {
    await stage.close();
  }
}

/** They take turns, so that the machine's mood falls on each alike. The first third warms up. */
async function mediansOf(reads: (() => Promise<unknown>)[]): Promise<number[]> {
  const runs = reads.map((read) => ({ read, times: [] as number[] }));
  for (let round = 0; round < ROUNDS * 1.5; round++) {
    for (const { read, times } of runs) {
      const start = performance.now();
      await read();
      times.push(performance.now() - start);
    }
  }
  return runs.map(({ times }) => times.slice(-ROUNDS).sort((a, b) => a - b)[ROUNDS / 2] ?? NaN);
}
