import { setTimeout as sleep } from 'node:timers/promises';
import { watchForStop } from '../cli/launcher/run.mjs';

export type Work = (n: number) => Promise<unknown>;

export interface Load {
  readonly clients: number;
  readonly seconds: number;
}

/** Ctrl-C fails the work in hand, so that its shops and databases are cleared away. */
const { signal } = watchForStop();

export function pause(ms: number): Promise<void> {
  return sleep(ms, undefined, { signal });
}

export async function until(isDone: () => Promise<boolean> | boolean, everyMs = 10): Promise<void> {
  const deadline = Date.now() + 300_000;
  while (!(await isDone())) {
    if (Date.now() > deadline) throw new Error('The shop did not finish its work within five minutes.');
    await pause(everyMs);
  }
}

/** In milliseconds. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  signal.throwIfAborted();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function inParallel(count: number, clients: number, work: Work): Promise<void> {
  await drive(clients, (n) => n < count, work);
}

/** Keeps the clients busy for a time. The clock runs on until the last has its reply and `finish` is done. */
export async function underLoad(
  { clients, seconds }: Load,
  work: Work,
  finish?: () => Promise<void>,
): Promise<{ perSecond: number; times: number[] }> {
  const start = performance.now();
  const times = await drive(clients, () => performance.now() < start + seconds * 1000, work);
  await finish?.();
  return { perSecond: (times.length * 1000) / (performance.now() - start), times };
}

/** They take turns, so that the machine's mood falls on each alike. Half as many rounds warm up first. */
export async function mediansOf(reads: (() => Promise<unknown>)[], rounds: number): Promise<number[]> {
  const runs = reads.map((read) => ({ read, times: [] as number[] }));
  for (let round = 0; round < rounds * 1.5; round++) {
    for (const { read, times } of runs) times.push(await timed(read));
  }
  return runs.map(({ times }) => percentile(times.slice(-rounds), 50));
}

export function percentile(times: number[], percent: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil((times.length * percent) / 100) - 1] ?? NaN;
}

async function drive(clients: number, isWanted: (n: number) => boolean, work: Work): Promise<number[]> {
  const times: number[] = [];
  let next = 0;
  const client = async () => {
    while (isWanted(next)) times.push(await timed(() => work(next++)));
  };
  await Promise.all(Array.from({ length: clients }, client));
  return times;
}
