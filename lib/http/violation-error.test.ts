import { eq, sql } from "drizzle-orm";
import { integer, numeric, text, uuid, varchar } from "drizzle-orm/pg-core";
import { beforeAll, describe, expect, test } from "vitest";
import { newTenant, type Tenant } from "@/tests/support/accounts";
import { CITUS_URL, superuser } from "@/tests/support/database";
import { callRoute, ownRoute } from "@/tests/support/own-route";
import { withTenantTx, type Tx } from "../db";
import { sendWithNext } from "../db/client";
import { insertRow } from "../db/insert-row";
import { tenantTable } from "../db/tables";
import { answerTo } from "./to-http-error";

const bookings = tenantTable("bookings", {
  roomCode: varchar("room_code", { length: 4 }),
  guestName: text("guest_name"),
  partySize: integer("party_size"),
  price: numeric("price", { precision: 4, scale: 2 }),
  nights: text("nights"),
  followsId: uuid("follows_id"),
  laterId: uuid("later_id"),
  projectId: uuid("project_id"),
});

let a: Tenant, b: Tenant, first: string;
const run = (work: (tx: Tx) => PromiseLike<unknown>, who = a) =>
  callRoute(
    ownRoute((caller) => withTenantTx(caller, work).then(() => "done")),
    who,
  );
const add = (values: object) => (tx: Tx) => tx.insert(bookings).values(values);
const change = (values: object) => (tx: Tx) =>
  tx.update(bookings).set(values).where(eq(bookings.id, first));
const refusal = (status: number, field: string, message: string) => [
  status,
  { error: `${field}: ${message}`, fields: { [field]: message } },
];

describe.skipIf(CITUS_URL)("on a table of the team's", () => {
  beforeAll(async () => {
    [a, b] = [await newTenant(), await newTenant()];
    const tenant = "nullif(current_setting('app.current_tenant_id', true), '')::uuid";
    await superuser.unsafe(`create table bookings (
      tenant_id uuid not null default ${tenant}, id uuid not null default bulkhead.new_id(),
      created_at timestamptz not null default now(), room_code varchar(4),
      guest_name text not null default gen_random_uuid(), party_size int check (party_size > 0),
      price numeric(4, 2), nights int4range, follows_id uuid, later_id uuid, project_id uuid,
      primary key (tenant_id, id), unique (tenant_id, room_code), exclude using gist (nights with &&),
      foreign key (tenant_id, follows_id) references bookings,
      foreign key (tenant_id, later_id) references bookings deferrable initially deferred,
      constraint bookings_project_fk foreign key (tenant_id, project_id) references bookings);
      create unique index on bookings (tenant_id, lower(guest_name));
      alter table bookings enable row level security, force row level security;
      create policy tenant on bookings using (tenant_id = ${tenant});
      grant all on bookings to bulkhead_tenant`);
    const values = { roomCode: "A1", guestName: "Ada", nights: "[1,5)", partySize: 2 };
    first = (await withTenantTx(a, () => insertRow(bookings, values))).id;
    await withTenantTx(a, add({ projectId: first }));
    return () => superuser`drop table bookings`;
  });

  const nowhere = crypto.randomUUID();
  test.each([
    [409, "roomCode", "Is already in use", "A1", "A2"],
    [409, "guestName", "Is already in use", "ADA", "Bob"],
    [409, "nights", "Clashes with one that exists", "[4,6)", "[5,6)"],
    [400, "followsId", "Does not exist", nowhere, null],
    [400, "laterId", "Does not exist", nowhere, null],
    [400, "partySize", "Is not allowed", 0, 1],
    [400, "guestName", "Required", null, "Cy"],
    [400, "roomCode", "Is too long", "ABCDE", "😀😀😀😀"],
    [400, "partySize", "Is out of range", 2 ** 31, 2 ** 31 - 1],
    [400, "price", "Is out of range", "99.995", "99.99"],
  ])("%i at %s: %s", async (status, field, message, bad, good) => {
    const values = { price: "1", partySize: 1, [field]: bad };
    const { id } = await withTenantTx(a, () => insertRow(bookings, {}));
    for (const work of [
      add(values),
      add([{ price: "2" }, values]),
      () => insertRow(bookings, values),
      (tx: Tx) => tx.update(bookings).set(values).where(eq(bookings.id, id)),
    ])
      expect(await run(work)).toEqual(refusal(status, field, message));
    expect(await run(add({ [field]: good }))).toEqual([200, "done"]);
  });

  test("another tenant's row looks like none", async () => {
    expect(await run(add({ followsId: first }), b)).toEqual(
      refusal(400, "followsId", "Does not exist"),
    );
    expect(await run(add({ roomCode: "A1" }), b)).toEqual([200, "done"]);
  });

  test("a vanished project is 404, and a row that is still referred to is 409", async () => {
    expect(await run(add({ projectId: nowhere }))).toEqual([404, { error: "not found" }]);
    expect(await run((tx) => tx.delete(bookings).where(eq(bookings.id, first)))).toEqual(
      refusal(409, "id", "Is still in use"),
    );
  });

  test.each([
    ["A1", refusal(409, "roomCode", "Is already in use")],
    ["ABCDE", refusal(400, "roomCode", "Is too long")],
  ])(
    "%s is refused also when it travels with a later statement, or the commit",
    async (code, answer) => {
      const defer = () => sendWithNext('insert into "bookings" ("room_code") values ($1)', [code]);
      expect(await run(defer)).toEqual(answer);
      expect(await run((tx) => defer().then(() => tx.$count(bookings)))).toEqual(answer);
    },
  );

  test("an overflow is the caller's in a write or a filter, and the server's in a sum", async () => {
    expect(await run(change({ partySize: sql`party_size * 2000000000` }))).toEqual([
      400,
      { error: "a value: Is out of range", fields: {} },
    ]);
    expect(await run((tx) => tx.$count(bookings, eq(bookings.partySize, 2 ** 40)))).toEqual(
      refusal(400, "partySize", "Is out of range"),
    );
    const sum = sql`select (sum(party_size) * 2000000000)::int from bookings`;
    expect(await run((tx) => tx.execute(sum))).toEqual([500, { error: "internal" }]);
  });
});

test.each([
  [
    "23505",
    'duplicate key value violates unique constraint "users_email_key_102008"',
    409,
    "email",
  ],
  [
    "23514",
    'new row for relation "users_102008" violates check constraint "users_status_known"',
    400,
    "status",
  ],
  [
    "23502",
    'null value in column "role_id" of relation "users_102008" violates not-null constraint',
    400,
    "roleId",
  ],
  [
    "23503",
    'insert or update on table "users_1" violates foreign key constraint "users_role_fk_1"',
    400,
    "roleId",
  ],
])("the message alone will do, as Citus gives it for %s", async (code, message, status, field) => {
  const answer = await answerTo(Object.assign(new Error(message), { code }));
  expect([answer.status, Object.keys(answer.body.fields!)]).toEqual([status, [field]]);
});

test("the status stands when the fields cannot be looked up", async () => {
  // PostgreSQL refuses a name with a NUL in it, so the lookup fails.
  const message = 'duplicate key value violates unique constraint "users\0"';
  const { status, body } = await answerTo(Object.assign(new Error(message), { code: "23505" }));
  expect([status, body.fields]).toEqual([409, {}]);
});
