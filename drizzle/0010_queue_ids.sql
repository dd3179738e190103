-- Each job that is queued uses up one of these 32-bit ids, though it adds no row. Once they ran out,
-- every audited write would fail. Few are ever in use, so they can start again.
ALTER TABLE graphile_worker._private_tasks ALTER id SET CYCLE;
--> statement-breakpoint
ALTER TABLE graphile_worker._private_job_queues ALTER id SET CYCLE;
