import fs from 'node:fs';
import { familyOf } from '../tests/cli/processes';
import { checkoutsUnderLoad, warmUp } from './checkouts';
import type { Options } from './options';
import { parentOf, processorMsOf } from './processes';
import { withStage } from './stage';
import type { Table } from './table';
import { openTillhouse } from './tillhouse';

/** What one checkout uses of each thing that a larger shop could run out of. */
export async function measureCost({ products, clients, seconds, smtp }: Options): Promise<Table> {
  if (!fs.existsSync('/proc/self/stat')) return { 'A checkout': { met: 'needs Linux' } };
  return withStage({ smtp }, async (stage) => {
    const { database } = stage;
    const shop = await openTillhouse(stage, products);
    const postmaster = parentOf(await database.number('select pg_backend_pid()'));
    const meters = Object.entries({
      'Processor time of the shop, ms': () => processorMsOf([stage.pid()]),
      'Processor time of PostgreSQL, ms': () => processorMsOf(familyOf(postmaster)),
      'Transactions that write': () =>
        database.number('select pg_snapshot_xmax(pg_current_snapshot())::text'),
      'Write-ahead log, kB': () => database.number(`select (pg_current_wal_lsn() - '0/0') / 1000`),
      'Stored, kB': () => database.number('select pg_database_size(current_database()) / 1000'),
    });
    const read = async () => {
      const readings: number[] = [];
      for (const [, meter] of meters) readings.push(await meter());
      return readings;
    };

    await warmUp(shop, { clients, seconds });
    const before = await read();
    const { times } = await checkoutsUnderLoad(shop, { clients, seconds });
    const after = await read();
    await shop.verify();
    const used = (n: number) => ((after[n] ?? NaN) - (before[n] ?? NaN)) / times.length;
    return Object.fromEntries(meters.map(([name], n) => [name, { 'a checkout': used(n) }]));
  });
}
