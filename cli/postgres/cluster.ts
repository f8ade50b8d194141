import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { handOver } from './account';
import { binariesFor } from './binaries';
import type { Home } from './home';

/** PostgreSQL gets none of our environment: PG* variables and missing locales would lead it astray. */
export const serverEnvironment = { LC_ALL: 'C', TZ: 'UTC', NODE_ENV: 'production' } as const;

/** Makes the cluster under another name and then renames it, so a killed initdb leaves no half of one. */
export async function ensureCluster(home: Home): Promise<void> {
  if (fs.existsSync(home.cluster)) return;
  const draft = fs.mkdtempSync(path.join(home.folder, 'draft-'));
  fs.writeFileSync(home.password, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  handOver(home.account, draft);
  handOver(home.account, home.password);

  const initdb = path.join(binariesFor(home), 'initdb');
  const access = ['--username=postgres', '--auth=scram-sha-256', `--pwfile=${home.password}`];
  const text = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  try {
    const options = { ...home.account, cwd: '/', env: serverEnvironment };
    await promisify(execFile)(initdb, [`--pgdata=${draft}`, ...access, ...text, ...wordRules()], options);
  } catch (cause) {
    const { stderr, message } = cause as Error & { stderr?: string };
    throw new Error(`Cannot create the database in ${home.folder}: ${stderr || message}`, { cause });
  }
  fs.renameSync(draft, home.cluster);
  flush(home.folder);

  for (const name of fs.readdirSync(home.folder).filter((entry) => entry.startsWith('draft-'))) {
    fs.rmSync(path.join(home.folder, name), { recursive: true, force: true, maxRetries: 10 });
  }
}

/** Text search and pg_trgm ask the C library what a letter is, so it too must know UTF-8. */
function wordRules(): string[] {
  return [`--lc-ctype=${process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'}`];
}

function flush(folder: string): void {
  const descriptor = fs.openSync(folder, 'r');
  fs.fsyncSync(descriptor);
  fs.closeSync(descriptor);
}
