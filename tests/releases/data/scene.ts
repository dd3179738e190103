// Fills every table through the release's API, and keeps what its users would hold afterwards.
import { attendToEndingLicenses } from "@/lib/features/licenses/expiry-job";
import { dayOf } from "@/lib/calendar";
import {
  browserOf,
  issueLicense,
  newMember,
  newStaff,
  newTenant,
  PASSWORD,
} from "../../support/accounts";
import { client, ok } from "../../support/api";
import { addAuthenticator, addPasskey } from "../../support/authenticator";
import { owner } from "../../support/database";
import { linkTo } from "../../support/mail";
import { firstWorkspace, newProject, uploadFile } from "../../support/workspaces";

const UPLOADS = ["A personal file\r\nwith a NUL \0 and Łódź", "A workspace's file\n"];

async function addWork(admin: any, colleagueId: string) {
  const post = (path: string, body: object) => ok(admin.api.post(`/api/v1/${path}`, body));
  await post("customers", { name: "Zoë Müller", email: "zoe@example.com", notes: "Two\nlines" });
  await post("permissions", { name: "reports:read", description: "See reports" });
  await post("roles", { name: "Analyst", permissions: ["reports:read", "customers:read"] });
  const workspaceId = await firstWorkspace(admin);
  await post(`workspaces/${workspaceId}/members`, { userId: colleagueId, role: "viewer" });
  const projectId = await newProject(admin, workspaceId);
  await post(`projects/${projectId}/tasks`, { title: "Ship it", dueOn: "2020-02-29" });
  const personal = await uploadFile(admin.api, UPLOADS[0]);
  const shared = await uploadFile(admin.api, UPLOADS[1], { workspaceId });
  return { [personal.id]: UPLOADS[0], [shared.id]: UPLOADS[1] };
}

/** Each link goes to an account of its own, since using one may end an account's others. */
async function askForLinks(tenant: any) {
  const ask = (route: string, email: string) =>
    ok(client().post(`/api/v1/auth/${route}`, { email }));
  const member = (page: string) => newMember(tenant, "TENANT_USER", `${page}@example.com`);
  await ask("magic-link", (await member("magic-link")).email);
  await ask("forgot-password", (await member("set-password")).email);
  const moving = await member("old-address");
  await ok(moving.api.post("/api/v1/me/email", { email: "new-address@example.com" }));
  await ok(tenant.api.post("/api/v1/invitations", { email: "join@example.com" }));
  await newTenant({ email: "verify@example.com", organization: "Unproved", verified: false });
  const deleted = await newTenant({ email: "restore@example.com", organization: "Deleted" });
  await ok(deleted.api.delete(`/api/v1/organization?confirm=${deleted.slug}`));
  return ["magic-link", "set-password", "new-address", "join", "verify", "restore"];
}

/** A share link and the key of an incoming webhook, if the release has them. */
async function admitStrangers({ api }: any, customerId: string) {
  const { paths } = await ok(api.get("/api/openapi.json"));
  if (!paths["/api/v1/incoming-webhook-keys"]) return {};
  const { url } = await ok(api.post(`/api/v1/customers/${customerId}/share`, {}));
  const key = { name: "Test", source: "connection-test" };
  const { token } = await ok(api.post("/api/v1/incoming-webhook-keys", key));
  return { shareToken: new URL(url).searchParams.get("token"), incomingKey: token };
}

/** If the release has them. */
async function makeServiceToken({ api }: any) {
  const { status, body } = await api.post("/api/v1/service-tokens", {
    name: "Sync",
    scopes: ["read:customers"],
  });
  return status === 404 ? {} : { serviceToken: body.token };
}

export async function fillTables({ stripe, receiverUrl, workOffQueue }: any) {
  const staff = await newStaff("SUPER_ADMIN", "staff@example.com");
  await ok(staff.api.put("/api/v2/sys/policy", { requireTwoFactor: false }));
  const admin = await newTenant({ email: "admin@example.com", organization: "Acme" });
  const { url } = await ok(
    admin.api.post("/api/v1/billing/checkout", { plan: "1_YEAR", seats: 20 }),
  );
  stripe.confirm(url);
  await ok(admin.api.post("/api/v1/billing/refresh"));

  const colleague = await newMember(admin, "TENANT_USER", "two-factor@example.com");
  const uploads = await addWork(admin, colleague.userId);
  const { secret, recoveryCodes } = await addAuthenticator(colleague);
  await addPasskey(admin.api);
  const browser = await browserOf(admin.email);
  await owner`insert into oauth_links (tenant_id, user_id, provider, subject, email)
    values (${admin.tenantId}, ${admin.userId}, 'https://github.com', '1', ${admin.email})`;
  const scopes = ["read:customers"];
  const accessToken = await ok(admin.api.post("/api/v1/tokens", { name: "CI", scopes }));
  const webhook = await ok(
    admin.api.post("/api/v1/webhooks", { url: receiverUrl, events: ["customers.*"] }),
  );
  const { id } = await ok(admin.api.post("/api/v1/customers", { name: "Delivered" }));
  const ofStrangers = await admitStrangers(admin, id);

  const ending = await newTenant({ email: "ending@example.com", organization: "Ending" });
  await issueLicense(staff, ending, { endsOn: "2020-01-20" });
  await attendToEndingLicenses(dayOf());

  const pages = await askForLinks(admin);
  await workOffQueue();
  const links: Record<string, unknown> = {};
  for (const page of pages) links[page] = (await linkTo(`${page}@example.com`, page)).token;

  const held = {
    tenant: admin.slug,
    password: PASSWORD,
    admin: { email: admin.email, token: admin.token, cookie: browser.cookies() },
    accessToken: accessToken.token,
    staffToken: staff.token,
    twoFactor: { email: colleague.email, secret, recoveryCode: recoveryCodes[0] },
    links,
    webhook: { id: webhook.id, secret: webhook.secret },
    ...ofStrangers,
    ...(await makeServiceToken(admin)),
    uploads,
    cursor: (await ok(admin.api.get("/api/v1/customers?limit=1"))).nextCursor,
  };
  return { admin, staff, held };
}
