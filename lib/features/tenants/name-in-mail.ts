import { and, asc, eq, not } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { users } from "../users/table";
import { tenants } from "./table";

/**
 * A tenant's name, if a mail may hold it. Anyone can sign up with any address, so until the founder
 * has proved theirs, the name and the slug are a stranger's words.
 */
export async function nameInMail(tx: Tx, tenantId: string): Promise<string | undefined> {
  const [founding] = await tx
    .select({ name: tenants.name, byStaff: tenants.createdBy, provedAt: users.emailVerifiedAt })
    .from(tenants)
    .leftJoin(users, and(eq(users.tenantId, tenants.id), not(users.isService)))
    .where(eq(tenants.id, tenantId))
    .orderBy(asc(users.id))
    .limit(1);
  return founding?.byStaff || founding?.provedAt ? founding.name : undefined;
}
