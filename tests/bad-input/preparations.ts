// What some operations need, beyond their description, to get far into their handler: a mailed
// token, a signature, a row in the right state. An operation with no entry is tried all the same.
import { TOTP } from "otpauth";
import { issueMailedToken, type Purpose } from "@/lib/auth/mailed-tokens";
import { hashPassword } from "@/lib/auth/password";
import { SOURCE_NAMES } from "@/lib/features/incoming-webhook-keys/sources";
import { hashToken, randomToken } from "@/lib/secrets";
import { endpoints } from "../contract/endpoints";
import { call as callEndpoint, newTarget } from "../contract/rows";
import { newEmail, newMember, newTenant, PASSWORD } from "../support/accounts";
import { ok } from "../support/api";
import { uploadArchive } from "../support/archives";
import { addAuthenticator, addPasskey } from "../support/authenticator";
import { owner } from "../support/database";
import { linkTo } from "../support/mail";
import { signatureOf } from "../support/stripe/server";
import { announce, uploadFile } from "../support/workspaces";
import type { Call } from "./call";
import type { Scene } from "./scene";

type Preparation = (call: Call, scene: Scene) => unknown;

const ownAddress: Preparation = ({ json }, { tenant }) => (json.email = tenant.email);

const mailed =
  (purpose: Purpose): Preparation =>
  async ({ json }, { tenant }) => {
    const details = { newEmail: newEmail() };
    json.token = await issueMailedToken(tenant, { purpose, minutes: 10, details });
  };

const halfSignedIn: Preparation = async ({ headers }, { tenant }) => {
  const step = { purpose: "sign-in-step", minutes: 10, details: { method: "password" } } as const;
  headers.cookie = `sign-in-step=${await issueMailedToken(tenant, step)}`;
};

const invited: Preparation = async ({ json }, { tenant }) => {
  const { id } = await ok(tenant.api.post("/api/v1/invitations", { email: newEmail() }));
  const token = (json.token = randomToken());
  await owner`update invitations set token_hash = ${hashToken(token)} where id = ${id}`;
};

const moving: Preparation = async ({ json, query }) => {
  (json ?? query).to = (await newTenant()).slug;
};

const withAuthenticator: Preparation = async (_, { tenant }) => {
  await owner`delete from authenticators where user_id = ${tenant.userId}`;
  await addAuthenticator(tenant);
};

const toPaidPlan: Preparation = ({ json }) => (json.plan = "1_YEAR");

const tokenOf = (url: string) => new URL(url).searchParams.get("token");

const withLinks = endpoints
  .filter(({ method, pattern }) => method === "POST" && pattern.endsWith("/[id]/share"))
  .map((sharing): [string, Preparation] => [
    `GET /api/v1/${sharing.resource}/shared`,
    async ({ query }, { tenant }) => {
      const target = await newTarget(sharing, tenant);
      query.token = tokenOf((await ok(callEndpoint(tenant.api, sharing, target))).url);
    },
  ]);

const withKeys = SOURCE_NAMES.map((source): [string, Preparation] => [
  `POST /api/incoming/${source}`,
  async ({ headers }, { tenant }) => {
    const key = await ok(tenant.api.post("/api/v1/incoming-webhook-keys", { name: "Key", source }));
    headers.authorization = `Bearer ${key.token}`;
  },
]);

export const PREPARATIONS: Record<string, Preparation> = {
  ...Object.fromEntries([...withLinks, ...withKeys]),

  "POST /api/v1/auth/token": ownAddress,
  "POST /api/v1/auth/session": ownAddress,
  "POST /api/v1/auth/forgot-password": ownAddress,
  "POST /api/v1/auth/magic-link": ownAddress,
  "PUT /api/v1/auth/magic-link": mailed("magic-link"),
  "POST /api/v1/auth/verify": mailed("verify-email"),
  "POST /api/v1/auth/set-password": mailed("set-password"),
  "POST /api/v1/auth/new-address": mailed("change-email"),
  "POST /api/v1/auth/continue": halfSignedIn,
  "POST /api/v1/auth/accept-invitation": invited,
  "PUT /api/v1/auth/passkey": async ({ json }, { tenant }) => {
    await owner`delete from passkeys where user_id = ${tenant.userId}`;
    json.credential = await (await addPasskey(tenant.api)).answer();
  },
  "POST /api/v1/auth/restore": async ({ json }) => {
    const { api, slug, email } = await newTenant();
    await ok(api.delete(`/api/v1/organization?confirm=${slug}`));
    json.token = (await linkTo(email, "restore")).token;
  },

  "GET /api/cron": ({ headers }) => (headers.authorization = `Bearer ${process.env.CRON_SECRET}`),
  "POST /api/stripe/webhook": (call) => {
    const event = JSON.stringify({ object: "event", data: { object: { customer: "cus_1" } } });
    call.bytes = Buffer.from(event);
    call.headers["stripe-signature"] = signatureOf(event);
  },
  "PUT /api/storage": async ({ query, bytes }, { tenant }) => {
    query.token = tokenOf((await ok(announce(tenant.api, bytes!.length))).upload.url);
  },
  "GET /api/storage": async ({ query }, { tenant: { api } }) => {
    const { id } = await uploadFile(api, "content");
    query.token = tokenOf((await ok(api.get(`/api/v1/files/${id}/download`))).url);
  },

  "DELETE /api/v2/{tenant}/me": async ({ query }, { tenant }) => {
    await newMember(tenant, "TENANT_ADMIN");
    query.confirm = tenant.email;
  },
  "DELETE /api/v2/{tenant}/organization": ({ query }, { tenant }) => (query.confirm = tenant.slug),
  "PUT /api/v2/{tenant}/two-factor": async ({ json }, { tenant }) => {
    await owner`delete from authenticators where user_id = ${tenant.userId}`;
    const { secret } = await ok(tenant.api.post("/api/v1/two-factor"));
    json.code = new TOTP({ secret }).generate();
  },
  "DELETE /api/v2/{tenant}/two-factor": withAuthenticator,
  "POST /api/v2/{tenant}/two-factor/recovery-codes": withAuthenticator,
  "PUT /api/v2/{tenant}/passkeys/registration": (call, { tenant }) => {
    // The last step of the ceremony is kept, not sent.
    const put = async (_: string, body: unknown) => ({ status: 200, body: (call.json = body) });
    return addPasskey({ ...tenant.api, put } as any);
  },
  "PUT /api/v2/{tenant}/me/password": async ({ json }, { tenant }) => {
    json.currentPassword = PASSWORD;
    await owner`update passwords set hash = ${await hashPassword(PASSWORD)} where user_id = ${tenant.userId}`;
  },
  "POST /api/v2/{tenant}/me/verification": (_, { tenant }) =>
    owner`update users set email_verified_at = null where id = ${tenant.userId}`,
  "POST /api/v2/{tenant}/billing/portal": (_, { tenant }) =>
    ok(tenant.api.post("/api/v1/billing/checkout", { plan: "1_YEAR", seats: 5 })),
  "POST /api/v2/{tenant}/upgrade-requests": (_, { tenant }) =>
    owner`delete from upgrade_requests where tenant_id = ${tenant.tenantId}`,
  "POST /api/v2/{tenant}/workspaces/{id}/members": async ({ json }, { tenant }) => {
    json.userId = (await newMember(tenant)).userId;
  },

  "PUT /api/v2/sys/subscriptions/{id}/renew": toPaidPlan,
  "PUT /api/v2/sys/subscriptions/{id}/upgrade": toPaidPlan,
  "POST /api/v2/sys/jobs/retry": async ({ json }) => {
    const [{ id }] = await owner`select id from graphile_worker.add_job('of_no_worker')`;
    await owner`update graphile_worker._private_jobs set attempts = 1, last_error = 'x' where id = ${id}`;
    json.job = String(id);
  },
  "POST /api/v2/sys/tenant-imports/{id}/start": async ({ params }, { staff }) => {
    params.id = (await uploadArchive(staff.api, Buffer.from("x"))).id;
  },
  "GET /api/v2/sys/tenants/{id}/users/{userId}/move": moving,
  "POST /api/v2/sys/tenants/{id}/users/{userId}/move": moving,
  "POST /api/v2/sys/tenants/{id}/restore": ({ params }, { staff }) =>
    staff.api.delete(`/api/v2/sys/tenants/${params.id}`),
};
