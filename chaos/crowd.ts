import { setTimeout as sleep } from 'node:timers/promises';
import type { Purchase } from './evidence';
import { wishOf } from './script';
import { Visit, type Market } from './visit';

const AT_ONCE = 16;

/** The shoppers. They are let in only a little past the next fault, so that each fault finds the shop busy. */
export class Crowd {
  readonly purchases: Purchase[] = [];
  /** Visits that have begun and are not over. */
  underWay = 0;
  private admitted = 0;

  constructor(
    private readonly seed: number,
    private readonly size: number,
    private readonly market: Market,
    private readonly signal: AbortSignal,
  ) {
    for (let door = 0; door < AT_ONCE; door++) void this.keepComing();
  }

  /** Resolves when this many have come in. */
  async admit(count: number): Promise<void> {
    this.admitted = Math.min(this.size, count + AT_ONCE);
    while (this.purchases.length < count) await sleep(5, undefined, { signal: this.signal });
  }

  private async keepComing(): Promise<void> {
    while (this.purchases.length < this.size && !this.signal.aborted) {
      const shopper = this.purchases.length;
      if (shopper >= this.admitted) {
        await sleep(20);
        continue;
      }
      const visit = new Visit(shopper, wishOf(this.seed, shopper), this.market);
      this.purchases.push(visit.purchase);
      this.underWay++;
      const { over } = await visit.begin();
      void over.then(() => this.underWay--);
    }
  }
}
