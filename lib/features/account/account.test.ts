import { describe, expect, test } from "vitest";
import { hashPassword } from "@/lib/auth/password";
import { BRAND } from "@/lib/brand";
import { newPassword } from "@/lib/http/fields";
import {
  browserOf,
  newEmail,
  newMember,
  newStaff,
  newTenant,
  PASSWORD,
  signIn,
  signUpAs,
} from "@/tests/support/accounts";
import { browser, client, ok, outcome, statusOf } from "@/tests/support/api";
import { addAuthenticator, addPasskey } from "@/tests/support/authenticator";
import { owner } from "@/tests/support/database";
import { linkTo, mailTo } from "@/tests/support/mail";

const opens = async (email: string, password = PASSWORD) =>
  (await statusOf(client().post("/api/v1/auth/token", { email, password }))) === 200;

test("a password change needs the old one, ends the other sessions and links, and tells the owner", async () => {
  const { api, email } = await newTenant();
  const other = await browserOf(email);
  await ok(client().post("/api/v1/auth/forgot-password", { email }));
  const { token } = await linkTo(email, "set-password");
  const password = "🔑".repeat(128);
  const change = (values: object) =>
    outcome(api.put("/api/v1/me/password", { currentPassword: PASSWORD, password, ...values }));

  expect(await change({ currentPassword: "wrong" })).toMatchObject([
    400,
    { fields: { currentPassword: expect.any(String) } },
  ]);
  expect(await change({ password: "x".repeat(257) })).toMatchObject([
    400,
    { fields: { password: "Must be at most 256 characters" } },
  ]);
  expect(await change({})).toEqual([204, ""]);

  expect([await statusOf(api.get("/api/v1/me")), await statusOf(other.get("/api/v1/me"))]).toEqual([
    200, 401,
  ]);
  expect([await opens(email), await opens(email, password)]).toEqual([false, true]);
  expect(await statusOf(client().post("/api/v1/auth/set-password", { token, password }))).toBe(400);
  expect((await mailTo(email, 3)).subject).toContain("Your password was changed");
});

describe("a common password", () => {
  test("is known in any case or width, and as a repeat, a run or the product's name", () => {
    const isTaken = (password: string) => newPassword.safeParse(password).success;
    const listed = ["password", "12345678", "PassWord1", "ｐａｓｓｗｏｒｄ", "1q2w3e4r"];
    const patterned = ["00000000", "87654321", "12341234", "abcdefgh", `${BRAND.name} 2027!`];
    expect([...listed, ...patterned].filter(isTaken)).toEqual([]);
    const sound = [PASSWORD, "password is a word", "83920174", "密码不是这个的啊", "x".repeat(256)];
    expect(sound.filter(isTaken)).toEqual(sound);
  });

  test("cannot be set in any way, and still signs in where it was set before", async () => {
    const { api, email, userId } = await newTenant();
    const [invited, password] = [newEmail(), "password"];
    await ok(api.post("/api/v1/invitations", { email: invited }));
    await ok(client().post("/api/v1/auth/forgot-password", { email }));
    const [join, reset] = [await linkTo(invited, "join"), await linkTo(email, "set-password")];
    for (const answer of [
      signUpAs(newEmail(), { password }),
      api.put("/api/v1/me/password", { currentPassword: PASSWORD, password }),
      client().post("/api/v1/auth/set-password", { token: reset.token, password }),
      client().post("/api/v1/auth/accept-invitation", { token: join.token, name: "A", password }),
    ])
      expect(await outcome(answer)).toMatchObject([
        400,
        { fields: { password: expect.stringContaining("too common") } },
      ]);

    await owner`update passwords set hash = ${await hashPassword(password)} where user_id = ${userId}`;
    expect(await opens(email, password)).toBe(true);
    await ok(api.put("/api/v1/me/password", { currentPassword: password, password: PASSWORD }));
  });

  test("is also one's own address, name or organisation, which uses up no link", async () => {
    const { api, email } = await newTenant();
    await ok(api.patch("/api/v1/me", { name: "Mira Okonkwo" }));
    const [invited, founder] = [newEmail(), newEmail()];
    await ok(api.post("/api/v1/invitations", { email: invited }));
    await ok(client().post("/api/v1/auth/forgot-password", { email }));
    const [join, reset] = [await linkTo(invited, "join"), await linkTo(email, "set-password")];
    const accept = (password: string) =>
      client().post("/api/v1/auth/accept-invitation", { token: join.token, name: "A", password });
    const set = (password: string) =>
      client().post("/api/v1/auth/set-password", { token: reset.token, password });
    for (const answer of [
      signUpAs(founder, { password: founder.toUpperCase() }),
      signUpAs(founder, { password: "OldMill2027!", organization: "Old Mill" }),
      api.put("/api/v1/me/password", { currentPassword: PASSWORD, password: "miraokonkwo" }),
      set("Mira Okonkwo 1"),
      accept(invited.split("@")[0]),
    ])
      expect(await outcome(answer)).toMatchObject([
        400,
        { fields: { password: expect.stringContaining("your address, name") } },
      ]);
    await ok(accept(PASSWORD));
    await ok(set("Mira Okonkwo rides at dawn"));
  });
});

test("wrong current passwords are limited for each session, and for all of them together", async () => {
  const { email } = await newTenant();
  const sessions = [];
  for (let count = 0; count < 7; count++) sessions.push((await signIn(email)).api);
  const refused = [];
  for (const api of sessions) {
    const body = { currentPassword: "a guess", password: "a new password" };
    const guess = () => statusOf(api.put("/api/v1/me/password", body));
    const statuses = await Promise.all(Array.from({ length: 11 }, guess));
    refused.push(statuses.filter((status) => status === 429).length);
  }
  expect(refused).toEqual([1, 1, 1, 1, 1, 1, 11]);
});

describe("a change of address", () => {
  async function ask({ api }: { api: any }, email = newEmail()) {
    await ok(api.post("/api/v1/me/email", { email }));
    const { token } = await linkTo(email, "new-address");
    return {
      email,
      token,
      confirm: () => statusOf(client().post("/api/v1/auth/new-address", { token })),
    };
  }

  test("holds once the new one is proved, and ends the links in the old mailbox", async () => {
    const user = await newTenant();
    await ok(client().post("/api/v1/auth/magic-link", { email: user.email }));
    const oldLink = await linkTo(user.email, "magic-link");
    const [replaced, { email, token, confirm }] = [await ask(user), await ask(user)];
    expect([await opens(user.email), await opens(email)]).toEqual([true, false]);
    expect((await mailTo(user.email, 3)).subject).toContain("change of your address");
    expect(await statusOf(client().post("/api/v1/auth/verify", { token }))).toBe(400);

    expect([await replaced.confirm(), await confirm(), await confirm()]).toEqual([400, 200, 400]);
    expect([await opens(user.email), await opens(email)]).toEqual([false, true]);
    expect(await statusOf(browser().put("/api/v1/auth/magic-link", { token: oldLink.token }))).toBe(
      400,
    );
  });

  test("to a colleague's is refused only to whoever reads that mailbox", async () => {
    const admin = await newTenant();
    const { confirm } = await ask(await newMember(admin), admin.email);
    expect(await confirm()).toBe(409);
  });
});

test("what changes how an account signs in needs a sign-in from the last hour", async () => {
  const user = await newTenant();
  await owner`update sessions set created_at = now() - interval '61 minutes' where user_id = ${user.userId}`;
  const attempts = ({ api }: { api: any }) => [
    api.post("/api/v1/me/email", { email: newEmail() }),
    api.post("/api/v1/passkeys/registration"),
    api.post("/api/v1/two-factor"),
    api.post("/api/v1/oauth-links/start", { provider: "github" }),
    api.post("/api/v1/tokens", { name: "x", scopes: ["read:me"] }),
  ];
  for (const answer of attempts(user))
    expect(await outcome(answer)).toEqual([403, { error: "RECENT_SIGN_IN_REQUIRED" }]);
  for (const answer of attempts(await signIn(user.email)))
    expect(await statusOf(answer)).toBeLessThan(300);
});

test("devices are listed with agent, address and last use, and revoked one or all", async () => {
  const user = await newTenant();
  const agent = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";
  const laptop = browser().with({ "user-agent": agent, "x-forwarded-for": "203.0.113.7" });
  await ok(laptop.post("/api/v1/auth/session", { email: user.email, password: PASSWORD }));
  await owner`update sessions set last_used_at = '2020-01-01' where user_id = ${user.userId}`;
  const listed = async () => (await ok(user.api.get("/api/v1/sessions"))).data;
  expect(await listed()).toMatchObject([
    {
      device: "Firefox on Linux",
      address: "203.0.113.7",
      isCurrent: false,
      lastUsedAt: expect.stringMatching(/^2020/),
    },
    { isCurrent: true },
  ]);

  await ok(laptop.with({ "x-forwarded-for": "203.0.113.8" }).get("/api/v1/me"));
  const [seen] = await listed();
  expect(seen).toMatchObject({
    address: "203.0.113.8",
    lastUsedAt: expect.not.stringMatching(/^2020/),
  });

  const phone = await browserOf(user.email);
  await ok(user.api.delete(`/api/v1/sessions/${seen.id}`));
  expect([
    await statusOf(laptop.get("/api/v1/me")),
    await statusOf(phone.get("/api/v1/me")),
  ]).toEqual([401, 200]);
  await ok(user.api.delete("/api/v1/sessions"));
  expect([await statusOf(phone.get("/api/v1/me")), (await listed()).length]).toEqual([401, 1]);
});

test("devices leave out the sessions that someone else has ended", async () => {
  const [admin, staff] = [await newTenant(), await newStaff()];
  const { email, userId } = await newMember(admin);
  const listed = async () => (await ok((await signIn(email)).api.get("/api/v1/sessions"))).data;
  expect(await listed()).toHaveLength(2);
  await ok(staff.api.post(`/api/v2/sys/tenants/${admin.tenantId}/users/${userId}/sign-out`));
  expect(await listed()).toMatchObject([{ isCurrent: true }]);
  for (const status of ["INACTIVE", "ACTIVE"])
    await ok(admin.api.patch(`/api/v1/users/${userId}`, { status }));
  expect(await listed()).toMatchObject([{ isCurrent: true }]);
});

describe("a magic link", () => {
  test("gives the same answer for any address, works once, expires, and is not spent by being opened", async () => {
    const { email, userId } = await newTenant();
    const ask = (email: string) => outcome(client().post("/api/v1/auth/magic-link", { email }));
    const redeem = (token: unknown) =>
      statusOf(browser().put("/api/v1/auth/magic-link", { token }));
    expect(await ask(newEmail())).toEqual(await ask(email));
    const expired = await linkTo(email, "magic-link");
    await owner`update mailed_tokens set expires_at = now() where user_id = ${userId}`;
    expect(await redeem(expired.token)).toBe(400);

    await ask(email);
    const { link, token } = await linkTo(email, "magic-link", 1);
    expect((await fetch(link)).status).toBe(200);
    expect((await Promise.all([1, 2, 3].map(() => redeem(token)))).sort()).toEqual([200, 400, 400]);
  });

  test("comes in one mail with a link for each account", async () => {
    const a = await newTenant();
    const b = await newTenant({ email: a.email });
    await ok(client().post("/api/v1/auth/magic-link", { email: a.email }));
    const tokens = (await linkTo(a.email, "magic-link")).text!.match(/(?<=token=)[\w-]+/g)!;
    const homes = await Promise.all(
      tokens.map(
        async (token) => (await ok(browser().put("/api/v1/auth/magic-link", { token }))).goTo,
      ),
    );
    expect(homes).toEqual([`/t/${a.slug}`, `/t/${b.slug}`]);
  });

  test("that first proves the address drops every way in that its registrant had", async () => {
    const squatter = await newTenant({ verified: false });
    const { answer } = await addPasskey(squatter.api);
    const { token: accessToken } = await ok(
      squatter.api.post("/api/v1/tokens", { name: "x", scopes: ["read:me"] }),
    );
    await addAuthenticator(squatter);

    await ok(client().post("/api/v1/auth/magic-link", { email: squatter.email }));
    const api = browser();
    await ok(
      api.put("/api/v1/auth/magic-link", {
        token: (await linkTo(squatter.email, "magic-link")).token,
      }),
    );
    expect(await ok(api.get("/api/v1/me/security"))).toMatchObject({
      hasPassword: false,
      hasAuthenticator: false,
    });
    expect(await statusOf(squatter.api.get("/api/v1/me"))).toBe(401);
    expect(
      await statusOf(client({ authorization: `Bearer ${accessToken}` }).get("/api/v1/me")),
    ).toBe(401);
    expect(
      await statusOf(browser().put("/api/v1/auth/passkey", { credential: await answer() })),
    ).toBe(401);

    await ok(api.put("/api/v1/me/password", { password: "the owner's first password" }));
    expect(await opens(squatter.email, "the owner's first password")).toBe(true);
  });
});

test("no sign-in with the old password outlives its change, however they overlap", async () => {
  const { api, email, userId } = await newTenant();
  const keepSigningIn = async () => {
    while (await opens(email));
  };
  const loops = [keepSigningIn(), keepSigningIn(), keepSigningIn()];
  await ok(api.put("/api/v1/me/password", { currentPassword: PASSWORD, password: "another one" }));
  await Promise.all(loops);
  expect(await owner`select from sessions where user_id = ${userId}`).toHaveLength(1);
});

test("a pending change of address waits while the user is locked, and ends with the other sessions", async () => {
  const [{ api, userId }, email] = [await newTenant(), newEmail()];
  await ok(api.post("/api/v1/me/email", { email }));
  const { token } = await linkTo(email, "new-address");
  const confirm = () => statusOf(client().post("/api/v1/auth/new-address", { token }));
  await owner`update users set locked_at = now() where id = ${userId}`;
  expect(await confirm()).toBe(403);
  await owner`update users set locked_at = null where id = ${userId}`;
  await ok(api.delete("/api/v1/sessions"));
  expect(await confirm()).toBe(400);
});
