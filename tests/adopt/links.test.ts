// On the tests' own database, so that the running app can be asked to sign these people in.
import fs from "node:fs";
import { UnsecuredJWT } from "jose";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { overrideSettings } from "@/lib/settings";
import { adopt } from "@/scripts/adopt/adopt";
import { rollBack } from "@/scripts/adopt/rollback";
import { bringIn } from "@/scripts/adopt/users/bring-in";
import { chooseProviders, keyOf } from "@/scripts/adopt/users/providers";
import { readLinks } from "@/scripts/adopt/users/read-links";
import { readPeople, withAdmins } from "@/scripts/adopt/users/read-people";
import { readyQueries } from "@/scripts/adopt/users/ready-queries";
import { newMember } from "../support/accounts";
import { browser, client, ok, statusOf } from "../support/api";
import { runCommand } from "../support/commands";
import { owner } from "../support/database";
import { entraUser, roundTripToEntra, startEntraStandIn } from "../support/entra";
import { gitHubUser, signInWithGitHub, useGitHubStandIn } from "../support/github";
import { column, quiet } from "./scene";

const env = process.env as Record<string, string>;
const ownerUrl = env.TEST_OWNER_URL;
const PASSWORD = "cafe\u0301 \ufb01sh";
// What Better Auth 1.7 made of it.
const SCRYPT =
  "208aab9a1834ef6e1b6db3ef3eedf4e2:80b5b35e0191fd00f4d4c03739a0c3cfd5bf650a4d066712dac695cafa30ed2ce39909e921583c9e149384baaf828f8f27636ebdb2421d987ed086341e231cc1";

const [octo, shared, stray] = [1, 2, 3].map(() => gitHubUser("another@elsewhere.example"));
const [ann, bea] = [entraUser(), entraUser()];
const idToken = (claims: object) => new UnsecuredJWT({ aud: env.AUTH_OIDC_ID, ...claims }).encode();
let tenantId: string;

async function bring(library: string, schema: string, ...renamed: string[]) {
  const { query, links } = await readyQueries(ownerUrl, library, schema);
  const read = await readLinks(ownerUrl, links, chooseProviders(renamed));
  const outcome = await bringIn(tenantId, await readPeople(ownerUrl, query), quiet, read.links);
  return { ...outcome.links, left: [...read.left, ...outcome.links.left].join("\n") };
}

async function whoComesBy(user: object) {
  const api = browser();
  await ("tid" in user
    ? roundTripToEntra(api, "auth/oauth", user)
    : signInWithGitHub(api, user as typeof octo, { hasAccount: true }));
  return { api, email: (await api.get("/api/v2/default/me")).body.user?.email };
}

useGitHubStandIn();
beforeAll(startEntraStandIn);

beforeAll(async () => {
  await owner.unsafe(fs.readFileSync("tests/adopt/auth-libraries.sql", "utf8"));
  await owner`insert into na_pg.users (email) values ('Boss@old.example'), ('ann@old.example'), ('cy@old.example'), (null)`;
  const accounts = [
    [1, "oauth", "github", octo.id, null],
    [1, "oauth", "github", octo.id, null],
    [1, "oidc", "google", "g1", null],
    [1, "webauthn", "passkey", "key", null],
    [2, "oidc", "microsoft-entra-id", ann.sub, idToken(ann)],
    [2, "oauth", "github", shared.id, null],
    [3, "oauth", "github", shared.id, null],
    [4, "oauth", "github", "4", null],
    [99, "oauth", "github", stray.id, null],
  ].map((row) => [...row, "old-access", "old-refresh"]);
  await owner`insert into na_pg.accounts ("userId", type, provider, "providerAccountId", id_token, access_token, refresh_token)
    values ${owner(accounts as any)}`;
  await adopt(ownerUrl, { schema: "na_pg", login: "bulkhead_app" }, quiet);
  [tenantId] = await column(owner, "select id from tenants where slug = 'default'");
});

afterAll(async () => {
  await rollBack(ownerUrl, "na_pg", quiet);
  await owner.unsafe(`drop schema na_pg, "NA Prisma", ba, ba_drizzle cascade;
    delete from tenants where slug = 'default'`);
});

test("the command brings next-auth's links, and names each that it leaves behind", async () => {
  const ofProviders = Object.entries(env).filter(([name]) => /^AUTH_(GITHUB|OIDC)_/.test(name));
  const { output } = await runCommand(
    "db-adopt-users --from next-auth --schema na_pg --admin BOSS@old.example".split(" "),
    {
      ...Object.fromEntries(ofProviders),
      DATABASE_URL: env.DATABASE_URL,
      DATABASE_OWNER_URL: ownerUrl,
    },
  );
  for (const line of [
    "Brought in 3 users, 0 with a password.",
    `"${octo.id}" of "Boss@old.example": it is a repeat`,
    'google link "g1" of "Boss@old.example": AUTH_GOOGLE_ID is not set',
    "add --provider microsoft-entra-id=oidc",
    `"${shared.id}" of "ann@old.example": several users have it`,
    `"${shared.id}" of "cy@old.example": several users have it`,
    '"4" of null: its user is missing, or has no address',
    `"${stray.id}" of null: its user is missing`,
    "Brought in 1 link. Here already: 0. Left behind: 7.",
  ])
    expect(output).toContain(line);
  expect(output).not.toContain(idToken(ann));

  const { api, email } = await whoComesBy(octo);
  expect(email).toBe("boss@old.example");
  expect((await ok(api.get("/api/v1/oauth-links"))).data).toMatchObject([{ name: "GitHub" }]);
  for (const user of [shared, stray, ann]) expect((await whoComesBy(user)).email).toBeUndefined();
});

test("a second run adds what was left, and no token of a provider's", async () => {
  const again = () => bring("next-auth", "na_pg", "microsoft-entra-id=oidc");
  expect(await again()).toMatchObject({ added: 1, present: 1 });
  expect((await whoComesBy(ann)).email).toBe("ann@old.example");
  expect((await whoComesBy(entraUser({ sub: ann.sub }))).email).toBeUndefined();
  expect(await again()).toMatchObject({ added: 0, present: 2 });

  const stored = await owner`select to_jsonb(l) from oauth_links l where tenant_id = ${tenantId}
    union all select payload from audit_events where tenant_id = ${tenantId}`;
  expect(JSON.stringify(stored)).not.toMatch(/old-access|old-refresh|eyJ/);
  expect(await owner`select from na_pg.accounts`).toHaveLength(9);
});

test("it undoes no unlinking, and opens no account that someone else has made", async () => {
  const { api } = await whoComesBy(octo);
  const [link] = (await ok(api.get("/api/v1/oauth-links"))).data;
  await ok(api.delete(`/api/v1/oauth-links/${link.id}`));
  expect((await bring("next-auth", "na_pg")).left).toContain(
    '"Boss@old.example": that account has been used',
  );
  expect((await whoComesBy(octo)).email).toBeUndefined();

  const { email, userId } = await newMember({ tenantId, slug: "default" });
  await owner`delete from audit_events where actor_id = ${userId}`;
  const rows = [
    [email, "github", "11"],
    ["absent@old.example", "github", "12"],
    ["cy@old.example", "github", "13"],
  ];
  const query = `select * from (values ${rows.map((row) => `('${row.join("', '")}')`)}) link(email, provider, subject)`;
  const { links } = await readLinks(ownerUrl, query, chooseProviders([]));
  const annsOwn = { ...links[2], issuer: env.AUTH_OIDC_ISSUER, subject: `${ann.tid} ${ann.sub}` };
  expect((await bringIn(tenantId, [], quiet, [...links, annsOwn])).links).toMatchObject({
    added: 1,
    left: ["not brought in by this command", "no account here", "opens another account"].map(
      (why) => expect.stringContaining(why),
    ),
  });
});

test("Better Auth's users sign in by their link or their password, unless they were banned", async () => {
  await owner`insert into ba."user" values ('b', 'Bea', 'bea@old.example', true, null), ('x', 'X', 'x@old.example', true, true)`;
  await owner`insert into ba.account ("userId", "providerId", "accountId", password, "idToken") values
    ('b', 'credential', 'b', ${SCRYPT}, null), ('x', 'credential', 'x', ${SCRYPT}, null),
    ('b', 'microsoft', 'her-oid', null, ${idToken(bea)}), ('x', 'microsoft', 'his-oid', null, null)`;
  expect(await bring("better-auth", "ba", "microsoft=oidc")).toMatchObject({
    added: 1,
    left: 'Left behind: the microsoft link null of "x@old.example": it has no subject.',
  });
  expect((await whoComesBy(bea)).email).toBe("bea@old.example");

  const tryTo = (email: string, password: string) =>
    statusOf(client().post("/api/v1/auth/token", { email, password, tenant: "default" }));
  expect(await tryTo("bea@old.example", "another password")).toBe(401);
  expect(await tryTo("bea@old.example", PASSWORD)).toBe(200);
  expect(await tryTo("x@old.example", PASSWORD)).toBe(403);
  const [{ hash }] = await owner`select hash from passwords p join users u on u.id = user_id
    where email = 'bea@old.example'`;
  expect(hash).toMatch(/^\$argon2id\$/);
});

test.each([
  ["next-auth", "NA Prisma"],
  ["better-auth", "ba_drizzle"],
])("the queries for %s fit the spelling of %s", async (library, schema) => {
  const { query, links } = await readyQueries(ownerUrl, library, schema);
  expect(await readPeople(ownerUrl, query)).toMatchObject([{ name: "P", verified: true }]);
  expect(await readLinks(ownerUrl, links, chooseProviders([]))).toMatchObject({
    links: [{ email: "p@old.example", issuer: env.AUTH_GITHUB_URL, subject: "7" }],
    left: [],
  });
});

test("a wrong option or column is named", async () => {
  await expect(readyQueries(ownerUrl, "clerk", "ba")).rejects.toThrow("next-auth or better-auth");
  await expect(readyQueries(ownerUrl, "next-auth", "ba")).rejects.toThrow(
    'no column "providerAccountId"',
  );
  await expect(readyQueries(ownerUrl, "next-auth", "public")).rejects.toThrow('no table "user"');
  expect(() => chooseProviders(["okta=saml"])).toThrow("one of: google, github, oidc");
  expect(() => withAdmins([], ["a@old.example"])).toThrow("is not among");
  await expect(
    readLinks(
      ownerUrl,
      "select '' as email, provider, '' as subject, access_token from na_pg.accounts",
      new Map(),
    ),
  ).rejects.toThrow("and may give id_token");
});

const ENTRA = "https://login.microsoftonline.com";
const [ONE, OTHER] = [entraUser().tid, entraUser().tid];
const fromEntra = { iss: `${ENTRA}/${ONE}/v2.0`, tid: ONE, sub: "s" };

test.each([
  [`${ENTRA}/common/v2.0`, fromEntra, { subject: `${ONE} s` }],
  [`${ENTRA}/${ONE}/v2.0`, fromEntra, { subject: "s" }],
  [`${ENTRA}/${OTHER}/v2.0`, fromEntra, { problem: expect.stringContaining("it is from") }],
  [
    `${ENTRA}/common/v2.0`,
    { ...fromEntra, aud: "x" },
    { problem: expect.stringContaining("AUTH_OIDC_ID") },
  ],
  [`${ENTRA}/common/v2.0`, {}, { problem: expect.stringContaining("no ID token") }],
  ["https://id.example", { iss: "https://id.example/", sub: "s" }, { subject: "s" }],
  ["https://id.example", { iss: "https://old.example", sub: "s" }, { problem: expect.any(String) }],
  ["https://id.example", {}, { issuer: "https://id.example", subject: "stored" }],
])("under %s, case %# is keyed as a sign-in would be", (issuer, claims, key) => {
  overrideSettings({ AUTH_OIDC_ISSUER: issuer });
  onTestFinished(() => overrideSettings({ AUTH_OIDC_ISSUER: env.AUTH_OIDC_ISSUER }));
  const old = { provider: "oidc", subject: "stored", id_token: idToken(claims) };
  expect(keyOf(chooseProviders([]), old)).toMatchObject(key);
});
