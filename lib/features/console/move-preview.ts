import { sql } from "drizzle-orm";
import { withTenantTx, type Tx } from "@/lib/db";
import { withCustodianTx, withStaffTx } from "@/lib/db/privileged";
import { readableDomains } from "@/lib/domains";
import type { StaffContext } from "@/lib/http/caller";
import { readUsage } from "@/lib/storage/objects";
import { columnsPointingAt, readLiveTables, type LiveTable } from "@/lib/tenant-data/catalogue";
import { countRows } from "@/lib/tenant-data/read-rows";
import { privateRowsOf } from "@/lib/tenant-data/user-rows";
import { auditStaffRead } from "../audit/record";
import { isLastAdmin } from "../users/last-admin";
import { getAccount, hasAccount } from "../users/queries";
import { countSeats } from "../users/seats";
import { keptObjectsOf } from "./move-rows";
import { findRolesAfterMove, findTarget } from "./move-user";
import type { MoveOrder, MovePreview } from "./schemas";

async function countByFate(tx: Tx, tables: LiveTable[], userId: string) {
  const fates: Pick<MovePreview, "moves" | "ends" | "stays"> = { moves: {}, ends: {}, stays: {} };
  for (const table of tables) {
    const where = privateRowsOf(table, userId);
    const own = where ? await countRows(tx, table, where) : 0;
    if (own > 0) fates[table.rules.rows === "never" ? "ends" : "moves"][table.name] = own;

    const pointers = columnsPointingAt(table, "users").map(({ column }) => sql.identifier(column));
    const naming =
      pointers.length > 0 ? await countRows(tx, table, sql`${userId} in ${pointers}`) : 0;
    if (naming > own) fates.stays[table.name] = naming - own;
  }
  return fates;
}

export function previewMove(staff: StaffContext, order: MoveOrder): Promise<MovePreview> {
  const from = { tenantId: order.id, userId: order.userId };
  return withStaffTx(staff, async (tx) => {
    const { email, status } = await getAccount(tx, from.tenantId, from.userId);
    const target = await findTarget(tx, order);
    const inTarget = { tenantId: target.id };
    const held = await withTenantTx(inTarget, (tx) => findRolesAfterMove(tx, order));
    const roles = held.map(({ name }) => name);
    const tables = await withCustodianTx(from.tenantId, readLiveTables);
    const bytes = (await keptObjectsOf(from, tables)).reduce(
      (sum, object) => sum + object.bytes,
      0,
    );
    const seats = await countSeats(tx, target.id, email);
    const { usedBytes, quotaBytes } = await withTenantTx(inTarget, (tx) =>
      readUsage(tx, target.id),
    );
    const obstacles = [
      (await hasAccount(tx, target.id, email)) &&
        `${readableDomains(email)} has an account in ${target.name} already.`,
      status === "ACTIVE" && seats.used >= seats.maxUsers && `${target.name} has no seat left.`,
      (await isLastAdmin(tx, from.tenantId, from.userId)) &&
        "They are the last admin of the tenant that they would leave.",
      bytes > 0 &&
        usedBytes + bytes > quotaBytes &&
        `${target.name} has too little storage left for their files.`,
    ].filter((obstacle) => obstacle !== false);
    await auditStaffRead(tx, staff, [from.tenantId, target.id], "users");
    const fates = await withCustodianTx(from.tenantId, (tx) =>
      countByFate(tx, tables, from.userId),
    );
    return { to: target, role: roles[0] ?? "", roles, bytes, obstacles, ...fates };
  });
}
