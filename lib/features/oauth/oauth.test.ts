import { UnsecuredJWT } from "jose";
import { beforeAll, describe, expect, test } from "vitest";
import { browserOf, newEmail, newMember, newTenant, openToDomain } from "@/tests/support/accounts";
import { browser, client, ok, outcome, statusOf, type Client } from "@/tests/support/api";
import {
  approve,
  gitHubUser,
  linkGitHub,
  signInWithGitHub,
  useGitHubStandIn,
} from "@/tests/support/github";
import { entraUser, roundTripToEntra, startEntraStandIn } from "@/tests/support/entra";
import { linkTo } from "@/tests/support/mail";
import { overrideSettings } from "@/lib/settings";
import { readProfile } from "./profile";
import { configuredProviders, GOOGLE_ISSUER } from "./providers";

useGitHubStandIn();

test("one outside account is linked in two tenants, but to one user in each", async () => {
  const [a, b, outside] = [await newTenant(), await newTenant(), gitHubUser(newEmail())];
  for (const { email, slug } of [a, b])
    expect(await linkGitHub(await browserOf(email), outside)).toBe(`/t/${slug}/account/security`);
  expect(await linkGitHub(await browserOf((await newMember(a)).email), outside)).toContain(
    "code=OAUTH_ALREADY_LINKED",
  );

  const api = browser();
  expect(await signInWithGitHub(api, outside)).toBe("/sign-in/continue");
  await ok(api.post("/api/v1/auth/continue", { tenant: b.slug }));
  expect([
    await statusOf(api.get(`/api/v2/${a.slug}/me`)),
    await statusOf(api.get(`/api/v2/${b.slug}/me`)),
  ]).toEqual([404, 200]);

  const { data } = await ok(api.get("/api/v1/oauth-links"));
  expect(data).toMatchObject([{ name: "GitHub", email: outside.email }]);
  await ok(api.delete(`/api/v1/oauth-links/${data[0].id}`));
  expect(await signInWithGitHub(browser(), outside)).toBe(`/t/${a.slug}`);
});

test("a matching address links nothing, and linking needs a proved account but no verified address", async () => {
  const { email, slug } = await newTenant();
  expect(await signInWithGitHub(browser(), gitHubUser(email))).toBe(
    "/sign-in?code=OAUTH_NOT_LINKED",
  );
  const unverified = gitHubUser(newEmail(), false);
  expect(await linkGitHub(await browserOf(email), unverified)).toBe(`/t/${slug}/account/security`);
  expect(await signInWithGitHub(browser(), unverified)).toBe(`/t/${slug}`);

  const unproved = await newTenant({ verified: false });
  expect(
    await outcome(unproved.api.post("/api/v1/oauth-links/start", { provider: "github" })),
  ).toEqual([403, { error: "EMAIL_NOT_VERIFIED" }]);
});

test("a new verified address signs up, or is mailed the way into its team", async () => {
  const [api, outside] = [browser(), gitHubUser(newEmail().toUpperCase())];
  const home = await signInWithGitHub(api, outside);
  expect(await ok(api.get("/api/v1/me"))).toMatchObject({
    user: { email: outside.email.toLowerCase(), emailVerified: true },
    tenant: { kind: "PERSONAL" },
  });
  expect(await signInWithGitHub(browser(), outside)).toBe(home);

  const colleague = gitHubUser(newEmail(await openToDomain(await newTenant())));
  expect(await signInWithGitHub(browser(), colleague)).toBe("/sign-in?code=JOIN_LINK_MAILED");
  expect((await linkTo(colleague.email, "join")).token).toBeTruthy();
});

test("an address that nobody vouches for is proved by mail, and tells of no account", async () => {
  const [known, api] = [await newTenant(), browser()];
  for (const email of [known.email, newEmail()]) {
    const outside = gitHubUser(email, false);
    expect(await signInWithGitHub(browser(), outside, { hasAccount: true })).toBe(
      "/sign-in?code=OAUTH_NOT_LINKED",
    );
    expect(await signInWithGitHub(browser(), outside)).toMatch(/^\/t\/octo/);
  }

  const email = newEmail();
  const isProved = async () => (await ok(api.get("/api/v1/me"))).user.emailVerified;
  await signInWithGitHub(api, gitHubUser(email, false));
  expect(await isProved()).toBe(false);
  await ok(client().post("/api/v1/auth/verify", { token: (await linkTo(email, "verify")).token }));
  expect(await isProved()).toBe(true);
});

test("the address's owner, by a mailed link, shuts out whoever only claimed it", async () => {
  const claimer = gitHubUser(newEmail(), false);
  await signInWithGitHub(browser(), claimer);
  await ok(client().post("/api/v1/auth/magic-link", { email: claimer.email }));
  const { token } = await linkTo(claimer.email, "magic-link");
  await ok(browser().put("/api/v1/auth/magic-link", { token }));
  expect(await signInWithGitHub(browser(), claimer, { hasAccount: true })).toContain("NOT_LINKED");
});

test.each([
  [{ email: "a@gmail.com", email_verified: true }, true],
  [{ email: "a@mill.example", email_verified: true, hd: "mill.example" }, true],
  [{ email: "a@mill.example", email_verified: true }, false],
  [{ email: "a@mill.example", email_verified: false, hd: "mill.example" }, false],
])("Google vouches for %j: %s", (claims, isVouchedFor) => {
  expect(readProfile(GOOGLE_ISSUER, { sub: "1", ...claims })).toMatchObject({ isVouchedFor });
});

test("the ID token's claims count, and a claim vouches only for the address beside it", () => {
  const read = (userinfo: object, claims: object) => {
    const token = new UnsecuredJWT({ sub: "1", ...claims }).encode();
    return readProfile("https://id.example", { sub: "1", ...userinfo }, token);
  };
  const [email, other] = ["a@mill.example", "b@mill.example"];
  expect([
    read({}, { email, email_verified: "true" }),
    read({ email: other }, { email, xms_edov: true }),
    read({ email }, { email_verified: true }),
    read({}, { preferred_username: email, xms_edov: true }),
  ]).toEqual([true, true, false, false].map((is) => ({ subject: "1", email, isVouchedFor: is })));
});

describe("Microsoft Entra's common issuer", () => {
  beforeAll(startEntraStandIn);
  const signIn = (api: Client, user: object) => roundTripToEntra(api, "auth/oauth", user);

  test.each([
    [{ xms_edov: true }, true],
    [{}, false],
    [{ email_verified: true }, false],
  ])("signs up and in with %j, the address proved: %s", async (claims, emailVerified) => {
    const [api, user] = [browser(), entraUser({ email: newEmail(), ...claims })];
    const home = await signIn(api, user);
    expect((await ok(api.get("/api/v1/me"))).user).toMatchObject({ emailVerified });
    expect(await signIn(browser(), user)).toBe(home);
  });

  test("links an account with no address, which no other directory's can pass for", async () => {
    const [{ email, slug }, user] = [await newTenant(), entraUser()];
    const api = await browserOf(email);
    expect(await roundTripToEntra(api, "oauth-links/start", user)).not.toContain("code=");
    expect((await ok(api.get("/api/v1/oauth-links"))).data).toMatchObject([{ email: user.name }]);
    expect(await signIn(browser(), user)).toBe(`/t/${slug}`);

    const namesake = entraUser({ sub: user.sub });
    expect(await signIn(browser(), namesake)).toBe("/sign-in?code=OAUTH_EMAIL_NOT_VERIFIED");
    for (const wrong of [{ iss: namesake.iss }, { aud: "another-app" }, { nonce: "another" }])
      expect(await signIn(browser(), { ...user, ...wrong })).toContain("/sign-in?error=");
  });
});

test("the return address stays on this site", async () => {
  const outside = gitHubUser(newEmail());
  const home = await signInWithGitHub(browser(), outside, { next: "https://elsewhere.example/" });
  expect(home).toMatch(/^\/t\/octo/);
  expect(await signInWithGitHub(browser(), outside, { next: `${home}/plan` })).toBe(`${home}/plan`);
});

test("a return works only in the browser that left, and links only while its session lasts", async () => {
  const { email, api } = await newTenant();
  const [starter, bystander] = [await browserOf(email), await browserOf(email)];
  const { url } = await ok(starter.post("/api/v1/oauth-links/start", { provider: "github" }));
  const returning = approve(url, gitHubUser(email));
  expect((await bystander.get(returning)).headers.get("location")).toContain("/sign-in?error=");
  await ok(api.delete("/api/v1/sessions"));
  expect((await starter.get(returning)).headers.get("location")).toContain("code=invalid+token");
  expect((await ok(api.get("/api/v1/oauth-links"))).data).toEqual([]);
});

test("only a provider that is set up is offered, and one that is down is a 503", async () => {
  const page = (await client().get("/sign-in")).body.replaceAll("<!-- -->", "");
  expect(
    ["GitHub", "Test ID", "Google"].map((name) => page.includes(`Continue with ${name}`)),
  ).toEqual([true, true, false]);
  expect(await statusOf(browser().post("/api/v1/auth/oauth", { provider: "google" }))).toBe(400);
  expect(await outcome(browser().post("/api/v1/auth/oauth", { provider: "oidc" }))).toEqual([
    503,
    { error: "provider unavailable" },
  ]);

  overrideSettings({ AUTH_GOOGLE_ID: "id", AUTH_GOOGLE_SECRET: "secret" });
  expect(configuredProviders().map(({ id }) => id)).toEqual(["google", "github", "oidc"]);
});
