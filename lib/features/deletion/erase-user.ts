import { and, eq, getTableColumns, notLike, sql } from "drizzle-orm";
import { withSavepoint, withTenantTx, type Tx } from "@/lib/db";
import { violatedConstraint } from "@/lib/db/errors";
import { withCustodianTx } from "@/lib/db/privileged";
import { ownRows, rowKey } from "@/lib/db/rows";
import {
  columnsPointingAt,
  inTenant,
  onlyTable,
  readLiveTables,
  type LiveTable,
} from "@/lib/tenant-data/catalogue";
import { deleteRowsAndObjects } from "@/lib/tenant-data/delete-rows";
import { dependentRowsOf } from "@/lib/tenant-data/user-rows";
import { audit, SYSTEM_ACTOR } from "../audit/record";
import { lockTenant } from "../tenants/lock-tenant";
import { tenants } from "../tenants/table";
import { users } from "../users/table";
import { giveUpWorkspaces } from "../workspaces/succession";
import { eraseMentions } from "./mentions";
import { isDue } from "./retention";

const BLANK_DOMAIN = "@erased.invalid";

/** The query must join `tenants`. */
export const IS_USER_DUE = and(isDue(users.deletedAt), notLike(users.email, `%${BLANK_DOMAIN}`));

/** What they shared goes to its workspace's owner. Any other reference to them is cleared, where it can be. */
async function letGo(tx: Tx, table: LiveTable, userId: string): Promise<void> {
  if (table.policies.includes("personal_or_workspace")) {
    await tx.execute(sql`
      update ${onlyTable(table)} shared set owner_id = heir.user_id from workspace_members heir
      where shared.${inTenant(table)} and owner_id = ${userId}
        and (heir.tenant_id, heir.workspace_id, heir.role) = (shared.tenant_id, shared.workspace_id, 'owner')`);
  }
  for (const { column } of columnsPointingAt(table, "users")) {
    if (!table.columns.find(({ name }) => name === column)?.isNullable) continue;
    const name = sql.identifier(column);
    await tx.execute(
      sql`update ${onlyTable(table)} set ${name} = null where ${inTenant(table)} and ${name} = ${userId}`,
    );
  }
}

/** Where the tenant's own records must point at the row, such as an invoice at its author, it stays, blank. */
async function removeUserRow(tx: Tx, id: string): Promise<void> {
  try {
    await withSavepoint((tx) => tx.delete(users).where(rowKey(users, id)));
  } catch (error) {
    if (!violatedConstraint(error)) throw error;
    await tx
      .update(users)
      .set({ name: "Deleted user", email: id + BLANK_DOMAIN, deletedAt: new Date(0) })
      .where(rowKey(users, id));
  }
}

/** One user who is due, in one transaction. Says whether there was one. */
export function eraseNextUser(tenantId: string): Promise<boolean> {
  return withCustodianTx(tenantId, async (tx) => {
    const tenant = await lockTenant(tx, tenantId);
    const [user] = await tx
      .select(getTableColumns(users))
      .from(users)
      .innerJoin(tenants, eq(tenants.id, users.tenantId))
      .where(and(ownRows(users), IS_USER_DUE))
      .limit(1);
    if (!user) return false;

    const context = { tenantId, actor: SYSTEM_ACTOR };
    // Under the tenant's role, which can see who is an admin.
    await withTenantTx(context, (tx) => giveUpWorkspaces(tx, context, user.id));
    const tables = await readLiveTables(tx);
    await deleteRowsAndObjects(tx, tables, (table) => dependentRowsOf(table, user.id));
    for (const table of tables) await letGo(tx, table, user.id);
    // A service token is no person, so the log keeps all that it did.
    if (!user.isService) await eraseMentions(tx, tenant, user);
    await removeUserRow(tx, user.id);
    await audit(context, { action: "erase", resource: "users", resourceId: user.id });
    return true;
  });
}
