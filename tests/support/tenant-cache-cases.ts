// What tenantCache promises, whichever store it is on.
import { beforeAll, expect, test, vi } from "vitest";
import { withBinding } from "@/lib/binding/bind";
import { dropCachedKeys } from "@/lib/cache/redis";
import { tenantCache } from "@/lib/cache/tenant-cache";
import { readAsUser, readInWorkspaces, withTenantTx, withUserTx, withWorkspaceTx } from "@/lib/db";
import { projects } from "@/lib/features/projects/table";
import { sessions } from "@/lib/features/sessions/table";
import { workspaces } from "@/lib/features/workspaces/table";
import { newMember, newTenant, type Tenant } from "./accounts";
import { ok } from "./api";
import { unique } from "./database";

export function tenantCacheCases() {
  const totals = tenantCache<any>("totals", { seconds: 60 });
  const mine = tenantCache<any>("mine", { seconds: 60, per: "user" });
  let a: Tenant, b: Tenant, colleague: Tenant;
  beforeAll(async () => {
    [a, b] = [await newTenant(), await newTenant()];
    colleague = await newMember(a);
  });
  const each = (cache: typeof mine, key: string, value: unknown) =>
    Promise.all([a, colleague, b].map((who) => cache.get(who, key, () => value)));

  test("an entry is its tenant's, or with per: user its user's", async () => {
    const key = unique();
    for (const cache of [totals, mine]) await cache.get(a, key, () => "a's");
    expect(await each(totals, key, "new")).toEqual(["a's", "a's", "new"]);
    expect(await each(mine, key, "new")).toEqual(["a's", "new", "new"]);
  });

  test("a drop takes one entry, or all of one cache's in one tenant", async () => {
    const [key, other] = [unique(), unique()];
    for (const cache of [totals, mine]) for (const name of [key, other]) await each(cache, name, 1);
    await mine.drop(a, key);
    expect([await each(mine, key, 2), await each(mine, other, 2)]).toEqual([
      [2, 1, 1],
      [1, 1, 1],
    ]);
    await mine.drop(a);
    expect([await each(mine, other, 3), await each(totals, other, 3)]).toEqual([
      [3, 3, 1],
      [1, 1, 1],
    ]);
  });

  test("an entry ends with its lifetime", async () => {
    const [brief, start] = [tenantCache("brief", { seconds: 1 }), Date.now()];
    await brief.get(a, "key", () => "old");
    await expect.poll(() => brief.get(a, "key", () => "new")).toBe("new");
    expect(Date.now() - start).toBeGreaterThanOrEqual(1000);
  });

  test.each([
    [{ at: new Date(0), sum: 10n, by: new Map([["é", new Set([NaN])]]), bytes: Buffer.of(0, 255) }],
    [undefined],
    [null],
    [""],
  ])("value %# comes back as it was", async (value) => {
    const [key, compute] = [unique(), vi.fn(() => value)];
    expect([await totals.get(a, key, compute), await totals.get(a, key, compute)]).toEqual([
      value,
      value,
    ]);
    expect(compute).toHaveBeenCalledOnce();
  });

  test("each caller has a copy of their own", async () => {
    const [key, source] = [unique(), [1]];
    for (let count = 0; count < 2; count++) (await totals.get(a, key, () => source)).push(2);
    source.push(3);
    expect(await totals.get(a, key, () => [])).toEqual([1]);
  });

  test("neither a failure nor a very large value is kept", async () => {
    const key = unique();
    await expect(totals.get(a, key, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
    expect(await totals.get(a, key, () => "x".repeat(2 ** 21))).toHaveLength(2 ** 21);
    await totals.get(a, key, () => "small");
    expect(await totals.get(a, key, () => "new")).toBe("small");
  });

  test.each([
    ["a drop of its key", (key: string) => totals.drop(a, key)],
    ["a drop of all", () => totals.drop(a)],
    ["the tenant's erasure", () => dropCachedKeys(a.tenantId)],
  ])("a slow reader puts nothing back after %s", async (_, drop) => {
    const [idle, raced] = [unique(), unique()];
    await totals.get(a, idle, () => drop(idle).then(() => "stale"));
    expect(await totals.get(a, idle, () => "fresh")).toBe("fresh");
    await totals.get(a, raced, async () => {
      await drop(raced);
      await totals.get(a, raced, () => "fresh");
      return "stale";
    });
    expect(await totals.get(a, raced, () => "later")).toBe("fresh");
  });

  test("an erasure drops its tenant's entries, and no other's", async () => {
    const key = unique();
    await each(mine, key, "old");
    await dropCachedKeys(a.tenantId);
    expect(await each(mine, key, "new")).toEqual(["new", "new", "old"]);
  });

  test("a drop in a transaction waits for the commit, and a rollback undoes it", async () => {
    const key = unique();
    const read = () => totals.get(a, key, () => "new");
    await totals.get(a, key, () => "old");
    const failing = withTenantTx(a, () => totals.drop(a, key).then(() => Promise.reject("undone")));
    await expect(failing).rejects.toBe("undone");

    let commit: (() => void) | undefined;
    const open = withTenantTx(a, async () => {
      await totals.drop(a, key);
      await new Promise<void>((resolve) => (commit = resolve));
    });
    await expect.poll(() => commit).toBeDefined();
    expect(await read()).toBe("old");
    commit!();
    await open;
    expect(await read()).toBe("new");
  });

  test("a transaction sees its own changes, and leaves none of them in the cache", async () => {
    const [cold, warm] = [unique(), unique()];
    const count = (key: string) => totals.get(a, key, (tx) => tx.$count(workspaces));
    const before = await count(warm);
    const undone = withTenantTx(a, async (tx) => {
      await tx.insert(workspaces).values({ name: "Never committed" });
      throw [await count(cold), await count(warm)];
    });
    await expect(undone).rejects.toEqual([before + 1, before + 1]);
    expect([await count(cold), await count(warm)]).toEqual([before, before]);
  });

  test("a user's rows go into that user's entry, and never into the tenant's", async () => {
    const own = () => readAsUser(a, (tx) => tx.$count(sessions));
    await expect(totals.get(a, unique(), own)).rejects.toThrow("may enter no user's scope");
    expect(await mine.get(a, unique(), own)).toBe(1);
    for (const open of [readAsUser, withUserTx]) {
      const seen = await open(a, async (outer) => [
        await totals.get(a, unique(), () => outer.$count(sessions)),
        await outer.$count(sessions),
      ]);
      expect(seen).toEqual([0, 1]);
    }
  });

  test("nor do a workspace's rows go into the tenant's entry", async () => {
    const { id } = await ok(a.api.post("/api/v1/workspaces", { name: "Private" }));
    await ok(a.api.post(`/api/v1/workspaces/${id}/projects`, { name: "Secret" }));
    const scope = { ...a, workspaceIds: [id] };
    const own = () => readInWorkspaces(scope, (tx) => tx.$count(projects));
    await expect(totals.get(a, unique(), own)).rejects.toThrow("may enter no user's scope");
    expect(await mine.get(a, unique(), own)).toBe(1);
    for (const open of [readInWorkspaces, withWorkspaceTx]) {
      const seen = await open(scope, async (outer) => [
        await totals.get(a, unique(), () => outer.$count(projects)),
        await outer.$count(projects),
      ]);
      expect(seen).toEqual([0, 1]);
    }
  });

  test("a request reaches no other tenant's or user's entry, though it is there", async () => {
    const key = unique();
    await each(mine, key, "kept");
    await withBinding(a, async () => {
      expect(await mine.get(a, key, () => "new")).toBe("kept");
      for (const attempt of [
        () => mine.get(b, key, () => "new"),
        () => mine.get(colleague, key, () => "new"),
        () => totals.drop(b),
        () => totals.get(a, unique(), () => mine.get(a, key, () => "new")),
      ])
        await expect(attempt()).rejects.toThrow("Cannot enter");
    });
  });
}
