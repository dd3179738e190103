import { closePool } from "@/lib/db/pool";
import { startWorker } from "@/lib/jobs/worker";
import { log } from "@/lib/log";
import { overrideSettings, requiredSetting, settings } from "@/lib/settings";
import { loadSettings } from "../launch/command";
import { provideDatabase } from "../launch/database";
import { onExit } from "../launch/lifetime";

export default async function worker(): Promise<void> {
  loadSettings(process.env.NODE_ENV === "development" ? "development" : "production");
  if (!settings().DATABASE_URL) await provideDatabase();
  overrideSettings({ DATABASE_OWNER_URL: "" });
  requiredSetting("AUTH_SECRET");
  // The queue records a job's failure without waiting for the answer. If the database is away just
  // then, the worker must live on: the job's lock runs out, and it is run again.
  process.on("unhandledRejection", (error) => log().error({ error }, "a failure was not handled"));
  onExit(closePool);
  const runner = await startWorker();
  // Lets the jobs that are running finish.
  onExit(() => runner.stop());
  log().info("the worker is running");
  await runner.promise;
}
