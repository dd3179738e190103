// Roles and permissions are read alike: a tenant's own with the global ones, or the staff's.
import { and, eq, inArray, type SQL } from "drizzle-orm";
import { readAsAccount } from "@/lib/auth/account-scope";
import { readAsTenant, type TenantScope, type Tx } from "@/lib/db";
import type { Work } from "@/lib/db/client";
import { listSelected } from "@/lib/db/rows";
import type { Caller, StaffContext } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import type { ListInput, Page } from "@/lib/http/paging";
import { NIL_UUID } from "@/lib/uuid";
import { lockAccountsAs } from "../users/lock-accounts";
import type { permissions, roles } from "./table";

type Table = typeof roles | typeof permissions;
type Reader = TenantScope | StaffContext;
export type Shown<Of extends Table> = Of["$inferSelect"] & { isGlobal: boolean };

export function shown<Row extends { tenantId: string | null; isMadeByStaff?: boolean }>(
  row: Row,
): Row & { isGlobal: boolean } {
  return { ...row, isGlobal: row.tenantId === null && !row.isMadeByStaff };
}

export function visibleTo({ tenantId }: Reader, table: Table): SQL | undefined {
  return and(
    inArray(table.tenantKey, [tenantId ?? NIL_UUID, NIL_UUID]),
    eq(table.forStaff, tenantId === null),
  );
}

function readAs<Result>(reader: Reader, work: Work<Result>): Promise<Result> {
  return reader.tenantId === null ? readAsAccount(reader, work) : readAsTenant(reader, work);
}

export function listVisible<Of extends Table>(
  scope: Reader,
  of: Of,
  input: ListInput,
): Promise<Page<Shown<Of>>> {
  const table: Table = of;
  return readAs(scope, async (tx) => {
    const page = await listSelected(tx.select().from(table), table, input, visibleTo(scope, table));
    return { ...page, data: page.data.map(shown) };
  });
}

export function getVisible<Of extends Table>(
  scope: Reader,
  of: Of,
  id: string,
): Promise<Shown<Of>> {
  const table: Table = of;
  return readAs(scope, async (tx) =>
    shown(
      found(
        await tx
          .select()
          .from(table)
          .where(and(eq(table.id, id), visibleTo(scope, table))),
      ),
    ),
  );
}

/** A row of the tenant's own, or of the staff's, under the lock that every grant takes too. A global one is 403. */
export async function lockOwn<Of extends Table>(
  tx: Tx,
  caller: Caller,
  table: Of,
  id: string,
): Promise<Shown<Of>> {
  await lockAccountsAs(tx, caller);
  const row = await getVisible(caller, table, id);
  if (row.isGlobal) throw errors.insufficientRole();
  return row;
}
