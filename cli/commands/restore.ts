import { readConfig } from '@modules/kernel/server';
import { asTyped, readWhole } from '../backup/files';
import { load, openBackup } from '../backup/load';
import { withDatabase } from '../backup/session';
import { progress } from '../launcher/run.mjs';
import { print } from '../print';

export async function restore(
  fileName: string,
  { json }: { json: boolean },
  signal: AbortSignal,
): Promise<void> {
  const config = readConfig(process.env);
  const file = asTyped(fileName);
  const report = await readWhole(file, async (handle) => {
    const archive = await openBackup(handle, signal);
    progress('The backup is whole. Restoring…');
    return withDatabase(config, (url) => load(url, archive, signal));
  });
  const { createdAt, rows, tables, migrated, leftOut } = report;
  if (leftOut.length > 0) progress(`Left out, as no migration makes them: ${leftOut.join(', ')}.`);
  const lines = [
    `Restored the shop as it was at ${createdAt}: ${rows} rows of ${tables} tables.`,
    ...(migrated.length > 0 ? [`It was from an older release. Migrations applied: ${migrated.length}.`] : []),
    "Start it to finish its queued work. Its keys and passwords are the backup's.",
  ];
  await print(json ? JSON.stringify({ file, ...report }) : lines.join('\n'));
}
