-- graphile-worker finds a job's lane by a join that PostgreSQL plans as a scan of all lanes, of which
-- each tenant has its own. JIT is off because a forbidden scan makes a plan look costly enough for it.
ALTER FUNCTION bulkhead.enqueue_job SET enable_seqscan = off SET enable_hashjoin = off
  SET enable_mergejoin = off SET plan_cache_mode = force_generic_plan SET jit = off;
