import { z } from 'zod';
import { command, Id, Nothing, query } from '@modules/kernel';
import { Day } from '@modules/settings';

const DAYS = 'Give a whole number of days from 1 to 366.';

/** Amounts include tax and shipping. Each counts on the day on which its money moved. */
export const Figures = z.object({
  /** Those that were paid, even if they were refunded later. */
  orders: z.int(),
  sales: z.int(),
  /** Less those that failed, so a day's may be negative. */
  refunds: z.int(),
  /** Sales less refunds. */
  revenue: z.int(),
  /** Sales over orders. Null without orders. */
  averageOrder: z.int().nullable(),
});
export type Figures = z.output<typeof Figures>;

export const Report = z.object({
  timeZone: z.string(),
  /** Whether these are the figures of test orders. The two kinds are never added up. */
  isTest: z.boolean(),
  /** Whether the shop has ever had a sale of each kind. */
  has: z.object({ real: z.boolean(), test: z.boolean() }),
  totals: Figures,
  /** Every day of the period, the oldest first. */
  days: z.array(Figures.extend({ day: z.string() })),
  /** The ten variants with most units sold in the period and not refunded or cancelled since. */
  bestSellers: z.array(z.object({ variantId: Id, title: z.string(), units: z.int(), amount: z.int() })),
  /** Events that are yet to be counted, as during a rebuild. */
  waiting: z.int(),
});
export type Report = z.output<typeof Report>;

export const GetReport = query('analytics.GetReport', {
  input: z.object({
    days: z.int({ error: DAYS }).min(1, DAYS).max(366, DAYS).default(30),
    /** The period's last day. By default, today in the shop's time zone. */
    until: Day.optional(),
    /** By default real orders, unless the shop has sold only in tests. */
    isTest: z.boolean().optional(),
  }),
  output: Report,
  snapshot: true,
});

/** Forgets every figure, and has the event log delivered again in the background. */
export const Rebuild = command('analytics.Rebuild', { input: Nothing, timeoutMs: 120_000 });
