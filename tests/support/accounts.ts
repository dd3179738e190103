import { withAccountTx } from "@/lib/auth/account-scope";
import { hashPassword, storePassword } from "@/lib/auth/password";
import { withTenantTx } from "@/lib/db";
import { withSystemTx } from "@/lib/db/privileged";
import { insertAccount } from "@/lib/features/users/accounts";
import { browser, client, ok, type Client } from "./api";
import { inTurnWithApp, owner, unique } from "./database";
import { linkTo } from "./mail";

export const PASSWORD = "correct horse battery";

export const newEmail = (domain = "example.com") => `${unique("user")}@${domain}`;

export async function signIn(email: string, tenant?: string, password = PASSWORD) {
  const { token } = await ok(client().post("/api/v1/auth/token", { email, password, tenant }));
  return { token, api: client({ authorization: `Bearer ${token}` }) };
}

/** A client that has signed in as a browser does. */
export async function browserOf(email: string, tenant?: string) {
  const signedIn = browser();
  await ok(signedIn.post("/api/v1/auth/session", { email, password: PASSWORD, tenant }));
  return signedIn;
}

/** As if the account's sessions had been opened that long ago, such as "29 days". */
export async function ageSessions({ userId }: { userId: string }, age: string) {
  await owner`update sessions set created_at = now() - ${age}::interval where user_id = ${userId}`;
}

/** A new organisation on its trial, and its admin, signed in. */
export async function newTenant({
  email = newEmail(),
  organization = unique("Org "),
  verified = true,
} = {}) {
  const body = { email, password: PASSWORD, name: "Admin", organization };
  const { tenant, user } = await ok(client().post("/api/v1/auth/sign-up", body));
  if (verified)
    await inTurnWithApp(
      (sql) => sql`update users set email_verified_at = now() where id = ${user.id}`,
    );
  const ids = {
    tenantId: tenant.id as string,
    slug: tenant.slug as string,
    userId: user.id as string,
  };
  return { ...ids, email, ...(await signIn(email, tenant.slug)) };
}

export type Tenant = Awaited<ReturnType<typeof newTenant>>;

/** A signed-in account in a tenant, or with a null tenant on the staff. It ignores the seat cap. */
async function newAccount(tenantId: string | null, role: string, email: string) {
  const person = { email, name: "Member", role, emailVerifiedAt: new Date() };
  const { id: userId } = await (tenantId
    ? withTenantTx({ tenantId }, (tx) => insertAccount(tx, person))
    : withSystemTx((tx) => insertAccount(tx, person)));
  const hash = await hashPassword(PASSWORD);
  await withAccountTx({ tenantId, userId }, (tx) => storePassword(tx, hash));
  return { userId, email, ...(await signIn(email, tenantId ?? "sys")) };
}

export async function newMember(
  { tenantId, slug }: { tenantId: string; slug: string },
  role = "TENANT_USER",
  email = newEmail(),
) {
  return { tenantId, slug, ...(await newAccount(tenantId, role, email)) };
}

/** A member with a new role of the tenant's own, which has just these permissions. */
export async function newMemberWith(admin: Tenant, ...permissions: string[]) {
  const role = await ok(admin.api.post("/api/v1/roles", { name: unique("Role "), permissions }));
  return { ...(await newMember(admin, role.id)), roleId: role.id as string };
}

/** A client with a new access token of this user's. */
export async function withScopes({ api }: { api: Client }, ...scopes: string[]) {
  const { token } = await ok(api.post("/api/v1/tokens", { name: "T", scopes }));
  return client({ authorization: `Bearer ${token}` });
}

/** A service token of this user's making, and a client with it. Staff make the platform's. */
export async function newServiceToken(
  maker: { api: Client; tenantId: string | null },
  ...scopes: string[]
) {
  const path = `/api/v2/${maker.tenantId ?? "sys"}/service-tokens`;
  const made = await ok(maker.api.post(path, { name: "Nightly sync", scopes }));
  return {
    ...made,
    path: `${path}/${made.id}`,
    api: client({ authorization: `Bearer ${made.token}` }),
  };
}

/** Asks for a new address, and confirms it. */
export async function changeAddress({ api }: { api: Client }, email = newEmail()) {
  await ok(api.post("/api/v1/me/email", { email }));
  const { token } = await linkTo(email, "new-address");
  await ok(client().post("/api/v1/auth/new-address", { token }));
  return email;
}

export async function newStaff(role = "SUPER_ADMIN", email = newEmail()) {
  return { tenantId: null, ...(await newAccount(null, role, email)) };
}

/** Moves a tenant's licences into the past, as if that many days had gone by. */
export async function letDaysPass({ tenantId }: { tenantId: string }, days: number) {
  await owner`
    update licenses set starts_on = starts_on - ${days}::int, ends_on = ends_on - ${days}::int
    where tenant_id = ${tenantId}`;
}

export type Staff = Awaited<ReturnType<typeof newStaff>>;

/** Has staff issue a year's subscription, with any terms changed. */
export function issueLicense(staff: Staff, { tenantId }: { tenantId: string }, terms = {}) {
  const year = { type: "SUBSCRIPTION", plan: "1_YEAR", services: ["projects"], maxUsers: 5 };
  return ok(staff.api.post("/api/v2/sys/subscriptions", { tenantId, ...year, ...terms }));
}

/** Gives a tenant an email domain, by which people may join it. */
export async function openToDomain({ tenantId }: { tenantId: string }) {
  const domain = `${unique()}.example`;
  await owner`update tenants set email_domain = ${domain}, allow_domain_join = true where id = ${tenantId}`;
  return domain;
}

export const acceptInvitation = (token: unknown) =>
  client().post("/api/v1/auth/accept-invitation", { token, name: "Joined", password: PASSWORD });

export const signUpAs = (email: string, more = {}) =>
  client().post("/api/v1/auth/sign-up", { email, name: "Someone", password: PASSWORD, ...more });
