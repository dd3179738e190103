import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, onTestFinished, vi } from "vitest";
import { JOBS } from "@/lib/jobs/catalogue";
import { overrideSettings } from "@/lib/settings";
import { findPostgres, OLDEST_MAJOR } from "@/scripts/embedded/find-postgres";
import { declaredTables } from "@/scripts/migrate/declared-tables";
import { ok } from "../../support/api";
import { startServer } from "../../support/commands";
import { startReceiver } from "../../support/receiver";
import { startStripe, STRIPE_KEYS } from "../../support/stripe/server";
import type { ReleaseRecord } from "../records";
import { readAnswers } from "./answers";
import { shiftClock } from "./clock.mjs";
import { emptyInstallation, type Installation } from "./installation";
import { readTables } from "./rows";
import { RECORDING_BEGINS } from "./time";

const AUTH_SECRET = "the secret of a recorded installation, which guards nothing";

async function playScene({ settings, workOffQueue }: Installation) {
  const [receiver, stripe] = [await startReceiver(), await startStripe()];
  onTestFinished(async () => void (await Promise.all([receiver.close(), stripe.close()])));
  const billing = { ...STRIPE_KEYS, STRIPE_API_URL: stripe.url };
  const { PORT, stop } = await startServer("start", { ...settings, ...billing });

  // The fixtures find their app and database in the environment, at the time that they are imported.
  const { DATABASE_URL, DATABASE_OWNER_URL, DATA_DIR } = settings;
  overrideSettings({ DATABASE_URL, AUTH_SECRET, DATA_DIR, PORT });
  process.env.TEST_OWNER_URL = DATABASE_OWNER_URL;
  vi.resetModules();
  const { admin, staff, held } = await (
    await import("./scene")
  ).fillTables({
    stripe,
    receiverUrl: receiver.url,
    workOffQueue: () => workOffQueue(billing),
  });
  const queued = await (await import("./queue")).fillQueue(admin, staff);
  await stop();
  return { ...held, queued };
}

/** Without Stripe, as in the tests. The lock comes between, as it shuts the tenant out. */
async function lockAndReadAnswers({ settings }: Installation, held: any) {
  const server = await startServer("start", settings);
  const [admin, staff] = [held.admin.token, held.staffToken].map((token) =>
    server.client({ authorization: `Bearer ${token}` }),
  );
  const ofTenant = await readAnswers(admin, "/api/v2/{tenant}/", held.tenant);
  await ok(staff.put("/api/v2/sys/lock", { locked: true, message: "Back after the upgrade." }));
  const ofStaff = await readAnswers(staff, "/api/v2/sys/");
  await server.stop();
  return { ofStaff, ofTenant };
}

async function expectNothingLeftOut({ owner }: Installation) {
  const tables = await readTables(owner);
  const empty = (await declaredTables()).filter(({ name }) => !tables[name]?.length);
  expect(
    empty.map(({ name }) => name),
    "Fill these tables in data/scene.ts",
  ).toEqual([]);
  const queued = (await owner`select task_identifier from graphile_worker.jobs`.values()).flat();
  const missing = JOBS.map(({ name }) => name).filter((name) => !queued.includes(name));
  expect(missing, "Queue these jobs in data/queue.ts").toEqual([]);
}

export async function recordData(record: ReleaseRecord) {
  expect(findPostgres()[0].major, "A newer dump does not restore on the oldest. Set PG_BIN").toBe(
    OLDEST_MAJOR,
  );
  const installation = await emptyInstallation(RECORDING_BEGINS, AUTH_SECRET);
  const { settings, command, asOwner } = installation;
  shiftClock(Number(settings.CLOCK_OFFSET_MS));
  await command("db-migrate");

  const held = await playScene(installation);
  await command("tenant", "export", held.tenant, record.at("archive.zip"));
  await record.writeJson("answers.json", await lockAndReadAnswers(installation, held));
  await expectNothingLeftOut(installation);

  const dump = asOwner("pg_dump", "--enable-row-security", "--no-owner");
  const remarks = /^(--\n-- .*\n--\n+|-- Dumped .*\n|\\(un)?restrict .*\n)/gm;
  record.write("database.sql", dump.replace(remarks, "").replace(/\n{3,}/g, "\n\n"));
  const files = globSync("files/**", { cwd: settings.DATA_DIR }).sort();
  const textOf = (file: string) => fs.readFileSync(path.join(settings.DATA_DIR, file), "utf8");
  await record.writeJson(
    "files.json",
    Object.fromEntries(files.map((file) => [file, textOf(file)])),
  );
  await record.writeJson("held.json", { at: new Date(), authSecret: AUTH_SECRET, ...held });
}
