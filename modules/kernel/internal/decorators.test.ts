import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { command, event, port } from '../contract/message';
import tsconfig from '../../../tsconfig.json' with { type: 'json' };
import { decoratorsFor } from './decorators';
import { bootAlone } from './harness/boot';
import { defineModule } from './module';

const Ring = command('bell.Ring', { input: z.object({ times: z.int() }), output: z.string() });
const Rung = event('bell.Rung', z.object({ times: z.int() }));
const Sound = port<string>('bell.Sound');

const { Handle, On, Within, Supply, wiringOf } = decoratorsFor<'bell'>();

class Bell {
  heard = [];
  sound;

  constructor(sound) {
    this.sound = sound;
  }

  @Handle(Ring)
  async ring({ times }, ctx) {
    await ctx.publish(Rung, { times });
    return ctx.suppliers(Sound).join().repeat(times);
  }

  @Within(Rung)
  refuseDin({ times }) {
    if (times > 3) throw new Error('Too loud.');
  }

  @On(Rung)
  hear(events) {
    this.heard.push(...events.map(({ data }) => data.times));
  }

  @Supply(Sound)
  supplySound() {
    return this.sound;
  }
}

test('marked methods handle, take part, subscribe and supply, each bound to its own object', async () => {
  const [bell, other] = [new Bell('ding'), new Bell('dong')];
  const shop = await bootAlone(
    defineModule({ name: 'bell', dependsOn: [], contract: { Ring }, wiring: wiringOf(bell) }),
  );

  expect(await shop.send(Ring, { times: 2 })).toBe('dingding');
  await expect(shop.send(Ring, { times: 4 })).rejects.toThrow('Too loud.');
  await expect(shop.send(Ring, { times: 'two' })).rejects.toMatchObject({ reason: 'INVALID_INPUT' });
  await shop.settled();
  expect([bell.heard, other.heard]).toEqual([[2], []]);
});

test("a class in place of its instance, or another module's object, is refused", () => {
  expect(() => wiringOf(Bell)).toThrow('wiringOf takes instances');
  expect(() => decoratorsFor<'cart'>().wiringOf(new Bell('ding'))).toThrow('wiringOf takes instances');
});

test('the type checker, which skips other tests, reads the test of the types', () => {
  const root = path.resolve(import.meta.dirname, '../../..');
  const files = ts
    .parseJsonConfigFileContent(tsconfig, ts.sys, root)
    .fileNames.map((file) => path.resolve(file));
  expect(files).toContain(path.join(import.meta.dirname, 'decorators.test-d.ts'));
});
