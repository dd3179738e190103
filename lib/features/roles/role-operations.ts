import { and, eq, inArray, ne, sql } from "drizzle-orm";
import { withTenantTx, type Tx } from "@/lib/db";
import { violatedConstraint } from "@/lib/db/errors";
import { ownRows, rowKey } from "@/lib/db/rows";
import type { TenantCaller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { audit } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { lockAccountsAs } from "../users/lock-accounts";
import { GLOBAL_ROLES } from "./catalogue";
import { assertHolds, assertMayGrant } from "./granting";
import { lockOwn, shown, type Shown } from "./queries";
import type { NewRole, RoleChange } from "./schemas";
import { permissions, roles } from "./table";

const resource = "roles";
const nameTaken = () => errors.conflict("a role has this name already", "name");

function explain(error: unknown): never {
  if (violatedConstraint(error)?.endsWith("_role_fk")) {
    throw errors.conflict("members or invitations have this role; give them another first");
  }
  throw error;
}

/** Checks the fields that were given, and returns them as they are to be stored. */
async function vetted<Fields extends Partial<NewRole>>(
  tx: Tx,
  caller: TenantCaller,
  fields: Fields,
  id?: string,
): Promise<Fields> {
  // "Tenant admin" is how TENANT_ADMIN is shown, so it would pass for that role.
  const asGlobal = fields.name?.toUpperCase().replace(/[\s-]+/g, "_") ?? "";
  if (Object.hasOwn(GLOBAL_ROLES, asGlobal)) throw nameTaken();
  if (fields.name) {
    const isAlike = and(
      ownRows(roles),
      sql`lower(${roles.name}) = lower(${fields.name})`,
      id ? ne(roles.id, id) : undefined,
    );
    if ((await tx.$count(roles, isAlike)) > 0) throw nameTaken();
  }
  if (!fields.permissions) return fields;

  const wanted = [...new Set(fields.permissions)];
  const known = await tx
    .select()
    .from(permissions)
    .where(and(inArray(permissions.name, wanted), eq(permissions.forStaff, false)));
  const unknown = wanted.find((name) => !known.some((permission) => permission.name === name));
  if (unknown !== undefined) throw errors.badField("permissions", `No such permission: ${unknown}`);
  assertHolds(caller, wanted);
  return { ...fields, permissions: wanted };
}

export function createRole(caller: TenantCaller, input: NewRole): Promise<Shown<typeof roles>> {
  return withTenantTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const row = found(
      await tx
        .insert(roles)
        .values(await vetted(tx, caller, input))
        .returning(),
    );
    await audit(caller, { action: "create", resource, resourceId: row.id, payload: input });
    return shown(row);
  }).catch(explain);
}

export function updateRole(
  caller: TenantCaller,
  { id, ...change }: RoleChange,
): Promise<Shown<typeof roles>> {
  return withTenantTx(caller, async (tx) => {
    const before = await lockOwn(tx, caller, roles, id);
    assertHolds(caller, before.permissions);
    const values = { name: before.name, ...(await vetted(tx, caller, change, id)) };
    // Whoever has the role is given these.
    const added = change.permissions?.filter((name) => !before.permissions.includes(name)) ?? [];
    if (added.length > 0) assertMayGiveAccess(caller);
    assertMayGrant(caller, added);
    const row = found(await tx.update(roles).set(values).where(rowKey(roles, id)).returning());
    await audit(caller, { action: "update", resource, resourceId: id, payload: values });
    return shown(row);
  }).catch(explain);
}

export function deleteRole(caller: TenantCaller, { id }: { id: string }): Promise<void> {
  return withTenantTx(caller, async (tx) => {
    const { name, permissions } = await lockOwn(tx, caller, roles, id);
    assertHolds(caller, permissions);
    await tx.delete(roles).where(rowKey(roles, id));
    await audit(caller, { action: "delete", resource, resourceId: id, payload: { name } });
  }).catch(explain);
}
