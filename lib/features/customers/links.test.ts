import fs from "node:fs";
import { expect, test } from "vitest";
import { newMember, newTenant } from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";

const [PATH, KEYS] = ["/api/v1/customers", "/api/v1/incoming-webhook-keys"];
const FORM_KEY = { name: "Website", source: "customer-form" };

test("a link shows a customer without the notes, and stays out of caches, indexes and logs", async () => {
  const { api } = await newTenant();
  const { id } = await ok(api.post(PATH, { name: "Copper Kettle", notes: "Pays late" }));
  const { status, body: link } = await api.post(`${PATH}/${id}/share`);
  const { pathname, search } = new URL(link.url);
  expect([status, pathname]).toEqual([201, "/shared-with-you/customers"]);

  const paths = [pathname + search, `${PATH}/shared${search}`];
  // Whoever is signed in elsewhere is a stranger like any other.
  for (const visitor of [client(), (await newTenant()).api]) {
    for (const path of paths) {
      const { body, headers } = await visitor.get(path);
      expect(JSON.stringify(body)).toContain("Copper Kettle");
      expect(JSON.stringify(body)).not.toContain("Pays late");
      expect(Object.fromEntries(headers)).toMatchObject({
        "cache-control": expect.stringContaining("no-store"),
        "x-robots-tag": "noindex, nofollow",
        "referrer-policy": "no-referrer",
      });
    }
  }
  expect((await client().get(paths[0])).body).toContain(
    'name="robots" content="noindex, nofollow"',
  );

  expect(await statusOf(api.delete(`${PATH}/${id}/share`))).toBe(204);
  for (const path of [...paths, pathname, `${pathname}?token=%00`])
    expect(await statusOf(client().get(path))).toBe(404);
  const log = () => fs.readFileSync("test-results/server.log", "utf8");
  await expect.poll(log).toContain('/shared","status":404');
  expect(log()).not.toContain(search.slice(-30));
});

test("a form service adds a customer to its key's tenant, whichever the body names", async () => {
  const [admin, other] = [await newTenant(), await newTenant()];
  const { url } = await ok(admin.api.post(KEYS, FORM_KEY));
  const fields = { name: "From a form", email: "", tenantId: other.tenantId };
  expect((await fetch(url, { method: "POST", body: new URLSearchParams(fields) })).status).toBe(
    200,
  );
  expect((await ok(admin.api.get(PATH))).data).toMatchObject([{ name: fields.name, email: null }]);
  expect((await ok(other.api.get(PATH))).data).toEqual([]);
});

test("only someone who may add customers makes a key that adds them", async () => {
  const admin = await newTenant();
  await ok(admin.api.post("/api/v1/roles", { name: "Hooks", permissions: ["webhooks:write"] }));
  const { api } = await newMember(admin, "Hooks");
  expect(await outcome(api.post(KEYS, FORM_KEY))).toEqual([403, { error: "insufficient role" }]);
  expect(await statusOf(api.post(KEYS, { ...FORM_KEY, source: "connection-test" }))).toBe(201);
});
