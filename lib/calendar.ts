/** A calendar day in UTC, as `YYYY-MM-DD`. Days compare correctly as strings. */
export type Day = string;

const DAY_MS = 86_400_000;

export function dayOf(instant: Date = new Date()): Day {
  return instant.toISOString().slice(0, 10);
}

export function addDays(day: Day, days: number): Day {
  return dayOf(new Date(Date.parse(day) + days * DAY_MS));
}

/** The first instant of a day in a zone. It is searched for, as a change of clocks can skip midnight. */
export function startOfDay(day: Day, timeZone = "UTC"): Date {
  const format = new Intl.DateTimeFormat("en", { timeZone });
  const hasBegun = (time: number) => {
    const parts = format.formatToParts(time).map(({ type, value }) => [type, Number(value)]);
    const local = Object.fromEntries(parts) as Record<"year" | "month" | "day", number>;
    return Date.UTC(local.year, local.month - 1, local.day) >= Date.parse(day);
  };
  let [before, start] = [Date.parse(day) - DAY_MS, Date.parse(day) + DAY_MS];
  while (start - before > 1) {
    const middle = Math.floor((before + start) / 2);
    if (hasBegun(middle)) start = middle;
    else before = middle;
  }
  return new Date(start);
}

export function daysBetween(from: Day, to: Day): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

/**
 * The last day of a term of whole months: the day before the same date. Where the last month has
 * no such date, as after 31 January or 29 February, it is that month's last day.
 */
export function lastDayOfTerm(start: Day, months: number): Day {
  const first = new Date(start);
  const [year, month] = [first.getUTCFullYear(), first.getUTCMonth() + months];
  const dayBefore = Date.UTC(year, month, first.getUTCDate() - 1);
  const endOfMonth = Date.UTC(year, month + 1, 0);
  return dayOf(new Date(Math.min(dayBefore, endOfMonth)));
}
