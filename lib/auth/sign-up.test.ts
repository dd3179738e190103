import { describe, expect, test } from "vitest";
import { newEmail, newTenant, PASSWORD, signIn } from "@/tests/support/accounts";
import { client, ok, ORIGIN, outcome, statusOf } from "@/tests/support/api";
import { owner, superuser, unique } from "@/tests/support/database";
import { mailTo } from "@/tests/support/mail";
import { addDays, dayOf } from "../calendar";

const signUp = (values: object) =>
  client().post("/api/v1/auth/sign-up", {
    email: newEmail(),
    password: PASSWORD,
    name: "Admin",
    ...values,
  });
const verify = (token: unknown) => statusOf(client().post("/api/v1/auth/verify", { token }));

describe("signing up", () => {
  test("makes an admin, a 14-day trial of 5 seats, and no sample rows", async () => {
    const [email, organization] = [newEmail(), unique("acme")];
    expect(await outcome(signUp({ email: `  ${email.toUpperCase()} `, organization }))).toEqual([
      201,
      {
        tenant: { id: expect.any(String), slug: organization },
        user: { id: expect.any(String), email },
      },
    ]);
    const { api } = await signIn(email);
    expect(await ok(api.get("/api/v1/me"))).toMatchObject({
      role: "TENANT_ADMIN",
      tenant: { kind: "TEAM" },
    });
    expect((await ok(api.get("/api/v1/workspaces"))).data).toMatchObject([{ name: "General" }]);
    const [{ created_at }] = await owner`select created_at from users where email = ${email}`;
    expect(await ok(api.get("/api/v1/subscriptions/me"))).toMatchObject({
      plan: "TRIAL",
      status: "ACTIVE",
      trialEndsAt: addDays(dayOf(created_at), 14),
      maxUsers: 5,
      allowedServices: expect.arrayContaining(["projects"]),
    });
  });

  test("without an organisation makes a personal tenant", async () => {
    const { user } = await ok(signUp({ name: "Solo", organization: "  " }));
    const { tenant } = await ok((await signIn(user.email)).api.get("/api/v1/me"));
    expect(tenant).toMatchObject({ kind: "PERSONAL", name: "Solo" });
  });

  test("stores the password as argon2id", async () => {
    const { user } = await ok(signUp({}));
    const [{ hash }] = await owner`select hash from passwords where user_id = ${user.id}`;
    expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
  });

  test("under one name at once gives each its own slug", async () => {
    const organization = unique("Same ");
    const made = await Promise.all(Array.from({ length: 6 }, () => ok(signUp({ organization }))));
    expect(new Set(made.map(({ tenant }) => tenant.slug)).size).toBe(6);
  });

  test("leaves nothing behind when its last steps fail, and shows no detail", async () => {
    const email = newEmail();
    await superuser`alter function bulkhead.enqueue_job rename to away`;
    const answer = await outcome(signUp({ email })).finally(
      () => superuser`alter function bulkhead.away rename to enqueue_job`,
    );
    expect(answer).toEqual([500, { error: "internal" }]);
    expect(await owner`select from tenants where admin_email = ${email}`).toHaveLength(0);
  });

  test("names each bad field", async () => {
    const { status, body } = await signUp({ email: "nobody", password: "short", name: "" });
    expect([status, body.fields]).toEqual([
      400,
      {
        email: "Must be an email address",
        password: "Must be at least 8 characters",
        name: "Required",
      },
    ]);
  });
});

describe("the mailed link", () => {
  const isProved = async (api: any) => (await ok(api.get("/api/v1/me"))).user.emailVerified;

  test("proves the address once, and not by being opened", async () => {
    const { api, email, userId } = await newTenant({ verified: false });
    const { link, token, html } = await mailTo(email);
    expect(link).toBe(`${ORIGIN}/verify?token=${token}`);
    expect(html).toContain(`href="${link}"`);
    expect(
      JSON.stringify(await owner`select * from mailed_tokens where user_id = ${userId}`),
    ).not.toContain(token);

    expect((await fetch(link)).status).toBe(200);
    expect(await isProved(api)).toBe(false);
    expect((await Promise.all([verify(token), verify(token), verify(token)])).sort()).toEqual([
      200, 400, 400,
    ]);
    expect(await isProved(api)).toBe(true);
  });

  test("proves only its own account, not the address's others", async () => {
    const first = await newTenant({ verified: false });
    const { token } = await mailTo(first.email);
    const second = await newTenant({ email: first.email, verified: false });
    expect(await verify(token)).toBe(200);
    expect([await isProved(first.api), await isProved(second.api)]).toEqual([true, false]);
  });

  test("expires, and a new one replaces it", async () => {
    const { api, email, userId } = await newTenant({ verified: false });
    const resend = async (nth: number) => {
      await ok(api.post("/api/v1/me/verification"));
      return (await mailTo(email, nth)).token;
    };
    const { token: expired } = await mailTo(email);
    await owner`update mailed_tokens set expires_at = now() where user_id = ${userId}`;
    expect(await verify(expired)).toBe(400);
    const [replaced, newest] = [await resend(2), await resend(3)];
    expect([await verify(replaced), await verify(newest)]).toEqual([400, 200]);
  });

  test("cannot be asked for without end", async () => {
    const { api } = await newTenant({ verified: false });
    const statuses = [];
    for (let count = 0; count < 6; count++)
      statuses.push(await statusOf(api.post("/api/v1/me/verification")));
    expect(statuses).toEqual([204, 204, 204, 204, 204, 429]);
  });
});
