import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { addDays, dayOf } from "@/lib/calendar";
import {
  issueLicense,
  letDaysPass,
  newEmail,
  newStaff,
  newTenant,
  PASSWORD,
  signIn,
  type Staff,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { owner, unique, whileLogIsBroken } from "@/tests/support/database";
import { mailsTo, mailTo, untilQueueIsEmpty } from "@/tests/support/mail";

const PATH = "/api/v2/sys/tenants";

let staff: Staff;
beforeAll(async () => {
  staff = await newStaff("PRODUCT_ADMIN");
});

function order(more = {}, terms = {}) {
  const license = {
    type: "SUBSCRIPTION",
    plan: "3_MONTH",
    services: ["projects"],
    startsOn: dayOf(),
    maxUsers: 3,
    ...terms,
  };
  return { name: unique("Org "), adminEmail: newEmail(), license, ...more };
}

describe("one form", () => {
  test("makes tenant, licence, first resources and an admin who sets a password by mail", async () => {
    const [slug, emailDomain] = [unique("slug_"), `${unique()}.example`];
    const body = order({ slug: slug.toUpperCase(), emailDomain: ` @${emailDomain.toUpperCase()}` });
    expect(await outcome(staff.api.post(PATH, body))).toMatchObject([
      201,
      {
        slug,
        emailDomain,
        status: "ACTIVE",
        allowDomainJoin: false,
        createdBy: staff.userId,
        seats: { used: 1, maxUsers: 3 },
        license: { plan: "3_MONTH" },
      },
    ]);
    await ok(
      client().post("/api/v1/auth/set-password", {
        token: (await mailTo(body.adminEmail)).token,
        password: PASSWORD,
      }),
    );
    const { api } = await signIn(body.adminEmail);
    expect(await ok(api.get("/api/v1/me"))).toMatchObject({
      role: "TENANT_ADMIN",
      tenant: { slug },
    });
    expect(await ok(api.get("/api/v1/subscriptions/me"))).toMatchObject({
      allowedServices: ["projects"],
    });
    expect((await ok(api.get("/api/v1/roles?q=viewer"))).data).toHaveLength(1);
  });

  async function expectNothingOf({ adminEmail }: { adminEmail: string }) {
    await untilQueueIsEmpty();
    expect(
      await owner`select from tenants where admin_email = ${adminEmail} union all select from users where email = ${adminEmail}`,
    ).toHaveLength(0);
    expect(await mailsTo(adminEmail)).toEqual([]);
  }

  test.each([
    ["license.endsOn", order({}, { endsOn: "2020-01-01" })],
    ["license.services", order({}, { services: ["teleport"] })],
    ["license.maxUsers", order({}, { maxUsers: 0 })],
    ["license", order({ license: undefined })],
    ...[
      "no dots",
      "a..example",
      "https://a.example",
      "a@b.example",
      "-a.example",
      "10.0.0.1",
      "GMail.com",
      "fastmail.com",
    ].map((emailDomain): any => ["emailDomain", order({ emailDomain })]),
    ...["sys", "has space", "3f2504e0-4f89-41d3-9a0c-0305e82c3301"].map((slug): any => [
      "slug",
      order({ slug }),
    ]),
  ])("refuses a bad %s at the field, and makes nothing (%#)", async (field, body) => {
    const answer = await staff.api.post(PATH, body);
    expect([answer.status, Object.keys(answer.body.fields)]).toEqual([400, [field]]);
    await expectNothingOf(body);
  });

  test.each(["slug", "emailDomain"])(
    "gives a %s to only one of those who ask at once",
    async (field) => {
      const value = field === "slug" ? unique() : `${unique()}.example`;
      const bodies = [order({ [field]: value }), order({ [field]: value })];
      const answers = await Promise.all(bodies.map((body) => staff.api.post(PATH, body)));
      const loser = answers.findIndex(({ status }) => status === 409);
      expect([answers[1 - loser].status, Object.keys(answers[loser].body.fields)]).toEqual([
        201,
        [field],
      ]);
      await expectNothingOf(bodies[loser]);
    },
  );

  test("makes nothing when an onboarding hook or the audit row fails", async () => {
    const [first, second] = [order(), order()];
    expect(await whileLogIsBroken(() => statusOf(staff.api.post(PATH, first)))).toBe(500);
    await owner`alter table roles add constraint broken check (false) not valid`;
    onTestFinished(async () => void (await owner`alter table roles drop constraint broken`));
    expect(await statusOf(staff.api.post(PATH, second))).toBe(500);
    for (const body of [first, second]) await expectNothingOf(body);
  });
});

test("suspension and deactivation hold from the very next request, and reactivation too", async () => {
  const { api, tenantId } = await newTenant();
  for (const [status, answer] of Object.entries({
    SUSPENDED: "TENANT_SUSPENDED",
    INACTIVE: "TENANT_INACTIVE",
    ACTIVE: undefined,
  })) {
    await ok(staff.api.put(`${PATH}/${tenantId}/status`, { status }));
    expect((await api.get("/api/v1/workspaces")).body.error).toBe(answer);
  }
});

test("a rename keeps sessions, and the tenant sees the change but not the staff's notes", async () => {
  const [tenant, other, slug] = [await newTenant(), await newTenant(), unique()];
  const path = `${PATH}/${tenant.tenantId}`;
  const change = {
    name: "Renamed",
    slug,
    technicalContacts: [{ name: "Ops", email: "büro@mühle.example" }],
    quotas: { storageBytes: 5e9 },
    metadata: { note: "private" },
  };
  await ok(staff.api.patch(path, change));
  expect(await ok(staff.api.get(path))).toMatchObject(change);
  // In the form in which an erasure looks for an account's address.
  expect(
    await owner`select technical_contacts -> 0 ->> 'email' as email from tenants where slug = ${slug}`,
  ).toEqual([{ email: "büro@xn--mhle-0ra.example" }]);
  expect(await statusOf(staff.api.patch(path, { slug: other.slug }))).toBe(409);

  const log = await ok(tenant.api.get(`/api/v2/${slug}/audit-events?actorKind=staff`));
  expect(log.data.map((event: any) => event.action)).toEqual(["read_admin", "update"]);
  expect(JSON.stringify(log)).not.toContain("private");
});

test("each staff read of a tenant is recorded, or refused", async () => {
  const tenant = await newTenant();
  for (const part of ["", "/users", "/audit-events"]) {
    const read = () => statusOf(staff.api.get(`${PATH}/${tenant.tenantId}${part}`));
    expect([await whileLogIsBroken(read), await read()]).toEqual([500, 200]);
  }
  const { data } = await ok(tenant.api.get("/api/v1/audit-events?action=read_admin"));
  expect(data.map((event: any) => event.resource)).toEqual(["audit", "users", "tenants"]);
});

test("the list is filtered by status, plan and coming expiry, and the overview counts the same", async () => {
  const before = await ok(staff.api.get("/api/v2/sys/overview"));
  const word = unique();
  const make = (name: string) => newTenant({ organization: `${word} ${name}` });
  const [, ended, ending, followed, forever] = [
    await make("trial"),
    await make("ended"),
    await make("ending"),
    await make("followed"),
    await make("forever"),
  ];
  await letDaysPass(ended, 40);
  await issueLicense(staff, ending, { endsOn: addDays(dayOf(), 5) });
  await issueLicense(staff, followed, { startsOn: addDays(dayOf(), 15) });
  await issueLicense(staff, forever, { plan: "LIFETIME" });
  await ok(staff.api.put(`${PATH}/${forever.tenantId}/status`, { status: "SUSPENDED" }));

  const names = async (query: string) =>
    (await ok(staff.api.get(`${PATH}?q=${word}&${query}`))).data.map(
      (tenant: any) => tenant.name.split(" ")[1],
    );
  expect(await names("status=SUSPENDED")).toEqual(["forever"]);
  expect(await names("plan=TRIAL")).toEqual(["followed", "ended", "trial"]);
  const { nextCursor } = await ok(staff.api.get(`${PATH}?q=${word}&plan=TRIAL&limit=1`));
  expect(await names(`plan=TRIAL&cursor=${nextCursor}`)).toEqual(["ended", "trial"]);
  expect(await names("plan=1_YEAR")).toEqual(["ending"]);
  expect(await names("expiresWithin=7")).toEqual(["ending"]);
  expect(await names("expiresWithin=30&plan=TRIAL&status=ACTIVE")).toEqual(["trial"]);

  const after = await ok(staff.api.get("/api/v2/sys/overview"));
  const total = (value: any) =>
    Array.isArray(value) ? value.reduce((sum, month) => sum + month.count, 0) : value;
  const growth = Object.fromEntries(
    Object.keys(after).map((name) => [name, total(after[name]) - total(before[name])]),
  );
  expect(growth).toEqual({
    tenants: 5,
    onTrial: 2,
    paying: 2,
    everTried: 5,
    everConverted: 2,
    expiringIn30Days: 2,
    openRequests: 0,
    newTenants: 5,
    newTrials: 5,
    conversions: 2,
    expiries: 2,
  });
  expect([after.newTenants.at(-1).month, after.expiries[0].month]).toEqual(
    Array(2).fill(dayOf().slice(0, 7)),
  );
});

test("a mistyped admin address is mended until that admin has signed in", async () => {
  const [body, right] = [order(), newEmail()];
  const { id } = await ok(staff.api.post(PATH, body));
  const setPassword = async (email: string) =>
    statusOf(
      client().post("/api/v1/auth/set-password", {
        token: (await mailTo(email)).token,
        password: PASSWORD,
      }),
    );
  await ok(staff.api.patch(`${PATH}/${id}`, { adminEmail: right }));
  expect([await setPassword(body.adminEmail), await setPassword(right)]).toEqual([400, 200]);

  await ok(staff.api.patch(`${PATH}/${id}`, { adminEmail: newEmail() }));
  expect((await ok(staff.api.get(`${PATH}/${id}/users`))).data).toMatchObject([{ email: right }]);
});
