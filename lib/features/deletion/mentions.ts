// Where a user is named in rows that are not theirs, and so stay. No declaration can tell these.
import { and, eq, gt, inArray, lte, or, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { withTenantTx, type Tx } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import { auditEvents } from "../audit/table";
import { invitations } from "../invitations/table";
import { tenants, type TenantRow } from "../tenants/table";
import { upgradeRequests } from "../upgrade-requests/table";
import type { UserRow } from "../users/accounts";
import { heldAddresses } from "../users/addresses";
import { hasAccount, workingHolders } from "../users/queries";
import { webhookDeliveries } from "../webhooks/table";

/** An address, and the time in which it meant this account and no other of the tenant's. */
interface Claim {
  email: string;
  since: Date | undefined;
  until: Date | undefined;
}

async function claimsOf(tx: Tx, tenantId: string, id: string): Promise<Claim[]> {
  const own = await heldAddresses(tx, tenantId, ({ userId }) => eq(userId, id));
  const emails = own.map(({ email }) => email);
  const all = await heldAddresses(tx, tenantId, ({ email }) => inArray(email, emails));
  return own.map(({ email, until }) => {
    const end = until?.getTime() ?? Infinity;
    const otherEnds = all
      .filter((held) => held.email === email && held.userId !== id)
      .map((held) => held.until?.getTime() ?? Infinity);
    const earlier = otherEnds.filter((time) => time < end);
    return {
      email,
      since: earlier.length > 0 ? new Date(Math.max(...earlier)) : undefined,
      until: earlier.length < otherEnds.length ? (until ?? undefined) : undefined,
    };
  });
}

function holds(json: SQL, text: string): SQL {
  return sql`strpos(${json}, ${JSON.stringify(text)}) > 0`;
}

function namesAny(json: SQL, createdAt: PgColumn, claims: Claim[]): SQL | undefined {
  // A Date has no microseconds.
  const time = sql`date_trunc('milliseconds', ${createdAt} at time zone 'UTC')`;
  return or(
    ...claims.map(({ email, since, until }) =>
      and(
        holds(json, email),
        since && gt(time, since.toISOString()),
        until && lte(time, until.toISOString()),
      ),
    ),
  );
}

/** The log keeps what was done and when, under an id that no longer leads to anyone. */
async function scrubLog(tx: Tx, { id, deletedAt }: UserRow, claims: Claim[]): Promise<void> {
  const { actorId, targetUserId, resourceId, createdAt, payload } = auditEvents;
  // Later rows with that address are about someone who has it now.
  const namesThem = and(
    lte(createdAt, deletedAt ?? new Date()),
    namesAny(sql`${payload}::text`, createdAt, claims),
  );
  await tx
    .update(auditEvents)
    .set({
      payload: {},
      actorEmail: sql`case when ${actorId} = ${id} then null else ${auditEvents.actorEmail} end`,
    })
    .where(
      and(
        ownRows(auditEvents),
        or(eq(actorId, id), eq(targetUserId, id), eq(resourceId, id), namesThem),
      ),
    );
}

export async function eraseMentions(tx: Tx, tenant: TenantRow, user: UserRow): Promise<void> {
  const claims = await claimsOf(tx, tenant.id, user.id);
  await scrubLog(tx, user, claims);
  const body = sql`${webhookDeliveries.body}`;
  const namesThem = or(holds(body, user.id), namesAny(body, webhookDeliveries.createdAt, claims));
  await tx.delete(webhookDeliveries).where(and(ownRows(webhookDeliveries), namesThem));
  await tx
    .update(invitations)
    .set({ invitedBy: null })
    .where(and(ownRows(invitations), eq(invitations.invitedBy, user.id)));

  const addresses: string[] = [];
  for (const { email } of claims)
    if (!(await hasAccount(tx, tenant.id, email))) addresses.push(email);
  // The custodian sees no global role.
  const [admin] = await withTenantTx({ tenantId: tenant.id }, (tx) =>
    workingHolders(tx, tenant.id, "TENANT_ADMIN"),
  );
  const successor = admin?.email ?? "";
  await tx
    .update(upgradeRequests)
    .set({ askedByEmail: successor })
    .where(and(ownRows(upgradeRequests), inArray(upgradeRequests.askedByEmail, addresses)));
  await tx
    .update(tenants)
    .set({
      adminEmail: addresses.includes(tenant.adminEmail) ? successor : undefined,
      technicalContacts: tenant.technicalContacts.filter(({ email }) => !addresses.includes(email)),
    })
    .where(eq(tenants.id, tenant.id));
}
