import { expect, test } from "vitest";
import { withTenantTx } from "@/lib/db";
import {
  ageSessions,
  browserOf,
  changeAddress,
  newEmail,
  newMember,
  newMemberWith,
  newStaff,
  newTenant,
  openToDomain,
  withScopes,
  type Tenant,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf, type Client } from "@/tests/support/api";
import { DENIED, earlier, owner, sqlState, whileLogIsBroken } from "@/tests/support/database";
import { eraseNextUser } from "../deletion/erase-user";
import { mayJoinByDomain } from "../invitations/by-domain";
import { BATCH, pruneAuditLogJob } from "./prune-job";
import { auditEvents } from "./table";

const keep = (api: Client, auditRetentionDays: unknown) =>
  api.patch("/api/v1/settings", { auditRetentionDays });
const age = ({ tenantId }: Tenant, days: number) =>
  owner`update audit_events set created_at = ${earlier("created_at", days * 24)} where tenant_id = ${tenantId}`;
const prune = ({ tenantId }: Tenant) => pruneAuditLogJob.run(null, tenantId);
const logOf = ({ tenantId }: Tenant) =>
  owner`select action, payload from audit_events where tenant_id = ${tenantId} order by id`;
const actionsOf = async (tenant: Tenant) => (await logOf(tenant)).map(({ action }) => action);

test("it is for ever until it is set, to a whole number of days", async () => {
  const { api } = await newTenant();
  expect(await ok(api.get("/api/v1/settings"))).toMatchObject({ auditRetentionDays: null });
  for (const days of [0, -1, 1.5, 3651, "30"]) {
    expect(await outcome(keep(api, days))).toMatchObject([
      400,
      { fields: { auditRetentionDays: expect.stringContaining("from 1 to 3,650") } },
    ]);
  }
  await ok(keep(api, 3650));
  expect(await ok(api.patch("/api/v1/settings", { name: "N" }))).toMatchObject({
    auditRetentionDays: 3650,
  });
  expect(await ok(keep(api, null))).toMatchObject({ auditRetentionDays: null });
});

test("shortening takes a reader of the log, in person and lately signed in, and lengthening does not", async () => {
  const [admin, staff] = [await newTenant(), await newStaff()];
  const { token } = await ok(
    staff.api.post(`/api/v2/sys/tenants/${admin.tenantId}/users/${admin.userId}/impersonation`, {
      reason: "Ticket 42",
      write: true,
    }),
  );
  const refused: [Client, string][] = [
    [client({ authorization: `Bearer ${token}` }), "IMPERSONATION_CANNOT_SHORTEN_LOG"],
    [(await newMemberWith(admin, "settings:write")).api, "insufficient role"],
    [await withScopes(admin, "admin:settings"), "insufficient role"],
    [await browserOf(admin.email), "RECENT_SIGN_IN_REQUIRED"],
  ];
  const allowed = await withScopes(admin, "admin:settings", "read:audit-events");
  await ageSessions(admin, "2 hours");
  for (const [api, error] of refused) {
    expect(await outcome(keep(api, 30))).toEqual([403, { error }]);
    await ok(keep(allowed, 30));
    expect(await outcome(keep(api, 29))).toEqual([403, { error }]);
    for (const days of [30, 31, null]) await ok(keep(api, days));
  }
  expect(await whileLogIsBroken(() => statusOf(keep(admin.api, 1)))).toBe(500);
  expect(await ok(admin.api.get("/api/v1/settings"))).toMatchObject({ auditRetentionDays: null });
  const { data } = await ok(admin.api.get("/api/v1/audit-events?action=shorten_retention"));
  expect(data).toMatchObject(
    refused.map(() => ({ actorId: admin.userId, payload: { from: null, to: 30 } })),
  );
});

test("old rows go in batches, from a suspended tenant too, which still cannot delete any itself", async () => {
  const [admin, other] = [await newTenant(), await newTenant()];
  await owner`
    insert into audit_events (tenant_id, actor_kind, action, resource)
    select ${admin.tenantId}, 'system', 'create', 'tests' from generate_series(1, ${BATCH}) returning true`;
  await age(admin, 2);
  await ok(keep(admin.api, 30));
  await Promise.all([age(admin, 29), age(other, 4000)]);
  await owner`update tenants set status = 'SUSPENDED' where id = ${admin.tenantId}`;
  expect(await sqlState(withTenantTx(admin, (tx) => tx.delete(auditEvents)))).toBe(DENIED);

  await prune(other);
  // As the wave that these, the newest tenants, are in.
  const [before] =
    await owner`select id from tenants where id < ${admin.tenantId} order by id desc limit 1`;
  await pruneAuditLogJob.run({ after: before?.id }, null);
  await expect
    .poll(() => logOf(admin))
    .toMatchObject([
      { action: "shorten_retention" },
      { action: "update" },
      { action: "prune", payload: { count: BATCH, days: 30 } },
      { action: "prune", payload: { count: 2, days: 30 } },
    ]);
  expect(await actionsOf(other)).toEqual(["sign_up", "sign_in"]);

  for (const left of [["shorten_retention", "prune"], ["shorten_retention"]]) {
    await age(admin, 31);
    await prune(admin);
    expect(await actionsOf(admin)).toEqual(left);
  }
});

test("a former address outlasts it, for joining by domain and for erasure, and then goes too", async () => {
  const admin = await newTenant();
  const member = await newMember(admin, "TENANT_USER", newEmail(await openToDomain(admin)));
  await changeAddress(member);
  await ok(admin.api.delete(`/api/v1/users/${member.userId}`));
  await ok(keep(admin.api, 1));
  await age(admin, 2);
  await prune(admin);
  expect(await actionsOf(admin)).toEqual(["change_email", "shorten_retention", "prune"]);
  const mayJoin = () =>
    withTenantTx(admin, (tx) => mayJoinByDomain(tx, admin.tenantId, member.email));
  expect(await mayJoin()).toBe(false);

  await owner`update tenants set retention_days = 0, admin_email = ${member.email} where id = ${admin.tenantId}`;
  await eraseNextUser(admin.tenantId);
  expect(await owner`select from tenants where admin_email = ${member.email}`).toHaveLength(0);
  expect(await mayJoin()).toBe(true);
  await prune(admin);
  expect(await actionsOf(admin)).not.toContain("change_email");
});
