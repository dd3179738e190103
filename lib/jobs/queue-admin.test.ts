import fs from "node:fs";
import { globSync } from "tinyglobby";
import { expect, onTestFinished, test } from "vitest";
import { connect, owner, unique } from "@/tests/support/database";
import { tidyQueueJob } from "./queue-admin";

test("empty lanes are dropped, but never one that a job is in, committed or not", async () => {
  const name = unique("lane_");
  const lanes = async () =>
    (
      await owner`select queue_name from graphile_worker._private_job_queues where queue_name ^@ ${name}`
    )
      .map(({ queue_name }) => queue_name)
      .sort();
  onTestFinished(async () => {
    await owner`select graphile_worker.complete_jobs(array(select id from graphile_worker.jobs where task_identifier = ${name}))`;
  });
  await owner`select graphile_worker.add_job(${name}, '{}', ${`${name}-1`})`;
  await owner`
    insert into graphile_worker._private_job_queues (queue_name)
    select ${name} || '-' || generate_series(2, 300)`;

  await connect(process.env.TEST_OWNER_URL!).begin(async (open) => {
    await open`select graphile_worker.add_job(${name}, '{}', ${`${name}-2`})`;
    await tidyQueueJob.run(null, null);
  });
  await expect
    .poll(() => tidyQueueJob.run(null, null).then(lanes))
    .toEqual([`${name}-1`, `${name}-2`]);
});

test("jobs can still be queued after 2^31 of them", async () => {
  const name = unique("job_");
  for (const table of ["_private_tasks", "_private_job_queues"]) {
    const ids = owner`pg_get_serial_sequence(${`graphile_worker.${table}`}, 'id')`;
    const [{ next }] = await owner`select nextval(${ids}) as next, setval(${ids}, 2147483646)`;
    onTestFinished(async () => void (await owner`select setval(${ids}, ${next})`));
  }
  for (let n = 0; n < 3; n++) await owner`select graphile_worker.add_job(${name}, '{}', ${name})`;
  const queued = await owner`
    select from graphile_worker.complete_jobs(array(select id from graphile_worker.jobs where queue_name = ${name}))`;
  expect(queued).toHaveLength(3);
});

test("a job that was given up is dropped after 30 days, and no other", async () => {
  const name = unique("job_");
  const jobs = () =>
    owner`select id from graphile_worker.jobs where task_identifier = ${name} order by id`;
  const add = async (days: number, attempts: number) => {
    const [{ id }] =
      await owner`select id from graphile_worker.add_job(${name}, max_attempts => 3)`;
    await owner`select from graphile_worker.reschedule_jobs(
      array[${id}::bigint], run_at => now() - make_interval(days => ${days}), attempts => ${attempts})`;
    return { id };
  };
  onTestFinished(async () => {
    await owner`select graphile_worker.complete_jobs(array(select id from graphile_worker.jobs where task_identifier = ${name}))`;
  });
  const [, ...kept] = [await add(31, 3), await add(29, 3), await add(31, 2)];
  await tidyQueueJob.run(null, null);
  expect(await jobs()).toEqual(kept);
});

test("graphile-worker's private tables are used in one file, pinned, and as that file expects", async () => {
  const read = (file: string) => fs.readFileSync(file, "utf8");
  const users = globSync(["{app,bench,lib,scripts}/**/*.{ts,tsx}", "!**/*.test.ts"]).filter(
    (file) => read(file).includes("._private_"),
  );
  expect(users).toEqual(["lib/jobs/private-tables.ts"]);
  expect(JSON.parse(read("package.json")).dependencies["graphile-worker"]).toMatch(
    /^\d+\.\d+\.\d+$/,
  );
  // If this has moved, read its new migrations beside that file before you change the number.
  expect(await owner`select max(id) from graphile_worker.migrations`).toEqual([{ max: 19 }]);
});
