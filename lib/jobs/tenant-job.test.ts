import { expect, onTestFinished, test } from "vitest";
import { newStaff, newTenant } from "@/tests/support/accounts";
import { ok, statusOf } from "@/tests/support/api";
import { owner, unique } from "@/tests/support/database";
import { pruneExpiredJob } from "../features/deletion/prune-job";
import { pruneDeliveriesJob } from "../features/webhooks/delivery";
import { sweepUploadsJob } from "../storage/objects";
import { defineTenantJob, WAVE } from "./tenant-job";
import { startWorker } from "./worker";

test("it runs for each active tenant; one that fails or hangs stops no other, and staff retry it", async () => {
  const [hanging, failing, suspended, healthy] = [
    await newTenant(),
    await newTenant(),
    await newTenant(),
    await newTenant(),
  ];
  await owner`update tenants set status = 'SUSPENDED' where id = ${suspended.tenantId}`;
  const [name, done] = [unique("job_"), new Set<string>()];
  let [isBroken, release] = [true, () => {}];
  const released = new Promise<void>((resolve) => (release = resolve));
  const job = defineTenantJob({
    name,
    schedule: "0 0 31 2 *",
    async run(tenantId) {
      if (tenantId === hanging.tenantId) await released;
      if (tenantId === failing.tenantId && isBroken) throw new Error("out of order");
      done.add(tenantId);
    },
  });
  const worker = await startWorker([job]);
  onTestFinished(async () => {
    release();
    await worker.stop();
    await owner`select graphile_worker.complete_jobs(array(select id from graphile_worker.jobs where task_identifier = ${name}))`;
  });

  await worker.addJob(name, {});
  await expect.poll(() => done.has(healthy.tenantId)).toBe(true);
  expect([hanging, failing, suspended].filter(({ tenantId }) => done.has(tenantId))).toEqual([]);

  const { api } = await newStaff();
  const failed = async () => (await ok(api.get(`/api/v2/sys/jobs?q=${name}`))).data;
  await expect
    .poll(failed)
    .toMatchObject([{ name, tenantId: failing.tenantId, lastError: "out of order" }]);
  const [{ id }] = await failed();
  const giveUp = () =>
    owner`select from graphile_worker.permanently_fail_jobs(array[${id}::bigint], 'out of order')`;
  await expect.poll(giveUp).toHaveLength(1);
  isBroken = false;
  expect(await statusOf(api.post("/api/v2/sys/jobs/retry", { job: id }))).toBe(204);
  await expect.poll(failed).toEqual([]);
  expect(done).toContain(failing.tenantId);
  expect(await statusOf(api.post("/api/v2/sys/jobs/retry", { job: id }))).toBe(404);
});

test("more tenants than a wave holds are queued wave after wave, each once", async () => {
  const name = unique("job_");
  const job = defineTenantJob({ name, schedule: "0 0 31 2 *", run: async () => {} });
  await owner`
    insert into tenants (slug, name, kind, admin_email)
    select ${name} || n, 'Many', 'TEAM', 'many@example.com' from generate_series(0, ${WAVE}::int) n`;
  onTestFinished(async () => void (await owner`delete from tenants where slug ^@ ${name}`));

  const queued: string[] = [];
  for (let wave: unknown = undefined, isLast = false; !isLast;) {
    await job.run(job.payload.parse(wave), null);
    // The schedule's next time, while this round is under way.
    if (!wave) await job.run(null, null);
    const jobs = await owner`
      select payload from graphile_worker.complete_jobs(array(select id from graphile_worker.jobs where task_identifier = ${name}))`;
    const tenantIds = jobs.flatMap(({ payload }) => payload.tenantId ?? []);
    expect(tenantIds.length).toBeLessThanOrEqual(WAVE);
    expect(jobs.length - tenantIds.length).toBeLessThanOrEqual(1);
    queued.push(...tenantIds);
    wave = jobs.find(({ payload }) => !payload.tenantId)?.payload.data;
    isLast = !wave;
  }
  const active = await owner`select id from tenants where status = 'ACTIVE' order by id`;
  expect(queued.sort()).toEqual(active.map(({ id }) => id));
});

test("jobs that tidy up run for tenants of every status", async () => {
  const name = unique("job_");
  const made = await owner`
    insert into tenants (slug, name, kind, admin_email, status, deleted_at)
    select ${name} || lower(status), 'Shut', 'TEAM', 'shut@example.com', status, case when status = 'DELETED' then now() end
    from unnest(array['INACTIVE', 'SUSPENDED', 'DELETED']) status returning id`;
  onTestFinished(async () => void (await owner`delete from tenants where slug ^@ ${name}`));
  const tenantIds = made.map(({ id }) => id).sort();
  await owner`
    insert into stored_objects (tenant_id, folder, bytes, sweep_at)
    select id, 'personal/files', 1, now() from tenants where slug ^@ ${name}`;
  await owner`
    insert into webhooks (tenant_id, url, events, enabled, encrypted_secret, encrypted_old_secret, old_secret_until)
    select id, 'https://example.com', '{}', false, 'new', 'old', now() from tenants where slug ^@ ${name}`;
  await owner`
    with made as (
      insert into users (tenant_id, email, name) select id, 'late@example.com', 'Late' from tenants where slug ^@ ${name} returning tenant_id, id
    )
    insert into sessions (tenant_id, user_id, expires_at, user_agent) select tenant_id, id, now(), '' from made`;
  const left = () => owner`
    select from stored_objects where tenant_id in ${owner(tenantIds)}
    union all select from sessions where tenant_id in ${owner(tenantIds)}
    union all select from webhooks where tenant_id in ${owner(tenantIds)} and encrypted_old_secret is not null`;
  expect(await left()).toHaveLength(9);

  // As the wave that these, the newest tenants, are in.
  const [before] =
    await owner`select id from tenants where id < ${tenantIds[0]} order by id desc limit 1`;
  for (const job of [sweepUploadsJob, pruneDeliveriesJob, pruneExpiredJob])
    await job.run({ after: before?.id }, null);
  await expect.poll(left).toHaveLength(0);
});
