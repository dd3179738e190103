import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { freePort } from "@/scripts/launch/ports";
import { newEmail, PASSWORD } from "../support/accounts";
import { client, ok, statusOf } from "../support/api";
import { newDataDir, runCommand } from "../support/commands";
import { connect, emptyDatabase, superuser } from "../support/database";
import { startMailServer } from "../support/hosts";
import { buildImage, runIn, type Image } from "../support/image";
import { mailTo } from "../support/mail";
import { startReceiver } from "../support/receiver";
import { startS3 } from "../support/services";
import { download, uploadFile } from "../support/workspaces";

const secret = () => randomBytes(24).toString("hex");

let image: Image;
beforeAll(async () => {
  const root = fs.mkdtempSync(path.join(tmpdir(), "bulkhead-image-"));
  image = await buildImage(root);
  return () => fs.rmSync(root, { recursive: true });
}, 900_000);

async function signUpAt(PORT: string) {
  const [visitor, account] = [
    client({}, `http://127.0.0.1:${PORT}`),
    { email: newEmail(), password: PASSWORD, name: "A" },
  ];
  await expect.poll(() => statusOf(visitor.get("/api/health"))).toBe(200);
  const { tenant } = await ok(visitor.post("/api/v1/auth/sign-up", account));
  const { token } = await ok(visitor.post("/api/v1/auth/token", account));
  return {
    ...account,
    tenant,
    token,
    visitor,
    api: visitor.with({ authorization: `Bearer ${token}` }),
  };
}

function readCompose() {
  const secrets = Object.fromEntries(
    ["POSTGRES_PASSWORD", "OWNER_PASSWORD", "APP_PASSWORD", "AUTH_SECRET"].map((name) => [
      name,
      secret(),
    ]),
  );
  const args = [
    "--file",
    path.resolve("compose.yaml"),
    "--project-directory",
    newDataDir(),
    "--project-name",
    "test",
    "config",
    "--format",
    "json",
  ];
  return JSON.parse(
    execFileSync(process.env.TEST_COMPOSE!, args, { env: secrets as any, encoding: "utf8" }),
  );
}

test("the compose file's steps migrate, serve and work from the image alone, and stop cleanly", async () => {
  const { services, configs } = readCompose();
  // Else it would ask as root, and PostgreSQL would log each refusal.
  expect(services.postgres.healthcheck.test.join(" ")).toContain("--username postgres");
  expect(image.user).toBe("node");
  expect(JSON.stringify([services.app, services.worker])).not.toContain("app_owner");
  for (const statement of configs.owner.content.trim().split("\n"))
    await superuser.unsafe(statement);
  // This cluster has the roles already, where a new one's owner would make them and so hold them.
  await superuser`grant bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian, bulkhead_maintenance to app_owner with admin option`;
  const [PORT, { host }] = [String(await freePort()), new URL(process.env.DATABASE_URL!)];
  const start = (name: string, command = services[name].command ?? image.command) => {
    const settings = JSON.stringify(services[name].environment)
      .replaceAll("postgres:5432", host)
      .replace("bulkhead_app", "compose_app");
    return runIn(image, command, { ...JSON.parse(settings), PORT, HOSTNAME: "127.0.0.1" });
  };
  const isHealthy = async () => (await start("app", image.healthCheck).ended).code === 0;

  expect(await start("migrate").ended).toMatchObject({
    code: 0,
    output: "The database is up to date.\n",
  });
  expect(await isHealthy()).toBe(false);
  const [app, worker] = [start("app"), start("worker")];
  const { api, email, tenant, visitor } = await signUpAt(PORT);
  expect(await isHealthy()).toBe(true);
  await mailTo(email, 1, image.env.DATA_DIR);
  const [script] = /\/_next\/static\/[^"]+\.js/.exec((await visitor.get("/sign-in")).body)!;
  for (const page of [script, "/robots.txt", "/api/openapi.json"])
    expect(await statusOf(visitor.get(page))).toBe(200);
  for (const args of [
    ["staff:create", newEmail()],
    ["tenant", "export", tenant.slug, "data/out.zip"],
  ]) {
    expect(await start("app", ["node", "cli.mjs", ...args]).ended).toMatchObject({ code: 0 });
  }

  // A request that is under way at SIGTERM, held there by a lock, still gets its answer.
  const holder = await connect(
    services.migrate.environment.DATABASE_OWNER_URL.replace("postgres:5432", host),
  ).reserve();
  await holder.unsafe("begin; lock table roles");
  const underWay = statusOf(api.get("/api/v1/me"));
  await expect.poll(() => holder`select from pg_locks where not granted`).not.toHaveLength(0);
  const stopped = Promise.all([app.stop(), worker.stop()]);
  await expect.poll(isHealthy).toBe(false);
  await holder`commit`;
  expect(await underWay).toBe(200);
  expect(await stopped).toMatchObject(Array(2).fill({ code: 143, signal: null }));
}, 120_000);

test("as on Vercel, it needs no disk and no worker, and its logs and traces name the tenant and no secret", async () => {
  const [{ ownerUrl, appUrl }, s3, mail, collector] = await Promise.all([
    emptyDatabase(),
    startS3(),
    startMailServer(),
    startReceiver(),
  ]);
  onTestFinished(collector.close);
  const [PORT, CRON_SECRET] = [String(await freePort()), secret()];
  const settings = {
    ...s3.settings,
    VERCEL: "1",
    VERCEL_ENV: "production",
    VERCEL_PROJECT_PRODUCTION_URL: "app.example.com",
    DATABASE_URL: appUrl,
    AUTH_SECRET: secret(),
    SMTP_URL: mail.url,
    CRON_SECRET,
  };
  const deploy = (more = {}) =>
    runCommand(["db-migrate"], { ...settings, DATABASE_OWNER_URL: ownerUrl, ...more });
  expect(JSON.parse(fs.readFileSync("vercel.json", "utf8")).buildCommand).toContain("db:migrate");
  expect(await deploy({ SMTP_URL: "" })).toMatchObject({
    code: 1,
    output: expect.stringContaining("SMTP_URL is required on Vercel"),
  });
  expect(await deploy()).toMatchObject({ code: 0 });

  // Node.js itself refuses every write, and every other process.
  const permission = process.allowedNodeEnvironmentFlags.has("--permission")
    ? ["--permission"]
    : ["--experimental-permission"];
  const network = process.allowedNodeEnvironmentFlags.has("--allow-net") ? ["--allow-net"] : [];
  const start = (more = {}) =>
    runIn(
      image,
      ["node", ...permission, ...network, "--allow-fs-read=*", "--allow-addons", "server.js"],
      { ...settings, PORT, HOSTNAME: "127.0.0.1", ...more },
    );
  expect(await start({ S3_BUCKET: "" }).ended).toMatchObject({
    code: 1,
    output: expect.stringContaining("uploaded files would be lost"),
  });
  const app = start({ OTEL_EXPORTER_OTLP_ENDPOINT: collector.url });

  const { api, visitor, tenant, token } = await signUpAt(PORT);
  await expect.poll(() => mail.received.join()).toContain("https://app.example.com/verify?token=");
  expect(await (await download(api, (await uploadFile(api, "in S3")).id)).text()).toBe("in S3");

  const owner = connect(ownerUrl, { connection: { "app.maintenance": "on" } });
  const cron = (bearer: string) =>
    statusOf(visitor.with({ authorization: `Bearer ${bearer}` }).get("/api/cron"));
  await api.get("/api/v1/me?q=private-search");
  await visitor.get("/verify?token=private-token");
  await owner`update tenants set status = 'DELETED', deleted_at = now() - interval '31 days'`;
  await owner`update graphile_worker._private_known_crontabs set last_execution = now() - interval '1 day'`;
  expect([await cron(token), await cron(CRON_SECRET)]).toEqual([401, 204]);
  expect(await owner`select from tenants`).toHaveLength(0);

  const traces = () => collector.received.map(({ body }) => body).join();
  await expect.poll(traces).toContain("/api/cron");
  const lines = (await app.stop()).output
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));
  const line = lines.find(({ path }) => path?.endsWith("/me"));
  expect(line).toMatchObject({ tenantId: tenant.id, status: 200 });
  for (const id of [line.traceId, line.requestId, tenant.id]) expect(traces()).toContain(id);
  expect(
    [token, PASSWORD, CRON_SECRET, "private-"].filter((text) =>
      (app.output() + traces()).includes(text),
    ),
  ).toEqual([]);
  expect(app.output()).not.toMatch(/ERR_ACCESS_DENIED|"level":"error"/);
}, 180_000);

test("the GitHub workflow passes actionlint, and calls .ci/run", () => {
  expect(
    execFileSync(process.env.TEST_ACTIONLINT!, [".github/workflows/ci.yml"], { encoding: "utf8" }),
  ).toBe("");
  expect(fs.readFileSync(".github/workflows/ci.yml", "utf8")).toContain("run: .ci/run");
});
