import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { dump } from '../../cli/backup/dump';
import { readWhole, writeWhole } from '../../cli/backup/files';
import { pack } from '../../cli/backup/format';
import { load, openBackup } from '../../cli/backup/load';
import { createDatabase, query } from './postgres';

const never = new AbortController().signal;

export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tillhouse-backups-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

export const scratchFile = () => path.join(scratchFolder(), 'shop.backup');

/** The database of a shop that was never started. */
export const blankDatabase = () => createDatabase(process.env.TEST_DATABASE_URL, randomUUID());

export async function backUp(url, file = scratchFile(), signal = never) {
  return { file, ...(await writeWhole(file, (handle) => dump(url, handle, signal))) };
}

export const restore = (file, url, signal = never) =>
  readWhole(file, async (handle) => load(url, await openBackup(handle, signal), signal));

/** A copy of a backup with a right checksum, after `change` has had its manifest and its rows by table. */
export function rewrite(file, change) {
  return readWhole(file, async (handle) => {
    const { manifest, nextTable } = await openBackup(handle, never);
    const rows = {};
    for (const { name } of manifest.tables) {
      const frames = [];
      for await (const frame of nextTable()) frames.push(frame);
      rows[name] = Buffer.concat(frames).toString();
    }
    change(manifest, rows);
    const copy = scratchFile();
    await fs.promises.writeFile(
      copy,
      pack(manifest, ({ name }) => [Buffer.from(rows[name] ?? '')]),
    );
    return copy;
  });
}

/** Every schema, and a digest of every table and sequence. */
export async function contentsOf(url) {
  const rows = await query(
    url,
    `select nspname || coalesce('.' || relname, '') as name, md5(query_to_xml(format(case relkind
       when 'r' then 'select whole::text from %I.%I as whole order by 1'
       when 'S' then 'select last_value, is_called from %I.%I' end, nspname, relname), true, false, '')::text) as digest
     from pg_namespace left join pg_class on relnamespace = pg_namespace.oid and relkind in ('r', 'S')
     where nspname !~ '^(pg_|information_schema)'`,
  );
  return Object.fromEntries(rows.map(({ name, digest }) => [name, digest]));
}
