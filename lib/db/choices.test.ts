import { sql } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { newTenant, type Tenant } from "@/tests/support/accounts";
import { readAsTenant, withTenantTx } from ".";
import { permissions } from "../features/roles/table";
import { parseInput } from "../http/input";
import { columnFrom, sortBy } from "./choices";
import { ownRows } from "./rows";

const sortable = {
  ...permissions,
  description: sql`nullif(description, '')`,
  size: sql`length(name)`,
};
const input = z.object({
  sort: sortBy(sortable, ["description", "size"]),
  show: columnFrom(permissions, ["name", "description"], "name"),
});

let a: Tenant;
beforeAll(async () => {
  a = await newTenant();
  for (const [name, description] of [
    ["p:one", "b"],
    ["p:none", ""],
    ["p:three", "a"],
    ["p:second", "b"],
  ])
    await withTenantTx(a, (tx) => tx.insert(permissions).values({ name, description }));
});

test.each([
  [{ sort: "description" }, ["p:three", "p:one", "p:second", "p:none"]],
  [{ sort: "-description" }, ["p:second", "p:one", "p:three", "p:none"]],
  [{ sort: "size", show: "description" }, ["b", "", "a", "b"]],
  [{}, ["p:second", "p:three", "p:none", "p:one"]],
])("%j orders by the choice, with nulls last, and then by id", async (query, expected) => {
  const { sort, show } = parseInput(input, query);
  const rows = await readAsTenant(a, (tx) =>
    tx
      .select({ show })
      .from(permissions)
      .where(ownRows(permissions))
      .orderBy(...sort),
  );
  expect(rows.map((row) => row.show)).toEqual(expected);
});

test.each(["tenantId", "__proto__", "constructor", "--size", "size; select 1", "", ["size"]])(
  "%j is 400 at the field, with the choices",
  (name) => {
    const fields = {
      sort: "Must be one of description, -description, size, -size",
      show: "Must be one of name, description",
    };
    expect(() => parseInput(input, { sort: name, show: name })).toThrow(
      expect.objectContaining({ status: 400, body: expect.objectContaining({ fields }) }),
    );
  },
);

test("a fallback stands in for a missing choice, and OpenAPI lists them all", () => {
  const sort = sortBy(permissions, ["name"], "-name");
  expect(sort.parse(undefined)).toEqual(sort.parse("-name"));
  expect(sort.parse(undefined)).not.toEqual(sort.parse("name"));
  expect(z.toJSONSchema(sort, { io: "input" })).toMatchObject({ enum: ["name", "-name"] });
  expect(columnFrom(permissions, ["name"]).safeParse(undefined).success).toBe(false);
});
