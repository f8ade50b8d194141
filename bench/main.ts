// Drives a production build over HTTP, on a throw-away database. docs/performance.md has the method.
import os from 'node:os';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { compareCatalogs } from './catalog';
import { checkoutsAlone, checkoutsUnderLoad, stockShelves, type Figures } from './checkouts';
import { compareRemote } from './remote';
import { openStage } from './stage';

function count(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 999999.');
}

const program = new Command('npm run bench --')
  .addArgument(new Argument('[part]', 'all, if absent').choices(['checkout', 'catalog', 'remote']))
  .option('--products <n>', 'products on sale; the large catalog has ten times as many', count, 1000)
  .option('--clients <n>', 'shoppers at once', count, 16)
  .option('--checkouts <n>', 'checkouts under load', count, 2000)
  .option('--smtp', 'send the mail to a server on loopback, and not only to the mailbox', false)
  .parse();
const [part] = program.args;
const { products, clients, checkouts, smtp } = program.opts<{
  products: number;
  clients: number;
  checkouts: number;
  smtp: boolean;
}>();

async function measureCheckouts(): Promise<Record<string, Figures>> {
  const stage = await openStage({ smtp });
  try {
    console.error(`Putting ${products} products on sale, and checking out…`);
    const variantIds = await stockShelves(stage, products, clients);
    await checkoutsUnderLoad(stage, variantIds, 300, clients);
    const results = {
      'one at a time': await checkoutsAlone(stage, variantIds, 100),
      [`${clients} clients`]: await checkoutsUnderLoad(stage, variantIds, checkouts, clients),
    };
    const { ok, violations } = await stage.staff.system.audit.query();
    if (!ok) throw new Error(`The audit failed: ${JSON.stringify(violations.slice(0, 5))}`);
    return results;
  } finally {
    await stage.close();
  }
}

console.log(`${os.availableParallelism()} cores, ${os.cpus()[0]?.model ?? ''}, Node ${process.version}`);
const isWanted = (name: string) => (part ?? name) === name;
if (isWanted('checkout')) console.table(await measureCheckouts());
if (isWanted('catalog')) console.table(await compareCatalogs(products));
if (isWanted('remote')) console.table(await compareRemote());
