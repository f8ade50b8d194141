import { expect, test } from 'vitest';
import { command, event, Nothing } from '../../index';
import { handle, on } from '../module';
import { Registry } from './registry';

const Jot = command('pad.Jot', { input: Nothing });
const Jotted = event('pad.Jotted', Nothing);
const nothing = () => undefined;
const pad = { name: 'pad', dependsOn: [], contract: { Jot }, wiring: [handle(Jot, nothing)] };
const desk = { name: 'desk', dependsOn: ['pad'], contract: {}, wiring: [] };

test.each([
  ['pad.Jot has no handler', [{ ...pad, wiring: [] }]],
  ['pad.Jot has a second handler', [{ ...pad, wiring: [...pad.wiring, ...pad.wiring] }]],
  ['desk handles pad.Jot, which is not its own', [{ ...desk, wiring: pad.wiring }]],
  ['Two modules are named pad', [pad, { ...pad }]],
  ['desk depends on pad, which is not in the list', [desk]],
  ['pad is not in its dependsOn', [pad, { ...desk, dependsOn: [], wiring: [on(Jotted, nothing)] }]],
  [
    'desk subscribes to pad.Jotted twice',
    [pad, { ...desk, wiring: [on(Jotted, nothing), on(Jotted, nothing)] }],
  ],
])('the boot stops when %s', (message, modules) => {
  expect(() => new Registry(modules)).toThrow(message);
});
