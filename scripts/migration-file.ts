import fs from 'node:fs';
import path from 'node:path';
import { MIGRATIONS } from '../cli/migrate';

/** Where the next migration goes. Its number is the time, unless one from a faster clock would then sort after it. */
export function nextMigrationFile(name: string): string {
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14));
  const number = Math.max(
    now,
    ...fs.readdirSync(MIGRATIONS).map((entry) => (Number.parseInt(entry) || 0) + 1),
  );
  return path.relative('.', path.join(MIGRATIONS, `${number}_${name}`, 'migration.sql'));
}
