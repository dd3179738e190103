// T9, for every declared table. See docs/isolation.md.
import { beforeAll, describe, expect, test } from "vitest";
import { findErasuresJob } from "@/lib/features/deletion/jobs";
import { newMember, newStaff, newTenant, type Tenant } from "../support/accounts";
import { ok } from "../support/api";
import { filesOnDisk } from "../support/archives";
import { earlier, owner, unique } from "../support/database";
import { untilQueueIsEmpty } from "../support/mail";
import { firstWorkspace, uploadFile } from "../support/workspaces";
import { declarations, sampleRow } from "./samples";

const tenantTables = declarations.filter(({ tenantColumn }) => tenantColumn);
const LOGS = ["audit_events", "staff_audit_events"];

async function fill(holder: Tenant) {
  for (const declaration of tenantTables) await sampleRow(declaration, holder);
  return uploadFile(holder.api, "personal");
}

async function mentioning(table: string, ...texts: string[]) {
  const rows =
    await owner`select t::text as row from ${owner(table)} t where t::text ilike any(${texts.map((text) => `%${text}%`)})`;
  return rows.map(({ row }) => row);
}

let gone: Tenant, staying: Tenant, leaver: Tenant, colleague: Tenant, kept: string[];
const [leaversName, filledBefore] = [unique("Name "), new Map<string, number>()];

beforeAll(async () => {
  [gone, leaver] = [await newTenant(), await newTenant()];
  [staying, colleague] = [await newTenant(), await newMember(leaver, "TENANT_ADMIN")];
  await ok(leaver.api.patch("/api/v1/me", { name: leaversName }));
  await ok(leaver.api.post("/api/v1/invitations", { email: `${unique()}@example.com` }));
  await ok(
    leaver.api.post("/api/v1/upgrade-requests", {
      plan: "1_YEAR",
      services: ["files"],
      maxUsers: 9,
    }),
  );
  const workspaceId = await firstWorkspace(leaver);
  const shared = await uploadFile(leaver.api, "shared", { workspaceId });
  for (const holder of [gone, staying, leaver]) await fill(holder);
  kept = [`${workspaceId}/files/${shared.id}`, `personal/files/${(await fill(colleague)).id}`];
  // A link goes with its maker, so one must be by someone who stays.
  await owner`insert into shared_row_links (tenant_id, maker_id, share, row_id, token_hash, expires_at)
    values (${colleague.tenantId}, ${colleague.userId}, 'files', ${shared.id}, ${unique()}, 'infinity')`;
  // Their made-up addresses must never be posted to.
  await owner`update webhooks set enabled = false`;
  for (const { name } of declarations)
    filledBefore.set(name, (await mentioning(name, gone.tenantId)).length);

  await ok((await newStaff()).api.delete(`/api/v2/sys/tenants/${gone.tenantId}`));
  await ok(leaver.api.delete(`/api/v1/me?confirm=${leaver.email}`));
  await untilQueueIsEmpty();
  await owner`update tenants set deleted_at = ${earlier("deleted_at", 30 * 24)} where id = ${gone.tenantId}`;
  await owner`update tenants set retention_days = 0 where id = ${leaver.tenantId}`;
  await findErasuresJob.run(null, null);
  await untilQueueIsEmpty();
});

describe.each(declarations)("$name", ({ name, tenantColumn, scope }) => {
  // The logs keep ids, which no longer lead to anyone.
  const ids = (...all: string[]) => (LOGS.includes(name) ? [] : all);

  test("T9: nothing of an erased tenant remains, and another's rows do", async () => {
    expect(
      await mentioning(
        name,
        gone.email,
        gone.slug,
        ...(tenantColumn ? [gone.tenantId] : ids(gone.tenantId)),
      ),
    ).toEqual([]);
    if (!tenantColumn) return;
    expect(filledBefore.get(name)).toBeGreaterThan(0);
    expect(await mentioning(name, staying.tenantId)).not.toEqual([]);
  });

  test("T9: nothing of an erased user remains, and their tenant's rows do", async () => {
    expect(await mentioning(name, leaver.email, leaversName, ...ids(leaver.userId))).toEqual([]);
    if (tenantColumn)
      expect(
        await mentioning(name, scope === "user" ? colleague.userId : leaver.tenantId),
      ).not.toEqual([]);
  });
});

test("T9: nor do their objects", () => {
  expect([filesOnDisk(gone), filesOnDisk(leaver), filesOnDisk(staying).length]).toEqual([
    [],
    kept,
    1,
  ]);
});
