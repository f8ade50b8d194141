import { expect, test } from 'vitest';
import { addDays, dayAt, startOfDay } from '..';

test.each([
  ['2026-01-15', 'Asia/Kathmandu', '2026-01-14T18:15'],
  ['2026-01-15', 'Pacific/Kiritimati', '2026-01-14T10:00'],
  ['2026-03-30', 'Europe/Paris', '2026-03-29T22:00'],
  // Midnight is skipped, comes twice, and is put off by an hour.
  ['2024-09-08', 'America/Santiago', '2024-09-08T04:00'],
  ['2024-11-03', 'America/Havana', '2024-11-03T04:00'],
  ['2024-04-07', 'America/Santiago', '2024-04-07T04:00'],
])('%s begins in %s at %s', (day, zone, instant) => {
  const start = startOfDay(day, zone);
  expect(start.toISOString()).toBe(`${instant}:00.000Z`);
  expect([dayAt(+start - 1, zone), dayAt(+start, zone)]).toEqual([addDays(day, -1), day]);
});
