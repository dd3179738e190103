// The role editor, for a tenant's own roles and for the staff's.
import { and, eq, inArray, ne, sql } from "drizzle-orm";
import { withAccountTx } from "@/lib/auth/account-scope";
import type { Tx } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import { tenantKeyOf } from "@/lib/db/tenant-key";
import type { Caller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { audit } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { invitations } from "../invitations/table";
import { holdsRole } from "../users/held-role";
import { lockAccountsAs } from "../users/lock-accounts";
import { accountsOf } from "../users/queries";
import { users } from "../users/table";
import { assertHolds, assertMayGrant } from "./granting";
import { passesForGlobalRole } from "./names";
import { lockOwn, shown, visibleTo, type Shown } from "./queries";
import type { NewRole, RoleChange } from "./schemas";
import { permissions, roles } from "./table";

const resource = "roles";
const nameTaken = () => errors.conflict("a role has this name already", "name");

const ownedBy = ({ tenantId }: Caller) => eq(roles.tenantKey, tenantKeyOf(tenantId));
const keyOf = (caller: Caller, id: string) => and(ownedBy(caller), eq(roles.id, id));

/** Checks the fields that were given, and returns them as they are to be stored. */
async function vetted<Fields extends Partial<NewRole>>(
  tx: Tx,
  caller: Caller,
  fields: Fields,
  id?: string,
): Promise<Fields> {
  if (fields.name) {
    if (passesForGlobalRole(fields.name, !caller.tenant)) throw nameTaken();
    const isAlike = and(
      ownedBy(caller),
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
    .where(and(inArray(permissions.name, wanted), visibleTo(caller, permissions)));
  const unknown = wanted.find((name) => !known.some((permission) => permission.name === name));
  if (unknown !== undefined) throw errors.badField("permissions", `No such permission: ${unknown}`);
  assertHolds(caller, wanted);
  return { ...fields, permissions: wanted };
}

export function createRole(caller: Caller, input: NewRole): Promise<Shown<typeof roles>> {
  const forStaff = !caller.tenant;
  return withAccountTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const values = { ...(await vetted(tx, caller, input)), forStaff, isMadeByStaff: forStaff };
    const row = found(await tx.insert(roles).values(values).returning());
    await audit(caller, { action: "create", resource, resourceId: row.id, payload: input });
    return shown(row);
  });
}

export function updateRole(
  caller: Caller,
  { id, ...change }: RoleChange,
): Promise<Shown<typeof roles>> {
  return withAccountTx(caller, async (tx) => {
    const before = await lockOwn(tx, caller, roles, id);
    assertHolds(caller, before.permissions);
    const values = { name: before.name, ...(await vetted(tx, caller, change, id)) };
    // Whoever has the role is given these.
    const added = change.permissions?.filter((name) => !before.permissions.includes(name)) ?? [];
    if (added.length > 0) assertMayGiveAccess(caller);
    assertMayGrant(caller, added);
    const row = found(await tx.update(roles).set(values).where(keyOf(caller, id)).returning());
    await audit(caller, { action: "update", resource, resourceId: id, payload: values });
    return shown(row);
  });
}

async function isHeld(tx: Tx, { tenantId }: Caller, id: string): Promise<boolean> {
  if ((await tx.$count(users, and(accountsOf(tenantId), holdsRole(users, id)))) > 0) return true;
  if (!tenantId) return false;
  return (await tx.$count(invitations, and(ownRows(invitations), holdsRole(invitations, id)))) > 0;
}

export function deleteRole(caller: Caller, { id }: { id: string }): Promise<void> {
  return withAccountTx(caller, async (tx) => {
    const { name, permissions } = await lockOwn(tx, caller, roles, id);
    assertHolds(caller, permissions);
    if (await isHeld(tx, caller, id))
      throw errors.conflict("members or invitations have this role; give them another first");
    await tx.delete(roles).where(keyOf(caller, id));
    await audit(caller, { action: "delete", resource, resourceId: id, payload: { name } });
  });
}
