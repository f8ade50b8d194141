// npm run migration NAME: writes the next migration from what has changed in prisma/schema.
import fs from 'node:fs';
import path from 'node:path';
import { fail, progress } from '../cli/launcher/run.mjs';
import { nextMigrationFile } from './migration-file';
import { schemaDiff } from './schema-diff';

const name = process.argv.slice(2).join('_').toLowerCase().replaceAll('-', '_');
if (!/^\w+$/.test(name)) fail('Name the migration in letters and digits: npm run migration add_gift_cards');

const sql = await schemaDiff().catch(fail);
if (sql === undefined) fail("Prisma's schema engine is not installed and could not be downloaded.");

if (sql === '') {
  progress('The migrations already match the schema.');
} else {
  const file = nextMigrationFile(name);
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, sql);
  console.log(file);
}
