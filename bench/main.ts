// Drives a production build over HTTP, on throw-away databases. docs/performance.md has the method.
import fs from 'node:fs';
import os from 'node:os';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { compareCatalogs } from './catalog';
import { measureRush } from './checkouts';
import { compare, COMPARED, type Compared } from './comparison';
import { measureCost } from './cost';
import { measurePages } from './lighthouse';
import { measureMemory } from './memory';
import type { Options } from './options';
import { compareRemote } from './remote';
import { compareSizes } from './scale';
import { print, type Results, type Table } from './table';
import { measureTracking } from './tracking';

const ALONE: Record<string, (options: Options) => Promise<Table>> = {
  rush: measureRush,
  cost: measureCost,
  memory: measureMemory,
  tracking: measureTracking,
  scale: compareSizes,
  lighthouse: measurePages,
  catalog: compareCatalogs,
  remote: compareRemote,
};

const atLeast = (least: number) => (text: string) => {
  if (/^\d{1,6}$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from ${least} to 999999.`);
};

const program = new Command('npm run bench --')
  .addArgument(new Argument('[parts...]', 'all, if absent').choices(Object.keys({ ...COMPARED, ...ALONE })))
  .option('--vendure', 'install Vendure, and run checkout, reads and start on it too', false)
  .addOption(new Option('--vendure-dir <dir>', 'keep and reuse that install here').implies({ vendure: true }))
  .option('--lighthouse-dir <dir>', 'keep and reuse the install of Lighthouse here')
  .option('--json <file>', "keep the figures here, beside the other parts' that it holds")
  .option('--products <n>', 'products on sale', atLeast(10), 1000)
  .option('--clients <n>', 'shoppers at once', atLeast(1), 16)
  .option('--seconds <n>', 'of checkouts under load; all other times and samples follow it', atLeast(1), 20)
  .option('--large <n>', 'products, and orders, in the large shop of scale', atLeast(10), 100_000)
  .option('--streams <n>', 'open tracking streams', atLeast(1), 1000)
  .option('--slowdown <times>', 'how much Lighthouse slows the processor', atLeast(1), 4)
  .option('--smtp', 'send the mail of checkouts to a server on loopback, and not only to the mailbox', false)
  .parse();
const { json, ...options } = program.opts<Options & { json?: string }>();
const { vendureDir, lighthouseDir, ...sizes } = options;
const machine = `${os.availableParallelism()} cores, ${os.cpus()[0]?.model ?? ''}, Node ${process.version}`;
const results = (json && fs.existsSync(json) ? JSON.parse(fs.readFileSync(json, 'utf8')) : {}) as Results;

function report(part: string, table: Table): void {
  console.log(`\n${part}`);
  print(table);
  results[part] = { at: new Date().toISOString(), machine, options: sizes, table };
  if (json) fs.writeFileSync(json, `${JSON.stringify(results, null, 2)}\n`);
}

console.log(machine);
const isWanted = (part: string) => program.args.length === 0 || program.args.includes(part);
const compared = Object.keys(COMPARED).filter(isWanted) as Compared[];
if (compared.length > 0) {
  for (const [part, table] of Object.entries(await compare(compared, options))) report(part, table);
}
for (const [part, measure] of Object.entries(ALONE)) {
  if (isWanted(part)) report(part, await measure(options));
}
