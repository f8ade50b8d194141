import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

export const MOODS = ['slow', 'silent', 'repetitive'] as const;
export type Mood = (typeof MOODS)[number];

/** A mood lasts for a number of calls, so it bites as hard on a slow machine as on a fast one. */
const CALLS: Record<Mood, number> = { slow: 8, silent: 2, repetitive: 5 };
const SLOW_MS = 700;

/** How one of the shop's neighbours will treat its next calls. */
export class Temper {
  readonly suffered: Record<Mood, number> = { slow: 0, silent: 0, repetitive: 0 };
  private readonly ahead: Mood[] = [];
  private readonly calm = new AbortController();

  constructor(private readonly silenceMs: number) {
    setMaxListeners(0, this.calm.signal);
  }

  turn(mood: Mood): void {
    this.ahead.push(...Array<Mood>(CALLS[mood]).fill(mood));
  }

  /** Keeps a call waiting for as long as the mood has it, and says which that was. */
  async meet(): Promise<Mood | undefined> {
    const mood = this.calm.signal.aborted ? undefined : this.ahead.shift();
    if (!mood) return undefined;
    this.suffered[mood]++;
    const waitMs = { slow: SLOW_MS, silent: this.silenceMs, repetitive: 0 }[mood];
    await sleep(waitMs, undefined, this.calm).catch(() => undefined);
    return mood;
  }

  /** Ends every silence, and behaves from now on. */
  calmDown(): void {
    this.calm.abort();
  }
}
