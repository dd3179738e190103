import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { newEmail, PASSWORD } from "../support/accounts";
import { ok, statusOf, type Client } from "../support/api";
import {
  familyOf,
  newDataDir,
  postmasterOf,
  signalFamily,
  startServer,
  startWorkerProcess,
  stillRunning,
} from "../support/commands";
import { prepareDeployment } from "../support/deployment";
import { mailTo } from "../support/mail";
import { startReceiver } from "../support/receiver";
import { startPostgres } from "../support/services";

const LONG = { timeout: 150_000, interval: 250 };

/** Two writers for each client, which go on through whatever happens. */
function keepWriting(clients: Client[]) {
  const acknowledged: string[] = [];
  const refusals: string[] = [];
  let [isWriting, unanswered] = [true, 0];
  const writers = [...clients, ...clients].map(async (api) => {
    while (isWriting) {
      const answer = await api.post("/api/v1/workspaces", { name: "Written" }).catch(() => {});
      if (answer?.status === 201) acknowledged.push(answer.body.id);
      else await sleep(50);
      if (!answer) unanswered++;
      else if (answer.status !== 201)
        refusals.push(
          `${answer.status} ${answer.body.error}, ${answer.headers.get("retry-after")}`,
        );
    }
  });
  const stop = async () => void ((isWriting = false), await Promise.all(writers));
  onTestFinished(stop);
  return {
    acknowledged,
    refusals,
    stop,
    unanswered: () => unanswered,
    async untilMoreAreWritten() {
      const before = acknowledged.length;
      await expect.poll(() => acknowledged.length).toBeGreaterThan(before + 50);
    },
  };
}

test("kill -9 of app, worker and PostgreSQL loses no acknowledged write and no job", async () => {
  let [isHolding, held] = [false, 0];
  let endLongJob: (() => void) | undefined;
  const delivered = new Set<string>();
  const receiver = await startReceiver((response, { url, body }) => {
    if (url === "/long" && !endLongJob) return (endLongJob = () => response.end());
    if (url !== "/events") return response.end();
    if (isHolding) return held++;
    delivered.add(JSON.parse(body).subject);
    response.end();
  });
  onTestFinished(receiver.close);
  const database = await startPostgres();
  const { settings, owner, newTenant } = await prepareDeployment(database, {
    RATE_LIMIT_SCALE: "100",
  });
  let app = await startServer("start", settings);
  let worker = await startWorkerProcess(settings, receiver.url);
  const tenants = [await newTenant(app), await newTenant(app), await newTenant(app)];
  const webhook = { url: `${receiver.url}/events`, events: ["workspaces.create"] };
  for (const { api } of tenants) await ok(api.post("/api/v1/webhooks", webhook));
  const writing = keepWriting(tenants.map(({ api }) => api));

  await writing.untilMoreAreWritten();
  signalFamily(app.child.pid!, "SIGKILL");
  app = await startServer("start", { ...settings, PORT: app.PORT });
  expect(writing.unanswered()).toBeGreaterThan(0);

  // The worker dies in the middle of a delivery, with that job and its tenant's lane locked.
  await writing.untilMoreAreWritten();
  isHolding = true;
  await expect.poll(() => held).toBeGreaterThan(0);
  await worker.stop("SIGKILL");
  expect(await owner`select from graphile_worker.jobs where locked_by is not null`).not.toEqual([]);
  isHolding = false;
  worker = await startWorkerProcess(settings, receiver.url);

  // Its successor is at work on a job, whose end it will have nowhere to record.
  await writing.untilMoreAreWritten();
  expect(writing.refusals).toEqual([]);
  await owner`select graphile_worker.add_job('report', '{"data": "long"}')`;
  await expect.poll(() => endLongJob).toBeDefined();
  await database.kill();
  endLongJob!();
  await expect.poll(() => writing.refusals.length).toBeGreaterThan(100);
  expect(await statusOf(app.client().get("/api/health"))).toBe(503);
  await database.start();

  // Neither the app nor the worker is started again.
  await writing.untilMoreAreWritten();
  await writing.stop();
  expect(new Set(writing.refusals)).toEqual(new Set(["503 database unavailable, 5"]));
  // Quick, because the cause of the refusals was never a wait that ran out.
  expect(app.output()).toContain("ECONNREFUSED");
  expect(app.output()).not.toContain("_TIMEOUT");

  const idsOf = (rows: any[]) => new Set(rows.map(({ id }) => id));
  const stored = idsOf(await owner`select id from workspaces where name = 'Written'`);
  expect(writing.acknowledged.filter((id) => !stored.has(id))).toEqual([]);
  // A write is whole or absent, acknowledged or not: with its audit row, and with its event.
  const audited = await owner`
    select resource_id as id from audit_events where resource = 'workspaces' and action = 'create'`;
  expect(idsOf(audited)).toEqual(stored);
  await expect.poll(() => [...stored].filter((id) => !delivered.has(id)).length, LONG).toBe(0);
  expect(delivered).toEqual(stored);
  await expect
    .poll(() => owner`select task_identifier, last_error from graphile_worker.jobs`, LONG)
    .toEqual([]);
  expect(worker.child.exitCode).toBeNull();
}, 400_000);

test("`npm start` brings its embedded PostgreSQL back, and still stops it at the end", async () => {
  const DATA_DIR = newDataDir();
  const app = await startServer("start", { DATA_DIR });
  const signUp = async (email = newEmail()) => {
    const account = { email, password: PASSWORD, name: "Admin" };
    await ok(app.client().post("/api/v1/auth/sign-up", account));
    return account;
  };
  const before = await signUp();
  await mailTo(before.email, 1, DATA_DIR);

  // The postmaster alone, as a kernel short of memory would. Its children have yet to notice.
  const killed = postmasterOf(DATA_DIR);
  const family = familyOf(killed);
  process.kill(killed, "SIGKILL");
  await expect.poll(() => stillRunning(family)).toEqual([]);
  await expect.poll(() => statusOf(app.client().get("/api/health"))).toBe(200);
  expect(await statusOf(app.client().post("/api/v1/auth/token", before))).toBe(200);
  await mailTo((await signUp()).email, 1, DATA_DIR);

  const pids = familyOf(app.child.pid!, postmasterOf(DATA_DIR));
  await app.stop();
  await expect.poll(() => stillRunning(pids)).toEqual([]);
}, 180_000);
