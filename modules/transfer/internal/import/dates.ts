const DAY_MS = 86_400_000;

/** Every day that the text could mean, in UTC: two for 03/04/2030, and none if it is no date. */
export function readingsOf(text: string): Date[] {
  // A workbook stores a date as the days since the end of 1899.
  if (/^\d{5}(\.\d+)?$/.test(text)) return [new Date((Math.floor(Number(text)) - 25_569) * DAY_MS)];

  const [a, b, c] = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?!\d)/.exec(text)?.slice(1).map(Number) ?? [];
  if (a === undefined || b === undefined || c === undefined) return namedDay(text);
  const year = c < 100 ? 2000 + c : c;
  return a > 999 ? dayOf(a, b, c) : [...dayOf(year, b, a), ...dayOf(year, a, b)];
}

function namedDay(text: string): Date[] {
  const time = /\p{L}{3}/u.test(text) && /\b\d{4}\b/.test(text) ? Date.parse(`${text} UTC`) : NaN;
  const date = new Date(Math.floor(time / DAY_MS) * DAY_MS);
  // `Date.parse` takes 30 February for a day in March.
  const lateDay = /(?<![\d:])(29|30|31)(?![\d:])/.exec(text)?.[1];
  return Number.isNaN(time) || (lateDay && date.getUTCDate() !== Number(lateDay)) ? [] : [date];
}

function dayOf(year: number, month: number, day: number): Date[] {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? [date] : [];
}
