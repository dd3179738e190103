import { jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { newTenant } from "@/tests/support/accounts";
import { DENIED, sqlState } from "@/tests/support/database";
import { withTenantTx } from ".";
import { auditEvents } from "../features/audit/table";
import { insertRow } from "./insert-row";
import { getRow } from "./rows";

const event = { actorKind: "system", action: "test", resource: "tests" } as const;

test("it stores and returns what Drizzle's own insert does, whichever fields are given", async () => {
  const [a, b] = [await newTenant(), await newTenant()];
  const createdAt = new Date("2020-01-02T03:04:05.678Z");
  for (const more of [
    {},
    { actorEmail: null },
    { actorEmail: "a'$1" },
    { payload: { list: [1] } },
  ]) {
    const values = { ...event, ...more, createdAt, resourceId: undefined };
    await withTenantTx(a, async (tx) => {
      const row = await insertRow(auditEvents, values);
      const [usual] = await tx.insert(auditEvents).values(values).returning();
      expect(row).toEqual({ ...usual, id: row.id });
      expect(await getRow(auditEvents, row.id)).toEqual(row);
    });
  }
  const asOther = () => insertRow(auditEvents, { ...event, tenantId: b.tenantId });
  expect(await sqlState(withTenantTx(a, asOther))).toBe(DENIED);
});

test("a default that code computes is computed for each row", async () => {
  let made = 0;
  const numbered = pgTable("audit_events", {
    tenantId: uuid("tenant_id"),
    actorKind: text("actor_kind"),
    resource: text("resource"),
    action: text("action").$defaultFn(() => `number ${++made}`),
    payload: jsonb("payload"),
  });
  const a = await newTenant();
  const add = () =>
    insertRow(numbered, { tenantId: a.tenantId, actorKind: "system", resource: "tests" });
  const rows = await withTenantTx(a, async () => [await add(), await add()]);
  expect(rows.map(({ action }) => action)).toEqual(["number 1", "number 2"]);
});
