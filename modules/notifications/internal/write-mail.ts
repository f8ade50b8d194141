import type { Context, Envelope } from '@modules/kernel/server';
import { ERASED_EMAIL, GetOrders, trackingPath, type OrderRecord } from '@modules/orders';
import { GetSettings } from '@modules/settings';
import { raiseAlerts } from './alerts';
import type { Composer } from './letter';
import { post, type Draft } from './post';
import type { Warner } from './warnings';

/** An event, or something else that is told like one. Its mail takes its id. */
type News<Data> = { id: string; data: Data } | (Envelope & { data: Data });

interface Audiences<Data> {
  shopper?: Composer<Data>;
  staff?: Warner<Data>;
}

/** A subscriber that writes to the shopper in three statements, however many events there are, and alerts staff. */
export function tell<Data extends { orderId: string }>({
  shopper,
  staff,
}: Audiences<Data>): (news: News<Data>[], ctx: Context<'notifications'>) => Promise<void> {
  return async (news, ctx) => {
    const shop = await ctx.ask(GetSettings, {});
    const found = await ctx.ask(GetOrders, { orderIds: news.map(({ data }) => data.orderId) });
    const orders = new Map(found.map((order) => [order.id, order]));
    const told = news.map((event) => {
      const order = orders.get(event.data.orderId);
      if (!order) throw new Error(`There is no order ${event.data.orderId} to write about.`);
      return { id: event.id, data: event.data, order, cause: 'actor' in event ? event : undefined };
    });

    const drafts = told.flatMap(({ id, data, order, cause }): Draft[] => {
      if (order.email === ERASED_EMAIL) return [];
      const letter = shopper?.(data, order, shop.locale, shop.timeZone);
      const url = ctx.config.baseUrl + trackingPath(order);
      return letter ? [{ id, to: order.email, letter, order, url, footer: footerOf(order), cause }] : [];
    });
    await post(drafts, shop, ctx);

    const warnings = told.flatMap(({ id, data, order }) => {
      const warning = staff?.(data, order, shop.locale);
      return warning ? [{ topic: id, ...warning, order }] : [];
    });
    await raiseAlerts(warnings, shop, ctx);
  };
}

function footerOf({ number, isTest }: OrderRecord): string {
  const about = isTest
    ? `Order ${number} is a test order: no real money is involved.`
    : `This is about order ${number}.`;
  return `${about} Anyone with its link can open it, so keep this e-mail to yourself.`;
}
