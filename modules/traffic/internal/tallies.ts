import { refusalIn, type Step } from '@modules/kernel';
import type { Flow } from '..';

type Tally = Omit<Flow, 'meanMs'> & { totalMs: number };

/** Counts steps. It holds one entry for each way that the wiring lets a message go, however many are sent. */
export class Tallies {
  private readonly byName = new Map<string, Tally[]>();

  add({ name, from, to, kind, joined, ms, error }: Step): void {
    let ways = this.byName.get(name);
    if (!ways) this.byName.set(name, (ways = []));
    let tally = ways.find(
      (way) => way.from === from && way.to === to && way.kind === kind && way.joined === joined,
    );
    if (!tally)
      ways.push((tally = { name, from, to, kind, joined, count: 0, errors: 0, totalMs: 0, maxMs: 0 }));
    tally.count++;
    tally.totalMs += ms;
    tally.maxMs = Math.max(tally.maxMs, ms);
    if (error !== undefined && !refusalIn(error)) tally.errors++;
  }

  take(): Tally[] {
    const all = [...this.byName.values()].flat();
    this.byName.clear();
    return all;
  }
}
