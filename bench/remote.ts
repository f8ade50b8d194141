import { createTRPCClient, httpBatchLink } from '@trpc/client';
import type { AppRouter } from '@modules';
import { freePort } from '../cli/launcher/port.mjs';
import { moveOut } from '../tests/support/split';
import { mediansOf } from './load';
import type { Options } from './options';
import { withStage } from './stage';
import type { Table } from './table';
import { openTillhouse } from './tillhouse';

const ASKED = ['orders', 'payments', 'shipping', 'returns', 'settings'];

/** One order's details from five modules: in one process, and with their queries in a second. */
export function compareRemote({ seconds }: Options): Promise<Table> {
  return withStage({}, async (stage) => {
    const { orderId } = await (await openTillhouse(stage, 3)).checkOut();
    await stage.settled();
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
    const results: Table = {};
    for (const [name, read] of Object.entries(ways)) {
      const [here = NaN, there = NaN] = await mediansOf(
        [stage.baseUrl, split.baseUrl].map((url) => () => read(url)),
        seconds * 15,
      );
      results[name] = { 'in process, ms': here, 'over HTTP, ms': there, ratio: there / here };
    }
    return results;
  });
}
