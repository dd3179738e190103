import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { newMember, newTenant, type Tenant } from "@/tests/support/accounts";
import { ok, outcome, statusOf } from "@/tests/support/api";
import { owner } from "@/tests/support/database";
import { newCustomer } from "./schemas";

const IMPORT = "/api/v1/customers/import";
const stored = ({ tenantId }: Tenant) =>
  owner`select name, email, notes from customers where tenant_id = ${tenantId} order by id`;

test("a preview stores nothing, and a file with one fault stores nothing either", async () => {
  const user = await newTenant();
  const file = 'Report\n\nName;Mail;Town\nA;a@example.com;X\n"B";nonsense;Y\n;c@example.com;Z\n';
  const rows = [
    { row: 5, fields: { email: "Must be an email address" } },
    { row: 6, fields: { name: "Required" } },
  ];
  expect(await ok(user.api.post(`${IMPORT}/preview`, file))).toMatchObject({
    headerRow: 3,
    columns: { name: 0, email: 1 },
    rowCount: 1,
    faults: rows,
  });
  expect(await outcome(user.api.post(IMPORT, file))).toMatchObject([400, { rows }]);
  expect(await stored(user)).toEqual([]);
  expect(await ok(user.api.post(`${IMPORT}?name=Town&email=`, file))).toEqual({ imported: 3 });
  expect(await statusOf((await newMember(user, "Viewer")).api.post(IMPORT, file))).toBe(403);
});

test("an address book's export is stored, with addresses in any script, and what is left out is told", async () => {
  const user = await newTenant();
  const file =
    "First Name,Last Name,Email,Owner\nIda,Berg,Bu\u0308ro@Mühle.example,al@example.com\n";
  const warnings = ['Left out: 1 email address in "Owner".'];
  expect(await ok(user.api.post(`${IMPORT}/preview`, file))).toMatchObject({
    columns: { name: 0, email: 2 },
    sources: { name: [[0, 1], [2]], email: [[2]] },
    warnings,
  });
  expect(await ok(user.api.post(IMPORT, file))).toEqual({ imported: 1, warnings });
  await ok(user.api.post(`${IMPORT}?name=Last+Name,1&email=`, file));
  expect(await stored(user)).toEqual([
    { name: "Ida Berg", email: "büro@mühle.example", notes: null },
    { name: "Berg Ida", email: null, notes: null },
  ]);
});

test("100,000 rows go in and come out, and one more is 413, as is a file past the size", async () => {
  const user = await newTenant();
  const file = `name\n${Array.from({ length: 100_000 }, (_, index) => `N${index}\n`).join("")}`;
  for (const tooMuch of [`${file}more\n`, `${file}"more"\n`, new Uint8Array(51 * 1024 * 1024)]) {
    expect(await statusOf(user.api.post(IMPORT, tooMuch))).toBe(413);
  }
  expect(await ok(user.api.post(IMPORT, file))).toEqual({ imported: 100_000 });
  const lines = (await ok(user.api.get("/api/v1/customers/export"))).trimEnd().split("\r\n");
  expect([lines.length, lines[1], lines.at(-1)]).toEqual([100_001, '"N0",,', '"N99999",,']);
  await owner`delete from customers where tenant_id = ${user.tenantId}`;
});

test("no exported cell is a formula, and importing an export gives back the same values", async () => {
  const piece = fc.constantFrom(
    ..."=+-@'\",; \t\n\r\\",
    "name",
    "sep=;",
    "é",
    "😀",
    "＝",
    "1",
    "\ufeff",
  );
  const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
  const email = fc.constantFrom("", "=a@example.com", "'+b@bücher.example");
  const samples = fc.sample(fc.record({ name: text, email, notes: text }), {
    seed: 7,
    numRuns: 1500,
  });
  const valid = samples.flatMap((sample) => newCustomer.safeParse(sample).data ?? []);
  const [from, to] = [await newTenant(), await newTenant()];
  await owner`insert into customers ${owner(valid.map((row) => ({ ...row, tenant_id: from.tenantId })))}`;

  const { body, headers } = await from.api.get("/api/v1/customers/export");
  expect(headers.get("content-disposition")).toMatch(/^attachment; filename="customers-.*\.csv"/);
  expect(
    parse(body)
      .flat()
      .filter((cell: string) => /^[=+\-@]/.test(cell)),
  ).toEqual([]);
  expect(await ok(to.api.post(IMPORT, body))).toEqual({ imported: valid.length });
  expect(await stored(to)).toEqual(await stored(from));
});
