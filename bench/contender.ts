import type { Database } from './database';

/** A stocked shop, as the comparison drives it. Each call checks its answer, and throws if it is wrong. */
export interface Contender<Order> {
  readonly database: Database;
  /** Prices and orders the next basket, for a new guest. */
  readonly checkOut: () => Promise<Order>;
  /** Waits for what the shopper still waits for after the reply. */
  readonly confirmed?: (order: Order) => Promise<void>;
  /** Waits until no background work is left. */
  readonly settled: () => Promise<void>;
  /** Whether the clock of a rate runs until then. */
  readonly isBacklogTimed: boolean;
  /** A page of products: those that match the word, or any. */
  readonly list: (word?: string) => Promise<void>;
  readonly product: (slug: string) => Promise<void>;
  readonly order: (order: Order) => Promise<void>;
  readonly stop: () => Promise<unknown>;
  readonly start: () => Promise<void>;
  /** Throws unless the database holds every order that was acknowledged, complete. */
  readonly verify: () => Promise<void>;
}

export function expectThat(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`The benchmark expected ${what}.`);
}
