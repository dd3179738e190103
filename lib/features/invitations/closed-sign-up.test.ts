import { beforeAll, expect, test } from "vitest";
import { foundTenant } from "@/lib/auth/sign-up";
import { overrideSettings } from "@/lib/settings";
import {
  acceptInvitation,
  letDaysPass,
  newEmail,
  newMember,
  newStaff,
  newTenant,
  openToDomain,
  PASSWORD,
} from "@/tests/support/accounts";
import { ok, outcome, statusOf } from "@/tests/support/api";
import { forWholeFile, startServer } from "@/tests/support/commands";
import { owner, unique } from "@/tests/support/database";
import { linkTo, mailTo } from "@/tests/support/mail";

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(() =>
  forWholeFile(async () => {
    const { DATABASE_URL, AUTH_SECRET } = process.env as Record<string, string>;
    server = await startServer("start", {
      DATABASE_URL,
      AUTH_SECRET,
      SIGN_UP: "licensed-domains",
      WORKER: "off",
    });
  }),
);

const signUp = (email: string, more: object = { password: PASSWORD }) =>
  outcome(server.client().post("/api/v1/auth/sign-up", { email, name: "x", ...more }));
const [CLOSED, MAILED] = [
  [403, { error: "SIGN_UP_CLOSED" }],
  [202, { linkMailed: true }],
];
const turnedAway = (reason: string) => [
  403,
  { error: "SIGN_UP_CLOSED", reason, message: expect.stringContaining("Ask one of its admins") },
];
const countTenants = async () => (await owner`select count(*) from tenants`)[0].count;

test("an address in a licensed domain joins that tenant, whatever it asks for, and founds none", async () => {
  const admin = await newTenant();
  const [domain, before] = [await openToDomain(admin), await countTenants()];
  for (const more of [{ password: PASSWORD }, { password: PASSWORD, organization: "Mine" }, {}]) {
    const email = newEmail(domain);
    expect(await signUp(email, more)).toEqual(MAILED);
    const { tenant } = await ok(acceptInvitation((await linkTo(email, "join")).token));
    expect(tenant.id).toBe(admin.tenantId);
    expect(await signUp(newEmail(), more)).toEqual(CLOSED);
  }
  expect(await countTenants()).toBe(before);

  await owner`update tenants set status = 'SUSPENDED' where id = ${admin.tenantId}`;
  expect(await signUp(newEmail(domain))).toEqual(CLOSED);
  await owner`update tenants set status = 'ACTIVE' where id = ${admin.tenantId}`;
  await letDaysPass(admin, 15);
  expect(await signUp(newEmail(domain))).toEqual(CLOSED);
});

test.each([
  [
    "JOINING_OFF",
    (id: string) => owner`update tenants set allow_domain_join = false where id = ${id}`,
  ],
  ["NO_SEAT", (id: string) => owner`update licenses set max_users = 2 where tenant_id = ${id}`],
])(
  "with %s it is refused, and only its mailbox learns whom to ask. An invitation still works",
  async (reason, obstruct) => {
    const admin = await newTenant();
    const domain = await openToDomain(admin);
    const [email, invited] = [newEmail(domain), newEmail(domain)];
    await ok(admin.api.post("/api/v1/invitations", { email: invited }));
    await mailTo(invited);
    await obstruct(admin.tenantId);

    expect(await signUp(email)).toEqual(turnedAway(reason));
    expect((await mailTo(email)).text).toContain(`Ask ${admin.email} for an invitation`);
    expect(await signUp(invited)).toEqual(MAILED);
    expect(await statusOf(acceptInvitation((await mailTo(invited, 2)).token))).toBe(201);
  },
);

test("an outsider gets in by an invitation", async () => {
  const [admin, email] = [await newTenant(), newEmail()];
  await ok(admin.api.post("/api/v1/invitations", { email }));
  await mailTo(email);
  expect(await signUp(email)).toEqual(MAILED);
  expect(await statusOf(acceptInvitation((await mailTo(email, 2)).token))).toBe(201);
});

test("a member founds no second organisation, and nor does any other code", async () => {
  const admin = await newTenant();
  const member = await newMember(admin, "TENANT_USER", newEmail(await openToDomain(admin)));
  const api = server.client({ authorization: `Bearer ${member.token}` });
  expect(await ok(api.get("/api/v1/me"))).toMatchObject({ mayFound: false });
  expect(await outcome(api.post("/api/v1/organizations", { name: "Mine" }))).toEqual(CLOSED);

  overrideSettings({ SIGN_UP: "licensed-domains" });
  const founding = foundTenant({ email: member.email, name: "x" }).finally(() =>
    overrideSettings({ SIGN_UP: "" }),
  );
  await expect(founding).rejects.toThrow("SIGN_UP_CLOSED");
});

test("an account from before it closed signs in only once its address is proved", async () => {
  const { email } = await newTenant({ verified: false });
  const enter = () =>
    outcome(server.client().post("/api/v1/auth/token", { email, password: PASSWORD }));
  expect(await enter()).toEqual([403, { error: "EMAIL_NOT_VERIFIED" }]);
  await ok(server.client().post("/api/v1/auth/verify", { token: (await mailTo(email)).token }));
  expect((await enter())[0]).toBe(200);
});

test("staff found a tenant, and turn joining on and off", async () => {
  const staff = server.client({
    authorization: `Bearer ${(await newStaff("PRODUCT_ADMIN")).token}`,
  });
  const emailDomain = `${unique()}.example`;
  const order = {
    name: unique(),
    adminEmail: newEmail(),
    allowDomainJoin: true,
    license: { plan: "1_YEAR", services: [], maxUsers: 5 },
  };
  const NO_DOMAIN = [
    400,
    expect.objectContaining({ fields: { allowDomainJoin: "Needs an email domain" } }),
  ];
  expect(await outcome(staff.post("/api/v2/sys/tenants", order))).toEqual(NO_DOMAIN);
  const { id } = await ok(staff.post("/api/v2/sys/tenants", { ...order, emailDomain }));
  expect(await signUp(newEmail(emailDomain))).toEqual(MAILED);

  const change = (body: object) => staff.patch(`/api/v2/sys/tenants/${id}`, body);
  await ok(change({ allowDomainJoin: false }));
  expect(await signUp(newEmail(emailDomain))).toEqual(turnedAway("JOINING_OFF"));
  expect(await outcome(change({ allowDomainJoin: true, emailDomain: null }))).toEqual(NO_DOMAIN);
  await ok(change({ allowDomainJoin: true, emailDomain: `new-${emailDomain}` }));
  expect(await signUp(newEmail(`new-${emailDomain}`))).toEqual(MAILED);
  // As a client would send back what it has read.
  expect(await ok(change({ allowDomainJoin: true, emailDomain }))).toMatchObject({
    allowDomainJoin: false,
  });

  const admin = await newTenant();
  await ok(
    staff.patch(`/api/v2/sys/tenants/${admin.tenantId}`, {
      allowDomainJoin: true,
      emailDomain: `own-${emailDomain}`,
    }),
  );
  expect((await mailTo(admin.email, 2)).text).toContain(`own-${emailDomain}`);
});
