import { z } from 'zod';

const DAY_MS = 86_400_000;
const DAY = 'Enter a day from 1970 on, such as 2030-12-31.';

export const Day = z.iso.date({ error: DAY }).refine((day) => day >= '1970' && day < '9999', DAY);

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The day that it is in a time zone at an instant. */
export function dayAt(instant: number, timeZone: string): string {
  return new Date(instant + offsetAt(instant, timeZone)).toISOString().slice(0, 10);
}

/** A day's first instant. Where the clocks change at midnight, that may come twice or not at all. */
export function startOfDay(day: string, timeZone: string): Date {
  const inUtc = Date.parse(day);
  const candidates = [-DAY_MS, DAY_MS].map((shift) => inUtc - offsetAt(inUtc + shift, timeZone));
  const earliest = Math.min(...candidates);
  return new Date(dayAt(earliest, timeZone) >= day ? earliest : Math.max(...candidates));
}

/** A bare offset is none: it would not follow the clocks. */
export function isTimeZone(name: string): boolean {
  try {
    return /^[a-z]/i.test(clockIn(name).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

function offsetAt(instant: number, timeZone: string): number {
  const [, sign, hours = 0, minutes = 0] =
    /GMT([+-])(\d\d):(\d\d)/.exec(clockIn(timeZone).format(instant)) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

// A clock is slow to make, and a year's days ask for the same one.
let latest: { timeZone: string; clock: Intl.DateTimeFormat } | undefined;

function clockIn(timeZone: string): Intl.DateTimeFormat {
  if (latest?.timeZone !== timeZone)
    latest = { timeZone, clock: new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }) };
  return latest.clock;
}
