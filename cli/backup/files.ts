import { randomBytes } from 'node:crypto';
import fs, { type FileHandle } from 'node:fs/promises';
import path from 'node:path';

/** npm runs a script in the checkout, and says in INIT_CWD where it was called from. */
export function asTyped(fileName: string): string {
  return path.resolve(process.env.INIT_CWD ?? '', fileName);
}

export async function readWhole<T>(file: string, read: (handle: FileHandle) => Promise<T>): Promise<T> {
  const failed = explain(`Cannot open ${file}`);
  if (!(await fs.stat(file).catch(failed)).isFile()) throw new Error(`${file} is not a file.`);
  const handle = await fs.open(file).catch(failed);
  return read(handle).finally(() => handle.close());
}

/** Writes beside the file, for its owner alone, and takes the file's place only once it is all on the disk. */
export async function writeWhole<T>(file: string, write: (handle: FileHandle) => Promise<T>): Promise<T> {
  const failed = explain(`Cannot write ${file}`);
  // A link stays a link, and a device is never replaced.
  const target = await fs.realpath(file).catch(() => file);
  const existing = await fs.lstat(target).catch(() => undefined);
  if (existing && !existing.isFile())
    throw new Error(`${file} is not a file. Name one, such as shop.backup.`);

  const folder = path.dirname(target);
  const partial = path.join(folder, `.tillhouse-${randomBytes(6).toString('hex')}.partial`);
  const handle = await fs.open(partial, 'wx', 0o600).catch(failed);
  try {
    const result = await write(handle);
    await handle.sync();
    await fs.rename(partial, target);
    await syncFolder(folder);
    return result;
  } catch (error) {
    await fs.rm(partial, { force: true });
    const { code } = error as NodeJS.ErrnoException;
    if (/^E(NOSPC|DQUOT|FBIG|IO|PERM|ACCES|NAMETOOLONG)$/.test(code ?? '')) failed(error);
    throw error;
  } finally {
    await handle.close();
  }
}

/** Makes the new name outlast a power cut, where the file system can. The file is whole either way. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await fs.open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

function explain(what: string): (cause: unknown) => never {
  return (cause) => {
    throw new Error(`${what}: ${(cause as Error).message.replace(/^\w+: |,.*/g, '')}.`, { cause });
  };
}
