import { withBinding } from "@/lib/binding/bind";
import { withTenantTx, withUserTx, type Tx } from "@/lib/db";
import { found } from "@/lib/http/errors";
import { SYSTEM_ACTOR } from "../audit/record";
import { licenses, type LicenseRow, type NewLicense } from "../licenses/table";
import { slugsFor } from "../tenants/slug";
import { tenants, type TenantRow } from "../tenants/table";
import { insertAccount, type UserRow } from "../users/accounts";
import { ONBOARDING_HOOKS } from "./hooks";

type NewTenant = Omit<typeof tenants.$inferInsert, "slug"> & { slug?: string | null };

interface Order {
  tenant: Omit<NewTenant, "adminEmail">;
  license: NewLicense;
  admin: { email: string; name: string; emailVerifiedAt?: Date };
}

export interface Provisioned {
  tenant: TenantRow;
  license: LicenseRow;
  user: UserRow;
}

/** Under the slug that was asked for, or else under the first free one that the name gives. */
async function insertTenant(tx: Tx, { slug, ...tenant }: NewTenant): Promise<TenantRow> {
  if (slug)
    return found(
      await tx
        .insert(tenants)
        .values({ ...tenant, slug })
        .returning(),
    );
  const slugs = slugsFor(tenant.name);
  for (;;) {
    const [row] = await tx
      .insert(tenants)
      .values({ ...tenant, slug: slugs.next().value })
      .onConflictDoNothing({ target: tenants.slug })
      .returning();
    if (row) return row;
  }
}

/** How every tenant begins: with its licence, its first admin and what the hooks add, all in `tx`. */
export async function provisionTenant(tx: Tx, order: Order): Promise<Provisioned> {
  const tenant = await insertTenant(tx, { ...order.tenant, adminEmail: order.admin.email });
  const tenantId = tenant.id;
  const license = found(
    await tx
      .insert(licenses)
      .values({ ...order.license, tenantId })
      .returning(),
  );
  const user = await withTenantTx({ tenantId }, (tx) =>
    insertAccount(tx, { ...order.admin, role: "TENANT_ADMIN" }),
  );

  const context = { tenantId, userId: user.id, actor: SYSTEM_ACTOR };
  for (const hook of ONBOARDING_HOOKS)
    await withBinding({ tenantId }, () => withUserTx(context, (tx) => hook(tx, context)));
  return { tenant, license, user };
}
