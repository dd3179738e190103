import fs from "node:fs";
import { closePool } from "@/lib/db/pool";
import { randomToken } from "@/lib/secrets";
import { overrideSettings, SETTING_NAMES } from "@/lib/settings";
import { distribute } from "../citus/distribute";
import { readRecord } from "../embedded/data-dir";
import { embeddedUrl } from "../embedded/logins";
import { switchToScratchDataDir } from "../embedded/scratch";
import { startApp } from "../launch/app";
import { programOf, runNode } from "../launch/children";
import { provideDatabase } from "../launch/database";
import { freePort } from "../launch/ports";
import { migrate } from "../migrate/migrate";
import { seedDemo } from "../seed/demo";
import {
  heldToOneShard,
  startCitusDatabase,
  TEST_SHARDS,
  type DatabaseUrls,
} from "./citus-databases";

export const logOf = (suite: string): string => `test-results/${suite}.log`;

/** Blank, so that neither the shell nor .env can point a test at real data or real mail. */
export function forgetSettings(): void {
  const names = SETTING_NAMES.filter((name) => name !== "PG_BIN");
  overrideSettings(Object.fromEntries(names.map((name) => [name, ""])));
  process.env.VERCEL = "";
  process.env.NEXT_DIST_DIR = ".next-test";
}

export function buildForTests(): Promise<void> {
  return runNode("The build", [programOf("next"), "build"]);
}

async function seedDatabase(): Promise<void> {
  await provideDatabase("production");
  await seedDemo();
  await closePool();
}

async function prepareEmbeddedDatabase(): Promise<DatabaseUrls> {
  await seedDatabase();
  const record = readRecord();
  if (!record?.port || !record.database) throw new Error("The test database has no record.");
  const { port, database } = record;
  return {
    superuserUrl: embeddedUrl(record, "admin", port, database),
    ownerUrl: embeddedUrl(record, "owner", port, database),
    appUrl: embeddedUrl(record, "app", port, database),
  };
}

/** It is seeded first, so that the tests also meet rows that were there before `db:distribute`. */
async function prepareCitusDatabase(citusUrl: string): Promise<DatabaseUrls> {
  const urls = await startCitusDatabase(citusUrl);
  overrideSettings({ DATABASE_URL: urls.appUrl, AUTH_SECRET: randomToken() });
  await migrate(urls.ownerUrl, urls.appUrl);
  await seedDatabase();
  await distribute(urls.ownerUrl, urls.appUrl, { shards: TEST_SHARDS });
  return urls;
}

/** The production build on a new database. The tests find both through the environment. */
export async function startTestServer(suite: string): Promise<void> {
  switchToScratchDataDir();
  overrideSettings({
    PORT: String(await freePort()),
    // Each test claims a client address of its own, so the real rate limits can stay on.
    TRUSTED_PROXIES: "1",
    // The tests that need these providers and services run them, on these ports.
    AUTH_OIDC_ISSUER: `http://127.0.0.1:${await freePort()}`,
    AUTH_OIDC_NAME: "Test ID",
    AUTH_OIDC_ID: "oidc-client",
    AUTH_OIDC_SECRET: "oidc-secret",
    AUTH_GITHUB_URL: `http://127.0.0.1:${await freePort()}`,
    AUTH_GITHUB_ID: "github-client",
    AUTH_GITHUB_SECRET: "github-secret",
    GATEWAY_SERVICES: `reports:projects=http://127.0.0.1:${await freePort()},echo:files=http://127.0.0.1:${await freePort()}/base`,
    GATEWAY_SECRET: randomToken(),
    GATEWAY_TIMEOUT_SECONDS: "2",
    WEBHOOK_LOOPBACK: "on",
    // The server suite runs without keys. Its billing tests start an app of their own.
    ...(suite === "browser" && {
      STRIPE_API_URL: `http://127.0.0.1:${await freePort()}`,
      STRIPE_SECRET_KEY: "sk_test_stand_in",
      STRIPE_WEBHOOK_SECRET: "whsec_stand_in",
    }),
  });
  const { CITUS_URL } = process.env;
  const urls = await (CITUS_URL ? prepareCitusDatabase(CITUS_URL) : prepareEmbeddedDatabase());
  process.env.TEST_OWNER_URL = urls.ownerUrl;
  process.env.TEST_SUPERUSER_URL = urls.superuserUrl;

  fs.mkdirSync("test-results", { recursive: true });
  const log = fs.openSync(logOf(suite), "w");
  // Whatever a test has the app or its worker do for a tenant fails if it spans shards.
  if (CITUS_URL) overrideSettings({ DATABASE_URL: heldToOneShard(urls.appUrl) });
  const { stopped } = await startApp("start", "127.0.0.1", ["ignore", log, log]);
  overrideSettings({ DATABASE_URL: urls.appUrl });
  // Should it die, the tests fail and the log says why.
  stopped.catch(() => undefined);
}
