import { and, desc, eq, getTableColumns, isNull, sql } from "drizzle-orm";
import { assertRecentInBrowser } from "@/lib/auth/recent-sign-in";
import { mailWelcome } from "@/lib/auth/set-password";
import { withTenantTx, type Tx } from "@/lib/db";
import type { Work } from "@/lib/db/client";
import { violatedConstraint } from "@/lib/db/errors";
import { readAsStaff, withStaffTx } from "@/lib/db/privileged";
import type { StaffCaller, StaffContext } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { audit, auditStaffRead } from "../audit/record";
import { erasureTime, queueErasure } from "../deletion/retention";
import { currentLicense } from "../licenses/access";
import { describeSubscription, showLicense } from "../licenses/subscription";
import { licenses } from "../licenses/table";
import { licensesFor } from "../licenses/terms";
import { addLicense } from "../licenses/write";
import { provisionTenant } from "../onboarding/provision";
import { assertHolds } from "../roles/granting";
import { lockTenant } from "../tenants/lock-tenant";
import { tenants, type TenantRow } from "../tenants/table";
import { upgradeRequests } from "../upgrade-requests/table";
import { NEXT_TOKEN_VERSION } from "../users/accounts";
import { accountsOf, getAccount, hasAccount } from "../users/queries";
import { countSeats } from "../users/seats";
import { users } from "../users/table";
import type { NewTenant, TenantChange } from "./schemas";
import { tellAdminsOfNewcomer, tellAdminsOfOpenDomain } from "./tell-admins";

const resource = "tenants";

function explain(error: unknown): never {
  const constraint = violatedConstraint(error);
  if (constraint === "tenants_slug_key")
    throw errors.conflict("another tenant has this slug", "slug");
  if (constraint === "tenants_email_domain_key")
    throw errors.conflict("another tenant has this domain", "emailDomain");
  throw error;
}

async function detailOf(tx: Tx, id: string) {
  const columns = { ...getTableColumns(tenants), erasesAt: erasureTime(tenants.deletedAt) };
  const tenant = found(await tx.select(columns).from(tenants).where(eq(tenants.id, id)));
  const history = await tx
    .select()
    .from(licenses)
    .where(eq(licenses.tenantId, id))
    .orderBy(desc(licenses.id));
  const [upgradeRequest = null] = await tx
    .select()
    .from(upgradeRequests)
    .where(eq(upgradeRequests.tenantId, id));
  const current = currentLicense(history, new Date());
  return {
    ...tenant,
    subscription: describeSubscription(id, history, new Date()),
    seats: await countSeats(tx, id),
    license: current ? showLicense(current) : null,
    licenses: history.map(showLicense),
    upgradeRequest,
  };
}

type Detail = Awaited<ReturnType<typeof detailOf>>;

/** How staff read one tenant's data: the tenant's log says so, or the read fails. */
export function readTenantAsStaff<Result>(
  staff: StaffContext,
  tenantId: string,
  what: string,
  read: Work<Result>,
): Promise<Result> {
  return withStaffTx(staff, async (tx) => {
    found(await tx.select({ id: tenants.id }).from(tenants).where(eq(tenants.id, tenantId)));
    const result = await read(tx);
    await auditStaffRead(tx, staff, [tenantId], what);
    return result;
  });
}

export async function findTenantAsStaff(staff: StaffContext, id: string): Promise<TenantRow> {
  return found(
    await readAsStaff(staff, (tx) => tx.select().from(tenants).where(eq(tenants.id, id))),
  );
}

export function getTenant(staff: StaffContext, { id }: { id: string }): Promise<Detail> {
  return readTenantAsStaff(staff, id, resource, (tx) => detailOf(tx, id));
}

const needsDomain = () => errors.badField("allowDomainJoin", "Needs an email domain");

/** Tenant, first admin and licence together, or nothing. */
export async function createTenant(staff: StaffCaller, input: NewTenant): Promise<Detail> {
  assertHolds(staff, ["licenses:write"]);
  const { name, slug, emailDomain, allowDomainJoin, adminEmail: email, adminName } = input;
  if (allowDomainJoin && !emailDomain) throw needsDomain();
  const createdBy = staff.userId;
  return withStaffTx(staff, async (tx) => {
    const [terms, subscription] = licensesFor(input.license);
    const { tenant, license, user } = await provisionTenant(tx, {
      tenant: { name, slug, emailDomain, allowDomainJoin, kind: "TEAM", createdBy },
      license: { ...terms, createdBy },
      admin: { email, name: adminName ?? email.slice(0, email.indexOf("@")) },
    });
    await mailWelcome(user, name);

    const onTenant = { tenantId: tenant.id, actor: staff.actor };
    const payload = { name, emailDomain, allowDomainJoin, adminEmail: email };
    await audit(onTenant, {
      action: "create",
      resource,
      resourceId: tenant.id,
      targetUserId: user.id,
      payload,
    });
    await audit(onTenant, {
      action: "issue",
      resource: "licenses",
      resourceId: license.id,
      payload: terms,
    });
    if (subscription)
      await addLicense(tx, staff, "issue", { ...subscription, tenantId: tenant.id }, undefined);
    return detailOf(tx, tenant.id);
  }).catch(explain);
}

/** Mends a mistyped address: a first admin who has never signed in moves to it, and old links end. */
async function redirectWelcome(
  tx: Tx,
  { actor }: StaffContext,
  tenant: TenantRow,
  email: string,
): Promise<void> {
  if (!tenant.createdBy || email === tenant.adminEmail || (await hasAccount(tx, tenant.id, email)))
    return;
  const isUnclaimed = and(
    accountsOf(tenant.id),
    eq(users.email, tenant.adminEmail),
    isNull(users.emailVerifiedAt),
  );
  const [admin] = await tx
    .update(users)
    .set({ email, tokenVersion: NEXT_TOKEN_VERSION })
    .where(isUnclaimed)
    .returning();
  if (!admin) return;
  await mailWelcome(admin, tenant.name);
  const newcomer = await getAccount(tx, tenant.id, admin.id);
  await withTenantTx({ tenantId: tenant.id }, (tx) =>
    tellAdminsOfNewcomer(tx, tenant, newcomer, actor),
  );
}

export function updateTenant(
  staff: StaffCaller,
  { id, ...change }: TenantChange & Partial<Pick<TenantRow, "status">>,
): Promise<Detail> {
  return withStaffTx(staff, async (tx) => {
    const before = await lockTenant(tx, id);
    if (change.status && before.status === "DELETED")
      throw errors.conflict("this tenant is deleted; restore it first");
    if (![undefined, before.retentionDays].includes(change.retentionDays)) {
      assertHolds(staff, ["tenants:delete"]);
      await queueErasure(id);
    }
    if (![undefined, before.adminEmail].includes(change.adminEmail)) assertRecentInBrowser(staff);
    if (change.adminEmail) await redirectWelcome(tx, staff, before, change.adminEmail);
    // The tenant agreed to admit the old domain, not whichever comes after it.
    const keepsDomain = [undefined, before.emailDomain].includes(change.emailDomain);
    const opens = change.allowDomainJoin === true && !before.allowDomainJoin;
    const allowDomainJoin =
      opens || (keepsDomain && (change.allowDomainJoin ?? before.allowDomainJoin));
    const domain = (keepsDomain ? before : change).emailDomain;
    if (opens) {
      if (!domain) throw needsDomain();
      assertRecentInBrowser(staff);
      await withTenantTx({ tenantId: id }, (tx) => tellAdminsOfOpenDomain(tx, before, domain));
    }
    await tx
      .update(tenants)
      .set({ ...change, allowDomainJoin, updatedAt: sql`now()` })
      .where(eq(tenants.id, id));

    // Metadata is the staff's own notes, and the tenant reads this log.
    const payload = {
      ...change,
      allowDomainJoin: change.allowDomainJoin && allowDomainJoin,
      metadata: change.metadata && "(changed)",
    };
    const action = change.status ? "set_status" : "update";
    await audit(
      { tenantId: id, actor: staff.actor },
      { action, resource, resourceId: id, payload },
    );
    return detailOf(tx, id);
  }).catch(explain);
}
