import { expect, test } from "vitest";
import { newEmail, newTenant, openToDomain } from "@/tests/support/accounts";
import { browser, client, ok, outcome, statusOf } from "@/tests/support/api";
import { owner } from "@/tests/support/database";
import { linkTo, mailsTo, untilQueueIsEmpty } from "@/tests/support/mail";

const signUp = (email: string, more = {}) =>
  client().post("/api/v1/auth/sign-up", { email, name: "Someone", ...more });

test("a sign-up with no password is mailed one link, which proves the address and opens that account alone", async () => {
  const { email } = await newTenant();
  const organization = "Visit evil.example";
  const { tenant } = await ok(signUp(email, { organization, next: "/dashboard" }));
  const { token, link, text } = await linkTo(email, "magic-link");
  expect([new URL(link).searchParams.get("next"), text!.includes(organization)]).toEqual([
    "/dashboard",
    false,
  ]);

  const api = browser();
  expect(await ok(api.put("/api/v1/auth/magic-link", { token }))).toEqual({
    isSignedIn: true,
    goTo: `/t/${tenant.slug}`,
  });
  expect(await ok(api.get("/api/v1/me"))).toMatchObject({
    user: { emailVerified: true },
    tenant: { name: organization },
    role: "TENANT_ADMIN",
  });
  expect(await ok(api.get("/api/v1/me/security"))).toMatchObject({ hasPassword: false });
  expect(await ok(api.get("/api/v1/subscriptions/me"))).toMatchObject({ plan: "TRIAL" });
});

test("an empty password is still a mistake, and makes nothing", async () => {
  const email = newEmail();
  expect((await signUp(email, { password: "" })).body.fields).toHaveProperty("password");
  await untilQueueIsEmpty();
  expect([
    await mailsTo(email),
    [...(await owner`select from users where email = ${email}`)],
  ]).toEqual([[], []]);
});

test("it leads into a tenant that admits the domain, which is joined and entered with no password", async () => {
  const admin = await newTenant();
  const email = newEmail(await openToDomain(admin));
  expect(await outcome(signUp(email))).toEqual([202, { linkMailed: true }]);
  const [api, body] = [browser(), { token: (await linkTo(email, "join")).token, name: "Joined" }];
  expect(await ok(api.post("/api/v1/auth/accept-invitation", body))).toMatchObject({
    goTo: `/t/${admin.slug}`,
  });
  expect(await ok(api.get("/api/v1/me"))).toMatchObject({ user: { email }, role: "TENANT_USER" });
  expect(await statusOf(browser().post("/api/v1/auth/accept-invitation", body))).toBe(400);
});
