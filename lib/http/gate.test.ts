import { decode } from "next-auth/jwt";
import { afterEach, describe, expect, test } from "vitest";
import {
  ageSessions,
  browserOf,
  letDaysPass,
  newEmail,
  newMember,
  newStaff,
  newTenant,
  PASSWORD,
  signIn,
  type Tenant,
} from "@/tests/support/accounts";
import { browser, client, ok, outcome, statusOf, type Client } from "@/tests/support/api";
import { addPasskey } from "@/tests/support/authenticator";
import { owner, unique } from "@/tests/support/database";
import { encodeSessionToken } from "../auth/session-token";

const WORKSPACES = "/api/v1/workspaces";

const claimsOf = (token: string): Promise<any> =>
  decode({ token, secret: process.env.AUTH_SECRET!, salt: "authjs.session-token" });
const clientWith = async (claims: any) =>
  client({ authorization: `Bearer ${await encodeSessionToken(claims)}` });

afterEach(() => owner`delete from system_lock`);

const INVALID = [401, { error: "invalid token" }];
const NOT_FOUND = [404, { error: "not found" }];
const setUser = (user: Tenant, values: object) =>
  owner`update users set ${owner(values)} where id = ${user.userId}`;
const setStatus = (user: Tenant, status: string) =>
  owner`update tenants set status = ${status} where id = ${user.tenantId}`;

/** In the gate's order. */
const STEPS: [string, (user: Tenant) => PromiseLike<unknown>, unknown[]][] = [
  [
    "the system lock",
    () => owner`insert into system_lock (message) values ('Back at noon')`,
    [503, { error: "system locked", message: "Back at noon" }],
  ],
  [
    "a user lock",
    (user) => setUser(user, { locked_at: new Date() }),
    [403, { error: "USER_LOCKED" }],
  ],
  ["a new token version", (user) => setUser(user, { token_version: 2 }), INVALID],
  ["a suspension", (user) => setStatus(user, "SUSPENDED"), [403, { error: "TENANT_SUSPENDED" }]],
  [
    "the trial's end",
    (user) => letDaysPass(user, 15),
    [
      403,
      {
        status: 403,
        error: "SUBSCRIPTION_REQUIRED",
        reason: "TRIAL_EXPIRED",
        service: "projects",
        upgradeUrl: "/subscriptions",
      },
    ],
  ],
  [
    "the loss of a role",
    (user) => setUser(user, { role_id: null }),
    [403, { error: "insufficient role" }],
  ],
];

const OTHER_ENDINGS: typeof STEPS = [
  [
    "a deleted session",
    (user) => owner`delete from sessions where user_id = ${user.userId}`,
    INVALID,
  ],
  [
    "an expired session",
    (user) => owner`update sessions set expires_at = now() where user_id = ${user.userId}`,
    INVALID,
  ],
  ["a deactivated user", (user) => setUser(user, { status: "INACTIVE" }), INVALID],
  ["a removed user", (user) => setUser(user, { deleted_at: new Date() }), INVALID],
  ["a deleted tenant", (user) => owner`delete from tenants where id = ${user.tenantId}`, INVALID],
  [
    "an inactive tenant",
    (user) => setStatus(user, "INACTIVE"),
    [403, { error: "TENANT_INACTIVE" }],
  ],
];

test.each([...STEPS, ...OTHER_ENDINGS])(
  "%s holds from the very next request",
  async (_, cause, answer) => {
    const user = await newTenant();
    expect(await statusOf(user.api.get(WORKSPACES))).toBe(200);
    await cause(user);
    expect(await outcome(user.api.get(WORKSPACES))).toEqual(answer);
  },
);

test("no credentials are told apart from bad ones", async () => {
  expect(await outcome(client().get(WORKSPACES))).toEqual([401, { error: "auth required" }]);
  expect(await outcome(client({ authorization: "Bearer x" }).get(WORKSPACES))).toEqual(INVALID);
});

test("a session that has ended is not kept alive by its user's other one", async () => {
  const first = await newTenant();
  const second = await signIn(first.email);
  await ok(first.api.delete("/api/v1/auth/session"));
  expect(await outcome(first.api.get(WORKSPACES))).toEqual(INVALID);
  expect(await statusOf(second.api.get(WORKSPACES))).toBe(200);
});

test("staff find no tenant's route, and nobody finds an id that is not a uuid", async () => {
  const [staff, admin] = [await newStaff(), await newTenant()];
  expect(await outcome(staff.api.get(WORKSPACES))).toEqual(NOT_FOUND);
  expect(await outcome(admin.api.get(`${WORKSPACES}/1`))).toEqual(NOT_FOUND);
});

test("a passkey is a second factor only if it has verified its user", async () => {
  const admin = await newTenant();
  const { answer } = await addPasskey(admin.api);
  await owner`update tenants set require_two_factor = true where id = ${admin.tenantId}`;
  const afterSignIn = async (verifiesUser: boolean) => {
    const api = browser();
    await ok(api.put("/api/v1/auth/passkey", { credential: await answer({ verifiesUser }) }));
    return outcome(api.get(WORKSPACES));
  };
  expect(await afterSignIn(false)).toEqual([403, { error: "TWO_FACTOR_REQUIRED" }]);
  expect(await afterSignIn(true)).toEqual([200, expect.anything()]);
});

test("an answer has only the fields that its schema names", async () => {
  const { api } = await newTenant();
  const { paths } = await ok(api.get("/api/openapi.json"));
  const { schema } = paths["/api/v1/tokens"].post.responses[201].content["application/json"];
  const made = await ok(api.post("/api/v1/tokens", { name: "x", scopes: ["read:me"] }));
  expect(Object.keys(made).sort()).toEqual(Object.keys(schema.properties).sort());
});

describe("a route that needs no sign-in", () => {
  const signUp = (api: Client) => statusOf(api.post("/api/v1/auth/sign-up", {}));

  test("takes no write from another site", async () => {
    expect(await signUp(browser())).toBe(400);
    expect(await signUp(client({ origin: "https://elsewhere.example" }))).toBe(403);
  });

  test("counts each client's requests against its limit", async () => {
    const api = client();
    const statuses = await Promise.all(Array.from({ length: 61 }, () => signUp(api)));
    expect(statuses.sort()).toEqual([...Array(60).fill(400), 429]);
    expect(await signUp(client())).toBe(400);
  });
});

test("where several steps would refuse, the earliest answers", async () => {
  const user = await newTenant();
  for (const [, cause, answer] of STEPS.toReversed()) {
    await cause(user);
    expect(await outcome(user.api.get(WORKSPACES))).toEqual(answer);
  }
  expect((await user.api.get(WORKSPACES)).headers.get("retry-after")).toBe("60");
  expect(await statusOf(client().get(WORKSPACES))).toBe(401);
});

test("a trial is good through its last day, and free services outlast it", async () => {
  const admin = await newTenant();
  await letDaysPass(admin, 14);
  expect(await statusOf(admin.api.get(WORKSPACES))).toBe(200);
  await letDaysPass(admin, 1);
  expect(await statusOf(admin.api.get(WORKSPACES))).toBe(403);
  expect(await statusOf(admin.api.get("/api/v1/audit-events"))).toBe(200);
  expect(await ok(admin.api.get("/api/v1/subscriptions/me"))).toMatchObject({
    status: "EXPIRED",
    allowedServices: [],
  });
});

test("a user with no role still reaches their own data", async () => {
  const member = await newMember(await newTenant());
  await setUser(member, { role_id: null });
  expect(await ok(member.api.get("/api/v1/me"))).toMatchObject({ role: null, permissions: [] });
  expect((await ok(member.api.get("/api/v1/sessions"))).data).toHaveLength(1);
});

describe("the token", () => {
  test("names the account and its session row, and holds no licence", async () => {
    const { token, userId, tenantId, slug } = await newTenant();
    const [session] = await owner`select id from sessions where user_id = ${userId}`;
    expect(await claimsOf(token)).toEqual({
      sub: userId,
      tenant_id: tenantId,
      roles: ["TENANT_ADMIN"],
      permissions: expect.arrayContaining(["projects:write"]),
      v: 1,
      tenants: [{ id: tenantId, slug, sub: userId, sid: session.id, v: 1 }],
      iat: expect.any(Number),
      exp: expect.any(Number),
      jti: expect.any(String),
    });
    expect(await claimsOf((await newStaff()).token)).toMatchObject({
      tenant_id: null,
      roles: ["SUPER_ADMIN"],
    });
  });

  test("is not believed about permissions, or about whose user it names", async () => {
    const [admin, other] = [await newTenant(), await newTenant()];
    const claims = await claimsOf((await newMember(admin)).token);
    const boastful = await clientWith({ ...claims, permissions: ["audit:read"] });
    expect(await statusOf(boastful.get("/api/v1/audit-events"))).toBe(403);
    for (const id of [other.tenantId, null]) {
      const moved = await clientWith({
        ...claims,
        tenant_id: id,
        tenants: [{ ...claims.tenants[0], id }],
      });
      expect(await outcome(moved.get("/api/v1/me"))).toEqual(INVALID);
    }
  });

  test("with several accounts follows the path, then the header, then its own tenant", async () => {
    const [a, b] = [await newTenant(), await newTenant()];
    const [ofA, ofB] = [await claimsOf(a.token), await claimsOf(b.token)];
    const api = await clientWith({ ...ofA, tenants: [...ofB.tenants, ...ofA.tenants] });
    const userAt = async (path: string, header = "") =>
      (await ok(api.with({ "x-tenant-id": header }).get(path))).user.id;

    expect(await userAt("/api/v1/me")).toBe(a.userId);
    expect(await userAt("/api/v1/me", b.tenantId)).toBe(b.userId);
    expect(await userAt(`/api/v2/${a.slug.toUpperCase()}/me`, b.tenantId)).toBe(a.userId);

    const renamed = unique();
    await owner`update tenants set slug = ${renamed} where id = ${b.tenantId}`;
    expect(await userAt(`/api/v2/${renamed}/me`)).toBe(b.userId);
    expect(await statusOf(api.get(`/api/v2/${b.slug}/me`))).toBe(404);
  });
});

test("a cookie writes only from this site", async () => {
  const signedIn = await browserOf((await newTenant()).email);
  const create = (headers: Record<string, string>) =>
    statusOf(signedIn.with(headers).post(WORKSPACES, { name: "x" }));
  expect(await create({})).toBe(201);
  for (const origin of ["https://elsewhere.example", "null", ""])
    expect(await create({ origin })).toBe(403);
  expect(await create({ "sec-fetch-site": "same-site" })).toBe(403);
  expect(await statusOf(signedIn.with({ origin: "" }).get(WORKSPACES))).toBe(200);
  // A bad header is not rescued by a good cookie.
  expect(await create({ authorization: "Bearer nonsense" })).toBe(401);
});

test("pages pass the same gate", async () => {
  const [a, b] = [await newTenant(), await newTenant()];
  const name = unique("Secret ");
  await ok(a.api.post(WORKSPACES, { name }));
  const page = `/t/${a.slug}/workspaces`;
  const signedIn = await browserOf(a.email);
  expect((await signedIn.get(page)).body).toContain(name);

  const signedOut = await client().get(page);
  expect(signedOut.headers.get("location")).toBe(`/sign-in?next=${encodeURIComponent(page)}`);
  const foreign = await (await browserOf(b.email)).get(page);
  expect([foreign.status, foreign.body.includes(name)]).toEqual([404, false]);
  expect((await signedIn.get("/admin")).headers.get("location")).toContain("insufficient+role");

  await letDaysPass(a, 15);
  const locked = (await signedIn.get(page)).body;
  expect(locked).toContain("/upgrade/projects");
  expect(locked).not.toContain(name);
});

test("no answer may be cached, and an unknown path is a JSON 404", async () => {
  const { api } = await newTenant();
  for (const path of [WORKSPACES, "/api/v1/nothing", "/api/nothing"]) {
    expect((await api.get(path)).headers.get("cache-control")).toBe("private, no-store");
  }
  expect(await outcome(api.get("/api/v1/nothing"))).toEqual([404, { error: "not found" }]);
  expect(await statusOf(client().get("/dev/mail"))).toBe(404);
});

test("a request whose body is held back is judged when that arrives", async () => {
  const admin = await newTenant();
  const second = await newMember(admin, "TENANT_ADMIN");
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  const answer = second.api.post(WORKSPACES, readable);
  await writer.write(Buffer.from('{"name":'));
  await ok(admin.api.patch(`/api/v1/users/${second.userId}`, { role: "Viewer" }));
  await writer.write(Buffer.from('"late"}'));
  await writer.close();
  expect(await statusOf(answer)).toBe(403);
});

test("pages have a policy with a new nonce each time, and the API one that allows nothing", async () => {
  const [first, second] = [await client().get("/sign-in"), await client().get("/nothing")];
  const [nonce, other] = [first, second].map(
    ({ headers }) =>
      /script-src 'nonce-([^']+)' 'strict-dynamic';/.exec(
        headers.get("content-security-policy")!,
      )![1],
  );
  expect(nonce).not.toBe(other);
  expect(
    first.body.match(/<script[^>]*>/g).filter((tag: string) => !tag.includes(`nonce="${nonce}"`)),
  ).toEqual([]);
  expect(Object.fromEntries(first.headers)).toMatchObject({
    "x-frame-options": "DENY",
    "referrer-policy": "same-origin",
  });
  expect((await client().get("/api/health")).headers.get("content-security-policy")).toBe(
    "default-src 'none'; sandbox",
  );
});

describe("a session from 29 days ago", () => {
  const TOO_OLD = [403, { error: "RECENT_SIGN_IN_REQUIRED" }];
  type Call = [method: string, path: string, body?: object];
  const asBearer = (api: Client) =>
    client({ authorization: `Bearer ${/session-token=([^;]+)/.exec(api.cookies())![1]}` });

  /** Each call is refused to an old browser, and then passes for a program of the same age. */
  async function expectSensitive(user: Pick<Tenant, "email" | "userId" | "api">, calls: Call[]) {
    const old = await browserOf(user.email);
    await ageSessions(user, "29 days");
    for (const call of calls) {
      for (const api of [old, asBearer(old)])
        expect(await outcome(api.send(...call)), call.join(" ")).toEqual(TOO_OLD);
      await ok(user.api.send(...call));
    }
    return old;
  }

  test("in a browser makes no admin and exports nothing, and does all else", async () => {
    const admin = await newTenant();
    await owner`update licenses set max_users = 50 where tenant_id = ${admin.tenantId}`;
    const [member, inactive, removed] = [
      await newMember(admin),
      await newMember(admin, "TENANT_ADMIN"),
      await newMember(admin, "TENANT_ADMIN"),
    ];
    await ok(admin.api.patch(`/api/v1/users/${inactive.userId}`, { status: "INACTIVE" }));
    await ok(admin.api.delete(`/api/v1/users/${removed.userId}`));
    const person = (role: string) => ({ email: newEmail(), name: "New", role });
    const invitation = await ok(admin.api.post("/api/v1/invitations", person("TENANT_ADMIN")));
    const role = await ok(admin.api.post("/api/v1/roles", { name: "Desk", permissions: [] }));

    const old = await expectSensitive(admin, [
      ["POST", "/api/v1/users", person("TENANT_ADMIN")],
      ["POST", "/api/v1/invitations", person("TENANT_ADMIN")],
      ["POST", `/api/v1/invitations/${invitation.id}/resend`],
      ["PATCH", `/api/v1/users/${member.userId}`, { role: "TENANT_ADMIN" }],
      ["PATCH", `/api/v1/users/${inactive.userId}`, { status: "ACTIVE" }],
      ["POST", `/api/v1/users/${removed.userId}/restore`],
      ["PATCH", `/api/v1/roles/${role.id}`, { permissions: ["users:write"] }],
      ["POST", "/api/v1/users", person("Desk")],
      ["POST", "/api/v1/webhooks", { url: "http://127.0.0.1:9/in", events: ["files.create"] }],
      ["GET", "/api/v1/export"],
      ["GET", "/api/v1/me/export"],
    ]);
    expect(await outcome(old.delete("/api/v1/sessions"))).toEqual(TOO_OLD);
    await ok(old.post("/api/v1/users", person("TENANT_USER")));
    await ok(old.patch(`/api/v1/users/${member.userId}`, { role: "TENANT_USER" }));
    await ok(old.patch(`/api/v1/roles/${role.id}`, { permissions: ["users:write", "files:read"] }));

    const kept = asBearer(old);
    await ok(old.post("/api/v1/auth/session", { email: admin.email, password: PASSWORD }));
    await ok(old.post("/api/v1/users", person("TENANT_ADMIN")));
    expect(await statusOf(kept.get("/api/v1/me"))).toBe(401);
  });

  test("in a browser of the staff's lets nobody in, and exports nothing", async () => {
    const [staff, colleague] = [await newStaff(), await newStaff("PRODUCT_ADMIN")];
    const [from, to] = [await newTenant(), await newTenant()];
    const tenant = `/api/v2/sys/tenants/${from.tenantId}`;
    const user = `${tenant}/users/${(await newMember(from)).userId}`;
    const license = { type: "SUBSCRIPTION", plan: "1_YEAR", services: ["projects"], maxUsers: 5 };
    await expectSensitive(staff, [
      ["POST", "/api/v2/sys/staff", { email: newEmail(), name: "New", role: "SUPER_ADMIN" }],
      ["PATCH", `/api/v2/sys/staff/${colleague.userId}`, { role: "SUPER_ADMIN" }],
      ["PUT", `/api/v2/sys/staff/${colleague.userId}/lock`, { locked: false }],
      ["DELETE", `/api/v2/sys/staff/${colleague.userId}/two-factor`],
      ["POST", "/api/v2/sys/tenants", { name: unique(), adminEmail: newEmail(), license }],
      ["PATCH", tenant, { adminEmail: newEmail() }],
      ["GET", `${tenant}/export`],
      ["POST", `${user}/impersonation`, { reason: "A ticket" }],
      ["PUT", `${user}/lock`, { locked: false }],
      ["DELETE", `${user}/two-factor`],
      ["POST", `${user}/move`, { to: to.slug, role: "TENANT_ADMIN" }],
    ]);
  });

  test("whose kind was not recorded is a browser's when it comes as a cookie", async () => {
    const admin = await newTenant();
    const old = await browserOf(admin.email);
    await ageSessions(admin, "29 days");
    await owner`update sessions set is_browser = null where user_id = ${admin.userId}`;
    expect(await outcome(old.get("/api/v1/export"))).toEqual(TOO_OLD);
    expect(await statusOf(admin.api.get("/api/v1/export"))).toBe(200);
  });
});

test("a browser's session on the staff ends after 12 idle hours, and no other does", async () => {
  const [staff, admin] = [await newStaff(), await newTenant()];
  const clients = [await browserOf(staff.email), staff.api, await browserOf(admin.email)];
  async function after(idle: string) {
    await owner`update sessions set last_used_at = last_used_at - ${idle}::interval
      where user_id in ${owner([staff.userId, admin.userId])}`;
    return Promise.all(clients.map((api) => statusOf(api.get("/api/v1/me"))));
  }
  expect([await after("11:50"), await after("11:50"), await after("12:01")]).toEqual([
    [200, 200, 200],
    [200, 200, 200],
    [401, 200, 200],
  ]);
  expect((await ok(clients[0].get("/api/v1/auth/accounts"))).data).toEqual([]);
  expect((await ok(staff.api.get("/api/v1/sessions"))).data).toMatchObject([{ isCurrent: true }]);
});
