import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { LIMITS } from "@/lib/http/rate-limit";
import {
  ageSessions,
  browserOf,
  newMemberWith,
  newTenant,
  withScopes,
} from "@/tests/support/accounts";
import { ok, outcome, statusOf, type Client } from "@/tests/support/api";
import { owner, whileLogIsBroken } from "@/tests/support/database";

const PATH = "/api/v1/audit-events/export";

const exported = async (api: Client, query = ""): Promise<any[]> =>
  parse(await ok(api.get(`${PATH}?${query}`)), { columns: true, bom: true });

test("a file has all that the filters find, newest first and as text, and its export is recorded", async () => {
  const [admin, other] = [await newTenant(), await newTenant()];
  await owner`
    insert into audit_events (tenant_id, actor_kind, actor_email, action, resource, payload)
    select ${admin.tenantId}, 'user', '=1+1@example.com', 'create', 'workspaces',
      jsonb_build_object('name', 'Café, "' || n || e'"\n') from generate_series(1, 2001) n returning true`;

  const rows = await exported(admin.api, "resource=workspaces&q=cafe");
  const ids = rows.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)].sort().reverse());
  expect(rows.map(({ payload }) => JSON.parse(payload).name)).toContain('Café, "7"\n');
  expect([rows.length, rows[0].actorEmail]).toEqual([2001, "'=1+1@example.com"]);
  expect(await exported(other.api, "resource=workspaces")).toEqual([]);
  expect(await exported(admin.api, "to=2001-01-01")).toEqual([]);

  const { data } = await ok(admin.api.get("/api/v1/audit-events?action=export"));
  expect(data.map(({ actorId, payload }: any) => [actorId, payload])).toEqual([
    [admin.userId, { to: "2001-01-01", isSearch: false }],
    [admin.userId, { resource: "workspaces", isSearch: true }],
  ]);
  expect(await whileLogIsBroken(() => statusOf(admin.api.get(PATH)))).toBe(500);
  expect(await outcome(admin.api.get(`${PATH}?from=soon`))).toMatchObject([
    400,
    { fields: { from: expect.any(String) } },
  ]);
});

test("it holds only the values that its reader may see", async () => {
  const admin = await newTenant();
  await ok(admin.api.post("/api/v1/roles", { name: "Merger", permissions: [] }));
  expect(await exported(admin.api, "q=merger")).toMatchObject([
    { payload: expect.stringContaining('"name":"Merger"'), valuesWithheld: "false" },
  ]);
  const auditor = await newMemberWith(admin, "audit:read");
  for (const api of [auditor.api, await withScopes(admin, "read:audit-events")]) {
    expect(await exported(api, "q=merger")).toEqual([]);
    expect(await exported(api, "resource=roles")).toMatchObject(
      Array(2).fill({ payload: "{}", valuesWithheld: "true" }),
    );
    expect(await ok(api.get(PATH))).not.toMatch(/merger/i);
  }
  expect(await statusOf((await withScopes(admin, "read:users")).get(PATH))).toBe(403);
});

test("an old browser gets none, and a tenant only so many", async () => {
  const admin = await newTenant();
  const old = await browserOf(admin.email);
  await ok(old.get(PATH));
  await ageSessions(admin, "2 hours");
  expect(await outcome(old.get(PATH))).toEqual([403, { error: "RECENT_SIGN_IN_REQUIRED" }]);
  for (let made = 1; made < LIMITS.auditExports.points; made++) await ok(admin.api.get(PATH));
  expect(await statusOf(admin.api.get(PATH))).toBe(429);
});
