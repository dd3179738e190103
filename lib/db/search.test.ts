import { domainToASCII, domainToUnicode } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { migrate } from "@/scripts/migrate/migrate";
import { connect, connectPastRls, emptyDatabase, owner } from "@/tests/support/database";

async function finds(q: string, stored: string): Promise<boolean> {
  const [{ isFound }] =
    await owner`select strpos(bulkhead.fold(${stored}), bulkhead.fold(${q})) > 0 as "isFound"`;
  return isFound;
}

test.each([
  ["lodz", "Łódź"],
  ["GIESSEN", "Gießen"],
  ["strasse", "STRAẞE"],
  ["aeroskobing", "Ærøskøbing"],
  ["thordur", "Þórður"],
  ["coeur", "Cœur"],
  ["diyarbakir istanbul", "Diyarbakır İSTANBUL"],
  ["da nang", "Đà Nẵng"],
  ["hamrun", "Ħamrun"],
  ["gence", "Gəncə"],
  ["dan ewe", "Ɗan Ɛwɛ"],
  ["collegi", "Coŀlegi"],
  ["L'Aquila", "L’Aquila"],
  ["o`neil d´arcy", "O’Neil D'Arcy"],
  ["o'zbek", "Oʻzbek"],
  ['"nord"-sud', "„Nord“–Süd"],
  ["buchhandel", "Buch\u00adhandel"],
  ["οδοσ", "ΟΔΌΣ"],
  ["елка казак", "Ёлка Қазақ"],
  ["اسوان", "أسوان"],
  ["محمد", "مُحَمَّـد"],
  ["فاطمه مصطفي", "فاطمة مصطفى"],
  ["علي كريمي", "علی کریمی"],
  ["میخواهم", "می\u200cخواهم"],
  ["2026", "۲۰۲۶"],
  ["שלומ", "שָׁלוֹם"],
  ['בע"מ', "בע״מ"],
  ["ܫܠܡܐ", "ܫܠܳܡܳܐ"],
  ["जरा चांद", "ज़रा चाँद"],
  ["അവന്\u200d", "അവൻ"],
  ["เชียงใหม", "เชียงใหม่"],
  ["がす", "ｶﾞｽ"],
  ["葛飾", "葛\u{e0100}飾"],
  ["info@mühle.рф", "info@xn--mhle-0ra.xn--p1ai"],
  ["XN--MHLE-0RA", "Mühle"],
])("%s and %s find each other", async (one, other) => {
  expect([await finds(one, other), await finds(other, one)]).toEqual([true, true]);
});

test.each([
  ["कम", "काम"],
  ["กน", "กิน"],
  ["ハス", "バス"],
  ["حبر", "خبر"],
])("%s is another word than %s", async (q, stored) => {
  expect(await finds(q, stored)).toBe(false);
});

test("Punycode is read as Node.js reads it, and no text that looks like it is an error", async () => {
  const sample = (letters: string, maxLength: number) =>
    fc.sample(fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength }), {
      seed: 3,
      numRuns: 500,
    });
  const read = async (texts: string[]) => {
    const rows = await owner`select bulkhead.unicode_domains(text) as text
      from json_array_elements_text(${JSON.stringify(texts)}::text::json) text`;
    return rows.map(({ text }) => text);
  };
  const domains = sample("ab1üßжя東京한😀", 12).map((label) => domainToASCII(`${label}.example`));
  expect(await read(domains)).toEqual(domains.map((domain) => domainToUnicode(domain)));
  expect(await read(sample("az09-9", 70).map((code) => `xn--${code}`))).toHaveLength(500);
});

test("a new fold reaches the stored rows of any table, while that table is read and written", async () => {
  const urls = await emptyDatabase();
  await migrate(urls.ownerUrl, urls.appUrl);
  const [sql, writer, asOwner] = [
    connectPastRls(urls),
    connectPastRls(urls),
    connect(urls.ownerUrl),
  ];
  const [{ fold }] = await sql`select pg_get_functiondef('bulkhead.fold'::regproc) as fold`;
  await asOwner`create or replace function bulkhead.fold(value text) returns text language sql immutable return lower(value)`;
  await asOwner`create table "Towns" (land text, id int, "its name" text, primary key (land, id),
    search text generated always as (bulkhead.fold("its name")) stored)`;
  await sql`insert into "Towns" select 'l''' || n % 3, n, case when n % 2 = 0 then 'Łódź' else 'Bonn' end
    from generate_series(1, 5000) n`;
  await sql`insert into tenants (slug, name, kind, admin_email) values ('a', 'Gießen', 'TEAM', 'a@example.com')`;
  await migrate(urls.ownerUrl, urls.appUrl);
  const untouched = () => sql`select distinct xmin::text from "Towns" where search = 'bonn'`;
  const before = await untouched();

  // A lock on the whole table would wait for this transaction, and keep out the write below.
  await writer`begin`;
  await writer`insert into "Towns" values ('a', 0, 'Łódź')`;
  await asOwner.unsafe(fold);
  const migration = migrate(urls.ownerUrl, urls.appUrl);
  const waiting = () => sql`select from pg_stat_activity
    where datname = current_database() and query like '%virtualtransaction%' and pid <> pg_backend_pid()
      and exists (select from pg_locks where pg_locks.pid = pg_stat_activity.pid and locktype = 'advisory')`;
  await expect.poll(waiting).toHaveLength(1);
  await sql`insert into "Towns" values ('b', 0, 'Łódź')`;
  await writer`commit`;
  await migration;

  expect(await sql`select search, count(*)::int from "Towns" group by 1 order by 1`).toEqual([
    { search: "bonn", count: 2500 },
    { search: "lodz", count: 2502 },
  ]);
  expect(await untouched()).toEqual(before);
  expect(await sql`select search from tenants`).toEqual([{ search: "giessen a a@example.com " }]);
});
