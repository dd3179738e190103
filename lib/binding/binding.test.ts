// Mistakes that the audit would name, run all the same. Each is refused, and works for the caller's own ids.
import { setTimeout as later } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { newMember, newTenant, type Tenant } from "@/tests/support/accounts";
import { callHandler } from "@/tests/support/in-process";
import { cacheKey } from "../cache/key";
import { tenantCache } from "../cache/tenant-cache";
import { afterCommit, readAsTenant, readAsUser, readInWorkspaces, withTenantTx } from "../db";
import { leaveBinding, readBeforeSignIn, withCustodianTx, withSystemTx } from "../db/privileged";
import { emit } from "../events/event";
import { users } from "../features/users/table";
import { noInput } from "../http/fields";
import { parseInput } from "../http/input";
import { OWN, tenantFileRoute, tenantRoute } from "../http/route";
import { serve, serveFile } from "../http/serve";
import { drainJobs } from "../jobs/drain";
import { enqueue } from "../jobs/job";
import { readOutbox } from "../mail/outbox";
import { store } from "../storage/objects";
import { NIL_UUID } from "../uuid";
import { withBinding } from "./bind";

const probe = vi.hoisted(() => ({
  name: `probe_${Date.now()}`,
  payload: { parse: () => null } as any,
  run: async () => {},
}));
vi.mock("../jobs/catalogue", () => ({ JOBS: [probe] }));

let [own, other, colleague]: Tenant[] = [];
beforeAll(async () => {
  [own, other] = [await newTenant(), await newTenant()];
  colleague = (await newMember(own)) as Tenant;
});

const outcomeOf = (work: () => unknown) =>
  Promise.resolve()
    .then(work)
    .then(
      () => "done",
      (error) => (error.cause ?? error).message,
    );

const send = (handler: any) =>
  callHandler(handler, {
    params: { tenant: own.slug },
    headers: { authorization: `Bearer ${own.token}` },
  });

const rules = { ...OWN, summary: "A test's", input: noInput };
const request = (handle: (caller: any) => unknown) =>
  send(
    serve(
      tenantRoute({
        ...rules,
        output: z.any(),
        handle: async (who) => (await handle(who)) ?? null,
      }),
    ),
  );

type Place = (work: () => Promise<void>) => Promise<unknown>;

const inRequest: Place = request;
const inJob: Place = async (work) => {
  probe.run = work;
  await withTenantTx(own, (tx) => enqueue(tx, probe, null));
  await drainJobs(10);
};

const PLACES: Record<string, Place> = {
  "a request": inRequest,
  "an open transaction": (work) => request((caller) => withTenantTx(caller, work)),
  "work after a commit": (work) =>
    request((caller) => withTenantTx(caller, async () => afterCommit(work))),
  "work that is not awaited": (work) => request(() => void later(20).then(work)),
  "a timer": (work) => request(() => void setTimeout(work, 20)),
  "a download's stream": (work) => {
    const pull = (body: ReadableStreamDefaultController) => work().then(() => body.close());
    const answer = async () => new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
    return send(serveFile(tenantFileRoute({ ...rules, answer } as any)));
  },
  "a job": inJob,
};

function outcomeIn(place: Place, work: () => unknown): Promise<string> {
  return new Promise((resolve, reject) => place(() => outcomeOf(work).then(resolve)).catch(reject));
}

const count = (tx: any) => tx.$count(users);
const objectOf = (tenantId: string) => ({ tenantId, folder: "personal/files", id: tenantId });
const totals = tenantCache("totals", { seconds: 60 });

const USES: Record<string, (tenantId: string) => unknown> = {
  "a read": (tenantId) => readAsTenant({ tenantId }, count),
  "a transaction": (tenantId) => withTenantTx({ tenantId }, count),
  "a download's URL": async (tenantId) => (await store()).signDownload(objectOf(tenantId), "a"),
  "an upload's URL": async (id) => (await store()).signUpload({ ...objectOf(id), bytes: 1 }),
  "an object's bytes": async (tenantId) => (await store()).read(objectOf(tenantId)),
  "a cache key": (tenantId) => cacheKey("sub", tenantId, "all"),
  "a cached value": (tenantId) => totals.get({ tenantId }, "all", count),
  "an event": (tenantId) => emit(tenantId, { type: "probes.test", data: {} }),
  "a new binding": (tenantId) => withBinding({ tenantId }, () => {}),
};

const ANOTHER_TENANT = /^Cannot enter tenant .* never an id from the input\./;

describe("another tenant is refused", () => {
  test.each(Object.keys(PLACES))("in %s", async (name) => {
    const read = (tenant: Tenant) => outcomeIn(PLACES[name], () => readAsTenant(tenant, count));
    expect(await read(other)).toMatch(ANOTHER_TENANT);
    expect(await read(own)).toBe("done");
  });

  test.each(Object.keys(USES))("for %s, in a request and in a job", async (name) => {
    for (const place of [inRequest, inJob]) {
      expect(await outcomeIn(place, () => USES[name](other.tenantId))).toMatch(ANOTHER_TENANT);
      expect(await outcomeIn(place, () => USES[name](own.tenantId))).toBe("done");
    }
  });

  test("with a 500 that says nothing of it", async () => {
    const { status, body } = await request(() => readAsTenant(other, count));
    expect([status, JSON.stringify(body).includes(other.tenantId)]).toEqual([500, false]);
  });

  test("in each of two requests that run at once", async () => {
    const read = (tenant: Tenant) => () => later(10).then(() => readAsTenant(tenant, count));
    const outcomes = await Promise.all([
      outcomeIn(inRequest, read(other)),
      withBinding(other, () => outcomeOf(read(other))),
    ]);
    expect(outcomes).toEqual([expect.stringMatching(ANOTHER_TENANT), "done"]);
  });
});

test.each([
  ["own rows", (user: Tenant) => readAsUser(user, count)],
  ["workspaces", (user: Tenant) => readInWorkspaces({ ...user, workspaceIds: [] }, count)],
])("a request is refused a colleague's %s", async (_, read) => {
  const refusal = /^Cannot enter the scope of user .* Pass on the caller\./;
  const them = { ...own, userId: colleague.userId };
  expect(await outcomeIn(inRequest, () => read(them))).toMatch(refusal);
  expect(await outcomeIn(inRequest, () => read(own))).toBe("done");
});

test.each([
  ["staff", () => withSystemTx(count)],
  ["sign-in", () => readBeforeSignIn((tx) => tx.execute(sql`select 1`))],
  ["custodian", () => withCustodianTx(own.tenantId, count)],
])("the %s role is refused until the binding is left", async (_, widen) => {
  for (const place of [inRequest, inJob]) {
    expect(await outcomeIn(place, widen)).toMatch(/Use withTenantTx .* leaveBinding\(\)/);
    expect(await outcomeIn(place, () => leaveBinding("platform", widen))).toBe("done");
  }
});

test("the outbox, which has every tenant's mail, is refused to a tenant", async () => {
  expect(await outcomeIn(inRequest, () => readOutbox(1))).toMatch(/^Cannot enter the outbox/);
  expect(await outcomeOf(() => readOutbox(1))).toBe("done");
});

const list = () => z.object({ names: z.array(z.string()) }).default({ names: [] });
test.each<[string, z.ZodType, unknown, (value: any) => any]>([
  ["a field", list(), undefined, (value) => value],
  ["an array", z.array(z.object({ list: list() })), [{}], (value) => value[0].list],
  [
    "a record",
    z.record(z.string(), z.object({ list: list() })),
    { a: {} },
    (value) => value.a.list,
  ],
  ["a union", z.union([z.null(), z.object({ list: list() })]), {}, (value) => value.list],
  ["a lazy schema", z.lazy(() => z.object({ list: list() })), {}, (value) => value.list],
])("what a handler adds to a default in %s is gone for the next", (_, schema, value, listIn) => {
  const input = z.object({ value: schema });
  const add = () => listIn(parseInput(input, { value }).value).names.push("Acme");
  expect([add(), add()]).toEqual([1, 1]);
});

test("what a transform gives is not copied, and a key of no tenant's is allowed", async () => {
  const plan = { limits: {} };
  const input = z.object({
    plan: z
      .literal("pro")
      .default("pro")
      .transform(() => plan),
  });
  expect(parseInput(input, {}).plan).toBe(plan);
  expect(await outcomeIn(inRequest, () => cacheKey("rates", NIL_UUID, "today"))).toBe("done");
});

test.each(["1", null])("a download of %j cannot ask a CDN to keep it", async (body) => {
  const asked = { "Cache-Control": "public", "CDN-Cache-Control": "max-age=60", ETag: "a" };
  const answer = async () => new Response(body, { headers: asked });
  const { headers } = await send(serveFile(tenantFileRoute({ ...rules, answer } as any)));
  expect(Object.keys(asked).map((name) => headers.get(name))).toEqual([
    "private, no-store",
    null,
    "a",
  ]);
});

test("leaving only the user keeps the tenant", async () => {
  const custody = ({ tenantId }: Tenant) =>
    outcomeIn(inRequest, () => leaveBinding("tenant", () => withCustodianTx(tenantId, count)));
  expect(await custody(other)).toMatch(/^Cannot enter/);
  expect(await custody(own)).toBe("done");
});

test("a query cannot set its scope or its role, and can set anything else", async () => {
  const run = (text: string) =>
    outcomeIn(inRequest, () => withTenantTx(own, (tx) => tx.execute(sql.raw(text))));
  for (const text of [
    `select set_config('app.current_tenant_id', '${other.tenantId}', true)`,
    `select set_config('app.' || 'current_user_id', '${colleague.userId}', true)`,
    `SET LOCAL app.current_tenant_id = '${other.tenantId}'`,
    "set local role bulkhead_staff",
    "set role bulkhead_staff",
    "reset role",
    "do $$ begin execute 'reset role'; end $$",
  ])
    expect(await run(text), text).toMatch(/^A query may not set its role or its scope/);
  expect(await run("select 'Set role to admin, and reset all filters'")).toBe("done");
  expect(await run("set local statement_timeout = '30s'")).toBe("done");
  expect(await run("select set_config('work_mem', '8MB', true)")).toBe("done");
});
