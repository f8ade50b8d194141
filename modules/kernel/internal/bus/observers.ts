import type { Observing, Step } from '../../contract/ports';
import type { Logger } from '../logger';

const FLUSH_MS = 2_000;

type Beginning = Omit<Step, 'startedAt' | 'ms' | 'output' | 'error'>;

const now = () => performance.timeOrigin + performance.now();

/** Tells whoever observes the bus of each step. With nobody observing, it reads no clock and sets no timer. */
export class Observers {
  private readonly timer: NodeJS.Timeout | undefined;
  private flushing: Promise<unknown> | undefined;

  constructor(
    private readonly all: readonly Observing[],
    private readonly log: Logger,
  ) {
    if (all.length > 0)
      this.timer = setInterval(() => void (this.flushing ?? this.flush()), FLUSH_MS).unref();
  }

  note(step: Beginning): void {
    if (this.all.length > 0) this.tell(step, now(), {});
  }

  async watch(step: Beginning, work: () => unknown): Promise<unknown> {
    if (this.all.length === 0) return work();
    const startedAt = now();
    try {
      const output = await work();
      this.tell(step, startedAt, { output });
      return output;
    } catch (error) {
      this.tell(step, startedAt, { error });
      throw error;
    }
  }

  /** Settles when every step so far has been handed on. */
  async flush(): Promise<void> {
    while (this.flushing) await this.flushing;
    const flushes = this.all.map(async (observer) =>
      observer.flush?.().catch((err: unknown) => {
        this.log.warn({ err, module: 'kernel' }, 'What was observed could not be recorded');
      }),
    );
    await (this.flushing = Promise.all(flushes).finally(() => (this.flushing = undefined)));
  }

  stop(): Promise<void> {
    clearInterval(this.timer);
    return this.flush();
  }

  private tell(beginning: Beginning, startedAt: number, outcome: Pick<Step, 'output' | 'error'>): void {
    const step = { ...beginning, ...outcome, startedAt, ms: now() - startedAt };
    for (const observer of this.all) observer.saw(step);
  }
}
