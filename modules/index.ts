// The composition root: the one file that knows every module.
import { addresses } from './addresses/module';
import { analytics } from './analytics/module';
import { cart } from './cart/module';
import { catalog } from './catalog/module';
import { checkout } from './checkout/module';
import { customers } from './customers/module';
import { fraud } from './fraud/module';
import { identity } from './identity/module';
import { inventory } from './inventory/module';
import { router, Shop, type Module, type ShopOptions } from './kernel/server';
import { notifications } from './notifications/module';
import { orders } from './orders/module';
import { payments } from './payments/module';
import { pricing } from './pricing/module';
import { returns } from './returns/module';
import { reviews } from './reviews/module';
import { search } from './search/module';
import { settings } from './settings/module';
import { shipping } from './shipping/module';
import { system } from './system/module';
import { traffic } from './traffic/module';
import { transfer } from './transfer/module';
import { webhooks } from './webhooks/module';

/** From the bottom floor up. */
export const modules: Module[] = [
  settings,
  addresses,
  identity,
  catalog,
  orders,
  payments,
  cart,
  pricing,
  inventory,
  shipping,
  checkout,
  returns,
  customers,
  fraud,
  notifications,
  reviews,
  search,
  transfer,
  webhooks,
  system,
  analytics,
  traffic,
];

export const appRouter = router({
  settings: settings.router,
  addresses: addresses.router,
  identity: identity.router,
  catalog: catalog.router,
  orders: orders.router,
  payments: payments.router,
  cart: cart.router,
  pricing: pricing.router,
  inventory: inventory.router,
  shipping: shipping.router,
  checkout: checkout.router,
  returns: returns.router,
  customers: customers.router,
  fraud: fraud.router,
  notifications: notifications.router,
  reviews: reviews.router,
  search: search.router,
  transfer: transfer.router,
  webhooks: webhooks.router,
  system: system.router,
  analytics: analytics.router,
  traffic: traffic.router,
});

export type AppRouter = typeof appRouter;

export function openShop(options: ShopOptions): Promise<Shop<AppRouter>> {
  const on = switchedOn(options.config.modulesOff);
  const routers = on.flatMap((module) => (module.router ? [[module.name, module.router] as const] : []));
  return Promise.resolve(new Shop(on, router(Object.fromEntries(routers)) as unknown as AppRouter, options));
}

export function switchedOn(off: readonly string[]): Module[] {
  const optional = modules.filter((module) => module.optional).map(({ name }) => name);
  const needed = off.find((name) => !optional.includes(name));
  if (needed) throw new Error(`MODULES_OFF cannot name ${needed}. It may name ${optional.join(', ')}.`);
  return modules.filter(({ name }) => !off.includes(name));
}
