import { afterEach, expect, test, vi } from "vitest";
import { newTenant } from "@/tests/support/accounts";
import { callRoute, ownRoute } from "@/tests/support/own-route";
import { readAsTenant } from "../db";

const a = await newTenant();
afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["a throw", ownRoute(() => JSON.parse("{")), /JSON/],
  [
    "a query",
    ownRoute((who) => readAsTenant(who, (tx) => tx.execute("select nope"))),
    /^column "nope"/,
  ],
  [
    "the binding",
    ownRoute(() => readAsTenant({ tenantId: crypto.randomUUID() }, async () => 1)),
    /^Cannot enter/,
  ],
])("a 500 from %s has its message and its line in development only", async (_, route, message) => {
  vi.stubEnv("NODE_ENV", "production");
  expect(await callRoute(route, a)).toEqual([500, { error: "internal" }]);
  vi.stubEnv("NODE_ENV", "development");
  expect(await callRoute(route, a)).toEqual([
    500,
    {
      error: "internal",
      message: expect.stringMatching(message),
      at: expect.stringMatching(/^lib\/http\/own-frame\.test\.ts:\d+$/),
    },
  ]);
});
