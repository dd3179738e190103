// What needs no cluster. The rest is in tests/citus.
import { foreignKey, uuid } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { citusFraming } from "@/lib/db/citus";
import { declarationOf } from "@/lib/db/declarations";
import { userTable } from "@/lib/db/tables";
import { workspaces } from "@/lib/features/workspaces/table";
import { declarations } from "@/tests/contract/samples";
import { CITUS_URL } from "@/tests/support/database";
import { distribute } from "./distribute";
import { placementsOf } from "./placement";
import { flattenedPolicies } from "./policies";
import { statementsOf } from "./statements";

test("a table's place follows from its scope", () => {
  const places = placementsOf(declarations).map(({ name, shardColumn }) => [name, shardColumn]);
  expect(Object.fromEntries(places)).toMatchObject({
    audit_events: "tenant_id",
    tasks: "tenant_id",
    tenants: null,
    users: null,
    roles: null,
    sessions: null,
    system_lock: null,
    rate_limits: "key",
  });
});

test("a copied table's key to a sharded one is refused", () => {
  const pins = userTable(
    "pins",
    { workspaceId: uuid("workspace_id") },
    {
      constraints: (t) => [
        foreignKey({
          name: "pinned",
          columns: [t.tenantId, t.workspaceId],
          foreignColumns: [workspaces.tenantId, workspaces.id],
        }),
      ],
    },
  );
  expect(() => placementsOf([...declarations, { ...declarationOf(pins)!, name: "pins" }])).toThrow(
    "cannot keep its foreign key pinned to workspaces",
  );
});

test("a narrower scope needs no restrictive policy on Citus", () => {
  const all = declarations.flatMap(flattenedPolicies);
  expect(all.filter(({ isPermissive }) => !isPermissive)).toEqual([]);

  const policies = flattenedPolicies(declarations.find(({ name }) => name === "sessions")!);
  expect(Object.fromEntries(policies.map(({ name, using }) => [name, using]))).toMatchObject({
    tenant: expect.stringMatching(/^\(tenant_id = .*\) and \(user_id = .*\)$/),
    staff: expect.stringMatching(/^\(true\) and \(user_id = .*\)$/),
    custodian: expect.not.stringContaining("user_id"),
    user: "false",
  });
});

test.each([
  [true, 'insert into "users" ("name") values ($1)'],
  [true, 'update "users" set "name" = $1'],
  [true, "with gone as (delete from only public.users where true) select"],
  [true, 'select "id" from "users" where "id" = $1 for no key update'],
  [false, 'select "id" from "users"'],
  [false, 'insert into "users_notes" ("text") values ($1)'],
  [false, 'select "id" from "webhooks" for key share'],
])("waiting its turn for the reference tables is %s for: %s", (waits, text) => {
  expect(citusFraming(["tenants", "users"]).beforeStatement(text).length > 0).toBe(waits);
});

test("a migration is cut at its own semicolons only", () => {
  const statements = [
    `comment on table "a;b" is 'it''s; -- not over'`,
    "do $body$ begin perform $$;$$; end $body$",
    "select E'\\';'",
  ];
  expect(statementsOf(`-- it's; a remark\n${statements.join("; /* ; */\n")} -- end`)).toEqual(
    statements,
  );
  expect(
    statementsOf("create policy p on t using (f('is null') is not null or a is null)"),
  ).toEqual([
    "create policy p on t using (f('is null') is distinct from null or a is not distinct from null)",
  ]);
});

test.skipIf(CITUS_URL)("a database without Citus is told so", async () => {
  await expect(distribute(process.env.TEST_OWNER_URL!, process.env.DATABASE_URL!)).rejects.toThrow(
    "This database has no Citus",
  );
});
