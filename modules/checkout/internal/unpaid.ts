// An unpaid order holds stock at no cost, so there are caps on what one client's unpaid orders hold together.
import { GetLevels } from '@modules/inventory';
import type { Upkeep } from '@modules/kernel';
import type { Context, QueryContext, Supplier } from '@modules/kernel/server';
import { GetOrders } from '@modules/orders';
import { TooMuchUnpaid, type Quote } from '..';

const MOST_ORDERS = 10;
/** Of a variant they may hold half the stock, or this many units if that is more. */
const FEW_UNITS = 6;
/** Of so many variants they may hold more than half. One-off pieces have no other protection. */
const MOST_SCARCE = 20;

interface Hold {
  orderId: string;
  lines: { variantId: string; quantity: number }[];
}

/** Notes an order that will wait for its money, before its stock is reserved, and refuses it if it is past a cap. */
export async function capUnpaid(orderId: string, { lines }: Quote, ctx: Context<'checkout'>): Promise<void> {
  const { client, config, actor, sql } = ctx;
  if (!config.rateLimit || !client || actor.kind === 'staff') return;

  const hold = { orderId, lines: lines.map(({ variantId, quantity }) => ({ variantId, quantity })) };
  // One client's orders take turns at this row.
  const { holds: noted } = await sql.one<{ holds: Hold[] }>`
    insert into checkout.unpaid (client, holds) values (${client}, ${JSON.stringify([hold])})
    on conflict (client) do update set holds = unpaid.holds || excluded.holds
    returning holds`;
  // Paying crosses nothing off, which saves each order a statement. It is looked up only when it could matter.
  if (isModest(noted)) return;
  const holds = await stillUnpaid(noted, ctx);
  if (holds.length > MOST_ORDERS) {
    throw TooMuchUnpaid(
      `${MOST_ORDERS} orders from your network are waiting for payment. Pay for one or cancel it, or contact the shop.`,
    );
  }
  await capUnits(holds, lines, ctx);
  await sql`update checkout.unpaid set holds = ${JSON.stringify(holds)} where client = ${client}`;
}

function isModest(holds: Hold[]): boolean {
  const units = [...unitsOf(holds).values()];
  return holds.length <= MOST_ORDERS && units.length <= MOST_SCARCE && Math.max(...units) <= FEW_UNITS;
}

async function capUnits(holds: Hold[], lines: Quote['lines'], ctx: Context<'checkout'>): Promise<void> {
  const [held, wanted] = [unitsOf(holds), unitsOf([{ lines }])];
  const levels = await ctx.ask(GetLevels, { variantIds: [...held.keys()] });
  const shares = levels.flatMap(({ variantId, available, backorders }) => {
    if (available === null || backorders) return [];
    const [units = 0, now = 0] = [held.get(variantId), wanted.get(variantId)];
    const half = Math.floor((available + units - now) / 2);
    return [{ variantId, units, now, half, isShort: now > Math.max(0, available) }];
  });
  // Reserving will say how many are left, which is more to the point.
  if (shares.some(({ isShort }) => isShort)) return;

  const scarce = shares.filter(({ units, half }) => units > half);
  const greedy = scarce.find(({ units, now }) => now > 0 && units > FEW_UNITS);
  if (greedy) {
    const title = lines.find(({ variantId }) => variantId === greedy.variantId)?.title ?? 'an item';
    throw TooMuchUnpaid(
      `The shop holds at most ${Math.max(greedy.half, FEW_UNITS)} of ${title} for orders that are not yet paid. Order the rest once you have paid, or contact the shop.`,
    );
  }
  if (scarce.length > MOST_SCARCE && scarce.some(({ now }) => now > 0)) {
    throw TooMuchUnpaid(
      `The shop holds the last pieces of at most ${MOST_SCARCE} items for orders that are not yet paid. Order the rest once you have paid, or contact the shop.`,
    );
  }
}

function unitsOf(holds: Pick<Hold, 'lines'>[]): Map<string, number> {
  const units = new Map<string, number>();
  for (const { variantId, quantity } of holds.flatMap(({ lines }) => lines))
    units.set(variantId, (units.get(variantId) ?? 0) + quantity);
  return units;
}

async function stillUnpaid(holds: Hold[], { ask }: QueryContext<'checkout'>): Promise<Hold[]> {
  const orders = await ask(GetOrders, { orderIds: holds.map(({ orderId }) => orderId) });
  const waiting = orders.filter(({ status }) => status === 'placed' || status === 'on_hold');
  return holds.filter(({ orderId }) => waiting.some(({ id }) => id === orderId));
}

/** Forgets the clients who owe nothing, unless they have ordered again meanwhile. */
export const pruneUnpaid: Supplier<'checkout', typeof Upkeep> = (ctx) => async () => {
  const rows = await ctx.sql<{ client: string; holds: Hold[] }>`select client, holds from checkout.unpaid`;
  for (const { client, holds } of rows) {
    if ((await stillUnpaid(holds, ctx)).length === 0)
      await ctx.sql`delete from checkout.unpaid where client = ${client} and holds = ${JSON.stringify(holds)}`;
  }
};
