// Trades with a throw-away shop while breaking everything around it. docs/reliability.md has the method.
import { Command, InvalidArgumentError, Option } from 'commander';
import { fail, watchForStop } from '../cli/launcher/run.mjs';
import { judge } from './judge';
import { runChaos, type Options } from './run';
import { SABOTAGES } from './sabotage';
import { summarise } from './summary';

const between = (least: number, most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
};

const options = new Command('npm run chaos --')
  .option('--seed <n>', 'decides the purchases and the faults', between(0, 999_999_999), 1)
  .option('--orders <n>', 'orders to place', between(1, 100_000), 10_000)
  .option('--kills <n>', 'kills of the shop; PostgreSQL is killed a fifth as often', between(0, 1000), 100)
  .option('--processes <n>', 'processes of the shop', between(1, 2), 2)
  .option('--minutes <n>', 'when to give up', between(1, 600), 60)
  .addOption(
    new Option('--without <safeguard>', 'take it out, to see the run fail').choices(Object.keys(SABOTAGES)),
  )
  .parse()
  .opts<Options>();

try {
  const { evidence, tally } = await runChaos(options, watchForStop().signal);
  const verdict = judge(evidence);
  console.log(summarise(options, evidence, tally, verdict));
  if (Object.values(verdict).flat().length > 0) process.exitCode = 1;
} catch (error) {
  fail(error);
}
