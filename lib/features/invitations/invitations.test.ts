import { describe, expect, test } from "vitest";
import {
  acceptInvitation,
  changeAddress,
  newEmail,
  newMember,
  newMemberWith,
  newStaff,
  newTenant,
  openToDomain,
  PASSWORD,
  signIn,
  signUpAs,
  type Tenant,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { owner, unique } from "@/tests/support/database";
import { linkTo, mailTo } from "@/tests/support/mail";
import { GLOBAL_ROLES } from "../roles/catalogue";
import { sweepJoinLinksJob } from "./sweep-job";

const PATH = "/api/v1/invitations";

async function invite({ api }: Tenant, more = {}) {
  const email = newEmail();
  const { id } = await ok(api.post(PATH, { email: `${email.toUpperCase()} `, ...more }));
  return { id, email, ...(await mailTo(email)) };
}

describe("an invitation", () => {
  test("to a mixed-case address is accepted once, with its role, and not by being opened", async () => {
    const admin = await newTenant();
    const { email, token, link } = await invite(admin, { role: "Viewer" });
    expect(await statusOf(admin.api.post(PATH, { email }))).toBe(409);
    expect(await (await fetch(link)).text()).toContain(email);

    const statuses = await Promise.all([1, 2, 3].map(() => statusOf(acceptInvitation(token))));
    expect(statuses.sort()).toEqual([201, 400, 400]);
    const me = await ok((await signIn(email)).api.get("/api/v1/me"));
    expect(me).toMatchObject({
      role: "Viewer",
      user: { emailVerified: true },
      tenant: { id: admin.tenantId },
    });
    expect((await ok(admin.api.get(PATH))).data).toEqual([]);
    expect(await statusOf(admin.api.post(PATH, { email }))).toBe(409);
  });

  test("expires, and sending it again gives the only link that works", async () => {
    const admin = await newTenant();
    const { id, email, token } = await invite(admin);
    await owner`update invitations set expires_at = now() where id = ${id}`;
    expect(await statusOf(acceptInvitation(token))).toBe(400);
    expect(await ok(admin.api.get(`${PATH}/${id}`))).toMatchObject({ status: "EXPIRED" });

    expect(await ok(admin.api.post(`${PATH}/${id}/resend`))).toMatchObject({
      id,
      status: "PENDING",
    });
    expect(await statusOf(acceptInvitation(token))).toBe(400);
    expect(await statusOf(acceptInvitation((await mailTo(email, 2)).token))).toBe(201);
  });

  test("waits out a suspension, ends when revoked, and serves no other purpose", async () => {
    const admin = await newTenant();
    const { id, token } = await invite(admin);
    expect(
      await statusOf(client().post("/api/v1/auth/set-password", { token, password: PASSWORD })),
    ).toBe(400);
    await owner`update tenants set status = 'SUSPENDED' where id = ${admin.tenantId}`;
    expect(await outcome(acceptInvitation(token))).toEqual([403, { error: "TENANT_SUSPENDED" }]);
    await owner`update tenants set status = 'ACTIVE' where id = ${admin.tenantId}`;
    await ok(admin.api.delete(`${PATH}/${id}`));
    expect(await statusOf(acceptInvitation(token))).toBe(400);
  });

  test("is good only while its sender could make it", async () => {
    const [admin, staff] = [await newTenant(), await newStaff()];
    const all = GLOBAL_ROLES.TENANT_ADMIN.permissions;
    const sender = await newMemberWith(admin, ...all);
    const { id, token, link, email } = await invite(sender, { role: "TENANT_ADMIN" });
    const modest = await invite(sender, { role: "Viewer" });
    const setRole = (permissions: string[]) =>
      ok(admin.api.patch(`/api/v1/roles/${sender.roleId}`, { permissions }));
    const without = (lost: string) => setRole(all.filter((name) => name !== lost));
    const setLock = (locked: boolean) =>
      ok(
        staff.api.put(`/api/v2/sys/tenants/${admin.tenantId}/users/${sender.userId}/lock`, {
          locked,
        }),
      );
    const state = async () => [
      ...(await ok(admin.api.get(PATH))).data.map(({ status }: any) => status).reverse(),
      (await ok(admin.api.get("/api/v1/seats"))).used,
    ];
    expect(await state()).toEqual(["PENDING", "PENDING", 4]);

    for (const [takeAway, giveBack, expected] of [
      [() => without("data:export"), () => setRole(all), ["EXPIRED", "PENDING", 3]],
      [() => without("users:write"), () => setRole(all), ["EXPIRED", "EXPIRED", 2]],
      [() => setLock(true), () => setLock(false), ["EXPIRED", "EXPIRED", 2]],
    ] as const) {
      await takeAway();
      expect([await state(), await statusOf(acceptInvitation(token))]).toEqual([expected, 400]);
      await giveBack();
    }
    expect(await statusOf(acceptInvitation(modest.token))).toBe(201);

    await setLock(true);
    expect(await (await fetch(link)).text()).not.toContain(email);
    expect(await ok(admin.api.get(`${PATH}/${id}`))).toMatchObject({ lacksSender: true });
    expect(await ok(admin.api.post(`${PATH}/${id}/resend`))).toMatchObject({ status: "PENDING" });
    expect(await statusOf(acceptInvitation((await mailTo(email, 2)).token))).toBe(201);
  });

  test("does not come back with a sender who was deactivated or removed", async () => {
    const admin = await newTenant();
    const sender = await newMember(admin, "TENANT_ADMIN");
    const path = `/api/v1/users/${sender.userId}`;
    const first = await invite(sender);
    for (const status of ["INACTIVE", "ACTIVE"]) await ok(admin.api.patch(path, { status }));
    expect(await statusOf(acceptInvitation(first.token))).toBe(400);

    const second = await invite({ ...sender, ...(await signIn(sender.email)) });
    await ok(admin.api.delete(path));
    await ok(admin.api.post(`${path}/restore`));
    expect(await statusOf(acceptInvitation(second.token))).toBe(400);
  });

  test("ends when its role comes to hold more than its sender does", async () => {
    const admin = await newTenant();
    const sender = await newMemberWith(admin, "users:read", "users:write");
    const role = await ok(admin.api.post("/api/v1/roles", { name: "Guest", permissions: [] }));
    const { token, email } = await invite(sender, { role: role.id });
    await ok(admin.api.patch(`/api/v1/roles/${role.id}`, { permissions: ["data:export"] }));
    expect(await statusOf(acceptInvitation(token))).toBe(400);
    expect(await statusOf(admin.api.post(PATH, { email }))).toBe(201);
  });
});

describe("joining by domain", () => {
  const setJoining = ({ api }: Tenant, allowDomainJoin: boolean) =>
    api.patch("/api/v1/settings", { allowDomainJoin });

  test("is off until staff have set a domain and the tenant has turned it on", async () => {
    const [admin, staff, domain] = [await newTenant(), await newStaff(), `${unique()}.example`];
    expect(await statusOf(setJoining(admin, true))).toBe(400);
    expect(await ok(admin.api.patch("/api/v1/settings", { emailDomain: domain }))).toMatchObject({
      emailDomain: null,
    });
    await ok(staff.api.patch(`/api/v2/sys/tenants/${admin.tenantId}`, { emailDomain: domain }));
    expect((await ok(signUpAs(newEmail(domain)))).tenant.id).not.toBe(admin.tenantId);

    await ok(setJoining(admin, true));
    expect(await outcome(signUpAs(newEmail(domain)))).toEqual([202, { linkMailed: true }]);
    expect(await statusOf(signUpAs(newEmail(`sub.${domain}`)))).toBe(201);
    expect(await statusOf(signUpAs(newEmail(domain), { organization: "A side project" }))).toBe(
      201,
    );

    const moved = await ok(
      staff.api.patch(`/api/v2/sys/tenants/${admin.tenantId}`, { emailDomain: `new${domain}` }),
    );
    expect(moved.allowDomainJoin).toBe(false);
  });

  test("gives nothing to whoever typed the address, and a seat to whoever has the mail", async () => {
    const admin = await newTenant();
    const email = newEmail(await openToDomain(admin));
    const stranger = { email, password: "a stranger's password" };
    await ok(signUpAs(email, stranger));
    expect(await ok(admin.api.get("/api/v1/seats"))).toMatchObject({ used: 1 });
    expect((await ok(admin.api.get(PATH))).data).toEqual([]);

    await ok(acceptInvitation((await mailTo(email)).token));
    expect(await statusOf(client().post("/api/v1/auth/token", stranger))).toBe(401);
    expect(await ok((await signIn(email)).api.get("/api/v1/me"))).toMatchObject({
      role: "TENANT_USER",
      tenant: { id: admin.tenantId },
    });
  });

  test("ends with the setting, and is closed to a member who was removed", async () => {
    const admin = await newTenant();
    const domain = await openToDomain(admin);
    const removed = await newMember(admin, "TENANT_USER", newEmail(domain));
    await ok(admin.api.delete(`/api/v1/users/${removed.userId}`));
    expect(await statusOf(signUpAs(removed.email))).toBe(202);
    expect((await mailTo(removed.email)).token).toBeNull();

    const email = newEmail(domain);
    await ok(signUpAs(email));
    await ok(setJoining(admin, false));
    expect(await statusOf(acceptInvitation((await mailTo(email)).token))).toBe(400);
  });

  test("is closed to a removed member's former address, tagged or not, until an admin invites it", async () => {
    const admin = await newTenant();
    const member = await newMember(admin, "TENANT_USER", newEmail(await openToDomain(admin)));
    const { email } = member;
    await changeAddress(member);
    await ok(signUpAs(email));
    const early = await linkTo(email, "join");
    await ok(admin.api.delete(`/api/v1/users/${member.userId}`));
    expect(await statusOf(acceptInvitation(early.token))).toBe(400);

    const tagged = email.replace("@", "+again@");
    await ok(signUpAs(tagged));
    expect((await mailTo(tagged)).token).toBeNull();
    await ok(signUpAs(email));
    expect((await linkTo(email, "sign-in")).text).toContain("ask an admin");
    await ok(admin.api.post(PATH, { email }));
    expect(await statusOf(acceptInvitation((await linkTo(email, "join", 1)).token))).toBe(201);
  });

  test("does not pass on the role of an invitation whose sender is locked", async () => {
    const admin = await newTenant();
    const [sender, email] = [
      await newMember(admin, "TENANT_ADMIN"),
      newEmail(await openToDomain(admin)),
    ];
    await ok(sender.api.post(PATH, { email, role: "TENANT_ADMIN" }));
    await mailTo(email);
    await owner`update users set locked_at = now() where id = ${sender.userId}`;
    await ok(signUpAs(email));
    await ok(acceptInvitation((await mailTo(email, 2)).token));
    expect((await ok(admin.api.get(`/api/v1/users?q=${email}`))).data).toMatchObject([
      { role: "TENANT_USER" },
    ]);
  });

  test("gives a member with a lesser role no second account", async () => {
    const admin = await newTenant();
    const viewer = await newMember(admin, "Viewer", newEmail(await openToDomain(admin)));
    const tagged = viewer.email.replace("@", "+more@");
    await ok(signUpAs(tagged));
    expect((await mailTo(tagged)).token).toBeNull();
  });

  test("leaves no expired links behind", async () => {
    const admin = await newTenant();
    const { email } = await invite(admin);
    await ok(signUpAs(newEmail(await openToDomain(admin))));
    await owner`update invitations set expires_at = now() where tenant_id = ${admin.tenantId}`;
    await sweepJoinLinksJob.run(undefined, null);
    expect([
      ...(await owner`select email from invitations where tenant_id = ${admin.tenantId}`),
    ]).toEqual([{ email }]);
  });
});
