import { createHash } from 'node:crypto';

/** Seeded chance. Each name has a sequence of its own, so that timing cannot change what is drawn. */
export class Dice {
  private throws = 0;

  constructor(
    private readonly seed: number,
    private readonly name: string,
  ) {}

  /** A whole number from 0 up to, but not including, the limit. */
  below(limit: number): number {
    const digest = createHash('sha256').update(`${this.seed} ${this.name} ${this.throws++}`).digest();
    return Math.floor((digest.readUInt32BE() / 2 ** 32) * limit);
  }

  pick<Choice extends string>(weights: Record<Choice, number>): Choice {
    const lots = Object.entries<number>(weights).flatMap(([choice, weight]) =>
      Array<string>(weight).fill(choice),
    );
    return lots[this.below(lots.length)] as Choice;
  }

  /** Deals every card, in shuffled order, before it deals any again. */
  deal<Card>(deck: readonly Card[], count: number): Card[] {
    const hand: Card[] = [];
    const left: Card[] = [];
    while (hand.length < count) {
      if (left.length === 0) left.push(...deck);
      hand.push(...left.splice(this.below(left.length), 1));
    }
    return hand;
  }
}
