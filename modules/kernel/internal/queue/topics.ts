/** Hands announcements from the process's one listening connection to any number of watchers. */
export class Topics {
  private readonly listeners = new Map<string, Set<() => void>>();
  hungUp = false;

  /** Returns the way to stop listening. */
  private listen(topic: string, listener: () => void): () => void {
    const listeners = this.listeners.get(topic) ?? new Set();
    this.listeners.set(topic, listeners.add(listener));
    return () => {
      listeners.delete(listener);
      if (listeners.size === 0) this.listeners.delete(topic);
    };
  }

  wake(topic: string): void {
    for (const listener of this.listeners.get(topic) ?? []) listener();
  }

  wakeAll(): void {
    for (const topic of this.listeners.keys()) this.wake(topic);
  }

  /** Yields at once, and again whenever the topic may have changed since the last turn began. */
  async *watch(topic: string, signal?: AbortSignal): AsyncGenerator<void> {
    let resume = (): void => undefined;
    const wake = () => {
      resume();
    };
    const stopListening = this.listen(topic, wake);
    signal?.addEventListener('abort', wake);
    try {
      while (!signal?.aborted) {
        if (this.hungUp) throw new HungUp('The shop is restarting. Connect again.');
        const changed = new Promise<void>((resolve) => (resume = resolve));
        yield;
        await changed;
      }
    } finally {
      stopListening();
      signal?.removeEventListener('abort', wake);
    }
  }

  /** Ends every watch with an error, which tells clients to reconnect; a plain end would tell them not to. */
  hangUp(): void {
    this.hungUp = true;
    this.wakeAll();
  }
}

export class HungUp extends Error {}
