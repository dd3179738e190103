import { and, eq } from "drizzle-orm";
import { storePassword } from "@/lib/auth/password";
import { withTenantTx, withUserTx, type Tx } from "@/lib/db";
import { withSystemTx } from "@/lib/db/privileged";
import { audit, SYSTEM_ACTOR } from "@/lib/features/audit/record";
import { ONBOARDING_HOOKS } from "@/lib/features/onboarding/hooks";
import { roles } from "@/lib/features/roles/table";
import { lockTenant } from "@/lib/features/tenants/lock-tenant";
import { tenants } from "@/lib/features/tenants/table";
import { holdsGlobalRole } from "@/lib/features/users/held-role";
import { accountsOf } from "@/lib/features/users/queries";
import { countSeats } from "@/lib/features/users/seats";
import { users } from "@/lib/features/users/table";
import { plural } from "@/lib/format";
import { NO_ADMIN_YET } from "../default-tenant";
import type { Report } from "../progress";
import { bringLinks } from "./bring-links";
import type { Link } from "./read-links";
import { refusal, type Person } from "./read-people";

const BATCH = 1000;

async function addAccounts(tx: Tx, tenantId: string, people: Person[], report: Report) {
  const offered = await tx.select().from(roles).where(eq(roles.forStaff, false));
  const toRow = ({ email, name, role, verified, active }: Person) => {
    const held = offered.find((candidate) => candidate.name === (role ?? "TENANT_USER"));
    if (!held) {
      throw refusal([
        `${email} has the role "${role}". There are: ${offered
          .map((one) => one.name)
          .sort()
          .join(", ")}.`,
      ]);
    }
    return {
      email,
      name: name ?? email.slice(0, email.indexOf("@")),
      status: active === false ? "INACTIVE" : "ACTIVE",
      roleId: held.id,
      roleTenantKey: held.tenantKey,
      emailVerifiedAt: verified ? new Date() : null,
    } as const;
  };

  for (let start = 0; start < people.length; start += BATCH) {
    const batch = people.slice(start, start + BATCH);
    const hashes = new Map(batch.map((person) => [person.email, person.password_hash]));
    for (const { id: userId, email } of await tx
      .insert(users)
      .values(batch.map(toRow))
      .returning()) {
      const hash = hashes.get(email);
      if (hash) await withUserTx({ tenantId, userId }, (tx) => storePassword(tx, hash));
    }
    if (people.length > BATCH)
      report(`${(start + batch.length).toLocaleString("en")} of ${plural(people.length, "user")}`);
  }
}

async function firstAdmin(tx: Tx, tenantId: string) {
  const [admin] = await tx
    .select({ id: users.id, email: users.email })
    .from(users)
    .where(and(accountsOf(tenantId), holdsGlobalRole("TENANT_ADMIN"), eq(users.status, "ACTIVE")))
    .orderBy(users.id)
    .limit(1);
  if (admin) return admin;
  throw refusal([
    "The tenant would have no admin. Name an active user with --admin, or select 'TENANT_ADMIN' as role for one.",
  ]);
}

/** All or nothing. An address that has an account there is not made again, and is given back. */
export function bringIn(tenantId: string, people: Person[], report: Report, links: Link[] = []) {
  return withSystemTx(async (staffTx) => {
    const { adminEmail } = await lockTenant(staffTx, tenantId);
    const isFirstTime = adminEmail === NO_ADMIN_YET;

    const { admin, ...outcome } = await withTenantTx({ tenantId }, async (tx) => {
      const accounts = await tx
        .select({ email: users.email })
        .from(users)
        .where(accountsOf(tenantId));
      const taken = new Set(accounts.map(({ email }) => email));
      const added = people.filter(({ email }) => !taken.has(email));
      const before = await countSeats(tx, tenantId);
      await addAccounts(tx, tenantId, added, report);

      const { used, maxUsers } = await countSeats(tx, tenantId);
      if (used > maxUsers && used > before.used) {
        throw refusal([
          `That needs ${plural(used, "seat")}, and the licence has ${maxUsers}. Raise it in the staff console.`,
        ]);
      }
      const admin = await firstAdmin(tx, tenantId);
      if (added.length > 0) {
        const event = { action: "adopt", resource: "users", payload: { count: added.length } };
        await audit(
          { tenantId, actor: SYSTEM_ACTOR },
          { ...event, isQuiet: true, isRequired: true },
        );
      }
      const existing = people.filter(({ email }) => taken.has(email));
      return { admin, added, existing, links: await bringLinks(tx, tenantId, links) };
    });

    // The tenant was made with no admin, and so without what every other tenant starts with.
    if (isFirstTime) {
      await staffTx
        .update(tenants)
        .set({ adminEmail: admin.email })
        .where(eq(tenants.id, tenantId));
      const context = { tenantId, userId: admin.id, actor: SYSTEM_ACTOR };
      for (const hook of ONBOARDING_HOOKS) await withUserTx(context, (tx) => hook(tx, context));
    }
    return outcome;
  });
}
