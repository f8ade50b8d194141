import { setTimeout as sleep } from 'node:timers/promises';
import { progress } from '../cli/launcher/run.mjs';
import { gather, undoneIn } from './aftermath';
import { Crowd } from './crowd';
import type { Evidence } from './evidence';
import { SETTLING_SECONDS } from './judge';
import type { Mood } from './neighbours/temper';
import type { Safeguard } from './sabotage';
import { faultsOf, type Fault } from './script';
import { onStage, type Stage } from './stage';

export interface Options {
  readonly seed: number;
  readonly orders: number;
  readonly kills: number;
  readonly processes: number;
  readonly minutes: number;
  readonly without?: Safeguard;
}

/** What the run did to the shop. */
export interface Tally {
  readonly struck: Fault[];
  readonly cut: Stage['database']['cut'];
  readonly suffered: Record<'provider' | 'mail' | 'receiver', Record<Mood, number>>;
  readonly retried: Stage['caller']['retried'];
  readonly seconds: number;
}

export async function runChaos(
  options: Options,
  stop: AbortSignal,
): Promise<{ evidence: Evidence; tally: Tally }> {
  const began = performance.now();
  const limit = new AbortController();
  stop.addEventListener('abort', () => limit.abort(stop.reason));
  const overdue = new Error(`The run was not over after ${options.minutes} minutes.`);
  setTimeout(() => limit.abort(overdue), options.minutes * 60_000).unref();

  return onStage(options, limit.signal, async (stage) => {
    const { provider, mail, receiver, signal } = stage;
    const crowd = new Crowd(options.seed, options.orders, stage, signal);
    const struck = faultsOf(options);
    for (const fault of struck) {
      await crowd.admit(fault.at);
      await sleep(fault.afterMs, undefined, { signal });
      if (fault.kind.startsWith('kill'))
        progress(`${secondsSince(began).toFixed(0)} s, order ${fault.at}: ${fault.kind}`);
      await strike(fault, stage);
    }
    await crowd.admit(options.orders);
    for (const { temper } of [provider, mail, receiver]) temper.calmDown();

    const settling = await settle(stage, crowd);
    const evidence = { ...(await gather(stage)), purchases: crowd.purchases, settling };
    const suffered = {
      provider: provider.temper.suffered,
      mail: mail.temper.suffered,
      receiver: receiver.temper.suffered,
    };
    const { cut } = stage.database;
    return {
      evidence,
      tally: { struck, cut, suffered, retried: stage.caller.retried, seconds: secondsSince(began) },
    };
  });
}

async function strike(fault: Fault, stage: Stage): Promise<void> {
  if (fault.kind === 'kill shop') await stage.fleet.killAndRestart(fault.process);
  else if (fault.kind === 'kill PostgreSQL') await stage.database.killAndRestart();
  else if (fault.kind === 'mood') stage[fault.neighbour].temper.turn(fault.mood);
  else if (fault.what === 'every connection') stage.database.cutEveryConnection();
  else stage.database.cutRepliesToCommit();
}

/** Waits well past the limit, so that what is late is not taken for lost. */
async function settle(stage: Stage, crowd: Crowd): Promise<Evidence['settling']> {
  const restarted = performance.now();
  let overdue: string[] = [];
  let reportAt = 5;
  // Work moves from one place to the next while they are looked at, so all must be quiet twice.
  for (let wasQuiet = false; ;) {
    const undone = await undoneIn(stage, crowd);
    const seconds = secondsSince(restarted);
    if (seconds > reportAt && undone.length > 0) {
      progress(`Settling, ${seconds.toFixed(0)} s: ${undone.slice(0, 6).join('; ')}`);
      reportAt = seconds + 5;
    }
    if (seconds > SETTLING_SECONDS && overdue.length === 0) overdue = undone;
    if (undone.length === 0 ? wasQuiet : seconds > SETTLING_SECONDS * 3) return { seconds, undone: overdue };
    wasQuiet = undone.length === 0;
    await sleep(250);
  }
}

function secondsSince(start: number): number {
  return (performance.now() - start) / 1000;
}
