import { expect, onTestFinished, test } from "vitest";
import { hashToken } from "@/lib/secrets";
import {
  browserOf,
  newMember,
  newStaff,
  newTenant,
  PASSWORD,
  signIn,
} from "@/tests/support/accounts";
import { browser, client, ok, outcome, statusOf } from "@/tests/support/api";
import { addAuthenticator, addPasskey } from "@/tests/support/authenticator";
import { owner } from "@/tests/support/database";
import { linkTo } from "@/tests/support/mail";

const OWED = [403, { error: "TWO_FACTOR_REQUIRED" }];

const enter = ({ email }: { email: string }, code?: string) =>
  client().post("/api/v1/auth/token", { email, password: PASSWORD, code });

test("it is off until a first code, which ends the other sessions", async () => {
  const user = await newTenant();
  const other = await signIn(user.email);
  const { secret, uri, qrCode } = await ok(user.api.post("/api/v1/two-factor"));
  expect([uri, qrCode]).toEqual([
    expect.stringMatching(`^otpauth://totp/.*secret=${secret}`),
    expect.stringContaining("image/svg+xml"),
  ]);
  expect(await statusOf(user.api.put("/api/v1/two-factor", { code: "000000" }))).toBe(400);
  expect(await statusOf(enter(user))).toBe(200);

  await addAuthenticator(user);
  expect([
    await statusOf(user.api.get("/api/v1/me")),
    await statusOf(other.api.get("/api/v1/me")),
  ]).toEqual([200, 401]);
  expect(await outcome(enter(user))).toMatchObject([401, { error: "code required" }]);
  expect(await statusOf(user.api.post("/api/v1/two-factor"))).toBe(409);
  await ok(user.api.delete("/api/v1/two-factor"));
  expect(await statusOf(enter(user))).toBe(200);
});

test("a code works once, also when sent in parallel, and an old one not at all", async () => {
  const user = await newTenant();
  const { app, firstCode, freshCode } = await addAuthenticator(user);
  expect(await statusOf(enter(user, firstCode))).toBe(401);
  const code = await freshCode();
  expect(await statusOf(enter(user, app.generate({ timestamp: Date.now() - 90_000 })))).toBe(401);
  const typed = ` ${code.slice(0, 3)} ${code.slice(3)}`;
  expect((await Promise.all([1, 2, 3].map(() => statusOf(enter(user, typed))))).sort()).toEqual([
    200, 401, 401,
  ]);
});

test("a recovery code works once, until a new set replaces it", async () => {
  const user = await newTenant();
  const {
    recoveryCodes: [first, second],
  } = await addAuthenticator(user);
  // 120 bits, since they are stored under a fast hash.
  expect(first).toMatch(/^[a-z2-7]{4}(-[a-z2-7]{4}){5}$/);
  expect([
    await statusOf(enter(user, first.toUpperCase())),
    await statusOf(enter(user, first)),
  ]).toEqual([200, 401]);
  expect(await ok(user.api.get("/api/v1/me/security"))).toMatchObject({
    hasAuthenticator: true,
    recoveryCodesLeft: 9,
  });
  const { recoveryCodes } = await ok(user.api.post("/api/v1/two-factor/recovery-codes"));
  expect([
    await statusOf(enter(user, second)),
    await statusOf(enter(user, recoveryCodes[0])),
  ]).toEqual([401, 200]);
});

test("a recovery code of four groups, as they once were, still works", async () => {
  const user = await newTenant();
  await addAuthenticator(user);
  await owner`update recovery_codes set hash = ${hashToken("ABCDEFGH2345WXYZ")}
    where id = (select id from recovery_codes where user_id = ${user.userId} limit 1)`;
  expect(await statusOf(enter(user, "abcd-efgh-2345-wxyz"))).toBe(200);
});

test("the database holds no secret or code, and a copied secret is useless to another user", async () => {
  const [user, other] = [await newTenant(), await newTenant()];
  const { secret, recoveryCodes, freshCode } = await addAuthenticator(user);
  await addAuthenticator(other);
  const stored = JSON.stringify([
    await owner`select * from authenticators`,
    await owner`select * from recovery_codes`,
  ]).toUpperCase();
  for (const text of [secret, recoveryCodes[0].replaceAll("-", "").toUpperCase()])
    expect(stored).not.toContain(text);

  await owner`update authenticators set last_step = 0, encrypted_secret = (select encrypted_secret from authenticators where user_id = ${user.userId}) where user_id = ${other.userId}`;
  expect(await statusOf(enter(other, await freshCode()))).toBe(401);
});

test("guesses are limited from all clients together, and a stranger cannot use the limit up", async () => {
  const user = await newTenant();
  const { freshCode } = await addAuthenticator(user);
  const guess = (password: string) =>
    statusOf(client().post("/api/v1/auth/token", { email: user.email, password, code: "abc" }));
  await Promise.all(Array.from({ length: 12 }, () => guess("not the password")));
  expect(await statusOf(enter(user, await freshCode()))).toBe(200);
  const statuses = await Promise.all(Array.from({ length: 12 }, () => guess(PASSWORD)));
  expect(statuses.sort()).toEqual([...Array(10).fill(401), 429, 429]);
});

test("a tenant that requires it leaves open only the way to set it up", async () => {
  const admin = await newTenant();
  const member = await newMember(admin);
  const { token } = await ok(
    member.api.post("/api/v1/tokens", { name: "x", scopes: ["read:workspaces"] }),
  );
  const callers = [member.api, client({ authorization: `Bearer ${token}` })];
  await ok(admin.api.patch("/api/v1/settings", { requireTwoFactor: true }));

  for (const api of [admin.api, ...callers])
    expect(await outcome(api.get("/api/v1/workspaces"))).toEqual(OWED);
  expect(
    (await (await browserOf(member.email)).get(`/t/${member.slug}/workspaces`)).body,
  ).toContain("/account/security");
  await addAuthenticator(member);
  for (const api of callers) expect(await statusOf(api.get("/api/v1/workspaces"))).toBe(200);
});

test("a passkey that verifies its user needs no code, and meets the requirement", async () => {
  const [withApp, without] = [await newTenant(), await newTenant()];
  await addAuthenticator(withApp);
  for (const user of [withApp, without]) {
    const { answer } = await addPasskey(user.api);
    await ok(user.api.patch("/api/v1/settings", { requireTwoFactor: true }));
    const api = browser();
    await ok(api.put("/api/v1/auth/passkey", { credential: await answer() }));
    expect(await statusOf(api.get("/api/v1/workspaces"))).toBe(200);
  }
  expect(await outcome(without.api.get("/api/v1/workspaces"))).toEqual(OWED);
});

test("the platform can require it of staff, without touching tenants", async () => {
  const [staff, user] = [await newStaff(), await newTenant()];
  onTestFinished(async () => void (await owner`delete from staff_policy`));
  await ok(staff.api.put("/api/v2/sys/policy", { requireTwoFactor: true }));
  expect(await outcome(staff.api.get("/api/v2/sys/overview"))).toEqual(OWED);
  expect(await statusOf(user.api.get("/api/v1/workspaces"))).toBe(200);
  await addAuthenticator(staff);
  expect(await statusOf(staff.api.get("/api/v2/sys/overview"))).toBe(200);
});

test("staff can reset it for someone who has lost everything, and the tenant sees that", async () => {
  const [staff, user] = [await newStaff("PRODUCT_ADMIN"), await newTenant()];
  await addAuthenticator(user);
  await ok(
    staff.api.delete(`/api/v2/sys/tenants/${user.tenantId}/users/${user.userId}/two-factor`),
  );
  expect(await statusOf(user.api.get("/api/v1/me"))).toBe(401);
  const { data } = await ok(
    (await signIn(user.email)).api.get("/api/v1/audit-events?actorKind=staff"),
  );
  expect(data).toMatchObject([{ action: "reset_two_factor" }]);
});

test("where a passkey is the required factor, the password alone cannot replace it", async () => {
  const user = await newTenant();
  const { answer } = await addPasskey(user.api);
  await ok(user.api.patch("/api/v1/settings", { requireTwoFactor: true }));
  const [passkey] = (await ok(user.api.get("/api/v1/passkeys"))).data;
  const refused = [403, { error: "PASSKEY_REQUIRED" }];
  expect(await outcome(user.api.delete(`/api/v1/passkeys/${passkey.id}`))).toEqual(refused);
  expect(await outcome(user.api.post("/api/v1/two-factor"))).toEqual(refused);
  expect(
    await outcome(user.api.post("/api/v1/tokens", { name: "x", scopes: ["read:me"] })),
  ).toEqual(OWED);

  const api = browser();
  await ok(api.put("/api/v1/auth/passkey", { credential: await answer() }));
  expect(await statusOf(api.post("/api/v1/two-factor"))).toBe(201);
});

test("a refused sign-in uses up no recovery code, and the limit on wrong ones outlives a new password", async () => {
  const user = await newTenant();
  const [code, another] = (await addAuthenticator(user)).recoveryCodes;
  await owner`update users set locked_at = now() where id = ${user.userId}`;
  expect(await outcome(enter(user, code))).toEqual([403, { error: "USER_LOCKED" }]);
  await owner`update users set locked_at = null where id = ${user.userId}`;
  expect(await statusOf(enter(user, code))).toBe(200);
  for (let guess = 0; guess < 10; guess++) await enter(user, "000000");
  expect(await statusOf(enter(user, another))).toBe(429);

  await ok(client().post("/api/v1/auth/forgot-password", { email: user.email }));
  const { token } = await linkTo(user.email, "set-password");
  await ok(client().post("/api/v1/auth/set-password", { token, password: PASSWORD }));
  expect(await statusOf(enter(user, another))).toBe(429);

  const { api } = await newStaff();
  await ok(api.delete(`/api/v2/sys/tenants/${user.tenantId}/users/${user.userId}/two-factor`));
  const { freshCode } = await addAuthenticator({ ...user, ...(await signIn(user.email)) });
  expect(await statusOf(enter(user, await freshCode()))).toBe(200);
});
