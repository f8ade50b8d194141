import { openPostgres } from '../../cli/postgres';
import { startFakeStripe, type FakeStripe } from '../../tests/support/fake-stripe';
import type { Settings } from '../../tests/support/shop-process';
import { withShop } from './shop';

/**
 * A shop for one spec that changes what is shop-wide, wired to a fake Stripe: `base.extend({ shop: own.fixture })`.
 * Its other fields are set once a test has asked for the shop.
 */
export function ownShop(settings: Settings = { DEMO: '0' }) {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async function open({}, use) {
    own.stripe = await startFakeStripe();
    await withShop({ ...settings, STRIPE_API_URL: own.stripe.url }, async (shop) => {
      own.databaseUrl = (await openPostgres(shop.dataDir)).url;
      own.stripe.notices.sendTo(`${shop.baseUrl}/api/webhooks/stripe`);
      await use(shop);
    }).finally(() => own.stripe.close());
  }
  const own = {
    fixture: [open, { scope: 'worker', timeout: 300_000 }],
    stripe: undefined as unknown as FakeStripe,
    databaseUrl: '',
  };
  return own;
}
