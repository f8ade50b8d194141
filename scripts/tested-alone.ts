import fs from 'node:fs';
import { moduleNames } from './module-names';

/** Throws unless some test in each module's folder boots that module with no other. */
export function requireTestsAlone(): void {
  const untested = moduleNames().filter((name) => {
    const files = fs.readdirSync(`modules/${name}`, { recursive: true, encoding: 'utf8' });
    const boots = new RegExp(`^(?!\\s*//).*\\bbootAlone\\(\\s*${name}\\b`, 'm');
    return !files.some(
      (file) => file.endsWith('.test.ts') && boots.test(fs.readFileSync(`modules/${name}/${file}`, 'utf8')),
    );
  });
  if (untested.length === 0) return;
  const wanted = untested.map(
    (name) => `modules/${name} needs a test of its contract that calls bootAlone(${name}, …).`,
  );
  throw new Error(wanted.join('\n'));
}
