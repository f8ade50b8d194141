import { switchedOn } from '@modules';
import { type Module, readConfig } from '@modules/kernel/server';
import { GetTraffic } from '@modules/traffic';
import type { Output } from '@modules/kernel';
import { print } from '../print';
import { staysBehind, usesOf, type Use } from '../remote/ties';
import { unlessStopped, withShop } from '../with-shop';

const MINUTES = 24 * 60;

interface Readiness {
  module: string;
  canLeave: boolean;
  /** Calls in the last day, of which `joined` ran in the caller's transaction. `outside` is pages and programs. */
  callers: { caller: string; calls: number; joined: number }[];
  sharedTransactions: Use[];
  staysBehind: string[];
}

export function reportModules({ json }: { json: boolean }, signal: AbortSignal): Promise<void> {
  const config = readConfig(process.env);
  return withShop(config, signal, async (shop) => {
    const isCounted = shop.has('traffic');
    const traffic = isCounted
      ? await unlessStopped(signal, () => shop.ask(GetTraffic, { minutes: MINUTES }))
      : [];
    const modules = switchedOn(config.modulesOff).map((module) => readinessOf(module, traffic));
    const note = isCounted ? 'Calls are those of the last day.' : 'No calls are counted, as traffic is off.';
    await print(json ? JSON.stringify({ modules }) : [...modules.map(describe), note].join('\n\n'));
  });
}

function readinessOf(module: Module, traffic: Output<typeof GetTraffic>): Readiness {
  const { name } = module;
  const calls = traffic.filter(
    ({ from, to, kind }) => to === name && from !== name && ['command', 'external', 'query'].includes(kind),
  );
  const callers = new Set([
    ...usesOf(name, 'sends', 'queues', 'asks').map(({ caller }) => caller),
    ...calls.map(({ from }) => from),
  ]);
  const total = (rows: typeof calls) => rows.reduce((sum, { count }) => sum + count, 0);
  const sharedTransactions = usesOf(name, 'joins');
  return {
    module: name,
    canLeave: sharedTransactions.length === 0,
    callers: [...callers]
      .map((caller) => {
        const own = calls.filter(({ from }) => from === caller);
        return { caller, calls: total(own), joined: total(own.filter(({ joined }) => joined)) };
      })
      .sort((a, b) => b.calls - a.calls),
    sharedTransactions,
    staysBehind: staysBehind(module),
  };
}

function describe({ module, canLeave, callers, sharedTransactions, staysBehind }: Readiness): string {
  const often = callers.map(
    ({ caller, calls, joined }) => `${caller} ${calls}${joined > 0 ? ` (${joined} in its transaction)` : ''}`,
  );
  const sharers = [...new Set(sharedTransactions.map(({ caller }) => caller))];
  const commandsFrom = (sharer: string) =>
    sharedTransactions.flatMap(({ caller, message }) => (caller === sharer ? [message] : [])).join(', ');
  return [
    `${module}: ${canLeave ? 'can leave' : 'only its queries can leave'}`,
    `  called by ${often.join(', ') || 'nobody'}`,
    ...sharers.map((sharer) => `  shares the transactions of ${sharer}: ${commandsFrom(sharer)}`),
    ...(staysBehind.length > 0 ? [`  stays with its callers for ${staysBehind.join(', ')}`] : []),
  ].join('\n');
}
