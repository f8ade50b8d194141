// What the seed decides: who buys what, and which fault strikes when.
import { Dice } from './dice';
import { MOODS, type Mood } from './neighbours/temper';

const PAYMENTS = { stripe: 50, approve: 35, lost_reply: 6, decline: 7, slow: 2 };
const SEQUELS = {
  keep: 62,
  ship: 12,
  refund: 7,
  'ship and refund': 5,
  'cancel when paid': 6,
  'cancel while paying': 5,
  'cancel unpaid': 3,
};
/** Besides the retries after a fault, each call with a key can be sent twice. */
const REPEATS = { never: 80, 'at once': 14, afterwards: 6 };

export interface Wish {
  readonly payment: keyof typeof PAYMENTS;
  readonly sequel: keyof typeof SEQUELS;
  readonly repeat: keyof typeof REPEATS;
  /** Any number: it chooses among the plentiful variants. */
  readonly shelf: number;
  readonly scarceUnits: number;
  /** Comes back from the provider's page, and so races with its notice. */
  readonly returns: boolean;
}

export function wishOf(seed: number, shopper: number): Wish {
  const dice = new Dice(seed, `shopper ${shopper}`);
  return {
    payment: dice.pick(PAYMENTS),
    sequel: dice.pick(SEQUELS),
    repeat: dice.pick(REPEATS),
    shelf: dice.below(1000),
    scarceUnits: dice.below(4) === 0 ? 1 + dice.below(2) : 0,
    returns: dice.below(3) === 0,
  };
}

const NEIGHBOURS = ['provider', 'mail', 'receiver'] as const;
const CUTS = ['every connection', 'replies to COMMIT'] as const;

type Strike =
  | { kind: 'kill shop'; process: number }
  | { kind: 'kill PostgreSQL' }
  | { kind: 'cut'; what: (typeof CUTS)[number] }
  | { kind: 'mood'; neighbour: (typeof NEIGHBOURS)[number]; mood: Mood };

/** It strikes `afterMs` after this many shoppers have come in. */
export type Fault = Strike & { at: number; afterMs: number };

/** Even the shortest run has every kind of fault. The last is a kill, as the last shopper comes in. */
export function faultsOf({
  seed,
  orders,
  kills,
  processes,
}: Record<'seed' | 'orders' | 'kills' | 'processes', number>): Fault[] {
  const dice = new Dice(seed, 'faults');
  const spread = (strikes: Strike[], share: number) =>
    strikes.map((strike, n) => ({
      ...strike,
      at: Math.ceil(((n * 100 + 1 + dice.below(100)) / (strikes.length * 100)) * orders * share),
      afterMs: dice.below(100),
    }));
  const dealt = (deck: Strike[], count: number) => dice.deal(deck, Math.max(deck.length, Math.ceil(count)));
  const moods = NEIGHBOURS.flatMap((neighbour) =>
    MOODS.map((mood): Strike => ({ kind: 'mood', neighbour, mood })),
  );
  const cuts = CUTS.map((what): Strike => ({ kind: 'cut', what }));
  const shopKills = Array.from({ length: kills }, (): Strike => ({
    kind: 'kill shop',
    process: dice.below(processes),
  }));
  const last = shopKills.splice(-1).map((kill) => ({ ...kill, at: orders, afterMs: 0 }));

  return [
    // Moods come earlier, so that there are calls left to suffer them.
    ...spread(dealt(moods, kills), kills < moods.length ? 0.5 : 0.95),
    ...spread(dealt(cuts, kills / 2), 0.95),
    ...spread(dealt([{ kind: 'kill PostgreSQL' }], kills / 5), 0.95),
    ...spread(shopKills, 0.99),
    ...last,
  ].sort((a, b) => a.at - b.at);
}
