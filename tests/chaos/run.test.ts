import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { SABOTAGES, takeOut } from '../../chaos/sabotage';
import { faultsOf, wishOf } from '../../chaos/script';
import { launch } from '../support/shop-process';

test('a short run, on two processes and with every kind of fault, breaks no rule', async () => {
  const run = launch([process.execPath, '--import=tsx', 'chaos/main.ts', '--orders=100', '--kills=2'], {});
  onTestFinished(async () => void (await run.kill()));
  const { code, stdout, stderr } = await run.exited;

  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/^Orders acknowledged +100$/m);
  expect(stdout).toMatch(/^Kills of the shop \/ of PostgreSQL +2 \/ 1$/m);
  for (const row of ['Baskets refused', 'Charges', 'Connections cut', 'Provider', 'Mail server', 'Receiver'])
    expect(stdout).toMatch(new RegExp(`^${row}\\D+[1-9]\\d*( / [1-9]\\d*)*$`, 'm'));
}, 240_000);

test('the seed decides the purchases and the faults', () => {
  const scriptOf = (seed) => [
    faultsOf({ seed, orders: 1000, kills: 10, processes: 2 }),
    [1, 2, 3].map((n) => wishOf(seed, n)),
  ];
  expect(scriptOf(1)).toEqual(scriptOf(1));
  for (const part of [0, 1]) expect(scriptOf(1)[part]).not.toEqual(scriptOf(2)[part]);
});

test.each(Object.keys(SABOTAGES))('%s can be taken out of the built shop, and only once', (safeguard) => {
  const patched = takeOut(safeguard, fs.readFileSync('dist/cli/main.js', 'utf8'));
  expect(() => takeOut(safeguard, patched)).toThrow(`Cannot take out ${safeguard}`);
});
