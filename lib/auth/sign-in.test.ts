import { describe, expect, test } from "vitest";
import {
  browserOf,
  letDaysPass,
  newEmail,
  newMember,
  newStaff,
  newTenant,
  PASSWORD,
  signIn,
  signUpAs,
} from "@/tests/support/accounts";
import { browser, client, cookiesOf, ok, ORIGIN, outcome, statusOf } from "@/tests/support/api";
import { addAuthenticator, addPasskey } from "@/tests/support/authenticator";
import { owner, unique } from "@/tests/support/database";
import { linkTo } from "@/tests/support/mail";

const WRONG = [401, { error: "invalid credentials" }];
const attempt = (values: object, api = client()) =>
  api.post("/api/v1/auth/token", { password: PASSWORD, ...values });
const tenantOf = async (signedIn: Promise<any>) =>
  (await ok((await signedIn).api.get("/api/v1/me"))).tenant?.id ?? null;

describe("signing in", () => {
  test("matches the address in any case, with spaces around it", async () => {
    const { email, tenantId } = await newTenant();
    expect(await tenantOf(signIn(`  ${email.toUpperCase()}\t`))).toBe(tenantId);
  });

  test("takes a password and a domain in any script, however they were typed", async () => {
    const [mailbox, password] = [unique(), "pässwörd 🔑 密码"];
    const { tenant } = await ok(
      client().post("/api/v1/auth/sign-up", {
        email: `${mailbox}@Bücher.example`,
        password,
        name: "A",
      }),
    );
    expect(
      await tenantOf(
        signIn(`${mailbox}@xn--bcher-kva.example`, undefined, password.normalize("NFD")),
      ),
    ).toBe(tenant.id);
  });

  test("gives one answer for a wrong password, address or tenant", async () => {
    const [{ email }, other] = [await newTenant(), await newTenant()];
    const wrong = [
      { email, password: `${PASSWORD} ` },
      { email: newEmail() },
      { email, tenant: other.slug },
      { email, tenant: "sys" },
    ];
    for (const values of wrong) expect(await outcome(attempt(values))).toEqual(WRONG);
  });

  test("with several accounts goes by name, else by domain, else asks", async () => {
    const domain = `${unique()}.example`;
    const email = newEmail(domain);
    const [a, b] = [await newTenant({ email }), await newTenant({ email })];
    await newStaff("PRODUCT_ADMIN", email);

    const { status, body } = await attempt({ email });
    expect([status, body.choices.map((choice: any) => choice.slug)]).toEqual([
      400,
      [a.slug, b.slug, "sys"],
    ]);
    expect(await outcome(attempt({ email, password: "not the password" }))).toEqual(WRONG);

    await owner`update tenants set email_domain = ${domain} where id = ${b.tenantId}`;
    expect(await tenantOf(signIn(email))).toBe(b.tenantId);
    expect(await tenantOf(signIn(email, a.tenantId))).toBe(a.tenantId);
    expect(await tenantOf(signIn(email, "sys"))).toBeNull();
  });

  test("opens only the account whose password it is", async () => {
    const first = await newTenant();
    const body = { email: first.email, password: "a stranger's password", name: "Stranger" };
    const { tenant } = await ok(client().post("/api/v1/auth/sign-up", body));
    expect(await tenantOf(signIn(first.email))).toBe(first.tenantId);
    expect(await tenantOf(signIn(first.email, undefined, body.password))).toBe(tenant.id);
    expect(await outcome(attempt({ ...body, tenant: first.slug }))).toEqual(WRONG);
  });

  test("passes over the account of a deleted organisation, unless there is no other", async () => {
    const deleted = await newTenant();
    const { email } = deleted;
    const before = await browserOf(email);
    await ok(deleted.api.delete(`/api/v1/organization?confirm=${deleted.slug}`));
    expect(await outcome(attempt({ email }))).toEqual([403, { error: "TENANT_DELETED" }]);
    expect((await ok(before.get("/api/v1/auth/accounts"))).data).toEqual([]);

    const live = await newTenant({ email });
    expect(await tenantOf(signIn(email))).toBe(live.tenantId);
    expect(await ok(browser().post("/api/v1/auth/session", { email, password: PASSWORD }))).toEqual(
      { isSignedIn: true, goTo: `/t/${live.slug}` },
    );
    await ok(client().post("/api/v1/auth/magic-link", { email }));
    expect((await linkTo(email, "magic-link")).text!.match(/token=/g)).toHaveLength(1);
    expect(await statusOf(attempt({ email, tenant: deleted.slug }))).toBe(403);

    const third = await newTenant({ email });
    const { choices } = (await attempt({ email })).body;
    expect(choices.map(({ slug }: any) => slug)).toEqual([live.slug, third.slug]);
  });

  test.each([
    ["TENANT_SUSPENDED", "update tenants set status = 'SUSPENDED' where id = $1"],
    ["TENANT_INACTIVE", "update tenants set status = 'INACTIVE' where id = $1"],
    ["USER_LOCKED", "update users set locked_at = now() where tenant_id = $1"],
    ["USER_INACTIVE", "update users set status = 'INACTIVE' where tenant_id = $1"],
  ])("says %s only once the password is proved, and opens no session", async (error, statement) => {
    const { email, tenantId } = await newTenant();
    await owner.unsafe(statement, [tenantId]);
    expect(await outcome(attempt({ email, password: "not the password" }))).toEqual(WRONG);
    expect(await outcome(attempt({ email }))).toEqual([403, { error }]);
    expect(
      await outcome(client().post("/api/v1/auth/session", { email, password: PASSWORD })),
    ).toEqual([403, { error }]);
    expect(await owner`select from sessions where tenant_id = ${tenantId}`).toHaveLength(1);
  });

  test("without a valid licence admits only admins", async () => {
    const admin = await newTenant();
    const member = await newMember(admin);
    await letDaysPass(admin, 15);
    expect(await statusOf(attempt({ email: admin.email }))).toBe(200);
    expect(await outcome(attempt({ email: member.email }))).toMatchObject([
      403,
      { error: "SUBSCRIPTION_REQUIRED", reason: "TRIAL_EXPIRED" },
    ]);
  });
});

describe("the rate limit", () => {
  test("lets ten parallel guesses through, and does not lock the owner out", async () => {
    const { email } = await newTenant();
    const stranger = client();
    const guesses = await Promise.all(
      Array.from({ length: 16 }, (_, index) =>
        statusOf(attempt({ email, password: `guess ${index}` }, stranger)),
      ),
    );
    expect(guesses.sort()).toEqual([...Array(10).fill(401), ...Array(6).fill(429)]);

    const refused = await stranger.post("/api/v1/auth/session", {
      email: email.toUpperCase(),
      password: PASSWORD,
    });
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    expect(await statusOf(attempt({ email }))).toBe(200);
    expect(JSON.stringify(await owner`select key from rate_limits`)).not.toContain("@");
  });

  test("counts a guess against each account that it does not open", async () => {
    const { email, slug, tenantId } = await newTenant();
    const [stranger, password] = [client(), "a stranger's password"];
    const own = (await ok(signUpAs(email, { password }))).tenant;
    for (let count = 0; count < 10; count++) await ok(attempt({ email, password }, stranger));

    const { api } = await signIn(email, own.slug, password);
    await ok(api.put("/api/v1/me/password", { currentPassword: password, password: PASSWORD }));
    const { token } = await ok(attempt({ email }, stranger));
    const me = await ok(client({ authorization: `Bearer ${token}` }).get("/api/v1/me"));
    expect(me.tenant.id).toBe(own.id);
    expect(await statusOf(attempt({ email, tenant: slug }, stranger))).toBe(429);
    expect(await tenantOf(signIn(email, slug))).toBe(tenantId);
  });

  test("has a ceiling for all networks, which spares a browser that has signed in, and a new password", async () => {
    const { email } = await newTenant();
    const [signedIn, signedOut] = [await browserOf(email), await browserOf(email)];
    await ok(signedOut.delete("/api/v1/auth/session"));
    const withSessionAlone = browser().with({
      cookie: signedIn.cookies().replace(/known-browser=[^;]*/, ""),
    });
    const ofAnother = await browserOf((await newTenant()).email);
    const enter = (api: typeof signedIn, password = PASSWORD) =>
      statusOf(api.post("/api/v1/auth/session", { email, password }));

    for (const address of [email, newEmail()]) {
      const guess = () => statusOf(attempt({ email: address, password: "a guess" }));
      const statuses = await Promise.all(Array.from({ length: 62 }, guess));
      expect(statuses.sort()).toEqual([...Array(60).fill(401), 429, 429]);
    }
    expect([await statusOf(attempt({ email })), await enter(ofAnother)]).toEqual([429, 429]);
    expect([
      await enter(signedOut, "a slip"),
      await enter(signedOut),
      await enter(withSessionAlone),
    ]).toEqual([401, 200, 200]);

    await ok(client().post("/api/v1/auth/forgot-password", { email }));
    const { token } = await linkTo(email, "set-password");
    await ok(client().post("/api/v1/auth/set-password", { token, password: "after the reset" }));
    expect(await enter(browser(), "after the reset")).toBe(200);
  });

  test("keeps one network from reaching that ceiling", async () => {
    const [{ email }, stranger] = [await newTenant(), client()];
    await Promise.all(
      Array.from({ length: 70 }, () => attempt({ email, password: "a guess" }, stranger)),
    );
    expect(await statusOf(attempt({ email }))).toBe(200);
  });

  test("does not count successes", async () => {
    const [{ email }, api] = [await newTenant(), client()];
    for (let count = 0; count < 12; count++)
      expect(await statusOf(attempt({ email }, api))).toBe(200);
  });
});

describe("a failed sign-in", () => {
  const failuresOf = async ({ api, userId }: any, path = "/api/v1/audit-events") =>
    (await ok(api.get(`${path}?action=sign_in_failed&limit=100`))).data
      .filter(({ targetUserId }: any) => targetUserId === userId)
      .map(({ payload }: any) => `${payload.method}: ${payload.reason}`)
      .reverse();

  test("is in the log, where a flood of one kind is cut short and hides no other", async () => {
    const user = await newTenant();
    const { email } = user;
    const { answer } = await addPasskey(user.api);
    const { freshCode } = await addAuthenticator(user);
    await Promise.all(Array.from({ length: 12 }, () => attempt({ email, password: "a guess" })));
    await attempt({ email });
    await attempt({ email, code: "abc" });
    await owner`update users set locked_at = now() where id = ${user.userId}`;
    await browser().put("/api/v1/auth/passkey", { credential: await answer() });
    await owner`update users set locked_at = null where id = ${user.userId}`;
    await ok(attempt({ email, code: await freshCode() }));
    expect(await failuresOf(user)).toEqual([
      ...Array(10).fill("password: invalid credentials"),
      "password: invalid code",
      "verified-passkey: USER_LOCKED",
    ]);
  });

  test("of staff is in theirs, and an owner's password for another account is none", async () => {
    const staff = await newStaff();
    const { email } = staff;
    const { user } = await ok(signUpAs(email, { password: "for the other account" }));
    await ok(attempt({ email, password: "for the other account" }));
    await owner`update users set email_verified_at = now() where id = ${user.id}`;
    await ok(attempt({ email, password: "for the other account" }));
    expect(await failuresOf(staff, "/api/v2/sys/audit-events")).toEqual([
      "password: invalid credentials",
    ]);
  });
});

describe("signing out", () => {
  test("revokes on the server, so a kept cookie or token is worthless", async () => {
    const { email, api } = await newTenant();
    const [browser, untouched] = [await browserOf(email), await browserOf(email)];
    for (const signedIn of [client({ cookie: browser.cookies(), origin: ORIGIN }), api]) {
      expect(await statusOf(signedIn.get("/api/v1/me"))).toBe(200);
      expect(await statusOf(signedIn.delete("/api/v1/auth/session"))).toBe(204);
      expect(await outcome(signedIn.get("/api/v1/me"))).toEqual([401, { error: "invalid token" }]);
    }
    expect(await statusOf(untouched.get("/api/v1/me"))).toBe(200);
  });
});

test("next-auth's own endpoints sign in and out under the same rules", async () => {
  const { email, userId } = await newTenant();
  const csrf = await client().get("/api/auth/csrf");
  const form = client({
    cookie: cookiesOf(csrf),
    origin: ORIGIN,
    "content-type": "application/x-www-form-urlencoded",
  });
  const fields = (more = {}) => new URLSearchParams({ ...csrf.body, ...more }).toString();

  const refused = await form.post(
    "/api/auth/callback/credentials",
    fields({ email, password: "wrong" }),
  );
  expect(cookiesOf(refused)).not.toContain("session-token");
  const accepted = await form.post(
    "/api/auth/callback/credentials",
    fields({ email, password: PASSWORD }),
  );
  expect(accepted.headers.getSetCookie().join()).toMatch(/session-token=.*HttpOnly; SameSite=Lax/);

  const browser = form.with({ cookie: `${cookiesOf(csrf)}; ${cookiesOf(accepted)}` });
  expect((await browser.get("/api/auth/session")).body.user.id).toBe(userId);
  await browser.post("/api/auth/signout", fields());
  expect((await browser.get("/api/auth/session")).body).toBeNull();
  expect(await statusOf(browser.get("/api/v1/me"))).toBe(401);
});
