import { createHmac } from "node:crypto";
import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { newTenantToken } from "@/lib/auth/tenant-token";
import { readAsTenant, readAsUser } from "@/lib/db";
import { visitorOf } from "@/lib/http/client-address";
import { line } from "@/lib/http/fields";
import { LIMITS, spend } from "@/lib/http/rate-limit";
import { serveStream } from "@/lib/http/serve";
import { letDaysPass, newMember, newStaff, newTenant, type Tenant } from "@/tests/support/accounts";
import { client, newClientAddress, ok, outcome, statusOf } from "@/tests/support/api";
import { exportToFile, unzip } from "@/tests/support/archives";
import { owner } from "@/tests/support/database";
import { callHandler } from "@/tests/support/in-process";
import { workspaces } from "../workspaces/table";
import { incomingWebhookRoute } from "./incoming-webhook-route";
import { SOURCE_NAMES } from "./sources";

const [KEYS, HOOK] = ["/api/v1/incoming-webhook-keys", "/api/incoming/connection-test"];
const NEW_KEY = { name: "Sender", source: "connection-test" } as const;
const INVALID = [401, { error: "invalid token" }];

const keyOf = ({ api }: Tenant) => ok(api.post(KEYS, NEW_KEY));
const post = (token: string) => client().post(`${HOOK}?token=${token}`, {});

/** Posts to a route of a team's own, under a paid service. */
function senderTo(more: object = {}) {
  const route = incomingWebhookRoute({
    summary: "Test",
    source: NEW_KEY.source,
    service: "projects",
    input: z.object({ name: line() }),
    handle: async () => undefined,
    ...more,
  });
  return (token: string, body = '{"name":"A"}', headers = {}) =>
    callHandler(serveStream(route), { method: "POST", path: `/?token=${token}`, body, headers });
}

test("every source has its route", async () => {
  const { paths } = await ok(client().get("/api/openapi.json"));
  for (const source of SOURCE_NAMES)
    expect(paths).toHaveProperty([`/api/incoming/${source}`, "post"]);
});

test("a key is shown once, works in the URL or as a bearer token, and ends when deleted", async () => {
  const admin = await newTenant();
  const { id, token, url } = await keyOf(admin);
  expect((await fetch(url, { method: "POST" })).status).toBe(200);
  expect(await outcome(client({ authorization: `Bearer ${token}` }).post(HOOK, []))).toEqual([
    200,
    { received: true },
  ]);
  const listed = await ok(admin.api.get(KEYS));
  expect(listed.data).toMatchObject([{ id, lastUsedAt: expect.any(String) }]);
  const kept = [listed, await owner`select * from incoming_webhook_keys where id = ${id}`];
  expect(Object.keys(await unzip(await exportToFile(admin))).join()).not.toContain("incoming");

  await ok(admin.api.delete(`${KEYS}/${id}`));
  expect(await outcome(post(token))).toEqual(INVALID);
  const log = await ok(admin.api.get(`/api/v1/audit-events?resourceId=${id}`));
  const received = { action: "test", actorKind: "system", actorId: id };
  expect(log.data).toMatchObject([{ action: "delete" }, received, received, { action: "create" }]);
  const appLog = () => fs.readFileSync("test-results/server.log", "utf8");
  await expect.poll(appLog).toContain(`${HOOK}","status":401`);
  expect(JSON.stringify([kept, log]) + appLog()).not.toContain(token.slice(-30));
});

test("nothing but a key for that source gets in, and a key opens nothing else", async () => {
  const admin = await newTenant();
  const [key, ofOtherSource] = [await keyOf(admin), await keyOf(admin)];
  await owner`update incoming_webhook_keys set source = 'other' where id = ${ofOtherSource.id}`;
  for (const wrong of [ofOtherSource.token, newTenantToken("hook", admin).token, admin.token])
    expect(await outcome(post(wrong))).toEqual(INVALID);
  expect(await outcome(client().post(HOOK, {}))).toEqual([401, { error: "auth required" }]);
  expect(await outcome(client({ authorization: `Bearer ${key.token}` }).get(KEYS))).toEqual(
    INVALID,
  );
  expect(await statusOf(post(key.token))).toBe(200);
});

test("an admin makes a key that outlasts them, and a member, token or impersonator makes none", async () => {
  const admin = await newTenant();
  const [member, leaver] = [await newMember(admin), await newMember(admin, "TENANT_ADMIN")];
  const acting = `/api/v2/sys/tenants/${admin.tenantId}/users/${admin.userId}/impersonation`;
  const others = [
    member,
    await ok(
      admin.api.post("/api/v1/tokens", { name: "T", scopes: ["admin:incoming-webhook-keys"] }),
    ),
    await ok((await newStaff()).api.post(acting, { reason: "Support", write: true })),
  ];
  for (const { token } of others)
    expect(await statusOf(client({ authorization: `Bearer ${token}` }).post(KEYS, NEW_KEY))).toBe(
      403,
    );
  const { token } = await keyOf(leaver);
  await ok(admin.api.delete(`/api/v1/users/${leaver.userId}`));
  expect(await statusOf(post(token))).toBe(200);
});

test("a tenant has 50 keys at most", async () => {
  const admin = await newTenant();
  for (let count = 0; count < 50; count++) await keyOf(admin);
  expect(await statusOf(admin.api.post(KEYS, NEW_KEY))).toBe(409);
});

test("the handler enters its key's tenant, and no other tenant or user's scope", async () => {
  const [admin, other] = [await newTenant(), await newTenant()];
  const list = (tx: any) => tx.select({ tenantId: workspaces.tenantId }).from(workspaces);
  const seen: unknown[] = [];
  const send = senderTo({
    async handle(context: any) {
      for (const read of [
        () => readAsTenant(context, list),
        () => readAsTenant(other, list),
        () => readAsUser(admin, list),
      ])
        seen.push(await read().catch(({ code }) => code));
    },
  });
  await ok(send((await keyOf(admin)).token));
  expect(seen).toEqual([[{ tenantId: admin.tenantId }], "OUT_OF_BOUNDS", "OUT_OF_BOUNDS"]);
});

test("the body is JSON or a form, and what is wrong with it is named", async () => {
  const { token } = await keyOf(await newTenant());
  const seen: unknown[] = [];
  const send = senderTo({ handle: (_: unknown, input: unknown) => seen.push(input) });
  const form = { "content-type": "application/x-www-form-urlencoded" };
  await ok(send(token, "name=Zo%C3%AB+B&more=1", form));
  await ok(send(token, '{"name":"By curl"}', form));
  expect([
    await outcome(send(token, "{}")),
    await outcome(send(token, "{")),
    await outcome(send(token, " ".repeat(1024 * 1024 + 1))),
  ]).toEqual([
    [400, { error: "name: Required", fields: { name: "Required" } }],
    [400, { error: "the body is not valid JSON", fields: {} }],
    [413, { error: "the body is larger than 1 MB" }],
  ]);
  expect(seen).toEqual([{ name: "Zoë B" }, { name: "By curl" }]);
});

test("a signature is checked over the very bytes, before the handler", async () => {
  const { token } = await keyOf(await newTenant());
  const sign = (body: string | Buffer) => createHmac("sha256", "secret").update(body).digest("hex");
  let handled = 0;
  const send = senderTo({
    isSigned: async (_: unknown, { body, headers }: any) => headers.get("signature") === sign(body),
    handle: () => handled++,
  });
  const body = '{ "name" : "A" }\n';
  expect(await outcome(send(token, body.trim(), { signature: sign(body) }))).toEqual([
    401,
    { error: "invalid signature" },
  ]);
  expect([await statusOf(send(token, body, { signature: sign(body) })), handled]).toEqual([200, 1]);
});

const OBSTACLES: [string, number, (admin: Tenant) => PromiseLike<unknown>][] = [
  [
    "TENANT_SUSPENDED",
    403,
    ({ tenantId }) => owner`update tenants set status = 'SUSPENDED' where id = ${tenantId}`,
  ],
  [
    "TENANT_DELETED",
    403,
    ({ api, slug }) => ok(api.delete(`/api/v1/organization?confirm=${slug}`)),
  ],
  ["SUBSCRIPTION_REQUIRED", 403, (admin) => letDaysPass(admin, 15)],
  [
    "system locked",
    503,
    () => {
      onTestFinished(async () => void (await owner`delete from system_lock`));
      return owner`insert into system_lock (message) values ('Closed')`;
    },
  ],
];

test.each(OBSTACLES)("%s is told to a key's holder alone", async (error, status, raise) => {
  const [admin, send] = [await newTenant(), senderTo()];
  const { token } = await keyOf(admin);
  expect(await statusOf(send(token))).toBe(200);
  await raise(admin);
  expect(await outcome(send(token))).toMatchObject([status, { error }]);
  expect(await outcome(send(newTenantToken("hook", admin).token))).toEqual(INVALID);
});

test("a tenant's limit is spent by its own keys, not by strangers or others at their address", async () => {
  const [admin, send] = [await newTenant(), senderTo()];
  const [own, ofOther] = [await keyOf(admin), await keyOf(await newTenant())];
  const provider = { "x-forwarded-for": newClientAddress() };
  const status = (token: string) => statusOf(send(token, undefined, provider));
  const statusesOf600 = async (token: string) => {
    const statuses = new Set();
    for (let count = 0; count < 600; count++) statuses.add(await status(token));
    return [...statuses, await status(token)];
  };
  expect(await statusesOf600(newTenantToken("hook", admin).token)).toEqual([401, 429]);
  expect(await statusesOf600(own.token)).toEqual([200, 429]);
  expect(await status(ofOther.token)).toBe(200);
});

test("an address that tries ever new keys is stopped", async () => {
  const [send, headers] = [senderTo(), { "x-forwarded-for": newClientAddress() }];
  const { network } = visitorOf(new Headers(headers));
  const guess = () => statusOf(send("guess", undefined, headers));
  for (let count = 1; count < LIMITS.incomingFromAddress.points; count++)
    await spend("incomingFromAddress", network);
  expect([await guess(), await guess()]).toEqual([401, 429]);
});
