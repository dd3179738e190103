// TEST_REQUESTS=5000 makes a short run.
import http from "node:http";
import { text } from "node:stream/consumers";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { ok } from "../support/api";
import { startServer } from "../support/commands";
import { emptyDatabase, superuser } from "../support/database";
import { prepareDeployment } from "../support/deployment";

const REQUESTS = Number(process.env.TEST_REQUESTS ?? 100_000);
const [TENANTS, CLIENTS, REQUESTS_FOR_EACH_FAULT] = [50, 32, 200];

const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
/** Every name that a tenant writes has its number in it. */
const MARK = /~(\d+)~/g;

type Tenant = Awaited<ReturnType<typeof setUp>>["tenants"][number];
type Call = { path: string; status: number; method?: string; body?: object };

async function setUp() {
  const database = await emptyDatabase();
  const { settings, owner, newTenant } = await prepareDeployment(database, {
    DATABASE_POOL_SIZE: "2",
    RATE_LIMIT_SCALE: "100",
    LOG_LEVEL: "silent",
  });
  const app = await startServer("start", settings);
  const tenants = [];
  for (let number = 0; number < TENANTS; number++) {
    const name = `~${number}~`;
    const { api, ...tenant } = await newTenant(app, name);
    const workspace = await ok(api.post("/api/v1/workspaces", { name }));
    const project = await ok(api.post(`/api/v1/workspaces/${workspace.id}/projects`, { name }));
    const task = await ok(api.post(`/api/v1/projects/${project.id}/tasks`, { title: name }));
    await ok(api.post("/api/v1/tokens", { name, scopes: ["read:workspaces"] }));
    tenants.push({ ...tenant, name, workspace, project, task });
  }

  // Statements that PostgreSQL refuses: a read, a write, and an audit row inside its savepoint.
  await owner`revoke select on upgrade_requests from bulkhead_tenant`;
  await owner`alter table tasks add check (title not like '%unwritable')`;
  await owner`alter table audit_events add check (resource <> 'workspaces' or action <> 'update')`;
  return { app, owner, tenants, databaseName: new URL(database.appUrl).pathname.slice(1) };
}

const read = (path: string, status = 200): Call => ({ path, status });
const addTask = ({ project }: Tenant, title: string, status: number): Call => ({
  method: "POST",
  path: `projects/${project.id}/tasks`,
  body: { title },
  status,
});

/** Reads and writes in the tenant, user, workspace and project scopes, each with its weight. */
const KINDS: Record<string, [number, (own: Tenant, other: Tenant) => Call]> = {
  "list workspaces": [20, () => read("workspaces")],
  "list users": [10, () => read("users")],
  "list tokens": [10, () => read("tokens")],
  "list projects": [10, (own) => read(`workspaces/${own.workspace.id}/projects`)],
  "list tasks": [10, (own) => read(`projects/${own.project.id}/tasks`)],
  "get a task": [10, (own) => read(`tasks/${own.task.id}`)],
  "get another's task": [5, (_, other) => read(`tasks/${other.task.id}`, 404)],
  "add a workspace": [
    5,
    ({ name }) => ({ method: "POST", path: "workspaces", body: { name }, status: 201 }),
  ],
  "add a task": [5, (own) => addTask(own, own.name, 201)],
  "add to another's project": [2, (own, other) => addTask(other, own.name, 404)],
  "a failing read": [2, () => read("upgrade-requests", 500)],
  "a failing write": [2, (own) => addTask(own, `${own.name} unwritable`, 400)],
  "a failing audit row": [
    2,
    ({ name, workspace }) => ({
      method: "PATCH",
      path: `workspaces/${workspace.id}`,
      body: { name },
      status: 200,
    }),
  ],
};

const steps = fc.sample(
  fc.noBias(
    fc.record({
      kind: fc.constantFrom(
        ...Object.entries(KINDS).flatMap(([kind, [weight]]) => Array<string>(weight).fill(kind)),
      ),
      own: fc.nat(TENANTS - 1),
      distance: fc.integer({ min: 1, max: TENANTS - 1 }),
      // One client in twenty hangs up, from before the server has read it to about its answer.
      abortAfterMs: fc.integer({ min: 0, max: 399 }).map((ms) => (ms < 20 ? ms : undefined)),
    }),
  ),
  { numRuns: REQUESTS, seed: 8 },
);

const agent = new http.Agent({ keepAlive: true, timeout: 4000 });

/** Undefined if the client hung up first. */
function send(port: string, { headers }: Tenant, call: Call, abortAfterMs?: number) {
  return new Promise<{ status: number; body: string } | undefined>((resolve, reject) => {
    const { method, path, body } = call;
    const target = { host: "127.0.0.1", port, agent, method, headers, path: `/api/v1/${path}` };
    const onError = abortAfterMs === undefined ? reject : () => resolve(undefined);
    const request = http.request(target, (response) => {
      clearTimeout(abort);
      text(response).then((body) => resolve({ status: response.statusCode!, body }), onError);
    });
    const abort =
      abortAfterMs === undefined ? undefined : setTimeout(() => request.destroy(), abortAfterMs);
    request.on("error", onError).end(JSON.stringify(body));
  });
}

test(`${REQUESTS} requests on a pool of 2, among failures, hang-ups and kills, show no foreign row`, async () => {
  const { app, owner, tenants, databaseName } = await setUp();
  onTestFinished(() => agent.destroy());
  const counts: Record<string, number> = {};
  const count = (what: string, more = 1) => (counts[what] = (counts[what] ?? 0) + more);
  const seenBy = tenants.map(() => new Set<string>());
  const [wrong, created] = [[] as object[], [] as string[]];

  /** Kills or cancels one of the app's connections, a busy one if there is one. */
  async function disturb(how: "terminate" | "cancel") {
    const hit = await superuser`
      select ${superuser(`pg_${how}_backend`)}(pid), state from (
        select pid, state from pg_stat_activity
        where datname = ${databaseName} and application_name = 'bulkhead' order by state = 'idle' limit 1
      ) one`;
    for (const { state } of hit) count(`${how} ${state === "idle" ? "idle" : "busy"}`);
  }

  async function take({ kind, own, distance, abortAfterMs }: (typeof steps)[number]) {
    const call = KINDS[kind][1](tenants[own], tenants[(own + distance) % TENANTS]);
    const answer = await send(app.PORT, tenants[own], call, abortAfterMs);
    if (!answer) return count("hung up");
    const { status, body } = answer;
    for (const id of body.match(UUID) ?? []) seenBy[own].add(id);
    // The statement met a kill or a cancel.
    if (status !== call.status && status >= 500) return count(`disturbed, ${status}`);

    // A success has the caller's own rows, so an empty answer does not pass for a clean one.
    const marks = [...new Set(body.match(MARK))];
    const due = status < 300 ? [tenants[own].name] : [];
    if (status !== call.status || marks.join() !== due.join()) wrong.push({ kind, own, answer });
    if (status === 201) created.push(JSON.parse(body).id);
    count(kind);
    if (status < 300) count("succeeded");
  }

  const queue = steps.entries();
  await Promise.all(
    Array.from({ length: CLIENTS }, async () => {
      for (const [index, step] of queue) {
        if (index % REQUESTS_FOR_EACH_FAULT === 0) await disturb("terminate");
        if (index % REQUESTS_FOR_EACH_FAULT === REQUESTS_FOR_EACH_FAULT / 2)
          await disturb("cancel");
        await take(step);
      }
    }),
  );
  console.log(counts);

  expect(wrong.slice(0, 5)).toEqual([]);
  expect(Object.keys(counts)).toEqual(
    expect.arrayContaining([...Object.keys(KINDS), "hung up", "terminate busy", "disturbed, 503"]),
  );
  expect(counts.succeeded).toBeGreaterThan(REQUESTS * 0.75);
  expect(await owner`select from audit_events where action = 'update'`).toHaveLength(0);

  const rows = await owner`
    select tenant_id, id, name from workspaces union all select tenant_id, id, name from projects
    union all select tenant_id, id, title from tasks union all select tenant_id, id, name from users
    union all select tenant_id, id, name from tokens union all select id, id, '' from tenants`;
  const numberOf = new Map(tenants.map(({ tenantId }, number) => [tenantId, number]));
  const holderOf = new Map(rows.map((row) => [row.id, numberOf.get(row.tenant_id)]));
  // No id in any answer is another tenant's, and no write has landed in another tenant.
  expect(seenBy.flatMap((ids, own) => [...ids].filter((id) => holderOf.get(id) !== own))).toEqual(
    [],
  );
  expect(
    rows.filter(({ id, name }) => name.includes("~") && name !== `~${holderOf.get(id)}~`),
  ).toEqual([]);
  expect(created.filter((id) => !holderOf.has(id))).toEqual([]);
  // Nor has an audit row.
  const audited = await owner`
    select tenant_id, resource_id from audit_events where resource in ('workspaces', 'tasks')`;
  expect(audited.length).toBeGreaterThan(created.length / 2);
  expect(
    audited.filter((row) => holderOf.get(row.resource_id) !== numberOf.get(row.tenant_id)),
  ).toEqual([]);
}, 3_000_000);
