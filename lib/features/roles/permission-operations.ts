// A tenant's own permissions open no route here. They are names for other code to check.
import { sql } from "drizzle-orm";
import { withTenantTx } from "@/lib/db";
import { ownRows, rowKey } from "@/lib/db/rows";
import type { TenantCaller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { audit } from "../audit/record";
import { serviceTokens } from "../service-tokens/table";
import { isGlobalPermission } from "./catalogue";
import { lockOwn, shown, type Shown } from "./queries";
import type { NewPermission, PermissionChange } from "./schemas";
import { permissions, roles } from "./table";

type Row = Shown<typeof permissions>;

const resource = "permissions";

export function createPermission(caller: TenantCaller, input: NewPermission): Promise<Row> {
  return withTenantTx(caller, async (tx) => {
    const [row] = isGlobalPermission(input.name)
      ? []
      : await tx.insert(permissions).values(input).onConflictDoNothing().returning();
    if (!row) throw errors.conflict("a permission has this name already", "name");
    await audit(caller, { action: "create", resource, resourceId: row.id, payload: input });
    return shown(row);
  });
}

export function updatePermission(
  caller: TenantCaller,
  { id, description }: PermissionChange,
): Promise<Row> {
  return withTenantTx(caller, async (tx) => {
    const { name } = await lockOwn(tx, caller, permissions, id);
    await audit(caller, {
      action: "update",
      resource,
      resourceId: id,
      payload: { name, description },
    });
    return shown(
      found(
        await tx
          .update(permissions)
          .set({ description })
          .where(rowKey(permissions, id))
          .returning(),
      ),
    );
  });
}

/** Also takes it out of every role and service token that has it. */
export function deletePermission(caller: TenantCaller, { id }: { id: string }): Promise<void> {
  return withTenantTx(caller, async (tx) => {
    const { name } = await lockOwn(tx, caller, permissions, id);
    await tx.delete(permissions).where(rowKey(permissions, id));
    for (const holder of [roles, serviceTokens])
      await tx
        .update(holder)
        .set({ permissions: sql`array_remove(${holder.permissions}, ${name})` })
        .where(ownRows(holder));
    await audit(caller, { action: "delete", resource, resourceId: id, payload: { name } });
  });
}
