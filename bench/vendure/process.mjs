// One of Vendure's processes: `seed FILE`, `server` or `worker`. It runs in the folder where Vendure is installed,
// and is plain JavaScript so that no compiler is timed with its start.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const installed = createRequire(path.resolve('package.json'));
const vendure = installed('@vendure/core');
const [role, file = ''] = process.argv.slice(2);

const config = {
  apiOptions: { hostname: '127.0.0.1', port: Number(process.env.PORT) },
  authOptions: {
    tokenMethod: 'bearer',
    superadminCredentials: { identifier: 'owner', password: randomUUID() },
  },
  dbConnectionOptions: { type: 'postgres', url: process.env.DATABASE_URL, synchronize: role === 'seed' },
  paymentOptions: { paymentMethodHandlers: [vendure.dummyPaymentHandler] },
  logger: new vendure.DefaultLogger({ level: vendure.LogLevel.Error }),
  plugins: [
    vendure.DefaultJobQueuePlugin.init({}),
    vendure.DefaultSearchPlugin.init({ indexStockStatus: true }),
  ],
};

async function seed() {
  const { initialData, csv } = JSON.parse(fs.readFileSync(file, 'utf8'));
  const { app } = await vendure.bootstrapWorker(config);
  await app.get(vendure.Populator).populateInitialData(initialData);
  const ctx = await app.get(vendure.RequestContextService).create({ apiType: 'admin' });
  const { errors } = await installed('rxjs').lastValueFrom(
    app.get(vendure.Importer).parseAndImport(csv, ctx),
  );
  if (errors.length > 0) throw new Error(errors.join('\n'));
  // The import leaves a job for each product, which would take minutes. One job indexes them all.
  await app.get(vendure.TransactionalConnection).rawConnection.query('delete from job_record');
  await app.get(vendure.SearchService).reindex(ctx);
  await app.close();
  process.exit(0);
}

if (role === 'seed') await seed();
else if (role === 'server') await vendure.bootstrap(config);
else await (await vendure.bootstrapWorker(config)).startJobQueue();
console.log('Ready.');
