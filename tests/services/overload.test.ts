// A refusal is known to be quick when it arrives while what it would have waited for is still held up.
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { hashPassword } from "@/lib/auth/password";
import { provePassword } from "@/lib/auth/sign-in";
import { closePool, reserveConnection } from "@/lib/db/pool";
import { visitorOf } from "@/lib/http/client-address";
import { processWide } from "@/lib/process-wide";
import { overrideSettings } from "@/lib/settings";
import { newTenant, PASSWORD } from "../support/accounts";
import { newClientAddress, ok, statusOf, type Answer } from "../support/api";
import { forWholeFile, startServer } from "../support/commands";
import { connect, sqlState } from "../support/database";
import { prepareDeployment } from "../support/deployment";
import { startPostgres } from "../support/services";

const [POOL, QUEUE, FLOOD, API_LIMIT] = [2, 20, 50, 300];
const BUSY = "503 server busy, retry after 1";
const TOO_FAST = "429 too many requests, retry after some seconds";
const AWAY = "503 database unavailable, retry after 5";

const times = <Result>(count: number, make: () => Result) => Array.from({ length: count }, make);

function summary({ status, body, headers }: Answer) {
  if (status < 300) return "ok";
  return `${status} ${body.error}, retry after ${headers.get("retry-after")}`;
}

function tally(items: string[]) {
  const counts: Record<string, number> = {};
  for (const item of items) counts[item] = (counts[item] ?? 0) + 1;
  return counts;
}

describe("an app with a small pool", { timeout: 180_000 }, () => {
  let database: Awaited<ReturnType<typeof startPostgres>>;
  let deployment: Awaited<ReturnType<typeof prepareDeployment>>;
  let app: Awaited<ReturnType<typeof startServer>>;
  beforeAll(() =>
    forWholeFile(async () => {
      database = await startPostgres();
      deployment = await prepareDeployment(database, {
        DATABASE_POOL_SIZE: String(POOL),
        DATABASE_QUEUE_SIZE: String(QUEUE),
        DATABASE_TIMEOUT_SECONDS: "8",
        RATE_LIMIT_SCALE: String(API_LIMIT / 6000),
      });
      app = await startServer("start", deployment.settings);
    }),
  );

  test("lets only so many wait for a connection, and serves those", async () => {
    const { api } = await deployment.newTenant(app);
    const answers: string[] = [];
    const ask = async () => answers.push(summary(await api.get("/api/v1/workspaces")));
    const blocked = () => deployment.owner`select from pg_locks where not granted`;

    const asked = await connect(database.ownerUrl).begin(async (blocker) => {
      await blocker`lock table workspaces`;
      const holders = times(POOL, ask);
      await expect.poll(blocked).toHaveLength(POOL);
      const flood = times(FLOOD, ask);
      await expect.poll(() => tally(answers)).toEqual({ [BUSY]: FLOOD - QUEUE });
      return { all: [...holders, ...flood] };
    });
    await Promise.all(asked.all);
    expect(tally(answers)).toEqual({ [BUSY]: FLOOD - QUEUE, ok: POOL + QUEUE });
  });

  test("answers a flood with 429 and 503 alone, and serves the next tenant after it", async () => {
    const [flooding, quiet] = [await deployment.newTenant(app), await deployment.newTenant(app)];
    const answers: string[] = [];
    const clients = times(FLOOD, async () => {
      while (!answers.includes(TOO_FAST)) {
        const answer = await flooding.api.get("/api/v1/workspaces");
        answers.push(summary(answer).replace(/(?<=429.* )\d+$/, "some seconds"));
        if (answer.status !== 200) await sleep(1000);
      }
    });
    await Promise.all(clients);
    expect(answers.filter((answer) => !["ok", BUSY, TOO_FAST].includes(answer))).toEqual([]);
    expect(tally(answers).ok).toBeLessThanOrEqual(API_LIMIT);
    expect(await statusOf(quiet.api.get("/api/v1/workspaces"))).toBe(200);
  });

  test("answers every request while the database is frozen, and recovers", async () => {
    const { api } = await deployment.newTenant(app);
    const ask = async () => summary(await api.get("/api/v1/workspaces"));
    await Promise.all(times(10, ask));

    database.signal("SIGSTOP");
    onTestFinished(() => database.signal("SIGCONT"));
    // Among them are those whose statement was sent, and will never be answered.
    expect(tally(await Promise.all(times(10, ask)))).toEqual({ [AWAY]: 10 });
    expect(app.output()).toContain("QUERY_TIMEOUT");
    database.signal("SIGCONT");
    await expect.poll(ask).toBe("ok");
  });

  test("stops queueing for a frozen database once one wait has run out", async () => {
    const { DATABASE_URL } = process.env;
    overrideSettings({ DATABASE_URL: database.appUrl, DATABASE_POOL_SIZE: String(POOL) });
    onTestFinished(async () => {
      database.signal("SIGCONT");
      await closePool();
      overrideSettings({ DATABASE_URL, DATABASE_POOL_SIZE: "" });
    });
    const borrow = () => sqlState(reserveConnection().then((connection) => connection.release()));

    database.signal("SIGSTOP");
    expect(await borrow()).toMatch(/_TIMEOUT$/);
    const burst = times(10, borrow);
    expect(tally(await Promise.all(burst.slice(POOL)))).toEqual({ QUEUE_STUCK: 10 - POOL });

    database.signal("SIGCONT");
    await expect.poll(borrow).toBe("ok");
    await Promise.all(burst);
    expect(tally(await Promise.all(times(10, borrow)))).toEqual({ ok: 10 });
  });

  test("holds only so much of bodies that never end, and still takes small ones", async () => {
    const [{ headers }, { api }] = [
      await deployment.newTenant(app),
      await deployment.newTenant(app),
    ];
    const [megabyte, statuses] = [Buffer.alloc(2 ** 20, " "), [] as number[]];
    const target = { host: "127.0.0.1", port: app.PORT, method: "POST", headers, agent: false };
    const uploads = times(140, () => {
      const upload = http.request({ ...target, path: "/api/v1/workspaces" });
      upload.on("response", ({ statusCode }) => statuses.push(statusCode!)).on("error", () => {});
      upload.write(megabyte);
      return upload;
    });
    const hangUp = () => uploads.forEach((upload) => upload.destroy());
    onTestFinished(hangUp);

    await expect.poll(() => statuses.length).toBeGreaterThanOrEqual(140 - 128);
    expect(new Set(statuses)).toEqual(new Set([503]));
    await ok(api.post("/api/v1/workspaces", { name: "Small" }));

    hangUp();
    const large = JSON.stringify({ name: "Large" }).padEnd(2 ** 20);
    await expect
      .poll(() => Promise.all(times(10, () => statusOf(api.post("/api/v1/workspaces", large)))), {
        interval: 1000,
      })
      .toEqual(Array(10).fill(201));
  });

  test("goes on serving when nothing reads its log, and drops lines past a limit", async () => {
    app.child.stdout.pause();
    onTestFinished(() => void app.child.stdout.resume());
    const longPath = `/api/${"x".repeat(12_000)}`;
    for (let count = 0; count < 1000; count++)
      expect(await statusOf(app.client().get(longPath))).toBe(404);

    app.child.stdout.resume();
    await expect.poll(() => app.output().includes("log lines were dropped")).toBe(true);
    const dropped = Number(/"dropped":(\d+)/.exec(app.output())![1]);
    expect(app.output().split(longPath).length - 1 + dropped).toBe(1000);
  });
});

describe("password hashing", () => {
  test("lets only so many wait, and refuses the rest before the first is done", async () => {
    const order: string[] = [];
    const hashing = times(250, () =>
      hashPassword(PASSWORD).then(
        () => order.push("ok"),
        (error) => order.push(`${error.status} ${error.message}`),
      ),
    );
    await Promise.all(hashing);
    expect(order).toEqual([...Array(50).fill("503 server busy"), ...Array(200).fill("ok")]);
  });

  test("does not count a refused sign-in as a failed one", async () => {
    const { email } = await newTenant();
    const visitor = visitorOf(new Headers({ "x-forwarded-for": newClientAddress() }));
    const signIn = () => provePassword(visitor, { email, password: PASSWORD });

    const hashers = processWide<any>("hashers", () => undefined);
    let letGo = () => {};
    const held = new Promise<void>((resolve) => (letGo = resolve));
    const blockers = times(250, () => hashers(() => held));
    onTestFinished(letGo);
    for (let count = 0; count < 12; count++) await expect(signIn()).rejects.toThrow("server busy");
    letGo();
    await Promise.all(blockers);
    expect(await signIn()).toHaveLength(1);
  });
});
