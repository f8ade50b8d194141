import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { diagramOf } from '../../scripts/docs/diagram';
import { repliesOf } from '../../scripts/docs/replies';
import { Source } from '../../scripts/docs/source';
import { usageOf } from '../../scripts/docs/usage';

/** A module `till` with this code, above a module `bank`. */
function sourceOf(module, router = '') {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tillhouse-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const imports = `import { Pay, Wire as Transfer, Balance } from '@modules/bank'; import * as bank from '@modules/bank';`;
  const files = {
    'index.ts': `import './till/module'; import './till/router';`,
    'bank/index.ts': `
      export const Pay = command('bank.Pay', {}), Repay = command('bank.Repay', {});
      export const Wire = external('bank.Wire', {}), Balance = query('bank.Balance', {});`,
    'till/module.ts': `${imports}
      const Sell = command('till.Sell', {}), Call = external('till.Call', {}), Sold = event('till.Sold', {});
      ${module}`,
    'till/router.ts': `${imports} ${router}`,
  };
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
  return new Source(folder);
}

test("a module's messages are found under any name, and its router's are left out", () => {
  const source = sourceOf(
    `handle(Call, (input, ctx) => ctx.send(input.far ? Transfer : bank.Repay));
     class Sales { @Handle(Sell) sell(_, { ask, queue, publish }) { ask(Balance); queue(Call); publish(Sold); smtp.send(mail); } }`,
    `ctx.send(Pay);`,
  );
  expect(usageOf('till', source)).toEqual({
    sends: ['bank.Repay', 'bank.Wire'],
    joins: [],
    queues: ['till.Call'],
    asks: ['bank.Balance'],
    publishes: ['till.Sold'],
  });
});

test.each([
  [true, 'a command', `handle(Sell, pay)`],
  [true, 'a subscriber', `on(Sold, pay)`],
  [true, 'a supplier', `supply(Port, (ctx) => () => pay({}, ctx))`],
  [
    true,
    'a command as well as an external handler',
    `handle(Call, pay); handle(Sell, (_, ctx) => pay({}, ctx))`,
  ],
  [true, 'somewhere unknown', `handle(Call, pay); const steps = { pay }`],
  [false, 'an external handler, through a function', `handle(Call, (_, ctx) => pay({}, ctx))`],
  [false, 'a route', `route('till.hook', pay)`],
])('joins is %s for a command sent from %s', (joins, _, wiring) => {
  const source = sourceOf(`const pay = (_, ctx) => ctx.send(Pay); ${wiring}`);
  expect(usageOf('till', source).joins).toEqual(joins ? ['bank.Pay'] : []);
});

test('a message that cannot be told is an error, never a gap in the map', () => {
  const source = sourceOf(`const forward = (message, ctx) => ctx.send(message);`);
  expect(() => usageOf('till', source)).toThrow(/till\/module\.ts:3: .*cannot tell which message/);
});

test('a procedure replies with what it passes on whole', () => {
  const source = sourceOf(
    '',
    `router({
      guarded: staff.mutation(async ({ ctx }) => { await ctx.ask(Balance); const paid = await ctx.send(Pay); return { ...paid }; }),
      picked: staff.query(async ({ ctx }) => ({ sum: (await ctx.ask(Balance)).sum })),
      live: router({ watch: staff.subscription(async function* ({ ctx }) { yield await ctx.ask(Balance); }) }),
    })`,
  );
  expect(Object.fromEntries(repliesOf('till', source))).toEqual({
    'till.guarded': ['bank.Pay'],
    'till.picked': [],
    'till.live.watch': ['bank.Balance'],
  });
});

test('the map leaves out an arrow that a longer way implies', () => {
  const modules = Object.entries({ a: [], b: ['a'], c: ['b'], d: [], e: ['a', 'c', 'd'] });
  expect(diagramOf(modules.map(([name, dependsOn]) => ({ name, dependsOn })))).toContain(
    '  e --> c & d\n  d\n  c --> b\n  b --> a\n  a\n',
  );
});
