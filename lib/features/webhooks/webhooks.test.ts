import { CloudEvent, HTTP } from "cloudevents";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { withTenantTx } from "@/lib/db";
import { emit } from "@/lib/events/event";
import {
  newMember,
  newMemberWith,
  newStaff,
  newTenant,
  type Tenant,
} from "@/tests/support/accounts";
import { ok, outcome, statusOf } from "@/tests/support/api";
import { downloadArchive, rowsIn, unzip } from "@/tests/support/archives";
import { owner } from "@/tests/support/database";
import { mailsTo, mailTo, untilQueueIsEmpty } from "@/tests/support/mail";
import { startReceiver, type Received } from "@/tests/support/receiver";
import { eraseJob } from "../deletion/jobs";
import { deliverWebhookJob, pruneDeliveriesJob } from "./delivery";
import { post } from "./post";
import { judge } from "./verdict";

async function listen(answer?: Parameters<typeof startReceiver>[0], events = ["workspaces.*"]) {
  const [user, receiver] = [await newTenant(), await startReceiver(answer)];
  const hook = await ok(user.api.post("/api/v1/webhooks", { url: `${receiver.url}/in`, events }));
  onTestFinished(async () => {
    await owner`delete from webhooks where tenant_id = ${user.tenantId}`;
    await receiver.close();
  });
  const nth = async (count: number) => {
    await expect.poll(() => receiver.received.length).toBeGreaterThanOrEqual(count);
    return receiver.received[count - 1];
  };
  const deliveries = async () => (await ok(user.api.get("/api/v1/webhook-deliveries"))).data;
  const shown = () => ok(user.api.get(`/api/v1/webhooks/${hook.id}`));
  /** Makes the last attempt of a delivery that is this many days old. */
  async function attemptLast(days: number) {
    const [{ id }] = await owner`
      insert into webhook_deliveries (tenant_id, webhook_id, event_id, event_type, body, attempts, created_at)
      values (${user.tenantId}, ${hook.id}, 'id', 'workspaces.create', '{}',
        ${owner.json(Array(7).fill({ at: "" }))}, now() - make_interval(days => ${days})) returning id`;
    await deliverWebhookJob.run({ id, attemptsBefore: 7 }, user.tenantId);
  }
  return { ...receiver, user, hook, nth, deliveries, shown, attemptLast };
}

const addWorkspace = ({ api }: Tenant) => ok(api.post("/api/v1/workspaces", { name: "Zoë" }));
const verify = (secret: string, { body, headers }: Received) =>
  new Webhook(secret).verify(body, headers as any);

test("a change arrives as a signed CloudEvent, and only at its own tenant's webhook", async () => {
  const [a, b] = [await listen(), await listen()];
  const workspace = await addWorkspace(a.user);
  const request = await a.nth(1);
  verify(a.hook.secret, request);
  expect(() => verify(b.hook.secret, request)).toThrow();

  const event = HTTP.toEvent(request) as CloudEvent;
  expect(new CloudEvent(JSON.parse(request.body), true).validate()).toBe(true);
  expect(event).toMatchObject({
    specversion: "1.0",
    type: "workspaces.create",
    subject: workspace.id,
    partitionkey: a.user.tenantId,
  });

  await addWorkspace(b.user);
  expect(JSON.parse((await b.nth(1)).body).partitionkey).toBe(b.user.tenantId);
  expect([a.received.length, b.received.length]).toEqual([1, 1]);
  expect(JSON.stringify(await ok(a.user.api.get("/api/v1/webhooks")))).not.toContain("whsec_");
});

test("a change that is rolled back emits nothing", async () => {
  const { user, nth, deliveries } = await listen();
  const failing = withTenantTx(user, async () => {
    await emit(user.tenantId, { type: "workspaces.undone", data: {} });
    throw new Error("undo");
  });
  await expect(failing).rejects.toThrow("undo");
  await emit(user.tenantId, { type: "workspaces.kept", data: {} });
  await nth(1);
  expect(await deliveries()).toMatchObject([{ eventType: "workspaces.kept" }]);
});

test("a failure is retried with growing waits, then given up, and can be replayed", async () => {
  let status = 500;
  const { user, hook, nth, deliveries, received } = await listen((response) =>
    response.writeHead(status).end(),
  );
  await addWorkspace(user);
  // The worker makes the second attempt by itself. The later ones are not waited for.
  await expect.poll(async () => (await deliveries())[0]?.attempts.length).toBe(2);
  const waits = [];
  let [delivery] = await deliveries();
  while (delivery.status === "PENDING") {
    waits.push(
      Math.round(
        (Date.parse(delivery.nextAttemptAt) - Date.parse(delivery.attempts.at(-1).at)) / 60_000,
      ),
    );
    await deliverWebhookJob.run(
      { id: delivery.id, attemptsBefore: delivery.attempts.length },
      user.tenantId,
    );
    [delivery] = await deliveries();
  }
  expect([delivery.status, waits]).toEqual(["FAILED", [5, 30, 120, 300, 600, 840]]);

  status = 204;
  await ok(user.api.post(`/api/v1/webhook-deliveries/${delivery.id}/replay`));
  verify(hook.secret, await nth(9));
  expect(new Set(received.map(({ headers }) => headers["webhook-id"])).size).toBe(1);
  await expect.poll(async () => (await deliveries())[0].status).toBe("DELIVERED");
});

test("a redirect is a failure, and is not followed", async () => {
  const { url, received } = await listen((response) =>
    response.writeHead(307, { location: "/elsewhere" }).end(),
  );
  expect(await post(`${url}/in`, {}, "{}")).toEqual({ status: 307 });
  expect(received.map((request) => request.url)).toEqual(["/in"]);
});

test("after a rotation both secrets sign for a day, and then only the new one", async () => {
  const { user, hook, nth } = await listen();
  const { secret } = await ok(user.api.post(`/api/v1/webhooks/${hook.id}/secret`));
  await addWorkspace(user);
  for (const either of [hook.secret, secret]) verify(either, await nth(1));

  await owner`update webhooks set old_secret_until = now() where id = ${hook.id}`;
  await addWorkspace(user);
  const request = await nth(2);
  verify(secret, request);
  expect(() => verify(hook.secret, request)).toThrow();
});

test("stalled receivers and their backlogs hold up no other tenant", async () => {
  const other = await listen();
  const stalled = await Promise.all(Array.from({ length: 9 }, () => listen(() => undefined)));
  await Promise.all(stalled.flatMap(({ user }) => [user, user, user].map(addWorkspace)));
  for (const { nth } of stalled) await nth(1);
  await addWorkspace(other.user);
  await other.nth(1);
  expect(stalled.map(({ received }) => received.length)).toEqual(Array(9).fill(1));
});

test("a receiver that is known to be silent holds up no other of its tenant's", async () => {
  const [silent, healthy] = [await listen(() => undefined), await startReceiver()];
  onTestFinished(healthy.close);
  await ok(
    silent.user.api.post("/api/v1/webhooks", { url: healthy.url, events: ["workspaces.*"] }),
  );
  await owner`update webhooks set is_silent = true where id = ${silent.hook.id}`;
  for (let count = 0; count < 3; count++) await addWorkspace(silent.user);
  await expect.poll(() => [healthy.received.length, silent.received.length]).toEqual([3, 1]);
});

test("an access token reaches events only if it may read the audit log", async () => {
  const { user, url } = await listen();
  for (const [scopes, status] of [
    [["admin:webhooks"], 403],
    [["admin:webhooks", "read:audit-events"], 201],
  ] as const) {
    const { token } = await ok(user.api.post("/api/v1/tokens", { name: "T", scopes }));
    expect(
      await statusOf(
        user.api.with({ authorization: `Bearer ${token}` }).post("/api/v1/webhooks", { url }),
      ),
    ).toBe(status);
  }
});

test("a webhook and its log give no values that whoever aims or reads it could not read", async () => {
  const { user, hook, url, nth } = await listen(undefined, ["permissions.create"]);
  const { api } = await newMemberWith(user, "webhooks:write", "audit:read");
  const addPermission = (name: string) => ok(user.api.post("/api/v1/permissions", { name }));
  const dataOf = ({ body }: { body: string }) => JSON.parse(body).data;

  await ok(api.patch(`/api/v1/webhooks/${hook.id}`, { enabled: true }));
  const { id } = await addPermission("reports:read");
  expect(dataOf(await nth(1))).toMatchObject({ id, name: "reports:read" });
  const [delivery] = (await ok(api.get("/api/v1/webhook-deliveries"))).data;
  expect(dataOf(delivery)).toEqual({ id });

  await ok(api.patch(`/api/v1/webhooks/${hook.id}`, { url: `${url}/theirs` }));
  const replay = await ok(api.post(`/api/v1/webhook-deliveries/${delivery.id}/replay`));
  expect([dataOf(replay), verify(hook.secret, await nth(2))]).toEqual([
    { id },
    expect.objectContaining({ data: { id } }),
  ]);

  const unmoved = { url: `${url}/theirs`, events: ["permissions.create"] };
  const edited = await ok(user.api.patch(`/api/v1/webhooks/${hook.id}`, unmoved));
  expect(edited.valuesOf).not.toContain("permissions");
  await ok(user.api.patch(`/api/v1/webhooks/${hook.id}`, { url }));
  await addPermission("reports:write");
  expect(dataOf(await nth(3))).toMatchObject({ name: "reports:write" });

  const own = await ok(api.post("/api/v1/webhooks", { url, events: ["none.never"] }));
  const widened = await ok(api.patch(`/api/v1/webhooks/${hook.id}`, { events: ["*"] }));
  for (const { valuesOf } of [own, widened]) expect(valuesOf).not.toContain("permissions");
});

test("bad input and a plain member are refused", async () => {
  const { user, url } = await listen();
  for (const [body, field] of [
    [{ url: "nonsense" }, "url"],
    [{ url, events: ["Workspaces"] }, "events"],
  ] as const) {
    expect(await outcome(user.api.post("/api/v1/webhooks", body))).toMatchObject([
      400,
      { fields: { [field]: expect.any(String) } },
    ]);
  }
  expect(await statusOf((await newMember(user)).api.post("/api/v1/webhooks", { url }))).toBe(403);
});

test("a delivery names its sender, and has the content type that its webhook chose", async () => {
  const { user, hook, nth } = await listen();
  const path = `/api/v1/webhooks/${hook.id}`;
  await addWorkspace(user);
  expect((await nth(1)).headers).toMatchObject({
    "user-agent": expect.stringMatching(/^\S+-Webhooks\/1\.0$/),
    "content-type": "application/cloudevents+json; charset=utf-8",
  });
  expect(await statusOf(user.api.patch(path, { contentType: "text/html" }))).toBe(400);
  await ok(user.api.patch(path, { contentType: "application/json" }));
  await ok(user.api.patch(path, { events: ["workspaces.create"] }));
  await addWorkspace(user);
  const request = await nth(2);
  expect(request.headers["content-type"]).toBe("application/json; charset=utf-8");
  expect(verify(hook.secret, request)).toMatchObject({ type: "workspaces.create" });
});

const NOW = Date.parse("2027-01-05T09:00:00Z");

test.each([
  [500, undefined, 0, 5, undefined],
  [503, "120", 0, 120, 120],
  [503, "Tue, 05 Jan 2027 10:00:00 GMT", 0, 3600, 3600],
  [429, "1", 1, 300, 1],
  [429, "9".repeat(400), 0, 86_400, 86_400],
  [429, undefined, 0, 5, 5],
  [502, "soon", 1, 300, 300],
  [504, "-5", 3, 7200, 300],
  [503, "Tue, 05 Jan 2027 08:00:00 GMT", 0, 5, undefined],
])(
  "%i with Retry-After %s, after %i attempts, is retried in %i seconds",
  (status, retryAfter, before, wait, hold) => {
    const { nextAttemptAt, heldUntil } = judge({ status, retryAfter }, before, NOW);
    const jitter = (nextAttemptAt!.getTime() - NOW) / 1000 - wait;
    expect([jitter >= 0 && jitter <= 20, heldUntil && (heldUntil.getTime() - NOW) / 1000]).toEqual([
      true,
      hold,
    ]);
  },
);

test("a receiver that asks for time gets it from all its deliveries, which lose no attempt", async () => {
  let isBusy = true;
  const { user, hook, deliveries, received } = await listen((response) =>
    (isBusy ? response.writeHead(429, { "retry-after": "3600" }) : response).end(),
  );
  for (let count = 0; count < 2; count++) await addWorkspace(user);
  const minutesAway = async () =>
    (await deliveries()).map(({ attempts, nextAttemptAt }: any) => [
      attempts.length,
      Math.round((Date.parse(nextAttemptAt) - Date.now()) / 600_000) * 10,
    ]);
  await expect.poll(minutesAway).toEqual([
    [0, 60],
    [1, 60],
  ]);
  expect(received).toHaveLength(1);

  isBusy = false;
  await owner`update webhooks set held_until = now() where id = ${hook.id}`;
  await owner`select from graphile_worker.reschedule_jobs(
    array(select id from graphile_worker.jobs where queue_name like ${`%webhooks:${user.tenantId}`}), run_at => now())`;
  await expect.poll(deliveries).toMatchObject([{ status: "DELIVERED" }, { status: "DELIVERED" }]);
});

test("410 pauses a webhook and tells the admins, but not its path", async () => {
  const { user, hook, deliveries, shown, url } = await listen((response) =>
    response.writeHead(410).end(),
  );
  const [admin, member] = [await newMember(user, "TENANT_ADMIN"), await newMember(user)];
  await addWorkspace(user);
  const { subject, text } = await mailTo(admin.email);
  expect([subject, text]).toEqual([
    expect.stringContaining("was paused"),
    expect.stringContaining(new URL(url).host),
  ]);
  expect(text).not.toContain("/in");
  expect(await shown()).toMatchObject({ enabled: false, pausedBecause: "GONE" });
  await addWorkspace(user);
  await untilQueueIsEmpty();
  expect(await deliveries()).toMatchObject([
    { status: "FAILED", attempts: [{ status: 410 }], nextAttemptAt: null },
  ]);
  expect(await mailsTo(member.email)).toEqual([]);
  expect(
    await owner`select actor_kind from audit_events where resource_id = ${hook.id} and action = 'pause'`,
  ).toEqual([{ actor_kind: "system" }]);
  expect(await ok(user.api.patch(`/api/v1/webhooks/${hook.id}`, { enabled: true }))).toMatchObject({
    enabled: true,
    pausedBecause: null,
  });
});

test("lasting failure is told once, is forgotten at a success, and after five days pauses the webhook", async () => {
  let status = 500;
  const { user, shown, attemptLast } = await listen((response) => response.writeHead(status).end());
  const { email } = await newMember(user, "TENANT_ADMIN");
  await attemptLast(2);
  await attemptLast(2);
  expect(await shown()).toMatchObject({ enabled: true, failingSince: expect.any(String) });
  status = 200;
  await attemptLast(2);
  expect(await shown()).toMatchObject({ enabled: true, failingSince: null });
  status = 500;
  await attemptLast(6);
  await attemptLast(2);
  expect(await shown()).toMatchObject({ enabled: false, pausedBecause: "FAILING" });
  await untilQueueIsEmpty();
  const news = (await mailsTo(email)).map(
    ({ subject }) => /is failing|was paused/.exec(subject!)?.[0],
  );
  expect(news.sort()).toEqual(["is failing", "is failing", "was paused"]);
});

test("one event that a receiver cannot take is no lasting failure", async () => {
  const { user, hook, shown, attemptLast } = await listen((response) =>
    response.writeHead(500).end(),
  );
  await owner`
    insert into webhook_deliveries (tenant_id, id, webhook_id, event_id, event_type, body, status)
    values (${user.tenantId}, 'ffffffff-0000-7000-8000-000000000000', ${hook.id}, 'later', 'a.b', '{}', 'DELIVERED')`;
  await attemptLast(2);
  expect(await shown()).toMatchObject({ enabled: true, failingSince: null });
});

test("old deliveries are pruned, and an old secret only once it has stopped signing", async () => {
  const { user, hook, deliveries } = await listen();
  await ok(user.api.post(`/api/v1/webhooks/${hook.id}/secret`));
  await owner`
    insert into webhook_deliveries (tenant_id, webhook_id, event_id, event_type, body, status, created_at)
    select ${user.tenantId}, ${hook.id}, status || days, 'a.b', '{}', status, now() - make_interval(days => days)
    from unnest(array['FAILED', 'PENDING']) status, unnest(array[29, 31, 91]) days`;
  await pruneDeliveriesJob.run(null, user.tenantId);
  expect((await deliveries()).map(({ eventId }: any) => eventId).sort()).toEqual([
    "FAILED29",
    "PENDING29",
    "PENDING31",
  ]);
  expect(
    await owner`select from webhooks where id = ${hook.id} and encrypted_old_secret is not null`,
  ).toHaveLength(1);
});

test.each([
  ["webhooks", { url: "https://example.com/in", events: ["none.*"] }],
  ["incoming-webhook-keys", { name: "Form", source: "connection-test" }],
])("%s show who made them, until that user is erased", async (resource, body) => {
  const admin = await newTenant();
  const maker = await newMember(admin, "TENANT_ADMIN");
  const createdBy = { id: maker.userId, name: "Member", email: maker.email, hasLeft: false };
  const listed = async () => (await ok(admin.api.get(`/api/v1/${resource}`))).data;
  expect(await ok(maker.api.post(`/api/v1/${resource}`, body))).toMatchObject({ createdBy });
  await ok(admin.api.delete(`/api/v1/users/${maker.userId}`));
  expect(await listed()).toMatchObject([{ createdBy: { ...createdBy, hasLeft: true } }]);
  await owner`update users set deleted_at = now() - interval '31 days' where id = ${maker.userId}`;
  await eraseJob.run(null, admin.tenantId);
  expect(await listed()).toMatchObject([{ createdBy: null }]);
  expect(await owner`select from users where id = ${maker.userId}`).toEqual([]);
});

test("a webhook stays behind when its maker is moved, and the tenant's archive keeps the link", async () => {
  const [admin, other, staff] = [await newTenant(), await newTenant(), await newStaff()];
  const { api, userId, tenantId } = await newMember(admin, "TENANT_ADMIN");
  await ok(api.post("/api/v1/webhooks", { url: "https://example.com/in", events: ["none.*"] }));
  await ok(
    staff.api.post(`/api/v2/sys/tenants/${tenantId}/users/${userId}/move`, { to: other.tenantId }),
  );
  expect((await ok(admin.api.get("/api/v1/webhooks"))).data).toMatchObject([
    { enabled: true, createdBy: { id: userId, hasLeft: true } },
  ]);
  expect((await ok(other.api.get("/api/v1/webhooks"))).data).toEqual([]);
  const entries = await unzip(await downloadArchive(admin, "/api/v1/export"));
  expect(rowsIn(entries, "webhooks")).toMatchObject([{ maker_id: userId }]);
  expect(rowsIn(entries, "users").map(({ id }) => id)).toContain(userId);
});
