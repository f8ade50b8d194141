// What Linux says of a process.
import fs from 'node:fs';

export function megabytesOf(pids: number[]): number {
  const kibibytes = [...new Set(pids)].map(
    (pid) => /^Pss: +(\d+)/m.exec(readProc(`${pid}/smaps_rollup`))?.[1] ?? 0,
  );
  return (kibibytes.reduce<number>((sum, each) => sum + Number(each), 0) * 1024) / 1e6;
}

export function parentOf(pid: number): number {
  return statOf(pid)[1] ?? NaN;
}

/** With the time of their children that have ended. A tick is 10 ms. */
export function processorMsOf(pids: number[]): number {
  return pids.flatMap((pid) => statOf(pid).slice(11, 15)).reduce((sum, ticks) => sum + ticks * 10, 0);
}

function statOf(pid: number): number[] {
  return readProc(`${pid}/stat`).replace(/.*\) /, '').split(' ').map(Number);
}

/** Empty for a process that has just ended, such as a worker of autovacuum. */
function readProc(file: string): string {
  try {
    return fs.readFileSync(`/proc/${file}`, 'utf8');
  } catch (error) {
    if (fs.existsSync(`/proc/${parseInt(file)}`)) throw error;
    return '';
  }
}
