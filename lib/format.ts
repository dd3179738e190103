const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** "2026-03-09" as "9 Mar 2026". No Date is involved, so no time zone can move it a day. */
export function formatDay(day: string): string {
  const [year, month, date] = day.slice(0, 10).split("-").map(Number);
  return `${date} ${MONTHS[(month ?? 1) - 1]} ${year}`;
}

/** For a day that begins and ends in UTC, as a licence's do. Elsewhere that is partly another day. */
export function formatUtcDay(day: string): string {
  return `${formatDay(day)} (UTC)`;
}

/** "2026-03" as "Mar 2026". */
export function formatMonth(month: string): string {
  return formatDay(`${month}-01`).slice("1 ".length);
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

const SINGULAR_ENDINGS: [RegExp, string][] = [
  [/people$/, "person"],
  [/children$/, "child"],
  [/\b(cookie|movie|tie|cache|niche)s$/, "$1"],
  [/\b(status|bonus|bus|campus|alias|hero)es$/, "$1"],
  [/\b(analy|diagno)ses$/, "$1sis"],
  [/\bquizzes$/, "quiz"],
  [/\bshelves$/, "shelf"],
  [/(?<!\bser|\bspec)ies$/, "y"],
  [/(ss|sh|ch|x)es$/, "$1"],
  [/(?<!s|\b(statu|serie|specie|new)|\b)s$/, ""],
];

/** "purchase orders" as "purchase order". What does not look plural is left as it is. */
export function singularOf(noun: string): string {
  const rule = SINGULAR_ENDINGS.find(([ending]) => ending.test(noun));
  return rule ? noun.replace(...rule) : noun;
}

/** "TENANT_ADMIN" as "Tenant admin". A name that someone chose is left as they wrote it. */
export function humanise(code: string): string {
  if (!/^[A-Z]+(_[A-Z]+)+$|^[A-Z]{4,}$/.test(code)) return code;
  return code.charAt(0) + code.slice(1).toLowerCase().replaceAll("_", " ");
}

/** In steps of 1,024, as quotas are usually set. */
export function formatBytes(bytes: number): string {
  const step = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 4);
  const amount = (bytes / 1024 ** step).toLocaleString("en", { maximumFractionDigits: 1 });
  return `${amount} ${["B", "KB", "MB", "GB", "TB"][step]}`;
}
