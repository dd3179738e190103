import { and, eq, inArray, isNull, not, notInArray, sql } from "drizzle-orm";
import type { PostgresJsDatabase } from "drizzle-orm/postgres-js";
import { WAIT_FOR_REFERENCE_TABLES } from "@/lib/db/citus";
import {
  GLOBAL_ROLES,
  STAFF_PERMISSIONS,
  TENANT_PERMISSIONS,
} from "@/lib/features/roles/catalogue";
import { renameClashes } from "@/lib/features/roles/clashes";
import { permissions, roles } from "@/lib/features/roles/table";
import { serviceTokens } from "@/lib/features/service-tokens/table";
import { holdsRole } from "@/lib/features/users/held-role";
import { users } from "@/lib/features/users/table";
import { SetupError } from "@/lib/settings";

function permissionRows(catalogue: Record<string, string>, forStaff: boolean) {
  return Object.entries(catalogue).map(([name, description]) => ({
    tenantId: null,
    name,
    description,
    forStaff,
  }));
}

/** Makes the global rows match lib/features/roles/catalogue.ts. Their ids never change. */
export async function syncGlobalRoles(db: PostgresJsDatabase): Promise<void> {
  const wantedPermissions = [
    ...permissionRows(TENANT_PERMISSIONS, false),
    ...permissionRows(STAFF_PERMISSIONS, true),
  ];
  const wantedRoles = Object.entries(GLOBAL_ROLES).map(([name, role]) => ({
    tenantId: null,
    name,
    ...role,
  }));
  const description = sql`excluded.description`;
  const dropped = (table: typeof roles | typeof permissions, wanted: { name: string }[]) =>
    and(
      isNull(table.tenantId),
      notInArray(
        table.name,
        wanted.map(({ name }) => name),
      ),
    );

  await db.transaction(async (tx) => {
    // The session has this already. Citus passes only a SET LOCAL on to its nodes.
    await tx.execute(sql`set local app.maintenance = 'on'`);
    for (const statement of WAIT_FOR_REFERENCE_TABLES) await tx.execute(statement);
    await tx.execute(renameClashes());
    // Or whoever holds the staff's own role would get the catalogue's.
    await tx
      .update(roles)
      .set({ name: sql`${roles.name} || ' (custom)'` })
      .where(
        and(
          isNull(roles.tenantId),
          eq(roles.isMadeByStaff, true),
          inArray(roles.name, Object.keys(GLOBAL_ROLES)),
        ),
      );
    await tx
      .insert(permissions)
      .values(wantedPermissions)
      .onConflictDoUpdate({
        target: [permissions.tenantId, permissions.name],
        set: { description },
      });
    await tx
      .insert(roles)
      .values(wantedRoles)
      .onConflictDoUpdate({
        target: [roles.tenantId, roles.name],
        set: { description, permissions: sql`excluded.permissions` },
      });
    const gone = await tx
      .delete(permissions)
      .where(dropped(permissions, wantedPermissions))
      .returning();
    // Nobody would hold it, and so nobody could change what still has it.
    for (const { name } of gone.filter(({ forStaff }) => forStaff))
      for (const holder of [roles, serviceTokens])
        await tx
          .update(holder)
          .set({ permissions: sql`array_remove(${holder.permissions}, ${name})` })
          .where(isNull(holder.tenantId));
    const isDropped = and(dropped(roles, wantedRoles), not(roles.isMadeByStaff));
    for (const { id } of await tx.select().from(roles).where(isDropped)) {
      if ((await tx.$count(users, holdsRole(users, id))) > 0) {
        throw new SetupError(
          "Users still hold a global role that the catalogue no longer has. Move them to another " +
            "role in a migration, or put the role back.",
        );
      }
    }
    await tx.delete(roles).where(isDropped);
  });
}
