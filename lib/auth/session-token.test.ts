import { randomUUID } from "node:crypto";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { overrideSettings, settings } from "../settings";
import { decodeSessionToken, encodeSessionToken, SESSION_SECONDS } from "./session-token";

afterEach(() => void vi.useRealTimers());

async function tokenSeenBefore() {
  const [sub, sid] = [randomUUID(), randomUUID()];
  const tenants = [{ id: null, slug: null, sub, sid, v: 1 }];
  const claims = { sub, tenant_id: null, roles: [], permissions: [], v: 1, tenants };
  const token = await encodeSessionToken(claims);
  expect(await decodeSessionToken(token)).toEqual(claims);
  return token;
}

test("a token that has been decrypted before still ends when its time is up", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const token = await tokenSeenBefore();
  vi.advanceTimersByTime((SESSION_SECONDS - 60) * 1000);
  expect(await decodeSessionToken(token)).toBeDefined();
  vi.advanceTimersByTime(120_000);
  expect(await decodeSessionToken(token)).toBeUndefined();
});

test("nor does it vouch for an altered one, or outlast its secret", async () => {
  const [token, { AUTH_SECRET }] = [await tokenSeenBefore(), settings()];
  expect(await decodeSessionToken(token.slice(0, -2))).toBeUndefined();
  onTestFinished(() => overrideSettings({ AUTH_SECRET }));
  overrideSettings({ AUTH_SECRET: "another secret, of the length that is asked for" });
  expect(await decodeSessionToken(token)).toBeUndefined();
});
