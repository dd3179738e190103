import { expect, test, vi } from "vitest";
import { tenantCacheCases } from "@/tests/support/tenant-cache-cases";
import { tenantCache } from "./tenant-cache";

tenantCacheCases();

test("memory is bounded, and what was used last stays", async () => {
  const [pages, owner] = [tenantCache("pages", { seconds: 60 }), { tenantId: crypto.randomUUID() }];
  const get = (key: string, value: string) => pages.get(owner, key, () => value);
  await get("idle", "old");
  await get("busy", "old");
  for (let count = 0; count < 60; count++) {
    await get(`filler ${count}`, "x".repeat(500_000));
    await get("busy", "new");
  }
  expect([await get("idle", "new"), await get("busy", "new")]).toEqual(["new", "old"]);
});

test("a second copy of the module, as in another bundle, has the same entries", async () => {
  const owner = { tenantId: crypto.randomUUID() };
  await tenantCache("shared", { seconds: 60 }).get(owner, "key", () => "first");
  vi.resetModules();
  const other = (await import("./tenant-cache")).tenantCache;
  expect(other).not.toBe(tenantCache);
  expect(await other("shared", { seconds: 60 }).get(owner, "key", () => "second")).toBe("first");
});

test.each([0, -1, Infinity, NaN])("%s seconds is no lifetime", (seconds) => {
  expect(() => tenantCache("totals", { seconds })).toThrow("needs a lifetime");
});

test.each(["", "invoiceTotals", "a:b"])("the name %j is refused where it is declared", (name) => {
  expect(() => tenantCache(name, { seconds: 60 })).toThrow("needs a name");
});
