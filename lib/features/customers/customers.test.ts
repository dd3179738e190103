import { expect, test } from "vitest";
import { newMemberWith, newTenant } from "@/tests/support/accounts";
import { ok, outcome, statusOf, type Client } from "@/tests/support/api";
import { owner } from "@/tests/support/database";

const PATH = "/api/v1/customers";
const namesOf = (page: any) => page.data.map((customer: any) => customer.name);

async function create(api: Client, ...names: string[]) {
  for (const name of names) await ok(api.post(PATH, { name }));
}

test("a customer is created, read, changed and deleted, by either form of the path", async () => {
  const { api, slug } = await newTenant();
  const { status, body: created } = await api.post(PATH, {
    name: " Copper Kettle ",
    email: " Hi@Kettle.example",
    notes: "a\nb",
  });
  expect([status, created]).toEqual([
    201,
    {
      id: expect.any(String),
      name: "Copper Kettle",
      email: "hi@kettle.example",
      notes: "a\nb",
      createdAt: expect.stringMatching(/^\d{4}-.*Z$/),
      updatedAt: created.createdAt,
    },
  ]);
  const path = `/api/v2/${slug}/customers/${created.id}`;
  expect(await ok(api.get(path))).toEqual(created);
  expect(await ok(api.patch(path, { email: null }))).toMatchObject({
    name: "Copper Kettle",
    email: null,
    notes: "a\nb",
  });
  expect(await ok(api.patch(path, { name: "Kettle", notes: "" }))).toMatchObject({
    name: "Kettle",
    notes: null,
  });
  expect(await statusOf(api.patch(path, { name: "" }))).toBe(400);
  expect(await outcome(api.delete(path))).toEqual([204, ""]);
  expect(await statusOf(api.get(path))).toBe(404);
});

test("a change is in the audit log with its values", async () => {
  const { api } = await newTenant();
  const { id } = await ok(api.post(PATH, { name: "Old" }));
  await ok(api.patch(`${PATH}/${id}`, { name: "New" }));
  expect((await ok(api.get(`/api/v1/audit-events?resourceId=${id}`))).data).toMatchObject([
    { action: "update", payload: { name: "New" } },
    { action: "create", payload: { name: "Old" } },
  ]);
});

test("paging gives each row once, newest first, while rows come and go", async () => {
  const { api } = await newTenant();
  await create(api, "1", "2", "3", "4", "5", "6");
  const first = await ok(api.get(`${PATH}?limit=3`));
  await create(api, "7");
  await ok(api.delete(`${PATH}/${first.data[2].id}`));
  const second = await ok(api.get(`${PATH}?limit=3&cursor=${first.nextCursor}`));
  expect([namesOf(first), namesOf(second), second.nextCursor]).toEqual([
    ["6", "5", "4"],
    ["3", "2", "1"],
    null,
  ]);
});

test("a cursor works only unaltered, in the list and the tenant that gave it out", async () => {
  const [{ api }, other] = [await newTenant(), await newTenant()];
  await create(api, "1", "2");
  const { nextCursor } = await ok(api.get(`${PATH}?limit=1`));
  expect(await statusOf(api.get(`${PATH}?cursor=${nextCursor}`))).toBe(200);
  expect(await statusOf(api.get(`${PATH}?cursor=f${nextCursor.slice(1)}`))).toBe(400);
  expect(await statusOf(api.get(`/api/v1/audit-events?cursor=${nextCursor}`))).toBe(400);
  expect(await statusOf(other.api.get(`${PATH}?cursor=${nextCursor}`))).toBe(400);
});

test("search ignores case and accents in any script, and has no wildcards", async () => {
  const { api } = await newTenant();
  const hostile = `Robert'); DROP TABLE customers;-- <b>\\`;
  await create(api, "Café Möwe", "ОЛЬГА", "ΟΔΟΣ", "東京商事", "100% Tea", "Łódź", hostile);
  await ok(api.post(PATH, { name: "By mail", email: "orders@shöp.example" }));
  const expected = {
    "CAFE mow": ["Café Möwe"],
    ольга: ["ОЛЬГА"],
    οδός: ["ΟΔΟΣ"],
    lodz: ["Łódź"],
    京商: ["東京商事"],
    "%": ["100% Tea"],
    _: [],
    "\\": [hostile],
    "@SHOP": ["By mail"],
  };
  for (const [q, names] of Object.entries(expected)) {
    expect(namesOf(await ok(api.get(`${PATH}?${new URLSearchParams({ q })}`))), q).toEqual(names);
  }
});

test("the summary counts by week", async () => {
  const { api, tenantId } = await newTenant();
  await create(api, "0", "6", "8", "83", "400");
  await owner`update customers set created_at = (now() at time zone 'UTC' - name::int * interval '1 day') at time zone 'UTC' where tenant_id = ${tenantId}`;
  expect(await ok(api.get(`${PATH}/summary`))).toEqual({
    total: 5,
    addedByWeek: [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2],
  });
});

test("the audit log shows and finds a customer's values only with `customers:read`", async () => {
  const admin = await newTenant();
  await ok(admin.api.post("/api/v1/customers", { name: "Mill", notes: "Pays late" }));
  const seenWith = async (...permissions: string[]) => {
    const { api } = await newMemberWith(admin, "audit:read", ...permissions);
    const { data } = await ok(api.get("/api/v1/audit-events?resource=customers"));
    return [data[0].payload.notes, (await ok(api.get("/api/v1/audit-events?q=pays"))).data.length];
  };
  expect(await seenWith()).toEqual([undefined, 0]);
  expect(await seenWith("customers:read")).toEqual(["Pays late", 1]);
});
