const BATCH_ROWS = 1_000;
/** A stopping process waits for its housekeeping, so what is left over waits for the next hour. */
const MAX_BATCHES = 50;

/** Repeats a statement, which returns a row for each that it deleted, until it falls short of its limit. */
export async function inBatches(batch: (limit: number) => Promise<unknown[]>): Promise<void> {
  for (let done = 0; done < MAX_BATCHES; done++) {
    if ((await batch(BATCH_ROWS)).length < BATCH_ROWS) return;
  }
}
