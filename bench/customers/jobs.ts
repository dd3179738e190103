// Whether a scheduled job costs more for each tenant as there are more of them.
import { defineTenantJob } from "@/lib/jobs/tenant-job";
import { startWorker } from "@/lib/jobs/worker";
import { inTurns } from "../race";
import { ratios, withSpread } from "../statistics";
import { onDatabase } from "./data-layer";
import { dataset, TENANTS } from "./dataset";

const TIMED_JOBS = 1000;

async function tenantsPerSecond(tenants: number): Promise<number> {
  const { urls, superuser } = await dataset(tenants);
  return onDatabase(urls.app, async () => {
    let [left, finish] = [TIMED_JOBS, (): void => undefined];
    const finished = new Promise<void>((resolve) => (finish = resolve));
    const job = defineTenantJob({
      name: "visit",
      // 31 February.
      schedule: "0 0 31 2 *",
      run: () => Promise.resolve(--left === 0 ? finish() : undefined),
    });
    const worker = await startWorker([job]);
    const start = performance.now();
    await Promise.all([worker.addJob(job.name, {}), finished]);
    const seconds = (performance.now() - start) / 1000;
    await worker.stop();
    await superuser`select from graphile_worker.complete_jobs(array(select id from graphile_worker.jobs))`;
    return TIMED_JOBS / seconds;
  });
}

export async function benchJobs(): Promise<void> {
  const sizes = { few: TENANTS / 10, many: TENANTS };
  const { few = [], many = [] } = await inTurns(sizes, tenantsPerSecond, {
    rounds: 3,
    isWarm: true,
  });
  console.table({
    "A job that does nothing": {
      "per second at 1,000 tenants": withSpread(few, 0),
      "at 10,000": withSpread(many, 0),
      ratio: withSpread(ratios(many, few), 2),
    },
  });
}
