import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { connect } from "@/lib/db/connect";
import { isDatabaseAway, isDatabaseUntrusted } from "@/lib/db/errors";
import { openQueuePool } from "@/lib/db/queue-pool";
import { overrideSettings } from "@/lib/settings";
import { newEmail, PASSWORD } from "../support/accounts";
import { ok, outcome, statusOf } from "../support/api";
import {
  cleanUpWith,
  forWholeFile,
  newDataDir,
  runCommand,
  startWorkerProcess,
} from "../support/commands";
import { connect as connectPlainly, withUrl } from "../support/database";
import {
  newAuthority,
  startFunction,
  startMailServer,
  startPooler,
  type Authority,
} from "../support/hosts";
import { startReceiver } from "../support/receiver";
import { startPgBouncer, startPostgres } from "../support/services";

const SECRET = "a secret of the length that is asked for";

let authority: Authority, stranger: Authority;
let database: Awaited<ReturnType<typeof startPostgres>>;
let mail: Awaited<ReturnType<typeof startMailServer>>;
let receiver: Awaited<ReturnType<typeof startReceiver>>;
let deployed: Awaited<ReturnType<typeof runCommand>>;

const onVercel = (DATABASE_URL: string) => ({
  VERCEL: "1",
  VERCEL_ENV: "production",
  VERCEL_PROJECT_PRODUCTION_URL: "app.vercel.app",
  DATABASE_URL: `${DATABASE_URL}?sslmode=require&supa=base-pooler.x`,
  DATABASE_CA: authority.ca,
  AUTH_SECRET: SECRET,
  CRON_SECRET: SECRET.replaceAll(" ", "-"),
  SMTP_URL: mail.url,
  GATEWAY_SERVICES: `echo:billing=${receiver.url}`,
  GATEWAY_SECRET: SECRET,
  ...storeAt(receiver.url),
});

const storeAt = (S3_ENDPOINT: string) => ({
  S3_ENDPOINT,
  S3_BUCKET: "files",
  S3_ACCESS_KEY_ID: "test-key",
  S3_SECRET_ACCESS_KEY: "test-secret",
});

const asSuperuser = () => connectPlainly(withUrl(database.ownerUrl, { username: "postgres" }));

beforeAll(() =>
  forWholeFile(async () => {
    [authority, stranger] = [newAuthority(), newAuthority()];
    [mail, receiver] = [await startMailServer(), await startReceiver()];
    cleanUpWith(receiver.close);
    database = await startPostgres({
      "server.crt": authority.cert,
      "server.key": authority.key,
      "postgresql.auto.conf": "ssl = on",
      "pg_hba.conf": [
        "host all postgres 127.0.0.1/32 trust",
        "hostssl all bulkhead_owner 127.0.0.1/32 trust",
        "hostssl all bulkhead_app 127.0.0.1/32 scram-sha-256",
      ].join("\n"),
    });
    deployed = await runCommand(["db-migrate"], {
      ...onVercel(database.appUrl),
      DATABASE_OWNER_URL: database.ownerUrl,
    });
  }),
);

/** What comes of a URL, by `postgres` and by `pg`. */
async function outcomesOf(url: string, DATABASE_CA = "") {
  overrideSettings({ DATABASE_CA });
  onTestFinished(() => overrideSettings({ DATABASE_CA: "" }));
  const query = "select ssl from pg_stat_ssl where pid = pg_backend_pid()";
  const [sql, pool] = [connect(url), await openQueuePool(url, 1)];
  const outcomes = await Promise.all(
    [sql.unsafe(query), pool.query(query).then(({ rows }) => rows)].map((rows) =>
      rows.then(
        ([{ ssl }]) => (ssl ? "encrypted" : "clear"),
        (error) =>
          isDatabaseUntrusted(error) ? "untrusted" : isDatabaseAway(error) ? "away" : error.message,
      ),
    ),
  );
  await Promise.all([sql.end(), pool.end()]);
  return outcomes;
}

describe("a database with a private authority", () => {
  const [RIGHT, OTHER] = ["127.0.0.1", "localhost"];

  test.each([
    ["", RIGHT, "unset", "clear"],
    ["sslmode=disable", RIGHT, "unset", "clear"],
    ["sslmode=prefer", RIGHT, "unset", "encrypted"],
    ["sslmode=require", OTHER, "unset", "encrypted"],
    ["sslmode=no-verify", OTHER, "unset", "encrypted"],
    [
      "sslmode=require&uselibpqcompat=true&pgbouncer=true&schema=public",
      RIGHT,
      "unset",
      "encrypted",
    ],
    ["sslmode=require&channel_binding=require", RIGHT, "unset", "untrusted"],
    ["sslmode=verify-ca", RIGHT, "unset", "untrusted"],
    ["sslmode=verify-full", RIGHT, "unset", "untrusted"],
    ["sslmode=misspelt", RIGHT, "unset", "untrusted"],
    ["ssl=true", RIGHT, "unset", "untrusted"],
    ["sslmode=verify-full&sslrootcert=FILE", RIGHT, "unset", "encrypted"],
    ["sslmode=verify-full&sslrootcert=FILE", OTHER, "unset", "untrusted"],
    ["sslmode=require&sslrootcert=FILE", OTHER, "unset", "encrypted"],
    ["", RIGHT, "right", "encrypted"],
    ["", RIGHT, "in one line", "encrypted"],
    ["", RIGHT, "with \\n", "encrypted"],
    ["", RIGHT, "a bundle", "encrypted"],
    ["sslmode=prefer", RIGHT, "wrong", "untrusted"],
    ["sslmode=require", RIGHT, "wrong", "untrusted"],
    ["sslmode=require", OTHER, "right", "untrusted"],
    ["sslmode=verify-ca", OTHER, "right", "encrypted"],
    ["sslmode=verify-ca", RIGHT, "wrong", "untrusted"],
    ["sslmode=verify-full&sslrootcert=/left/behind.pem", RIGHT, "right", "encrypted"],
    ["sslrootcert=system", RIGHT, "right", "untrusted"],
    ["sslmode=disable", RIGHT, "right", "clear"],
  ])("?%s at %s, with DATABASE_CA %s, is %s to both drivers", async (query, hostname, ca, is) => {
    const search = query.replace("FILE", authority.caFile);
    const text = {
      right: authority.ca,
      wrong: stranger.ca,
      "a bundle": stranger.ca + authority.ca,
      "in one line": authority.ca.replaceAll("\n", " "),
      "with \\n": authority.ca.replaceAll("\n", "\\n"),
    }[ca];
    const url = withUrl(database.ownerUrl, { username: "postgres", hostname, search });
    expect(await outcomesOf(url, text)).toEqual([is, is]);
  });

  test("takes a login with channel binding, and the URL's other parameters", async () => {
    const url = `${database.appUrl}?sslmode=require&channel_binding=require&options=-c%20work_mem%3D7MB`;
    expect(await outcomesOf(url, authority.ca)).toEqual(["encrypted", "encrypted"]);
    const [sql, pool] = [connect(url), await openQueuePool(url, 1)];
    const shown = [...(await sql`show work_mem`), ...(await pool.query("show work_mem")).rows];
    await Promise.all([sql.end(), pool.end()]);
    expect(shown).toEqual(Array(2).fill({ work_mem: "7MB" }));
  });

  test("only sslmode=prefer goes on where a server has no TLS", async () => {
    const plain = (mode: string) =>
      withUrl(process.env.DATABASE_URL!, { search: `sslmode=${mode}` });
    expect(await outcomesOf(plain("prefer"))).toEqual(["clear", "clear"]);
    const refused = Array(2).fill(expect.stringContaining("does not support SSL"));
    expect(await outcomesOf(plain("require"))).toEqual(refused);
    expect(await outcomesOf(plain("prefer"), authority.ca)).toEqual(refused);
  });

  test("a file that is not there is named, with the mend", () => {
    expect(() => connect(`${database.appUrl}?sslrootcert=ca.pem`)).toThrow(/ca.pem.*DATABASE_CA/);
  });

  test("PgBouncer's certificate is checked too, and it is away while it is full", async () => {
    const folder = newDataDir();
    fs.chmodSync(folder, 0o755);
    for (const name of ["cert", "key"] as const)
      fs.writeFileSync(path.join(folder, name), authority[name]);
    const pooled = await startPgBouncer(2, [
      "client_tls_sslmode = require",
      `client_tls_cert_file = ${folder}/cert`,
      `client_tls_key_file = ${folder}/key`,
      "max_client_conn = 4",
    ]);
    const url = withUrl(pooled(process.env.DATABASE_URL!), { search: "" });
    // The server reports on its own connection, which is the pooler's.
    expect(await outcomesOf(url, authority.ca)).toEqual(["clear", "clear"]);
    expect(await outcomesOf(url, stranger.ca)).toEqual(["untrusted", "untrusted"]);
    for (let count = 0; count < 4; count++)
      await vi.waitFor(() => connectPlainly(url, { ssl: "require" })`select`.execute());
    expect(await outcomesOf(url, authority.ca)).toEqual(["away", "away"]);
  });

  test("serves a standing worker, which without DATABASE_CA says what to set", async () => {
    const settings = {
      DATABASE_URL: `${database.appUrl}?sslmode=verify-full`,
      AUTH_SECRET: SECRET,
    };
    const [refused] = await Promise.all([
      runCommand(["worker"], settings),
      startWorkerProcess({ ...settings, DATABASE_CA: authority.ca }, receiver.url),
    ]);
    expect(refused).toEqual({ code: 1, output: expect.stringContaining("in DATABASE_CA") });
    const sql = asSuperuser();
    await sql`select graphile_worker.add_job('tidy_queue')`;
    await expect.poll(() => sql`select from graphile_worker.jobs`).toHaveLength(0);
  });
});

describe("under Vercel's entry points", () => {
  test("the deployment migrates, and warns of the sender and of the address", () => {
    expect(deployed).toEqual({
      code: 0,
      output: expect.stringMatching(/AUTH_URL is not set[^]*MAIL_FROM is not set[^]*up to date/),
    });
  });

  test.each(["launcher", "adapter"] as const)(
    "an instance (%s) outlives a full pooler, checks its login first, and holds no connection while suspended",
    async (kind) => {
      const [pooler, sql] = [await startPooler(database.appUrl, authority), asSuperuser()];
      const settings = onVercel(pooler.url);
      const { api, output, suspend, resume } = await startFunction(kind, settings);
      const cron = api.with({ authorization: `Bearer ${settings.CRON_SECRET}` });
      const away = [503, { error: "database unavailable" }];

      pooler.isFull = true;
      expect(await outcome(api.get("/api/health"))).toEqual(away);
      expect(await outcome(cron.get("/api/cron"))).toEqual(away);

      await sql`alter role bulkhead_app bypassrls`;
      await sql`select graphile_worker.add_job('tidy_queue', job_key => 'waiting')`;
      const waiting = () => sql`select from graphile_worker.jobs where key = 'waiting'`;
      pooler.isFull = false;
      await expect.poll(() => statusOf(api.get("/api/health"))).toBe(500);
      expect(await statusOf(cron.get("/api/cron"))).toBe(500);
      await expect.poll(output).toContain("has BYPASSRLS");
      expect(await waiting()).toHaveLength(1);

      await sql`alter role bulkhead_app nobypassrls`;
      const account = { email: newEmail(), password: PASSWORD, name: "A" };
      const { tenant } = await ok(api.post("/api/v1/auth/sign-up", account));
      await suspend();
      await expect.poll(() => pooler.open, { timeout: 2000 }).toBe(0);
      expect(await waiting()).toHaveLength(0);
      expect(mail.received.at(-1)).toContain(account.email);

      resume();
      pooler.isFull = true;
      expect(await outcome(api.post("/api/v1/auth/token", account))).toEqual(away);
      pooler.isFull = false;
      const { token } = await vi.waitFor(() => ok(api.post("/api/v1/auth/token", account)), 10_000);
      const user = api.with({ authorization: `Bearer ${token}`, "x-vercel-oidc-token": "cloud" });
      expect(await statusOf(user.get(`/t/${tenant.slug}`))).toBe(200);
      await ok(user.get("/api/gateway/echo/items?q=1"));
      expect(receiver.received.at(-1)!.url).toBe("/items?q=1");
      expect(receiver.received.at(-1)!.headers).not.toHaveProperty("x-vercel-oidc-token");
    },
  );

  test("the function for proxy.ts connects to nothing", async () => {
    const pooler = await startPooler(database.appUrl, authority);
    pooler.isFull = true;
    const REDIS_URL = `redis://${new URL(pooler.url).host}`;
    const { api } = await startFunction("proxy", { ...onVercel(pooler.url), REDIS_URL });
    for (const page of ["/sign-in", "/"])
      expect((await api.get(page)).headers.get("content-security-policy")).toContain("nonce-");
    expect(pooler.seen).toBe(0);
  });
});

test("a store that answers 404 to the delete of a missing key has deleted it, unless it lacks the bucket", async () => {
  const object = { tenantId: randomUUID(), folder: "personal/files", id: randomUUID() };
  let code = "NoSuchKey";
  const store = await startReceiver((response, { method }) =>
    method === "GET"
      ? response.end("<ListBucketResult><Contents><Key>gone</Key></Contents></ListBucketResult>")
      : response.writeHead(404).end(`<Error><Code>${code}</Code></Error>`),
  );
  onTestFinished(store.close);
  overrideSettings(storeAt(store.url));
  // It reads the settings as it loads.
  const { s3Store } = await import("@/lib/storage/s3-store");

  await s3Store.remove(object);
  await s3Store.removeTenant(object.tenantId);
  expect(store.received.map(({ method }) => method)).toEqual(["DELETE", "GET", "DELETE"]);
  code = "NoSuchBucket";
  await expect(s3Store.remove(object)).rejects.toMatchObject({ name: code });
});
