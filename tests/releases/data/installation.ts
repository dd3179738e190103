// What the recorder and the tests share: an installation whose clocks are set, and whose worker waits.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { vi } from "vitest";
import { findPostgres } from "@/scripts/embedded/find-postgres";
import { newDataDir, runCommand } from "../../support/commands";
import { connectPastRls, emptyDatabase } from "../../support/database";
import { setClocks } from "./time";

export async function emptyInstallation(moment: string, AUTH_SECRET: string) {
  const urls = await emptyDatabase();
  const owner = connectPastRls(urls);
  const settings = {
    ...(await setClocks(urls.superuserUrl, moment)),
    AUTH_SECRET,
    DATABASE_URL: urls.appUrl,
    DATABASE_OWNER_URL: urls.ownerUrl,
    DATA_DIR: newDataDir(),
    WEBHOOK_LOOPBACK: "on",
    WORKER: "off",
  };

  async function command(...args: string[]) {
    const { code, output } = await runCommand(args, settings);
    if (code !== 0) throw new Error(`${args.join(" ")} failed:\n${output}`);
    return output;
  }

  /** One of PostgreSQL's programs, as the owner. */
  const asOwner = (program: string, ...args: string[]) =>
    execFileSync(path.join(findPostgres()[0].folder, program), [...args, urls.ownerUrl], {
      env: { ...process.env, PGOPTIONS: "-c app.maintenance=on" },
      encoding: "utf8",
    });

  /** Runs a worker until no job is left, and fails if one stays. */
  async function workOffQueue(more = {}, timeout = 90_000) {
    const env = { ...process.env, ...settings, ...more };
    const worker = spawn(process.execPath, ["scripts/run.mjs", "worker"], { env, stdio: "ignore" });
    const ended = once(worker, "close");
    async function assertEmpty() {
      const left = await owner`select task_identifier, last_error from graphile_worker.jobs`;
      if (left.length > 0) throw new Error(`Jobs are left: ${JSON.stringify(left)}`);
    }
    try {
      await vi.waitFor(assertEmpty, { timeout, interval: 200 });
    } finally {
      worker.kill();
      await ended;
    }
  }

  const now = () => new Date(Date.now() + Number(settings.CLOCK_OFFSET_MS));
  return { settings, owner, command, asOwner, workOffQueue, now };
}

export type Installation = Awaited<ReturnType<typeof emptyInstallation>>;
