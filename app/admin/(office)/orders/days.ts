import { addDays, Day, isTimeZone, startOfDay } from '@modules/settings';

/** The instants between which the days `from` to `to` lie, in a time zone. What cannot be read sets no limit. */
export function spanOf(
  from?: string,
  to?: string,
  zone = 'UTC',
): { placedFrom?: string; placedBefore?: string } {
  const start = (day: string | undefined, later: number) =>
    day && Day.safeParse(day).success
      ? startOfDay(addDays(day, later), isTimeZone(zone) ? zone : 'UTC').toISOString()
      : undefined;
  return { placedFrom: start(from, 0), placedBefore: start(to, 1) };
}
