import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { command, event, Nothing, Observer, query } from '../../index';
import { defineModule, handle, on, router, supply, within } from '../../server';
import { bootTogether } from '../../testing';

const Peek = query('bell.Peek', { input: Nothing, output: z.int() });
const Ring = command('bell.Ring', { input: Nothing });
const Crack = command('bell.Crack', { input: Nothing });
const Rang = event('bell.Rang', Nothing);
const Visit = command('door.Visit', { input: Nothing });

async function boot(flush = () => Promise.resolve()) {
  const steps = [];
  const bell = defineModule({
    name: 'bell',
    dependsOn: [],
    contract: {},
    wiring: [
      handle(Peek, () => 7),
      handle(Ring, (_, ctx) => ctx.publish(Rang, {})),
      handle(Crack, () => Promise.reject(new Error('Cracked.'))),
    ],
  });
  const door = defineModule({
    name: 'door',
    dependsOn: ['bell'],
    contract: {},
    wiring: [
      handle(Visit, async (_, ctx) => {
        await ctx.ask(Peek, {});
        ctx.queue(Ring, {});
      }),
      within(Rang, () => undefined),
      on(Rang, () => undefined),
      supply(Observer, () => ({ saw: (step) => steps.push(step), flush })),
    ],
  });
  return { shop: await bootTogether([bell, door], router({})), steps };
}

test('an observer sees each step of a chain as it ends, with its sender and its transaction', async () => {
  const { shop, steps } = await boot();
  await shop.send(Visit, {});
  await shop.settled();
  const chain = steps.filter(({ to }) => to !== 'kernel');
  expect(chain.map(({ kind, name, from, to, joined }) => [kind, name, from, to, joined]).sort()).toEqual([
    ['command', 'bell.Ring', 'queue', 'bell', false],
    ['command', 'door.Visit', 'outside', 'door', false],
    ['event', 'bell.Rang', 'bell', 'bell', true],
    ['participant', 'bell.Rang', 'bell', 'door', true],
    ['query', 'bell.Peek', 'door', 'bell', true],
    ['subscriber', 'bell.Rang', 'bell', 'door', false],
  ]);
  expect(chain[0]).toMatchObject({ name: 'bell.Peek', output: 7 });
  expect(new Set(chain.map(({ envelope }) => envelope.correlationId)).size).toBe(1);
});

test('an observer sees an error, is flushed at the end, and cannot fail the shop by its flush', async () => {
  const flush = vi.fn().mockRejectedValue(new Error('The disk is full.'));
  const { shop, steps } = await boot(flush);
  await expect(shop.send(Crack, {})).rejects.toThrow('Cracked.');
  expect(steps).toMatchObject([{ name: 'bell.Crack', error: { message: 'Cracked.' } }]);
  flush.mockClear();
  await shop.close();
  expect(flush).toHaveBeenCalled();
});
