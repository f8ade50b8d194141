import v8 from 'node:v8';
import { Argument, Command, Option } from 'commander';
import manifest from '../package.json';
import { audit } from './commands/audit';
import { backup } from './commands/backup';
import { doctor } from './commands/doctor';
import { exportCsv, EXPORTS } from './commands/export';
import { importCatalog, type ImportOptions } from './commands/import';
import { createKey, type KeyOptions, ROLES } from './commands/key';
import { reportModules } from './commands/modules';
import { type OwnerOptions, printOwnerLink } from './commands/owner';
import { restore } from './commands/restore';
import { rebuildSearch } from './commands/search';
import { start, type StartOptions } from './commands/start';
import { addExamples } from './examples';
import { fail, watchForStop } from './launcher/run.mjs';

// Optimising Prisma's query compiler takes a second and 70 MB, so that waits until it has had real use.
v8.setFlagsFromString('--wasm-tiering-budget=1000000000');

const { signal } = watchForStop();
const program = new Command('tillhouse').description(manifest.description).version(manifest.version);

program
  .command('start')
  .description('migrate, and serve the shop until SIGTERM or Ctrl-C')
  .option('--dev', 'compile pages on demand, as `npm run dev` does', false)
  .option('--json', 'print {url, ownerLink} as JSON once the shop is open', false)
  .action((options: StartOptions) => start(options, signal));

program
  .command('doctor')
  .description('check the settings, database, mail and payments, and say how to mend each')
  .option('--json', 'print {ok, findings} as JSON', false)
  .action((options: { json: boolean }) => doctor(options, signal));

program
  .command('key')
  .description('manage API keys')
  .command('create')
  .description('print a new API key, which cannot be shown again')
  .addOption(new Option('--role <role>', 'what the key may do').choices(ROLES).makeOptionMandatory())
  .option('--name <name>', 'what the key is for')
  .option('--json', 'print {id, key, role} as JSON', false)
  .action((options: KeyOptions) => createKey(options, signal));

program
  .command('owner')
  .description('help the owner in')
  .command('link')
  .description('print a link that works once, for an owner to choose a new password')
  .option('--email <email>', 'which owner, if not the first')
  .option('--json', 'print {url, email} as JSON', false)
  .action((options: OwnerOptions) => printOwnerLink(options, signal));

program
  .command('audit')
  .description('check the books, and exit with 1 if they do not agree')
  .option('--json', 'print {ok, violations} as JSON', false)
  .action((options: { json: boolean }) => audit(options, signal));

program
  .command('import')
  .description('bring in products from a Shopify or WooCommerce export, as CSV or xlsx')
  .argument('<file>')
  .option('--dry-run', 'say what would happen, and change nothing', false)
  .option('--json', 'print the report as JSON', false)
  .option('--encoding <name>', "the file's code page, such as windows-1250, if it is not Unicode")
  .addOption(new Option('--decimal-mark <mark>', 'settles prices such as 1,250').choices(['.', ',']))
  .action((file: string, options: ImportOptions) => importCatalog(file, options, signal));

program
  .command('export')
  .description("print the products in Shopify's format, or the orders, as CSV")
  .addArgument(new Argument('<what>').choices(Object.keys(EXPORTS)))
  .action((what: keyof typeof EXPORTS) => exportCsv(what, signal));

program
  .command('backup')
  .description('write the whole shop to one file, while it stays open')
  .argument('<file>')
  .option('--json', 'print the report as JSON', false)
  .action((file: string, options: { json: boolean }) => backup(file, options, signal));

program
  .command('restore')
  .description('fill a new, stopped shop from a backup: all of it or none')
  .argument('<file>')
  .option('--json', 'print the report as JSON', false)
  .action((file: string, options: { json: boolean }) => restore(file, options, signal));

program
  .command('search')
  .description('look after the product search')
  .command('rebuild')
  .description('index every product again, while the shop stays open')
  .option('--json', 'print {products} as JSON', false)
  .action((options: { json: boolean }) => rebuildSearch(options, signal));

program
  .command('modules')
  .description('say how ready each module is to run in a process of its own')
  .option('--json', 'print the report as JSON', false)
  .action((options: { json: boolean }) => reportModules(options, signal));

addExamples(program);
program.addHelpText(
  'after',
  `
Settings come from the environment, such as PORT, BASE_URL, DATA_DIR, DATABASE_URL
and SMTP_URL. docs/running.md lists them all, and \`tillhouse doctor\` checks them.`,
);

// A reader that has gone away (`| head`, a closed terminal) must not cut the clearing-up short.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

await program.parseAsync().catch(fail);
// Next keeps timers and workers of its own alive.
process.exit();
