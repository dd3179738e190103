// For what is the tenant's and outlasts whoever made it, such as a webhook.
import { and, eq, inArray, sql } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { currentScope } from "@/lib/db/client";
import { tenantKeyOf } from "@/lib/db/tenant-key";
import { found } from "@/lib/http/errors";
import type { Page } from "@/lib/http/paging";
import type { Maker } from "./schemas";
import { users } from "./table";

interface Made {
  makerId: string | null;
}

export type WithMaker<Row> = Row & { createdBy: Maker };

export async function withMakers<Row extends Made>(
  tx: Tx,
  page: Page<Row>,
): Promise<Page<WithMaker<Row>>> {
  const { id, name, email, isService, deletedAt } = users;
  const ids = page.data.flatMap(({ makerId }) => makerId ?? []);
  const makers = await tx
    .select({ id, name, email, isService, hasLeft: sql<boolean>`${deletedAt} is not null` })
    .from(users)
    .where(
      and(eq(users.tenantKey, tenantKeyOf(currentScope().tenantId ?? null)), inArray(id, ids)),
    );
  const makerOf = ({ makerId }: Row) => makers.find((maker) => maker.id === makerId) ?? null;
  return { ...page, data: page.data.map((row) => ({ ...row, createdBy: makerOf(row) })) };
}

export async function withMaker<Row extends Made>(tx: Tx, row: Row): Promise<WithMaker<Row>> {
  return found((await withMakers(tx, { data: [row], nextCursor: null })).data);
}
