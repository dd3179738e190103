import { domainToASCII } from "node:url";
import { describe, expect, test } from "vitest";
import {
  acceptInvitation,
  newEmail,
  newMember,
  newTenant,
  PASSWORD,
  signIn,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { owner, unique } from "@/tests/support/database";
import { mailTo } from "@/tests/support/mail";

const USERS = "/api/v1/users";
const INVALID = [401, { error: "invalid token" }];
const SHORT = [403, { error: "insufficient role" }];

test("an international domain is shown and found as typed, and both spellings are one account", async () => {
  const domain = `${unique()}.mühle.example`;
  const [typed, stored] = [`info@${domain}`, `info@${domainToASCII(domain)}`];
  const admin = await newTenant({ email: `boss@${domain}` });
  expect(await ok(admin.api.post(USERS, { email: typed, name: "New" }))).toMatchObject({
    email: typed,
  });
  expect(await statusOf(admin.api.post(USERS, { email: stored, name: "Again" }))).toBe(409);
  for (const q of [typed, stored, "info@" + domain.replace("ü", "U")]) {
    const { data } = await ok(admin.api.get(`${USERS}?${new URLSearchParams({ q })}`));
    expect(data, q).toMatchObject([{ email: typed }]);
  }

  const log = await ok(admin.api.get("/api/v1/audit-events?resource=users&action=create"));
  expect(log.data).toMatchObject([{ actorEmail: admin.email, payload: { email: typed } }]);

  const invited = newEmail();
  await ok(admin.api.post("/api/v1/invitations", { email: invited }));
  const { text, html } = await mailTo(invited);
  expect([text, html]).toEqual([
    expect.stringContaining(admin.email),
    expect.stringContaining(admin.email),
  ]);

  const member = await newMember(admin, "TENANT_USER", `leaver@${domainToASCII(domain)}`);
  const { user } = await ok(member.api.get("/api/v1/me"));
  expect(user.email).toBe(`leaver@${domain}`);
  await ok(member.api.delete(`/api/v1/me?confirm=${encodeURIComponent(user.email)}`));
});

test("a domain that mixes scripts which look alike is shown as Punycode, and a mailbox is ASCII", async () => {
  const { api } = await newTenant();
  const add = (email: string) => outcome(api.post(USERS, { email, name: "New" }));
  expect(await add("a@p\u0430ypal.example")).toMatchObject([
    201,
    { email: "a@xn--pypal-4ve.example" },
  ]);
  expect(await add("büro@example.com")).toMatchObject([
    400,
    { fields: { email: "Must have only the letters a to z before the @" } },
  ]);
});

test("an added member sets a password by mail, which proves the address", async () => {
  const [admin, email] = [await newTenant(), newEmail()];
  const added = await outcome(
    admin.api.post(USERS, { email: ` ${email.toUpperCase()}`, name: "New" }),
  );
  expect(added).toMatchObject([
    201,
    { email, role: "TENANT_USER", status: "ACTIVE", emailVerified: false },
  ]);
  expect(await outcome(admin.api.post(USERS, { email, name: "Again" }))).toMatchObject([
    409,
    { fields: { email: expect.any(String) } },
  ]);
  expect(await statusOf(client().post("/api/v1/auth/token", { email, password: PASSWORD }))).toBe(
    401,
  );

  await ok(
    client().post("/api/v1/auth/set-password", {
      token: (await mailTo(email)).token,
      password: PASSWORD,
    }),
  );
  expect(await ok((await signIn(email)).api.get("/api/v1/me"))).toMatchObject({
    user: { emailVerified: true },
    tenant: { id: admin.tenantId },
  });
});

test("an unproved account can neither add nor invite", async () => {
  const { api } = await newTenant({ verified: false });
  for (const path of [USERS, "/api/v1/invitations"]) {
    expect(await outcome(api.post(path, { email: newEmail(), name: "x" }))).toEqual([
      403,
      { error: "EMAIL_NOT_VERIFIED" },
    ]);
  }
});

describe("from the very next request", () => {
  test("a role change holds, both ways", async () => {
    const admin = await newTenant();
    const member = await newMember(admin);
    const abilities = async (role: string | null) => {
      await ok(admin.api.patch(`${USERS}/${member.userId}`, { role }));
      return [
        await statusOf(member.api.get("/api/v1/workspaces")),
        await statusOf(member.api.post("/api/v1/workspaces", { name: "x" })),
        await statusOf(member.api.get("/api/v1/audit-events")),
      ];
    };
    expect(await abilities("TENANT_ADMIN")).toEqual([200, 201, 200]);
    expect(await abilities("Viewer")).toEqual([200, 403, 403]);
    expect(await abilities("TENANT_USER")).toEqual([200, 201, 403]);
    expect(await abilities(null)).toEqual([403, 403, 403]);
  });

  test("deactivation holds, and reactivation does not bring old sessions back", async () => {
    const admin = await newTenant();
    const member = await newMember(admin);
    for (const status of ["INACTIVE", "ACTIVE"]) {
      await ok(admin.api.patch(`${USERS}/${member.userId}`, { status }));
      expect(await outcome(member.api.get("/api/v1/me"))).toEqual(INVALID);
    }
    expect(await statusOf((await signIn(member.email)).api.get("/api/v1/me"))).toBe(200);
  });

  test("removal holds, and the address can come back only as a new account", async () => {
    const admin = await newTenant();
    const { api, email, userId } = await newMember(admin);
    await ok(admin.api.delete(`${USERS}/${userId}`));
    expect(await outcome(api.get("/api/v1/me"))).toEqual(INVALID);
    expect(await statusOf(admin.api.get(`${USERS}/${userId}`))).toBe(404);

    expect((await ok(admin.api.post(USERS, { email, name: "Back" }))).id).not.toBe(userId);
    expect(await statusOf(client().post("/api/v1/auth/token", { email, password: PASSWORD }))).toBe(
      401,
    );
  });
});

describe("the last admin", () => {
  const WAYS_OUT: [string, any][] = [
    ["PATCH", { role: "TENANT_USER" }],
    ["PATCH", { role: null }],
    ["PATCH", { status: "INACTIVE" }],
    ["DELETE", undefined],
  ];

  test.each(WAYS_OUT)(
    "cannot go by %s %j until there is another who can work",
    async (method, body) => {
      const admin = await newTenant();
      const other = await newMember(admin, "TENANT_ADMIN");
      const leave = () => statusOf(admin.api.send(method, `${USERS}/${admin.userId}`, body));
      await owner`update users set locked_at = now() where id = ${other.userId}`;
      expect(await leave()).toBe(409);
      await owner`update users set locked_at = null where id = ${other.userId}`;
      expect(await leave()).toBeLessThan(300);
    },
  );

  test("stays when all step down at once", async () => {
    const first = await newTenant();
    const admins = [first];
    while (admins.length < 4) admins.push(await newMember(first, "TENANT_ADMIN"));
    const statuses = await Promise.all(
      admins.map(({ api, userId }, index) =>
        statusOf(api.send(WAYS_OUT[index][0], `${USERS}/${userId}`, WAYS_OUT[index][1])),
      ),
    );
    expect(statuses.filter((status) => status >= 300)).toEqual([409]);
  });
});

test("nobody grants more than they hold, or touches someone who holds more", async () => {
  const admin = await newTenant();
  const { data: roles } = await ok(admin.api.get("/api/v1/roles"));
  const viewer = roles.find((role: any) => role.name === "Viewer");
  const permissions = [...viewer.permissions, "users:write"];
  await ok(admin.api.post("/api/v1/roles", { name: "People", permissions }));
  const { api, userId } = await newMember(admin, "People");
  const adminInvitation = await ok(
    admin.api.post("/api/v1/invitations", { email: newEmail(), role: "TENANT_ADMIN" }),
  );

  const refused = [
    api.patch(`${USERS}/${userId}`, { role: "TENANT_ADMIN" }),
    api.post(USERS, { email: newEmail(), name: "x", role: "TENANT_USER" }),
    api.post("/api/v1/invitations", { email: newEmail(), role: "TENANT_ADMIN" }),
    api.post(`/api/v1/invitations/${adminInvitation.id}/resend`),
    api.patch(`${USERS}/${admin.userId}`, { status: "INACTIVE" }),
    api.delete(`${USERS}/${admin.userId}`),
  ];
  for (const answer of refused) expect(await outcome(answer)).toEqual(SHORT);
  expect(await statusOf(api.post(USERS, { email: newEmail(), name: "x", role: "Viewer" }))).toBe(
    201,
  );
});

test("a staff role, or another tenant's, is no role here", async () => {
  const [admin, other] = [await newTenant(), await newTenant()];
  const foreign = await ok(other.api.post("/api/v1/roles", { name: "Theirs" }));
  for (const role of ["SUPER_ADMIN", "Theirs", foreign.id]) {
    expect(
      await outcome(admin.api.post(USERS, { email: newEmail(), name: "x", role })),
    ).toMatchObject([400, { fields: { role: "No such role" } }]);
  }
});

test("an ordinary user sees the members, and manages none", async () => {
  const admin = await newTenant();
  const { api, userId } = await newMember(admin);
  expect((await ok(api.get(USERS))).data).toHaveLength(2);
  expect(await outcome(api.patch(`${USERS}/${userId}`, { role: "TENANT_USER" }))).toEqual(SHORT);
  expect(await outcome(api.post("/api/v1/invitations", { email: newEmail() }))).toEqual(SHORT);
});

test("an admin who has never signed in does not let the last working one go", async () => {
  const admin = await newTenant();
  const email = newEmail();
  const { id } = await ok(
    admin.api.post(USERS, { email, name: "Mistyped?", role: "TENANT_ADMIN" }),
  );
  expect(await statusOf(admin.api.delete(`${USERS}/${admin.userId}`))).toBe(409);
  await ok(admin.api.post(`${USERS}/${id}/resend`));
  await ok(
    client().post("/api/v1/auth/set-password", {
      token: (await mailTo(email, 2)).token,
      password: PASSWORD,
    }),
  );
  expect(await statusOf(admin.api.delete(`${USERS}/${admin.userId}`))).toBe(204);
});

test("an admin who is being demoted cannot put their role back", async () => {
  const admin = await newTenant();
  const { api, userId } = await newMember(admin, "TENANT_ADMIN");
  const restore = () => api.patch(`${USERS}/${userId}`, { role: "TENANT_ADMIN" });
  const before = Array.from({ length: 4 }, restore);
  const demotion = ok(admin.api.patch(`${USERS}/${userId}`, { role: "Viewer" }));
  await Promise.all([...before, demotion, ...Array.from({ length: 20 }, restore)]);
  expect((await ok(api.get("/api/v1/me"))).role).toBe("Viewer");
});

test("the invitations of an admin who goes end with them", async () => {
  const admin = await newTenant();
  const [leaver, email] = [await newMember(admin, "TENANT_ADMIN"), newEmail()];
  await ok(leaver.api.post("/api/v1/invitations", { email, role: "TENANT_ADMIN" }));
  await ok(admin.api.patch(`${USERS}/${leaver.userId}`, { name: "Renamed" }));
  expect((await ok(admin.api.get("/api/v1/invitations"))).data[0].status).toBe("PENDING");
  await ok(admin.api.delete(`${USERS}/${leaver.userId}`));
  expect(await statusOf(acceptInvitation((await mailTo(email)).token))).toBe(400);
});

test("a lock cannot be shed by removing the user", async () => {
  const admin = await newTenant();
  const { userId } = await newMember(admin);
  await owner`update users set locked_at = now() where id = ${userId}`;
  expect(await statusOf(admin.api.delete(`${USERS}/${userId}`))).toBe(409);
  expect(await statusOf(admin.api.patch(`${USERS}/${userId}`, { status: "INACTIVE" }))).toBe(200);
});
