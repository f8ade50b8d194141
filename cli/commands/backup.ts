import { readConfig } from '@modules/kernel/server';
import { dump } from '../backup/dump';
import { asTyped, writeWhole } from '../backup/files';
import { withDatabase } from '../backup/session';
import { progress } from '../launcher/run.mjs';
import { print } from '../print';

export async function backup(
  fileName: string,
  { json }: { json: boolean },
  signal: AbortSignal,
): Promise<void> {
  const config = readConfig(process.env);
  const file = asTyped(fileName);
  const report = await writeWhole(file, (handle) => withDatabase(config, (url) => dump(url, handle, signal)));
  const { rows, tables, bytes, leftOut } = report;
  if (leftOut.length > 0) progress(`Left out, as they are not the shop's: ${leftOut.join(', ')}.`);
  const size = `${(bytes / 1e6).toFixed(2)} MB`;
  await print(
    json
      ? JSON.stringify({ file, ...report })
      : `Wrote ${file}: ${rows} rows of ${tables} tables, in ${size}.`,
  );
}
