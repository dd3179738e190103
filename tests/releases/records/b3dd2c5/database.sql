

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = on;

CREATE SCHEMA bulkhead;

CREATE SCHEMA drizzle;

CREATE SCHEMA graphile_worker;

CREATE TYPE graphile_worker.job_spec AS (
	identifier text,
	payload json,
	queue_name text,
	run_at timestamp with time zone,
	max_attempts smallint,
	job_key text,
	priority smallint,
	flags text[]
);

CREATE FUNCTION bulkhead.enqueue_job(name text, data json, lane text DEFAULT NULL::text, once boolean DEFAULT false, at timestamp with time zone DEFAULT NULL::timestamp with time zone) RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    AS $$
DECLARE
  tenant uuid := nullif(current_setting('app.current_tenant_id', true), '')::uuid;
  queue text := lane || ':' || tenant;
BEGIN
  PERFORM graphile_worker.add_job(
    name, json_build_object('tenantId', tenant, 'data', data),
    queue_name => queue, run_at => at, job_key => CASE WHEN once THEN name || ':' || tenant END
  );
END
$$;

CREATE FUNCTION bulkhead.fold(value text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN translate(lower(regexp_replace(NORMALIZE(value, NFKD), '[\u0300-\u036f]'::text, ''::text, 'g'::text)), 'ς'::text, 'σ'::text);

CREATE FUNCTION bulkhead.new_id() RETURNS uuid
    LANGUAGE plpgsql
    AS $$
DECLARE
  micros bigint := extract(epoch FROM clock_timestamp()) * 1000000;
  head bigint := (micros / 1000 << 16) | (7 << 12) | (micros % 1000 * 4096 / 1000);
BEGIN
  RETURN encode(int8send(head) || substr(uuid_send(gen_random_uuid()), 9), 'hex')::uuid;
END
$$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE graphile_worker._private_jobs (
    id bigint NOT NULL,
    job_queue_id integer,
    task_id integer NOT NULL,
    payload json DEFAULT '{}'::json NOT NULL,
    priority smallint DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    key text,
    locked_at timestamp with time zone,
    locked_by text,
    revision integer DEFAULT 0 NOT NULL,
    flags jsonb,
    is_available boolean GENERATED ALWAYS AS (((locked_at IS NULL) AND (attempts < max_attempts))) STORED NOT NULL,
    CONSTRAINT jobs_key_check CHECK (((length(key) > 0) AND (length(key) <= 512))),
    CONSTRAINT jobs_max_attempts_check CHECK ((max_attempts >= 1))
);

CREATE FUNCTION graphile_worker.add_job(identifier text, payload json DEFAULT NULL::json, queue_name text DEFAULT NULL::text, run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, max_attempts integer DEFAULT NULL::integer, job_key text DEFAULT NULL::text, priority integer DEFAULT NULL::integer, flags text[] DEFAULT NULL::text[], job_key_mode text DEFAULT 'replace'::text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  if (job_key is null or job_key_mode is null or job_key_mode in ('replace', 'preserve_run_at')) then
    select * into v_job
    from "graphile_worker".add_jobs(
      ARRAY[(
        identifier,
        payload,
        queue_name,
        run_at,
        max_attempts::smallint,
        job_key,
        priority::smallint,
        flags
      )::"graphile_worker".job_spec],
      (job_key_mode = 'preserve_run_at')
    )
    limit 1;
    return v_job;
  elsif job_key_mode = 'unsafe_dedupe' then
    -- Ensure all the tasks exist
    insert into "graphile_worker"._private_tasks as tasks (identifier)
    values (add_job.identifier)
    on conflict do nothing;
    -- Ensure all the queues exist
    if add_job.queue_name is not null then
      insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
      values (add_job.queue_name)
      on conflict do nothing;
    end if;
    -- Insert job, but if one already exists then do nothing, even if the
    -- existing job has already started (and thus represents an out-of-date
    -- world state). This is dangerous because it means that whatever state
    -- change triggered this add_job may not be acted upon (since it happened
    -- after the existing job started executing, but no further job is being
    -- scheduled), but it is useful in very rare circumstances for
    -- de-duplication. If in doubt, DO NOT USE THIS.
    insert into "graphile_worker"._private_jobs as jobs (
      job_queue_id,
      task_id,
      payload,
      run_at,
      max_attempts,
      key,
      priority,
      flags
    )
      select
        job_queues.id,
        tasks.id,
        coalesce(add_job.payload, '{}'::json),
        coalesce(add_job.run_at, now()),
        coalesce(add_job.max_attempts::smallint, 25::smallint),
        add_job.job_key,
        coalesce(add_job.priority::smallint, 0::smallint),
        (
          select jsonb_object_agg(flag, true)
          from unnest(add_job.flags) as item(flag)
        )
      from "graphile_worker"._private_tasks as tasks
      left join "graphile_worker"._private_job_queues as job_queues
      on job_queues.queue_name = add_job.queue_name
      where tasks.identifier = add_job.identifier
    on conflict (key)
      -- Bump the updated_at so that there's something to return
      do update set
        revision = jobs.revision + 1,
        updated_at = now()
      returning *
      into v_job;
    if v_job.revision = 0 then
      perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":1}');
    end if;
    return v_job;
  else
    raise exception 'Invalid job_key_mode value, expected ''replace'', ''preserve_run_at'' or ''unsafe_dedupe''.' using errcode = 'GWBKM';
  end if;
end;
$$;

CREATE FUNCTION graphile_worker.add_jobs(specs graphile_worker.job_spec[], job_key_preserve_run_at boolean DEFAULT false) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
begin
  -- Ensure all the tasks exist
  insert into "graphile_worker"._private_tasks as tasks (identifier)
  select distinct spec.identifier
  from unnest(specs) spec
  on conflict do nothing;
  -- Ensure all the queues exist
  insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
  select distinct spec.queue_name
  from unnest(specs) spec
  where spec.queue_name is not null
  on conflict do nothing;
  -- Ensure any locked jobs have their key cleared - in the case of locked
  -- existing job create a new job instead as it must have already started
  -- executing (i.e. it's world state is out of date, and the fact add_job
  -- has been called again implies there's new information that needs to be
  -- acted upon).
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  from unnest(specs) spec
  where spec.job_key is not null
  and jobs.key = spec.job_key
  and is_available is not true;

  -- WARNING: this count is not 100% accurate; 'on conflict' clause will cause it to be an overestimate
  perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":' || array_length(specs, 1)::text || '}');

  -- TODO: is there a risk that a conflict could occur depending on the
  -- isolation level?
  return query insert into "graphile_worker"._private_jobs as jobs (
    job_queue_id,
    task_id,
    payload,
    run_at,
    max_attempts,
    key,
    priority,
    flags
  )
    select
      job_queues.id,
      tasks.id,
      coalesce(spec.payload, '{}'::json),
      coalesce(spec.run_at, now()),
      coalesce(spec.max_attempts, 25),
      spec.job_key,
      coalesce(spec.priority, 0),
      (
        select jsonb_object_agg(flag, true)
        from unnest(spec.flags) as item(flag)
      )
    from unnest(specs) spec
    inner join "graphile_worker"._private_tasks as tasks
    on tasks.identifier = spec.identifier
    left join "graphile_worker"._private_job_queues as job_queues
    on job_queues.queue_name = spec.queue_name
  on conflict (key) do update set
    job_queue_id = excluded.job_queue_id,
    task_id = excluded.task_id,
    payload =
      case
      when json_typeof(jobs.payload) = 'array' and json_typeof(excluded.payload) = 'array' then
        (jobs.payload::jsonb || excluded.payload::jsonb)::json
      else
        excluded.payload
      end,
    max_attempts = excluded.max_attempts,
    run_at = (case
      when job_key_preserve_run_at is true and jobs.attempts = 0 then jobs.run_at
      else excluded.run_at
    end),
    priority = excluded.priority,
    revision = jobs.revision + 1,
    flags = excluded.flags,
    -- always reset error/retry state
    attempts = 0,
    last_error = null,
    updated_at = now()
  where jobs.locked_at is null
  returning *;
end;
$$;

CREATE FUNCTION graphile_worker.complete_jobs(job_ids bigint[]) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  delete from "graphile_worker"._private_jobs as jobs
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < now() - interval '4 hours'
    )
    returning *;
$$;

CREATE FUNCTION graphile_worker.force_unlock_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
update "graphile_worker"._private_jobs as jobs
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
update "graphile_worker"._private_job_queues as job_queues
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
$$;

CREATE FUNCTION graphile_worker.permanently_fail_jobs(job_ids bigint[], error_message text DEFAULT NULL::text) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      last_error = coalesce(error_message, 'Manually marked as failed'),
      attempts = max_attempts,
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;

CREATE FUNCTION graphile_worker.remove_job(job_key text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql STRICT
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  -- Delete job if not locked
  delete from "graphile_worker"._private_jobs as jobs
    where key = job_key
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
  returning * into v_job;
  if not (v_job is null) then
    perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":-1}');
    return v_job;
  end if;
  -- Otherwise prevent job from retrying, and clear the key
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  where key = job_key
  returning * into v_job;
  return v_job;
end;
$$;

CREATE FUNCTION graphile_worker.reschedule_jobs(job_ids bigint[], run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, priority integer DEFAULT NULL::integer, attempts integer DEFAULT NULL::integer, max_attempts integer DEFAULT NULL::integer) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      run_at = coalesce(reschedule_jobs.run_at, jobs.run_at),
      priority = coalesce(reschedule_jobs.priority::smallint, jobs.priority),
      attempts = coalesce(reschedule_jobs.attempts::smallint, jobs.attempts),
      max_attempts = coalesce(reschedule_jobs.max_attempts::smallint, jobs.max_attempts),
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;

CREATE TABLE drizzle.__drizzle_migrations (
    id integer NOT NULL,
    hash text NOT NULL,
    created_at bigint
);

CREATE SEQUENCE drizzle.__drizzle_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE drizzle.__drizzle_migrations_id_seq OWNED BY drizzle.__drizzle_migrations.id;

CREATE TABLE graphile_worker._private_job_queues (
    id integer NOT NULL,
    queue_name text NOT NULL,
    locked_at timestamp with time zone,
    locked_by text,
    is_available boolean GENERATED ALWAYS AS ((locked_at IS NULL)) STORED NOT NULL,
    CONSTRAINT job_queues_queue_name_check CHECK ((length(queue_name) <= 128))
);

CREATE TABLE graphile_worker._private_known_crontabs (
    identifier text NOT NULL,
    known_since timestamp with time zone NOT NULL,
    last_execution timestamp with time zone
);

CREATE TABLE graphile_worker._private_tasks (
    id integer NOT NULL,
    identifier text NOT NULL,
    CONSTRAINT tasks_identifier_check CHECK ((length(identifier) <= 128))
);

ALTER TABLE graphile_worker._private_job_queues ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.job_queues_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
    CYCLE
);

CREATE VIEW graphile_worker.jobs AS
 SELECT jobs.id,
    job_queues.queue_name,
    tasks.identifier AS task_identifier,
    jobs.priority,
    jobs.run_at,
    jobs.attempts,
    jobs.max_attempts,
    jobs.last_error,
    jobs.created_at,
    jobs.updated_at,
    jobs.key,
    jobs.locked_at,
    jobs.locked_by,
    jobs.revision,
    jobs.flags
   FROM ((graphile_worker._private_jobs jobs
     JOIN graphile_worker._private_tasks tasks ON ((tasks.id = jobs.task_id)))
     LEFT JOIN graphile_worker._private_job_queues job_queues ON ((job_queues.id = jobs.job_queue_id)));

ALTER TABLE graphile_worker._private_jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.jobs_id_seq1
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE graphile_worker.migrations (
    id integer NOT NULL,
    ts timestamp with time zone DEFAULT now() NOT NULL,
    breaking boolean DEFAULT false NOT NULL
);

ALTER TABLE graphile_worker._private_tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
    CYCLE
);

CREATE TABLE public.audit_events (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    actor_kind text NOT NULL,
    actor_id uuid,
    actor_email text,
    target_user_id uuid,
    action text NOT NULL,
    resource text NOT NULL,
    resource_id uuid,
    payload jsonb DEFAULT '{}'::jsonb NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(((((COALESCE(actor_email, ''::text) || ' '::text) || COALESCE(action, ''::text)) || ' '::text) || COALESCE(resource, ''::text)))) STORED NOT NULL
);

ALTER TABLE ONLY public.audit_events FORCE ROW LEVEL SECURITY;

CREATE TABLE public.authenticators (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    user_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    encrypted_secret text NOT NULL,
    confirmed_at timestamp with time zone,
    last_step bigint DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY public.authenticators FORCE ROW LEVEL SECURITY;

CREATE TABLE public.billing_accounts (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    customer_id text NOT NULL,
    subscription jsonb,
    grants jsonb DEFAULT '[]'::jsonb NOT NULL
);

ALTER TABLE ONLY public.billing_accounts FORCE ROW LEVEL SECURITY;

CREATE TABLE public.customers (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    name text NOT NULL,
    email text,
    notes text,
    search text GENERATED ALWAYS AS (bulkhead.fold(((COALESCE(name, ''::text) || ' '::text) || COALESCE(email, ''::text)))) STORED NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE ONLY public.customers FORCE ROW LEVEL SECURITY;

CREATE TABLE public.files (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    owner_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    workspace_id uuid,
    name text NOT NULL,
    content_type text NOT NULL,
    size bigint NOT NULL,
    status text NOT NULL,
    object_id uuid NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(COALESCE(name, ''::text))) STORED NOT NULL
);

ALTER TABLE ONLY public.files FORCE ROW LEVEL SECURITY;

CREATE TABLE public.invitations (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    email text NOT NULL,
    kind text NOT NULL,
    role_id uuid NOT NULL,
    role_tenant_key uuid NOT NULL,
    token_hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(COALESCE(email, ''::text))) STORED NOT NULL,
    invited_by uuid,
    CONSTRAINT invitations_role_is_global_or_own CHECK (((role_tenant_key = '00000000-0000-0000-0000-000000000000'::uuid) OR (role_tenant_key = tenant_id)))
);

ALTER TABLE ONLY public.invitations FORCE ROW LEVEL SECURITY;

CREATE TABLE public.license_reminders (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    license_id uuid NOT NULL,
    days_before integer NOT NULL
);

ALTER TABLE ONLY public.license_reminders FORCE ROW LEVEL SECURITY;

CREATE TABLE public.licenses (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    type text NOT NULL,
    plan text NOT NULL,
    status text DEFAULT 'ACTIVE'::text NOT NULL,
    starts_on date NOT NULL,
    ends_on date,
    max_users integer NOT NULL,
    services text[] NOT NULL,
    created_by uuid,
    search text GENERATED ALWAYS AS (bulkhead.fold(((((COALESCE(plan, ''::text) || ' '::text) || COALESCE(type, ''::text)) || ' '::text) || COALESCE(status, ''::text)))) STORED NOT NULL,
    CONSTRAINT licenses_dates_in_order CHECK ((ends_on >= starts_on)),
    CONSTRAINT licenses_has_a_seat CHECK ((max_users >= 1)),
    CONSTRAINT licenses_only_lifetime_is_endless CHECK (((plan = 'LIFETIME'::text) = (ends_on IS NULL))),
    CONSTRAINT licenses_status_known CHECK ((status = ANY (ARRAY['ACTIVE'::text, 'EXPIRED'::text, 'CANCELLED'::text]))),
    CONSTRAINT licenses_trial_plan CHECK (((type = 'TRIAL'::text) = (plan = 'TRIAL'::text)))
);

ALTER TABLE ONLY public.licenses FORCE ROW LEVEL SECURITY;

CREATE TABLE public.mailed_tokens (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    user_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    purpose text NOT NULL,
    hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    details jsonb DEFAULT '{}'::jsonb NOT NULL,
    token_version integer DEFAULT 1 NOT NULL
);

ALTER TABLE ONLY public.mailed_tokens FORCE ROW LEVEL SECURITY;

CREATE TABLE public.oauth_links (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    user_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    provider text NOT NULL,
    subject text NOT NULL,
    email text NOT NULL
);

ALTER TABLE ONLY public.oauth_links FORCE ROW LEVEL SECURITY;

CREATE TABLE public.passkeys (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    user_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    name text NOT NULL,
    credential_id text NOT NULL,
    public_key text NOT NULL,
    counter bigint NOT NULL,
    last_used_at timestamp with time zone,
    search text GENERATED ALWAYS AS (bulkhead.fold(COALESCE(name, ''::text))) STORED NOT NULL
);

ALTER TABLE ONLY public.passkeys FORCE ROW LEVEL SECURITY;

CREATE TABLE public.passwords (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    user_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    hash text NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE ONLY public.passwords FORCE ROW LEVEL SECURITY;

CREATE TABLE public.permissions (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    name text NOT NULL,
    description text DEFAULT ''::text NOT NULL,
    for_staff boolean DEFAULT false NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(((COALESCE(name, ''::text) || ' '::text) || COALESCE(description, ''::text)))) STORED NOT NULL,
    CONSTRAINT permissions_for_staff_are_global CHECK (((tenant_id IS NULL) OR (NOT for_staff)))
);

ALTER TABLE ONLY public.permissions FORCE ROW LEVEL SECURITY;

CREATE TABLE public.projects (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    workspace_id uuid DEFAULT 
CASE
    WHEN (cardinality((NULLIF(current_setting('app.current_workspace_ids'::text, true), ''::text))::uuid[]) = 1) THEN ((NULLIF(current_setting('app.current_workspace_ids'::text, true), ''::text))::uuid[])[1]
    ELSE NULL::uuid
END NOT NULL,
    name text NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(COALESCE(name, ''::text))) STORED NOT NULL
);

ALTER TABLE ONLY public.projects FORCE ROW LEVEL SECURITY;

CREATE TABLE public.rate_limits (
    key text NOT NULL,
    points integer DEFAULT 0 NOT NULL,
    expire bigint
);

ALTER TABLE ONLY public.rate_limits FORCE ROW LEVEL SECURITY;

CREATE TABLE public.recovery_codes (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    user_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    hash text NOT NULL
);

ALTER TABLE ONLY public.recovery_codes FORCE ROW LEVEL SECURITY;

CREATE TABLE public.roles (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    name text NOT NULL,
    description text DEFAULT ''::text NOT NULL,
    permissions text[] DEFAULT '{}'::text[] NOT NULL,
    for_staff boolean DEFAULT false NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(((COALESCE(name, ''::text) || ' '::text) || COALESCE(description, ''::text)))) STORED NOT NULL,
    CONSTRAINT roles_for_staff_are_global CHECK (((tenant_id IS NULL) OR (NOT for_staff)))
);

ALTER TABLE ONLY public.roles FORCE ROW LEVEL SECURITY;

CREATE TABLE public.sessions (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    user_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    user_agent text,
    address text,
    expires_at timestamp with time zone NOT NULL,
    impersonator jsonb,
    method text DEFAULT 'password'::text NOT NULL,
    last_used_at timestamp with time zone DEFAULT now() NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(((COALESCE(user_agent, ''::text) || ' '::text) || COALESCE(address, ''::text)))) STORED NOT NULL
);

ALTER TABLE ONLY public.sessions FORCE ROW LEVEL SECURITY;

CREATE TABLE public.staff_audit_events (
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    actor_kind text NOT NULL,
    actor_id uuid,
    actor_email text,
    target_user_id uuid,
    action text NOT NULL,
    resource text NOT NULL,
    resource_id uuid,
    payload jsonb DEFAULT '{}'::jsonb NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(((((COALESCE(actor_email, ''::text) || ' '::text) || COALESCE(action, ''::text)) || ' '::text) || COALESCE(resource, ''::text)))) STORED NOT NULL
);

ALTER TABLE ONLY public.staff_audit_events FORCE ROW LEVEL SECURITY;

CREATE TABLE public.staff_policy (
    singleton boolean DEFAULT true NOT NULL,
    require_two_factor boolean NOT NULL,
    CONSTRAINT staff_policy_one_row CHECK (singleton)
);

ALTER TABLE ONLY public.staff_policy FORCE ROW LEVEL SECURITY;

CREATE TABLE public.stored_objects (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    folder text NOT NULL,
    bytes bigint NOT NULL,
    counts_until timestamp with time zone,
    sweep_at timestamp with time zone
);

ALTER TABLE ONLY public.stored_objects FORCE ROW LEVEL SECURITY;

CREATE TABLE public.system_lock (
    singleton boolean DEFAULT true NOT NULL,
    message text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT system_lock_one_row CHECK (singleton)
);

ALTER TABLE ONLY public.system_lock FORCE ROW LEVEL SECURITY;

CREATE TABLE public.tasks (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    workspace_id uuid DEFAULT 
CASE
    WHEN (cardinality((NULLIF(current_setting('app.current_workspace_ids'::text, true), ''::text))::uuid[]) = 1) THEN ((NULLIF(current_setting('app.current_workspace_ids'::text, true), ''::text))::uuid[])[1]
    ELSE NULL::uuid
END NOT NULL,
    project_id uuid DEFAULT (NULLIF(current_setting('app.current_project_id'::text, true), ''::text))::uuid NOT NULL,
    title text NOT NULL,
    notes text,
    status text DEFAULT 'TODO'::text NOT NULL,
    due_on date,
    search text GENERATED ALWAYS AS (bulkhead.fold(((COALESCE(title, ''::text) || ' '::text) || COALESCE(notes, ''::text)))) STORED NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE ONLY public.tasks FORCE ROW LEVEL SECURITY;

CREATE TABLE public.tenants (
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    slug text NOT NULL,
    name text NOT NULL,
    status text DEFAULT 'ACTIVE'::text NOT NULL,
    kind text NOT NULL,
    email_domain text,
    admin_email text NOT NULL,
    technical_contacts jsonb DEFAULT '[]'::jsonb NOT NULL,
    quotas jsonb DEFAULT '{}'::jsonb NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    created_by uuid,
    search text GENERATED ALWAYS AS (bulkhead.fold(((((((COALESCE(name, ''::text) || ' '::text) || COALESCE(slug, ''::text)) || ' '::text) || COALESCE(admin_email, ''::text)) || ' '::text) || COALESCE(email_domain, ''::text)))) STORED NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    allow_domain_join boolean DEFAULT false NOT NULL,
    require_two_factor boolean DEFAULT false NOT NULL,
    retention_days integer DEFAULT 30 NOT NULL,
    deleted_at timestamp with time zone,
    status_before_deletion text,
    erasure_began_at timestamp with time zone,
    CONSTRAINT tenants_deletion_has_a_time CHECK (((status = 'DELETED'::text) = (deleted_at IS NOT NULL))),
    CONSTRAINT tenants_retention_in_range CHECK (((retention_days >= 0) AND (retention_days <= 3650))),
    CONSTRAINT tenants_slug_form CHECK ((slug ~ '^[a-z0-9_-]{1,64}$'::text)),
    CONSTRAINT tenants_status_known CHECK ((status = ANY (ARRAY['ACTIVE'::text, 'INACTIVE'::text, 'SUSPENDED'::text, 'DELETED'::text])))
);

ALTER TABLE ONLY public.tenants FORCE ROW LEVEL SECURITY;

CREATE TABLE public.tokens (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    user_id uuid DEFAULT (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid NOT NULL,
    name text NOT NULL,
    hash text NOT NULL,
    ending text NOT NULL,
    scopes text[] NOT NULL,
    token_version integer NOT NULL,
    parent_id uuid,
    expires_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone,
    search text GENERATED ALWAYS AS (bulkhead.fold(COALESCE(name, ''::text))) STORED NOT NULL
);

ALTER TABLE ONLY public.tokens FORCE ROW LEVEL SECURITY;

CREATE TABLE public.upgrade_requests (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    plan text NOT NULL,
    services text[] NOT NULL,
    max_users integer NOT NULL,
    message text,
    asked_by_email text NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(((COALESCE(asked_by_email, ''::text) || ' '::text) || COALESCE(message, ''::text)))) STORED NOT NULL
);

ALTER TABLE ONLY public.upgrade_requests FORCE ROW LEVEL SECURITY;

CREATE TABLE public.users (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid,
    tenant_key uuid GENERATED ALWAYS AS (COALESCE(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    email text NOT NULL,
    name text NOT NULL,
    status text DEFAULT 'ACTIVE'::text NOT NULL,
    role_id uuid,
    role_tenant_key uuid DEFAULT '00000000-0000-0000-0000-000000000000'::uuid NOT NULL,
    is_staff boolean GENERATED ALWAYS AS ((tenant_id IS NULL)) STORED NOT NULL,
    token_version integer DEFAULT 1 NOT NULL,
    email_verified_at timestamp with time zone,
    locked_at timestamp with time zone,
    deleted_at timestamp with time zone,
    search text GENERATED ALWAYS AS (bulkhead.fold(((COALESCE(name, ''::text) || ' '::text) || COALESCE(email, ''::text)))) STORED NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    role_id_before_deletion uuid,
    CONSTRAINT users_email_form CHECK ((email = lower(btrim(email)))),
    CONSTRAINT users_role_is_global_or_own CHECK (((role_tenant_key = '00000000-0000-0000-0000-000000000000'::uuid) OR (role_tenant_key = tenant_key))),
    CONSTRAINT users_status_known CHECK ((status = ANY (ARRAY['ACTIVE'::text, 'INACTIVE'::text])))
);

ALTER TABLE ONLY public.users FORCE ROW LEVEL SECURITY;

CREATE TABLE public.webhook_deliveries (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    webhook_id uuid NOT NULL,
    event_id text NOT NULL,
    event_type text NOT NULL,
    body text NOT NULL,
    status text DEFAULT 'PENDING'::text NOT NULL,
    attempts jsonb DEFAULT '[]'::jsonb NOT NULL,
    next_attempt_at timestamp with time zone,
    search text GENERATED ALWAYS AS (bulkhead.fold(((COALESCE(event_type, ''::text) || ' '::text) || COALESCE(event_id, ''::text)))) STORED NOT NULL
);

ALTER TABLE ONLY public.webhook_deliveries FORCE ROW LEVEL SECURITY;

CREATE TABLE public.webhooks (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    url text NOT NULL,
    events text[] NOT NULL,
    enabled boolean DEFAULT true NOT NULL,
    encrypted_secret text NOT NULL,
    encrypted_old_secret text,
    old_secret_until timestamp with time zone,
    search text GENERATED ALWAYS AS (bulkhead.fold(COALESCE(url, ''::text))) STORED NOT NULL,
    is_silent boolean DEFAULT false NOT NULL
);

ALTER TABLE ONLY public.webhooks FORCE ROW LEVEL SECURITY;

CREATE TABLE public.workspace_members (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    workspace_id uuid NOT NULL,
    user_id uuid NOT NULL,
    role text NOT NULL,
    CONSTRAINT workspace_members_role_known CHECK ((role = ANY (ARRAY['viewer'::text, 'member'::text, 'admin'::text, 'owner'::text])))
);

ALTER TABLE ONLY public.workspace_members FORCE ROW LEVEL SECURITY;

CREATE TABLE public.workspaces (
    tenant_id uuid DEFAULT (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid NOT NULL,
    id uuid DEFAULT bulkhead.new_id() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    name text NOT NULL,
    search text GENERATED ALWAYS AS (bulkhead.fold(COALESCE(name, ''::text))) STORED NOT NULL
);

ALTER TABLE ONLY public.workspaces FORCE ROW LEVEL SECURITY;

ALTER TABLE ONLY drizzle.__drizzle_migrations ALTER COLUMN id SET DEFAULT nextval('drizzle.__drizzle_migrations_id_seq'::regclass);

COPY drizzle.__drizzle_migrations (id, hash, created_at) FROM stdin;
1	a61f2443664e882929f94fa167b5c65fa6f0a113257f0963610b8f3646754fb6	1797978959386
2	be9a41fbf3e5336019e82ae4e0ecdf71511bed6fa0b41863ea7df10947b976cb	1797978961351
3	355527dc11bc3dd393fbbff3b361784adfc53d40c69e5f7841780aab9eaaba11	1797980388166
4	f7c7d008065df56a5062c88ab40cbf599626eaa348e36e2a91249b3eb3314ae8	1797982268467
5	ded8ffff5ec25760aa0d636e00d64efa0995a0ed93fbdfb57b50fb036cf15295	1797983715651
6	c7ca9800960f7bc83644839517810b0cb99ce0ba8df464b2a1f5f2a288c33653	1797983718926
7	0eca548d0a0a2fd872ad2a39d8e42995ed7cea078d0622a91771decd5ffbc66f	1797989231165
8	319ada870af686eaf3f1a63078837e9cf0882e657641ecb15139ecc3ad93b22b	1797989309417
9	4aef6f620765448c02d4f315471c1991c3d36fef25e724d5ba7e9937c9afb2c4	1797991731054
10	ffeb510752634f7a4f9afd7dd49ca41b2a3b18e9a62beab272d0fc86bbee83cf	1797999085221
11	4bc57c32d7ab7dc1db6c4e32c9d78991719baa03739025a8c02cca0d97385433	1798003701444
\.

COPY graphile_worker._private_job_queues (id, queue_name, locked_at, locked_by) FROM stdin;
20	events:016fa8ab-0e12-71ba-90b9-9e697a445e3b	\N	\N
24	events:016fa8ab-1481-7804-9ad6-0ed6d48bb243	\N	\N
25	events:016fa8ab-159d-759d-8fcf-3f0a2dc95552	\N	\N
27	erasure:016fa8ab-159d-759d-8fcf-3f0a2dc95552	\N	\N
1	events:016fa8ab-0009-7a24-8227-e48ee1da2725	\N	\N
28	webhooks:016fa8ab-0009-7a24-8227-e48ee1da2725	\N	\N
36	storage:016fa8ab-0009-7a24-8227-e48ee1da2725	\N	\N
38	events:016fa8ab-29ce-7bfb-87e8-1b70feb58b62	\N	\N
39	erasure:016fa8ab-29ce-7bfb-87e8-1b70feb58b62	\N	\N
43	billing:016fa8ab-0009-7a24-8227-e48ee1da2725	\N	\N
\.

COPY graphile_worker._private_jobs (id, job_queue_id, task_id, payload, priority, run_at, attempts, max_attempts, last_error, created_at, updated_at, key, locked_at, locked_by, revision, flags) FROM stdin;
66	\N	47	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : null}	0	2020-01-15 10:06:27.555375+00	0	25	\N	2020-01-15 10:06:27.555375+00	2020-01-15 10:06:27.555375+00	\N	\N	\N	0	\N
67	43	48	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : null}	0	2020-01-15 10:06:27.558445+00	0	25	\N	2020-01-15 10:06:27.558445+00	2020-01-15 10:06:27.558445+00	sync_billing:016fa8ab-0009-7a24-8227-e48ee1da2725	\N	\N	0	\N
73	\N	57	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : "016fa8ab-29ce-7bfb-87e8-1b70feb58b62"}	0	2020-01-15 10:06:27.576948+00	0	25	\N	2020-01-15 10:06:27.576948+00	2020-01-15 10:06:27.576948+00	\N	\N	\N	0	\N
46	\N	1	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : "9cJRdoRYMfiNgONROMQozNh5we7GgWJAqLzH7o0uKeGOh9xOKLkWaAsrq2oRfKbKHx-tcQwwaN2IGz0BzlxuYGZLAEBEx8CZaYVgEGYqO5Go4_33ZBAc7ThHIGleLNZNc8RKU0rUap_tXnA-nhkz9DVQok-2-SmlWLuagWS_v8dTJ5pSh7PDl2Ldj8Xn7lpSWkwYIgu5yTlRPq7x4hClCq6ctQW3kbdg4iOpjp-YS8qzPEQHxCPwFr5L_2pk8nkzahA334_MuJCTEXXfC-Am2xScrkWCC9gc_AJ7JOna2Ba2CgmP6OD6LDDA__PK3bfIXEZMrSMoOTKTPA1F5gQA-gdU0QZdS6uro7xV2IaJMpI9e_fAazM4Djy143b5IhMjhBKiDDe-SD-mAbkdbbzHmVuvzVWVEmLTbujvwBm4frmfue7ZwEiIQ_EMo__jR-ndzkiMNlGogN0TTcimInEF-U8jmg"}	0	2020-01-15 10:06:26.882663+00	0	25	\N	2020-01-15 10:06:26.882663+00	2020-01-15 10:06:26.882663+00	\N	\N	\N	0	\N
47	1	2	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : "J83KboBNxpc_bS6M83mD3F8LB4bGrzNeRIBtgqWMOMO9b51IjxjdPQuOfSCOVbfo74c2nC6_IqIn4LIMp6jSAZRH4mIa3BApcSzZQKyHN5glPPBauKFwKyJ2d06lqkPc5opsHuZ30FtWXQlCoI-DdzgOknYsgKMeA6MFOiISL07UFlG9tOvFUY66ySxMTNaN6APODzLDSYMGp9_6NCiKnri86y-xcI9pJ7PrC_IvkyXPPDZZLXkrQCzep7KEpqWvdDJjx10CbdDNsLbeJFDWaaBx-nY8vG8c7DWCfi-zHoB1WQE6tHM1FF988pNf9lu8_GY7W1t4YQJXepJ7P3v0c_C8B_M_PgF1QUe57wDEaYHWFBkWwX5mLB0e-TMwvzRWwpdh39kpqudMgMuaY2NgKtwjmoExJWa-LV3T8CbSxbkRKxGD9t8eTSnwuNGol5sNY67u374n11aZ9iSkS3zPKDA0-UPozTv6HJFsSqpF0iTcdpF3nCbC1OvyIsaI_JPtkqdtoBwxZ63nunHeEWauC3PnhZ9rUGxFA78s6XynplJ8q669hkKuSjNaVNzqlGCmZQm8qccNofL7DfksovxTs4kU6lFY9_9tDKITiCw-D8Jh7bUXfANcF5fShj4"}	0	2020-01-15 10:06:26.882663+00	0	25	\N	2020-01-15 10:06:26.882663+00	2020-01-15 10:06:26.882663+00	\N	\N	\N	0	\N
48	\N	28	{"tenantId" : null, "data" : "JK3TdOxPT1cBkWVDkX2jDH7QRzkAmoomDiAomxb8_1dIoSeMx2hIpiXtcnP2nfXTi7p63CVEOSKn0KGj8ZL5zffh2uMLiZQSO190pLCyWio"}	0	2020-01-15 10:06:26.960802+00	0	25	\N	2020-01-15 10:06:26.960802+00	2020-01-15 10:06:26.960802+00	\N	\N	\N	0	\N
49	\N	44	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : {"id":"016fa8ab-28bc-7635-9041-0a67dc160121"}}	0	2020-01-15 10:06:27.001393+00	0	25	\N	2020-01-15 10:06:27.001393+00	2020-01-15 10:06:27.001393+00	\N	\N	\N	0	\N
50	1	2	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : "2S0Y0afdkBpKggO99F1Tuax9wAnGCqltSL46UY18UwxdvwXL-odZnAuQzliiO11zrGNIk4pOg9QDBwf1qAjljYF2nNI9HWEvYFFx_t46BkvGwefTCBs2-LTsbROp11M9ff7EiudpwBr27sUU_YJPR1FpDFIbNLZmnt1Z2HV5qo3PsjVvw_h3DHfvHcr1fz8kqVeBhypFALrTiK8NdT-HcYu4OYiRNq_NWjYyZddXXVjMJO5sK8LsBZqimbP5CYMdpBx86i0gpW1ek4Mc8jRoZUDnMBMsCRFaCBrpCXlKe1GkTVzvj640G5mGRECB1e7GubYOZWGrPjm43XXq6OfM58yuJvEIQu_Dc2td8-0HoWPIgZy75u4_i-qu8S2OVhK3T4bz7NdS4qHkDQV_Nfx-HRv127m1I2xbmmM-Ju8U8qphTXPs10kpXZC6gPIRuv_1eQrE5CPhqne1i0-xrYDh3UloChNiO83EtB3XLc5G1t9mX-QrcvNVZDwfZvKtV0QulrJPKy4v85Zuj1zR5mtFvLIINvBuhcZwTXoGx_K9e_fD6tCI3mLrqD_FLtynowImmNqnuUWUiWes7bDnm67Ob-bdW6RDMMAyjE8YQjvvalqLEmPB20kBJbStpa2d"}	0	2020-01-15 10:06:27.001393+00	0	25	\N	2020-01-15 10:06:27.001393+00	2020-01-15 10:06:27.001393+00	\N	\N	\N	0	\N
51	1	2	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : "_Nsr-P1X498wiiJb0Z1KDTkvwY4oNcn10bOtrrpGWOi4H5vUwPmkTzd_zYGTZNiUhWsiUiRLC0EfNQ4bzMSxgVUFB7rRuNcGKWQJS9JEXtqIbQO-9oJgwlt1AQpz1ZKrlLaVhNwFxLQupNdINUnWcoWxr-J-pDCp7UIyl6m2Fymbx10MFBLNTDJYahndgJY91so1KP-WWhkCjr1SmP8TH43E705eAJKlDuF6Pl5XQPQfTyYOxhF2nV_k7YCtAQ8Z0wvwKCRl9ODCrFZMJ5AUqyAqUCFfk9VBEfOlaQuwFXgQffSuTc148RfHL2-tpVENtUKC0ZeohJI-PX1dSge0Q44z8Ap0wTH17cwDcoRnL9zfPTHFNGq56F9AWbMdaKw21vdrtt8REoPg31bLx-KiMHAr46HcDeQHIcIAxqkqrEbEnctQFvXGZrmHVtkirZUhhO5xj4NqruDCh3m-XEKkI__77pU3mSk2OF3H93zJWRJlY4dM8xvSa24eUg7_4SC_XRuYdpUVjTZxq3QTfsL1sy5k7hTeeLVOQ5LHHbhvU3vD32-JwdXETVah7NxCYdoisk9iYmyij7w"}	0	2020-01-15 10:06:27.027602+00	0	25	\N	2020-01-15 10:06:27.027602+00	2020-01-15 10:06:27.027602+00	\N	\N	\N	0	\N
52	28	58	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : {"id":"016fa8ab-2906-7958-a22e-63de552e9859","attemptsBefore":0}}	0	2020-01-15 10:06:27.075666+00	0	25	\N	2020-01-15 10:06:27.075666+00	2020-01-15 10:06:27.075666+00	\N	\N	\N	0	\N
53	1	2	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : "jO1illRZAEkzIqNucjWjn5qW0M6jSe_0rtxOElYkS7XfTIozLJAQIARyf9hH5HpQRWvhgczcoqLwIE2v4b9zKGZgfkl4KWdhjDdKuPzb9M5PvNXbhXO9G2R-PSmvXTD6RM6rVs-LyrqdRlAGm3A-Zz3wUh0rEax8nhL8U4LP-6WumiGtKSjiN7Qbp2djFfInTCH90UlQEMovk-gonVQ9lj2iG3JXbTs4U3-YqqL2-8GLyjjuX5SP-iTXFszWJ9uxPjtOCk9i4GbBrFKNloGNpsm2qFLHaN9iDoiP5ZHugSZ9lZoVFZsFGjQi2tlfBqchQP_INb_BWrZerDqpwQXoLr9JKZi-DDo6IC55_-azAaAQg2C42v-ZEY0SiWaiAQPJwkiBBImELhDJzyjwmY-nh-4Cl8RJJZQPB6VLn4koiAYrDBBqBTdcAl0nseYh7mb2lG2v83gE0uHNCVBCteZXx_q37Yfd2R319uBsaD937hQJy1IXv0a_LwLMlQKGYYUXvG2GLnmSakNvZTdPZFghzStxqD9r1cIGLp_qIxrpv89lLx_gPcf3JkxDDpz801slUvWI3ASLXmFAFQ8KC-cJJIgP"}	0	2020-01-15 10:06:27.104397+00	0	25	\N	2020-01-15 10:06:27.104397+00	2020-01-15 10:06:27.104397+00	\N	\N	\N	0	\N
54	1	2	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : "3rHZGPnnGnVvnqp5Nx69upgyQXcLDhF-_stpjc-WRElMa6zZ8E3NJoV1Vs38XCVlalZqVHPuYtwe2VaJwRJCwQb-uSC8UqiV4OFQwi6SncR7xj-6slS98NSqwXHrQwSDOEp1y_c79yLglUHxUiJ4XDPsDxX537Mr-2QTHrrZZGYcdXwd9Bwmvf70_GryJj9gninOlsd7HIW37vVEt9Gmm_4W7lAeoYCQA-p6p5IA5C0ZqbGusJMUloV7TwsjAgJGWNA_M_-YNF9sGOHnFUeQ3pBTv8tRg1IJwBH-7NTcrwYgx4Wa5pDn5nx_BagiDkgdnEofJde01lvesNxLFSuRUD9MYHmRt6f-qneXxMukHbDYrAk6LFfinAeQ8s2PEeIBvdt-PPTm4C9YMcaaWVO95v5BzECAA8su5wheyhomlXzTftHumwV04l4ProtmBbn5eWs9W6ph12XO9wj5MTbT1q9y8sfHXk4gTFohNXo94gvD3rO9lfyEme0xz2-_gfi6plKnICRmzQc0xZ_pM5ATwQ8zYG9j6ZLsaZJgyzQEDTn1wKuMX7FsdeICB2ulLJGupQq_f-Vdle2L6i197WZi-g"}	0	2020-01-15 10:06:27.155379+00	0	25	\N	2020-01-15 10:06:27.155379+00	2020-01-15 10:06:27.155379+00	\N	\N	\N	0	\N
55	36	52	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : ["016fa8ab-2925-70b0-9ec5-41d134c3518e"]}	0	2020-01-15 10:06:27.191582+00	0	25	\N	2020-01-15 10:06:27.191582+00	2020-01-15 10:06:27.191582+00	\N	\N	\N	0	\N
56	1	2	{"tenantId" : "016fa8ab-0009-7a24-8227-e48ee1da2725", "data" : "4qp8bha4XTqjAnn0AJbmBATr8xE4AAnjX1Ps5tPuGqhkL_p9hVZLF-TlGb4Avq_wWE2QY8GExY36t0vc0brbX7rltVHJ3WUj4mngiUYkSBeKnVYpXgu5fCpQgGn-i2Y21g91jYSqASa09bGSk8wQMYPv0guVAlN-nWBFwxZ7mVXIyhrWNLNzzgxMLthpQHnWVsZyETpZvqj1NFCQu9nRlG6Nxn5kBkEnpNIONITbnPP065N4LA4mQ2F5kSqF3z3RHR0L6bpDCxXtTFeU60NMPVYn2qw46ZL2-fdcjtYhp3QMEfINvONK_HK93qIMeIpbq27oZhRAw0Cz6jxXh0jBGY8lbOvirItaKj8xjRGYhL3vFnpOugr9I8B0pJuY8njcT61bAIhAzsTk7gd6-Rs7r26lwJvsrHeAD1dIMiMlKjDoC71YY9aSnu3Wk6TJdw0TbE5OOvl_X3b_IPmisMrECK4d5KfZeqCPYDvNQanTeaSLz2yo-BPpvLi0gZo4kso-aC_GGLQbkDaXipyH2caJAtdDu0P2CZwV-29gprhPQdQVVW2p3NUUnKny1MvRTpKQM6HiW_-87MwMRMim7jvklQ"}	0	2020-01-15 10:06:27.191582+00	0	25	\N	2020-01-15 10:06:27.191582+00	2020-01-15 10:06:27.191582+00	\N	\N	\N	0	\N
57	\N	1	{"tenantId" : "016fa8ab-29ce-7bfb-87e8-1b70feb58b62", "data" : "2rlvKS2cJe62D0PB5PipqHp1g669y0ZTylN0Z84k0PPqCynsaVov49UbyoS3jJNsnEsD9aIkEfDDJ5wHdBiyr9Qkl_X3CrvK6o7Jr82jzOdytjbxhJQMV-qZS0x4AtYpdd8jE1atRhhRO3HG-8aWVBcIi_Fpk4gx3taoktC5ACJfRwBHD9Sm0QrYxGvISpus9o5fjDPUVOmS5S_C5MnzaAnKngCnggkwjXunJkVAkWoQo0FCKGiGQVAYTBsQM4pIg5mRkyhCWL0SpSay8M4DWAn8zCVhXpwK67ZrCC3BL1kTynBUggwpAZfl5_mmKjWxnNG2kQjiF2eV_ZpA1-ffu3qqKXqBg_qtL-0d__o2a8Hlk_6QbdcMeo9ZBKAzLobG1H_kJxfzw6ulUB6yiGSuUdDEq73gIjFmHeQQFBYkyjSnQwgV_7_hR-48UTF-5I7Yxlx6BENOrDIqaKevQtaikgyiLFU6tZ6_A7LZceZTnrmp499j77MDZTxBffvtOwXArZnKfwKqgtYrw2gSXKlQnUkenanWy4BcAcaVoeOVEbsBm4LtIKhiTlA"}	0	2020-01-15 10:06:27.27656+00	0	25	\N	2020-01-15 10:06:27.27656+00	2020-01-15 10:06:27.27656+00	\N	\N	\N	0	\N
58	38	2	{"tenantId" : "016fa8ab-29ce-7bfb-87e8-1b70feb58b62", "data" : "yf8SsIBbZmraDq-F2OilAiJTv-Rftm3NtUbgzRSLjOI7FBZ3T-9yuLwnIgpre1031KFvZAiOi5WX0527ZnRG3VvFoxYF1iR0HmPR4qC7Pg8k-y7mY23ZKTVefeO9c7Gt9j5PtKBL69X-Cw2cKxYtxHnCdwy01Xz8KvhBHf-lDhiS2oW0gFxC3K8LJZIbftA__G9GKlIToLMfPpUl9uvSJqAKf0o3QS-VR02Lk-_nrOJtuhSt61DXqr6SpMmlIc85HdZXZspOHeTGo_pjBGB--oWFXxZbbn4pZ-0HALCa6r1Y6a7Y09n-bwLxjNLyvSOlnFnbIz4mz5WBSg54xIo8k37R1sqaybAT2R3AeBN6W68udwoyWv57NUgnqeGjet0dLq6OIjeSq3AupsTYnRF3PGclXmY_uiY6NTrz8wqAW8ftjdutRlolge7h-2p7JR5ni0inS6MA8F8ojKXZIvMaXEtQPqzjCPU7sSf-VLIRXD27lQ3YXj8ZdWF0g7v9pLFAUKRGcz3gJ_RABfiJ-vbKUqJ519D96cjX5fAUbDyM0ui5cbXPtzUR-BhBM4Z1DaBbLMMyykZLQZUk-3g2Hp3JRdW3BSsAI71VOwrj_30-T5Fkcoi7NwZctmfNEm3s62sA6WNCz-Pf3sijygyp-Y0vszFY1tOXMg"}	0	2020-01-15 10:06:27.27656+00	0	25	\N	2020-01-15 10:06:27.27656+00	2020-01-15 10:06:27.27656+00	\N	\N	\N	0	\N
60	38	2	{"tenantId" : "016fa8ab-29ce-7bfb-87e8-1b70feb58b62", "data" : "9v-tWB7igtezIp-NgcJNchh80n6l1Ujl3ACaff32XgTRJ2EeoROMuxoak0tqE-QE-CZ4Ac7sNAIRVeseU21DtZ-EbFSjuYewFRPjR1jFHY5iq6G56wKrnwpyjWxOkDwDvc58avFV1etRIGvpeYdoj7WP9FGXQm67N0gUF-mBrFCXh8YwJoArKOkGRUaOmhPLD3g1plOGuIXnvNQULXPC_X2QKI3C7fBNKLcfVJCHjMxmADITojQPuxMTI3a8VNT_PjsgCeOpSlOPw4EFsTnIQX9VqYYoU4rbHUxnrwcHcAJ1_ZSVxvN9psqkCoEY3Ypb11yh9NoE7B6C_sWGR5YBQQtTbLhUanakF2IvJanM-kLGTeueltmCj9C8u_ZuZxeHV1--oJh0k7E1DpQ4QWGo7KX9UGhR83KXg2TwIsaEyNbqIYYNtKJkwMYGshRZb-__4uXUJXY74h2OKq7ztMrIxuYHPgqRjtjcsaj4VVzNdIXoqH7mW3M3nAX53i7sF864W-Gj0kk0tVZdiNsfVVf_i0MZ77p28haXJITuiTfGMEYSOWyDFqEDMp_WzO7UgXOTevgQLpHZ2A0"}	0	2020-01-15 10:06:27.44584+00	0	25	\N	2020-01-15 10:06:27.44584+00	2020-01-15 10:06:27.44584+00	\N	\N	\N	0	\N
61	38	2	{"tenantId" : "016fa8ab-29ce-7bfb-87e8-1b70feb58b62", "data" : "q5XuWabyv0F5X0BV3GlElxkAGRRKk6yvu5IsNyHJnePnhl7aVquLh4f1aAc0liJ0NrbQd-ZAk_pUJu_6AzmhDdjvfBZDQxTMXGS3oxYBUx9aSndSEiEm-YT52ap_grN6BwBXGt6vNMgUkXBxKVUajSWD_ZpUAAM_VLWLMY6ssibxxkfzmzCA_HzIeq65irF2wLXW6GxTjPri-Z0077Yp0UUish52Dyg6jLdYahkA48acdaWj2t5KoFAD_raZbWY4RxDi3YkWxVWEdrDEH3DmhTYGNIOiYUbOgu9Kdjj9McvIz0J2veM4AD9rfDj6dorWQAUAzNoHf8A2R-x0u2A567iKP1xh5Ls5CgPjba6lpu6GsRxCpbbyLwv_God2QpOMwH_zu0OqIsBoTFmmBFjSfs82nPun4wttB_7IQC4qz55Og-JSUASASEa6c1EzffeGlWbaQAg7hS7T209DTpWXWdA51DtlTTXuhEaHP6c3o7jtV3jXgHPpL8q-TSs79jYTIJwajthZ1x7h-hwLxRKKUKc49U30OEUsWIpvAKdkJ_p0IHZxT7Ueu8vWpf6hsQ"}	0	2020-01-15 10:06:27.505207+00	0	25	\N	2020-01-15 10:06:27.505207+00	2020-01-15 10:06:27.505207+00	\N	\N	\N	0	\N
62	\N	1	{"tenantId" : null, "data" : "8QN1G1yfFBdHWnsc1RZELStIgddQ104_v4vS4lLt0wfXH-xUH9RNPJ7OJqgZEJrgo4BZPx0CjYWk3_YnPmJzRAoK0gSkYJVdcuzbS-7IcAXO_xYUeW8raVBcnZesBgJBLaT_58kMtnLnZdyGQYSx0PX83iNpdiAmUwW5Q3zVz25SlEkvc4XGXWr_vmFOWmkZu76_NfTPSUFG1qdaC-M1-8OW3nWnhtsNAPkCEUMTIVwGP3fCTVX8gGKmZcwrzR45wnBVtk2SktUJqm_MBOkeouB9m7k1KObEGSZUF4dsbbrJvX96u3gIQOSu7veL-NBt0f0"}	0	2020-01-15 10:06:27.505207+00	0	25	\N	2020-01-15 10:06:27.505207+00	2020-01-15 10:06:27.505207+00	\N	\N	\N	0	\N
59	39	41	{"tenantId" : "016fa8ab-29ce-7bfb-87e8-1b70feb58b62", "data" : null}	0	2020-01-15 10:06:27.505207+00	0	25	\N	2020-01-15 10:06:27.44584+00	2020-01-15 10:06:27.505207+00	erase:016fa8ab-29ce-7bfb-87e8-1b70feb58b62	\N	\N	1	\N
64	\N	45	{}	0	2020-01-15 10:06:27.521303+00	0	25	\N	2020-01-15 10:06:27.521303+00	2020-01-15 10:06:27.521303+00	\N	\N	\N	0	\N
65	\N	46	{}	0	2020-01-15 10:06:27.551432+00	0	25	\N	2020-01-15 10:06:27.551432+00	2020-01-15 10:06:27.551432+00	\N	\N	\N	0	\N
68	\N	49	{}	0	2020-01-15 10:06:27.561078+00	0	25	\N	2020-01-15 10:06:27.561078+00	2020-01-15 10:06:27.561078+00	\N	\N	\N	0	\N
69	\N	51	{}	0	2020-01-15 10:06:27.563977+00	0	25	\N	2020-01-15 10:06:27.563977+00	2020-01-15 10:06:27.563977+00	\N	\N	\N	0	\N
70	\N	53	{}	0	2020-01-15 10:06:27.567013+00	0	25	\N	2020-01-15 10:06:27.567013+00	2020-01-15 10:06:27.567013+00	\N	\N	\N	0	\N
71	\N	54	{}	0	2020-01-15 10:06:27.56996+00	0	25	\N	2020-01-15 10:06:27.56996+00	2020-01-15 10:06:27.56996+00	\N	\N	\N	0	\N
72	\N	56	{}	0	2020-01-15 10:06:27.573582+00	0	25	\N	2020-01-15 10:06:27.573582+00	2020-01-15 10:06:27.573582+00	\N	\N	\N	0	\N
\.

COPY graphile_worker._private_known_crontabs (identifier, known_since, last_execution) FROM stdin;
attend_to_ending_licenses	2020-01-15 10:06:25.552+00	\N
sweep_join_links	2020-01-15 10:06:25.552+00	\N
sync_all_billing	2020-01-15 10:06:25.552+00	\N
prune_webhook_deliveries	2020-01-15 10:06:25.552+00	\N
sweep_uploads	2020-01-15 10:06:25.552+00	\N
tidy_queue	2020-01-15 10:06:25.552+00	\N
find_erasures	2020-01-15 10:06:25.552+00	\N
\.

COPY graphile_worker._private_tasks (id, identifier) FROM stdin;
1	send_mail
2	dispatch_event
28	mail_links
41	erase
44	notify_staff_of_upgrade_request
45	attend_to_ending_licenses
46	sweep_join_links
47	drop_cached_access
48	sync_billing
49	sync_all_billing
51	prune_webhook_deliveries
52	remove_objects
53	sweep_uploads
54	tidy_queue
56	find_erasures
57	sweep_erased_tenant
58	deliver_webhook
\.

COPY graphile_worker.migrations (id, ts, breaking) FROM stdin;
1	2020-01-15 10:06:05.338122+00	t
2	2020-01-15 10:06:05.369172+00	f
3	2020-01-15 10:06:05.380797+00	t
4	2020-01-15 10:06:05.391668+00	f
5	2020-01-15 10:06:05.396963+00	f
6	2020-01-15 10:06:05.40401+00	f
7	2020-01-15 10:06:05.413151+00	f
8	2020-01-15 10:06:05.419311+00	f
9	2020-01-15 10:06:05.430954+00	f
10	2020-01-15 10:06:05.437018+00	f
11	2020-01-15 10:06:05.442808+00	t
12	2020-01-15 10:06:05.529985+00	f
13	2020-01-15 10:06:05.533776+00	t
14	2020-01-15 10:06:05.545213+00	t
15	2020-01-15 10:06:05.55302+00	f
16	2020-01-15 10:06:05.558913+00	t
17	2020-01-15 10:06:05.566037+00	f
18	2020-01-15 10:06:05.573088+00	f
19	2020-01-15 10:06:05.580184+00	t
\.

COPY public.audit_events (tenant_id, id, created_at, actor_kind, actor_id, actor_email, target_user_id, action, resource, resource_id, payload) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-005b-7e10-afa0-22d188814418	2020-01-15 10:06:16.565416+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	016fa8ab-0019-799d-a006-7e5f80075c4d	sign_up	tenants	016fa8ab-0009-7a24-8227-e48ee1da2725	{"name": "Acme", "plan": "TRIAL"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0174-7ba9-841f-e22039fa6951	2020-01-15 10:06:16.931243+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	sign_in	sessions	016fa8ab-016e-7791-8acd-2639e312492b	{"method": "password"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-02e8-7e2d-a730-eca2351a9b3c	2020-01-15 10:06:17.182036+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	checkout	billing	\N	{"plan": "1_YEAR", "seats": 20}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0478-7424-8032-74e210ccecf4	2020-01-15 10:06:17.638983+00	system	\N	\N	\N	issue	licenses	016fa8ab-046c-788f-b021-acd0be869a5a	{"plan": "1_YEAR", "type": "SUBSCRIPTION", "endsOn": "2021-01-15", "maxUsers": 20, "replaces": [], "services": ["customers", "projects", "files"], "startsOn": "2020-01-15", "tenantId": "016fa8ab-0009-7a24-8227-e48ee1da2725"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0491-7f26-8475-52bcc10bf0b3	2020-01-15 10:06:17.638983+00	system	\N	\N	\N	update	billing	\N	{"plan": "1_YEAR", "seats": 20, "status": "RENEWING", "periodEndsOn": "2021-01-15"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-059f-7c9b-83d5-53e93beeb80f	2020-01-15 10:06:18.002419+00	user	016fa8ab-04cf-759d-b65e-99e86dc6b90c	two-factor@example.com	\N	sign_in	sessions	016fa8ab-0599-7cb8-9340-741a9dc6ad3c	{"method": "password"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-05e4-786e-ae3c-9d3bd78b0422	2020-01-15 10:06:18.080864+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	customers	016fa8ab-05e2-707e-8a1d-c1a7a180adfc	{"name": "Zoë Müller", "email": "zoe@example.com", "notes": "Two\\nlines"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-061e-78e9-9cab-dea6fba57341	2020-01-15 10:06:18.139306+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	permissions	016fa8ab-061c-7a39-a5ad-0a51d5e56f38	{"name": "reports:read", "description": "See reports"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0665-72e1-a134-7742f5ed5abe	2020-01-15 10:06:18.200697+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	roles	016fa8ab-0663-7a45-940c-5b3c483823a0	{"name": "Analyst", "permissions": ["reports:read", "customers:read"]}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0710-7a0c-ba9d-3b7916615818	2020-01-15 10:06:18.356527+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	016fa8ab-04cf-759d-b65e-99e86dc6b90c	create	workspace-members	016fa8ab-0025-7431-ae7f-0d899c7b3374	{"role": "viewer", "email": "two-factor@example.com"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-074a-7dba-b993-136038d8333c	2020-01-15 10:06:18.438867+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	projects	016fa8ab-0748-76ed-b135-cee518bd119a	{"workspaceId": "016fa8ab-0025-7431-ae7f-0d899c7b3374"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-077d-7204-a227-78078a60ceb5	2020-01-15 10:06:18.489178+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	tasks	016fa8ab-077a-7b91-bec0-1dfa5f91f219	{"status": "TODO", "projectId": "016fa8ab-0748-76ed-b135-cee518bd119a", "workspaceId": "016fa8ab-0025-7431-ae7f-0d899c7b3374"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-07c8-71be-9a42-9a0d7e9f83b2	2020-01-15 10:06:18.546957+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	announce	files	016fa8ab-07be-7f3f-ac86-92b293bcb8bd	{"size": 41, "workspaceId": null}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0865-7bf3-8fde-5f890c2c1e29	2020-01-15 10:06:18.715759+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	files	016fa8ab-07be-7f3f-ac86-92b293bcb8bd	{"size": 41, "workspaceId": null}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-08f3-73a1-9e0a-99dec0340144	2020-01-15 10:06:18.822453+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	announce	files	016fa8ab-08e0-7f3b-bab9-9c2a773ba8c3	{"size": 19, "workspaceId": "016fa8ab-0025-7431-ae7f-0d899c7b3374"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0951-7ba5-b3da-199ffad4986c	2020-01-15 10:06:18.956125+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	files	016fa8ab-08e0-7f3b-bab9-9c2a773ba8c3	{"size": 19, "workspaceId": "016fa8ab-0025-7431-ae7f-0d899c7b3374"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a2f-72d0-b980-bcecb013a58e	2020-01-15 10:06:19.1726+00	user	016fa8ab-04cf-759d-b65e-99e86dc6b90c	two-factor@example.com	016fa8ab-04cf-759d-b65e-99e86dc6b90c	enable	two-factor	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0ae3-7ecc-a665-631a80c87378	2020-01-15 10:06:19.357835+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	016fa8ab-0019-799d-a006-7e5f80075c4d	create	passkeys	016fa8ab-0ae1-77b6-bb73-73eba7d08898	{"name": "Laptop"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0bb1-7018-a585-ea2505a086e4	2020-01-15 10:06:19.556012+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	sign_in	sessions	016fa8ab-0bad-7ae9-9510-c00a4b558e45	{"method": "password"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0ce2-7da1-a05c-4eac2667ae95	2020-01-15 10:06:19.864167+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	016fa8ab-0019-799d-a006-7e5f80075c4d	create	tokens	016fa8ab-0ce0-75ef-94ad-1c6aaa36df49	{"name": "CI", "scopes": ["read:customers"]}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0d36-79f3-8997-d5a5054e026a	2020-01-15 10:06:19.943264+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	webhooks	016fa8ab-0d34-731e-b716-397a65d64e00	{"name": "127.0.0.1:34989"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0d6b-7b47-922b-9d9eede67ef7	2020-01-15 10:06:20.008801+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	customers	016fa8ab-0d6a-70b0-9bb5-383ca7345401	{"name": "Delivered"}
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0e34-7dbe-99c8-c23fc5dd8b8f	2020-01-15 10:06:20.174483+00	user	016fa8ab-0e1c-7a6e-81ce-00212baecf16	ending@example.com	016fa8ab-0e1c-7a6e-81ce-00212baecf16	sign_up	tenants	016fa8ab-0e12-71ba-90b9-9e697a445e3b	{"name": "Ending", "plan": "TRIAL"}
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0f08-7b99-88e8-7b52bb3b3d4e	2020-01-15 10:06:20.41218+00	user	016fa8ab-0e1c-7a6e-81ce-00212baecf16	ending@example.com	\N	sign_in	sessions	016fa8ab-0f04-7f12-b389-931dbff6f8ae	{"method": "password"}
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0f9b-7f9d-aa53-5e23988770f3	2020-01-15 10:06:20.528916+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	issue	licenses	016fa8ab-0f97-7595-8a2d-cdf75d2f8c8b	{"plan": "1_YEAR", "type": "SUBSCRIPTION", "endsOn": "2020-01-20", "maxUsers": 5, "replaces": ["016fa8ab-0e14-73f7-95bd-f6dd777af377"], "services": ["projects"], "startsOn": "2020-01-15", "tenantId": "016fa8ab-0e12-71ba-90b9-9e697a445e3b"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-10e1-71d2-932e-e7b257cf7258	2020-01-15 10:06:20.87903+00	user	016fa8ab-0ff1-735c-86d1-640b4d217ca5	magic-link@example.com	\N	sign_in	sessions	016fa8ab-10d6-7456-9494-2cb631712fd6	{"method": "password"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-123b-7eb4-bd2d-4183580d404f	2020-01-15 10:06:21.228117+00	user	016fa8ab-1141-777c-954e-d561ab57b163	set-password@example.com	\N	sign_in	sessions	016fa8ab-1233-7968-a157-1133448e00e3	{"method": "password"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-134d-7f0e-a295-1da8ee829136	2020-01-15 10:06:21.50245+00	user	016fa8ab-1285-73ae-b5eb-272d433a13e6	old-address@example.com	\N	sign_in	sessions	016fa8ab-134b-7239-89a3-bd33d95b3401	{"method": "password"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-139b-7004-8e55-2833239ebf2a	2020-01-15 10:06:21.574173+00	user	016fa8ab-1285-73ae-b5eb-272d433a13e6	old-address@example.com	016fa8ab-1285-73ae-b5eb-272d433a13e6	request_email_change	users	016fa8ab-1285-73ae-b5eb-272d433a13e6	{"email": "new-address@example.com"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-1402-7778-9a25-8056627babca	2020-01-15 10:06:21.646581+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	invitations	016fa8ab-13f9-76ac-a5e3-95f091a1882f	{"role": "TENANT_USER", "email": "join@example.com"}
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-14aa-7087-9409-9efa8e8db408	2020-01-15 10:06:21.818662+00	user	016fa8ab-148a-7512-ab80-beb086b9d398	verify@example.com	016fa8ab-148a-7512-ab80-beb086b9d398	sign_up	tenants	016fa8ab-1481-7804-9ad6-0ed6d48bb243	{"name": "Unproved", "plan": "TRIAL"}
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-1525-774f-a817-5d12b95c4e5c	2020-01-15 10:06:21.982446+00	user	016fa8ab-148a-7512-ab80-beb086b9d398	verify@example.com	\N	sign_in	sessions	016fa8ab-1522-78f5-983c-df98040deae8	{"method": "password"}
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-15bd-734f-942c-800143037947	2020-01-15 10:06:22.100561+00	user	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	restore@example.com	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	sign_up	tenants	016fa8ab-159d-759d-8fcf-3f0a2dc95552	{"name": "Deleted", "plan": "TRIAL"}
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-1632-7726-bae4-9c4f0b682251	2020-01-15 10:06:22.247575+00	user	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	restore@example.com	\N	sign_in	sessions	016fa8ab-162d-7cc8-be6c-2ba753c57693	{"method": "password"}
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-1671-7b70-8464-41281978380e	2020-01-15 10:06:22.312439+00	user	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	restore@example.com	\N	tenant_deleted	tenants	016fa8ab-159d-759d-8fcf-3f0a2dc95552	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-2855-787a-a755-3e3ce2aa1633	2020-01-15 10:06:26.882663+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	invitations	016fa8ab-2852-72b8-896d-c413dde287e6	{"role": "TENANT_USER", "email": "queued@example.com"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-28be-7d12-8424-6a0fb6e32fba	2020-01-15 10:06:27.001393+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	upgrade-requests	016fa8ab-28bc-7635-9041-0a67dc160121	{"plan": "LIFETIME", "maxUsers": 30, "services": []}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-28d5-770e-8ee2-6a30e3dfbf6d	2020-01-15 10:06:27.027602+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	customers	016fa8ab-28d3-7fe7-9725-eb7af82b2a5f	{"name": "Queued"}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-2909-7f02-b188-55f2902421fc	2020-01-15 10:06:27.075666+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	replay	webhook-deliveries	016fa8ab-266d-7947-9284-d7808e1c659f	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-2928-78fd-a8e4-1bf1e922d01b	2020-01-15 10:06:27.104397+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	announce	files	016fa8ab-2925-70b0-9ec5-41d134c3518e	{"size": 9, "workspaceId": null}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-2957-77fb-a4af-48417c174be8	2020-01-15 10:06:27.155379+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	create	files	016fa8ab-2925-70b0-9ec5-41d134c3518e	{"size": 9, "workspaceId": null}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-297c-7c72-bee4-7106a2b7bdc7	2020-01-15 10:06:27.191582+00	user	016fa8ab-0019-799d-a006-7e5f80075c4d	admin@example.com	\N	delete	files	016fa8ab-2925-70b0-9ec5-41d134c3518e	{"size": 9, "workspaceId": null}
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-29e9-7a00-a717-2f1e854c9cf5	2020-01-15 10:06:27.27656+00	user	016fa8ab-29d4-7cf9-963f-f3606125b61c	erased@example.com	016fa8ab-29d4-7cf9-963f-f3606125b61c	sign_up	tenants	016fa8ab-29ce-7bfb-87e8-1b70feb58b62	{"name": "Erased", "plan": "TRIAL"}
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-2a3e-71be-8cf5-0ea69dabbcf6	2020-01-15 10:06:27.379824+00	user	016fa8ab-29d4-7cf9-963f-f3606125b61c	erased@example.com	\N	sign_in	sessions	016fa8ab-2a3a-7e14-b14a-994b2d7a99bc	{"method": "password"}
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-2a7b-7d2b-8876-5a7f007f9fbb	2020-01-15 10:06:27.44584+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	update	tenants	016fa8ab-29ce-7bfb-87e8-1b70feb58b62	{"retentionDays": 0}
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-2ab2-759d-b011-31865593199f	2020-01-15 10:06:27.505207+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	tenant_deleted	tenants	016fa8ab-29ce-7bfb-87e8-1b70feb58b62	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-35b2-7f91-b5d9-aa1b1bdc19f0	2020-01-15 10:06:30.319213+00	system	\N	\N	\N	export	tenants	016fa8ab-0009-7a24-8227-e48ee1da2725	{"archive": "full"}
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-6bf6-7d74-be11-7204b93dbf57	2020-01-15 10:06:44.192328+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-6bf7-7168-b283-d605a132d863	2020-01-15 10:06:44.192328+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-6bf7-7200-a8b4-2f14b62e84a6	2020-01-15 10:06:44.192328+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-6bf7-7272-b5c0-73340c221226	2020-01-15 10:06:44.192328+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6bf7-72dd-ac5a-211b679a65cf	2020-01-15 10:06:44.192328+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6c5f-7893-a507-d3f80bc86ad2	2020-01-15 10:06:44.275794+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6c90-7112-8ac0-7b360d7b84d7	2020-01-15 10:06:44.360169+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	audit	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6cbc-7d0e-80cc-1aae932d69bf	2020-01-15 10:06:44.402836+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	users	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6cfe-754b-b0a3-9921e449682f	2020-01-15 10:06:44.472318+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	upgrade-requests	\N	{}
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-6e0d-7ac8-9848-5ef71be96742	2020-01-15 10:06:44.736179+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-6e0d-7d95-8e82-1f89dbf2ac1f	2020-01-15 10:06:44.736179+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-6e0d-7f22-932d-380d67d2d6c0	2020-01-15 10:06:44.736179+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-6e0d-7fdb-beee-75dd4a3db6c2	2020-01-15 10:06:44.736179+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6e0e-7083-bfd3-4a4fcb7b7967	2020-01-15 10:06:44.736179+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6e4e-7bc6-87a8-c7a821de0566	2020-01-15 10:06:44.794238+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6ea7-7076-bf22-d4541124ef2b	2020-01-15 10:06:44.894355+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	audit	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6edf-7d2b-8bae-2f4a88be3a96	2020-01-15 10:06:44.949696+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	users	\N	{}
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-6f1e-711a-9778-a6e71317f66d	2020-01-15 10:06:45.018675+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	read_admin	upgrade-requests	\N	{}
\.

COPY public.authenticators (tenant_id, id, created_at, user_id, encrypted_secret, confirmed_at, last_step) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0987-7c35-bae6-92a8ccd23f3f	2020-01-15 10:06:19.014707+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	-NzWFpUp4zcD5WnrCYLZPu1aYVmDMFbveUUJod3V1YTPGdf4uUQRjtHxrPDW2X1y07zAApdL-ZlaVZz4	2020-01-15 10:06:19.1726+00	52636092
\.

COPY public.billing_accounts (tenant_id, id, created_at, customer_id, subscription, grants) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0257-7322-8b86-260595c7e540	2020-01-15 10:06:17.174233+00	cus_69bbbed55c34d3d5	{"plan": "1_YEAR", "seats": 20, "status": "RENEWING", "periodEndsOn": "2021-01-15"}	[{"plan": "1_YEAR", "seats": 20, "endsOn": "2021-01-15", "source": "sub_57b78d281b29aa46", "licenseId": "016fa8ab-046c-788f-b021-acd0be869a5a"}]
\.

COPY public.customers (tenant_id, id, created_at, name, email, notes, updated_at) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-05e2-707e-8a1d-c1a7a180adfc	2020-01-15 10:06:18.080864+00	Zoë Müller	zoe@example.com	Two\nlines	2020-01-15 10:06:18.080864+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0d6a-70b0-9bb5-383ca7345401	2020-01-15 10:06:20.008801+00	Delivered	\N	\N	2020-01-15 10:06:20.008801+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-28d3-7fe7-9725-eb7af82b2a5f	2020-01-15 10:06:27.027602+00	Queued	\N	\N	2020-01-15 10:06:27.027602+00
\.

COPY public.files (tenant_id, id, created_at, owner_id, workspace_id, name, content_type, size, status, object_id) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-07be-7f3f-ac86-92b293bcb8bd	2020-01-15 10:06:18.546957+00	016fa8ab-0019-799d-a006-7e5f80075c4d	\N	file.txt	application/octet-stream	41	STORED	016fa8ab-07be-7f3f-ac86-92b293bcb8bd
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-08e0-7f3b-bab9-9c2a773ba8c3	2020-01-15 10:06:18.822453+00	016fa8ab-0019-799d-a006-7e5f80075c4d	016fa8ab-0025-7431-ae7f-0d899c7b3374	file.txt	application/octet-stream	19	STORED	016fa8ab-08e0-7f3b-bab9-9c2a773ba8c3
\.

COPY public.invitations (tenant_id, id, created_at, email, kind, role_id, role_tenant_key, token_hash, expires_at, invited_by) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-13f9-76ac-a5e3-95f091a1882f	2020-01-15 10:06:21.646581+00	join@example.com	INVITED	016fa8aa-d91d-7737-a7c3-bd22e1d95a55	00000000-0000-0000-0000-000000000000	a4b6ae3b9a0d4c2ebb6e01a0a07081a611477f0e66194ccd9ab9613aa5bb0b5f	2020-01-22 10:06:21.68+00	016fa8ab-0019-799d-a006-7e5f80075c4d
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-2852-72b8-896d-c413dde287e6	2020-01-15 10:06:26.882663+00	queued@example.com	INVITED	016fa8aa-d91d-7737-a7c3-bd22e1d95a55	00000000-0000-0000-0000-000000000000	4b74bdbf6248cc37ea73f28125c45810c82015df96fb759ca309b81432732319	2020-01-22 10:06:26.895+00	016fa8ab-0019-799d-a006-7e5f80075c4d
\.

COPY public.license_reminders (tenant_id, id, created_at, license_id, days_before) FROM stdin;
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0fc5-7a6a-bee0-9997385b6c5a	2020-01-15 10:06:20.602878+00	016fa8ab-0f97-7595-8a2d-cdf75d2f8c8b	7
\.

COPY public.licenses (tenant_id, id, created_at, type, plan, status, starts_on, ends_on, max_users, services, created_by) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-000d-7a9b-a405-3e2a6b939b7f	2020-01-15 10:06:16.565416+00	TRIAL	TRIAL	ACTIVE	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-046c-788f-b021-acd0be869a5a	2020-01-15 10:06:17.638983+00	SUBSCRIPTION	1_YEAR	ACTIVE	2020-01-15	2021-01-15	20	{customers,projects,files}	\N
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0e14-73f7-95bd-f6dd777af377	2020-01-15 10:06:20.174483+00	TRIAL	TRIAL	EXPIRED	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0f97-7595-8a2d-cdf75d2f8c8b	2020-01-15 10:06:20.528916+00	SUBSCRIPTION	1_YEAR	ACTIVE	2020-01-15	2020-01-20	5	{projects}	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-1484-78dd-90e0-f932d24ff7a0	2020-01-15 10:06:21.818662+00	TRIAL	TRIAL	ACTIVE	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-159f-7e72-8b81-881a3f282e35	2020-01-15 10:06:22.100561+00	TRIAL	TRIAL	ACTIVE	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-29d0-7e04-ba0c-db5e58c145eb	2020-01-15 10:06:27.27656+00	TRIAL	TRIAL	ACTIVE	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
\.

COPY public.mailed_tokens (tenant_id, id, created_at, user_id, purpose, hash, expires_at, details, token_version) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0047-71e3-b428-8de94f98166a	2020-01-15 10:06:16.565416+00	016fa8ab-0019-799d-a006-7e5f80075c4d	verify-email	b0a4e4b747cc1f54941b5d4aa6a3b96651064312bdd13c60b1c1523f72f137af	2020-01-16 10:06:16.645+00	{}	1
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0e32-7451-a3bd-042f7bf8ffcf	2020-01-15 10:06:20.174483+00	016fa8ab-0e1c-7a6e-81ce-00212baecf16	verify-email	c204dd00cf97a069ba5011cdc986ceeea021594d958884562202351df2428aa1	2020-01-16 10:06:20.209+00	{}	1
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-1396-7ef5-92c8-5124048c4cee	2020-01-15 10:06:21.574173+00	016fa8ab-1285-73ae-b5eb-272d433a13e6	change-email	4db39e65d03fcca6d47c76e5ebc93565e36388a71f715972aaead1da60288ff9	2020-01-16 10:06:21.589+00	{"newEmail": "new-address@example.com"}	1
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-14a6-78fd-9978-1c3a0e094d02	2020-01-15 10:06:21.818662+00	016fa8ab-148a-7512-ab80-beb086b9d398	verify-email	39d4cd7be01d453bb58fd826246414bf4f40a732d4551e891abbf3ea75cf4d3b	2020-01-16 10:06:21.861+00	{}	1
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-15ba-76d0-98d7-a7177ea23b46	2020-01-15 10:06:22.100561+00	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	verify-email	05d6c1c537e4d1d821ef4aba201504decf6085e31ab198c7ae7100a572fe6511	2020-01-16 10:06:22.137+00	{}	1
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-24ba-785a-aab6-436822083870	2020-01-15 10:06:25.942824+00	016fa8ab-0ff1-735c-86d1-640b4d217ca5	magic-link	1c3fd9d5f6b7b82fafbfb006cf268cac148602dce65c73f935c245c01e5440ec	2020-01-15 10:26:25.967+00	{}	1
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-24dc-76fd-be92-110ed5f7e7c8	2020-01-15 10:06:25.95436+00	016fa8ab-1141-777c-954e-d561ab57b163	set-password	bc4615dc0f83b70040e660e7452c20364896d12d8bff04db9ef087e32803ecba	2020-01-15 11:06:26.001+00	{}	1
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-29e6-782d-84db-d364c8cd55d7	2020-01-15 10:06:27.27656+00	016fa8ab-29d4-7cf9-963f-f3606125b61c	verify-email	a62f1e6fc9361765b3d382a798df2a45d04b3b391f58cdd0e5d304bc69472798	2020-01-16 10:06:27.301+00	{}	1
\.

COPY public.oauth_links (tenant_id, id, created_at, user_id, provider, subject, email) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0caf-744d-9622-961a2670b103	2020-01-15 10:06:19.820205+00	016fa8ab-0019-799d-a006-7e5f80075c4d	https://github.com	1	admin@example.com
\.

COPY public.passkeys (tenant_id, id, created_at, user_id, name, credential_id, public_key, counter, last_used_at) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0ae1-77b6-bb73-73eba7d08898	2020-01-15 10:06:19.357835+00	016fa8ab-0019-799d-a006-7e5f80075c4d	Laptop	yb6YpoYhay5FywSzNermdg	pQECAyYgASFYIIaAtnzv3br6fyqDkLHD46RSS8b2mpT0UeeElUqnvZfcIlggf6wLOEuzVIDs1wULhQiaBYlwC4F0pCL-buMIYlskzQM	0	\N
\.

COPY public.passwords (tenant_id, id, created_at, user_id, hash, updated_at) FROM stdin;
\N	016fa8aa-fd36-7604-a7fb-063a200f91d8	2020-01-15 10:06:15.856018+00	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	$argon2id$v=19$m=19456,t=2,p=1$Mv7su7VNYUJfA50MJcdPFg$6eanfERlB76RoSL1+32Yt399evKvlq998fK9CCuCLdw	2020-01-15 10:06:15.856018+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0034-7343-a393-f7525cbf7dc0	2020-01-15 10:06:16.565416+00	016fa8ab-0019-799d-a006-7e5f80075c4d	$argon2id$v=19$m=19456,t=2,p=1$lrdyST82NOhKBpED/4HADw$jRJH937e9FMiKvOnjfZ9dUUf5lnEFzFCYlY24/uAGSc	2020-01-15 10:06:16.565416+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-051e-7d81-8520-eb18835ef892	2020-01-15 10:06:17.886393+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	$argon2id$v=19$m=19456,t=2,p=1$aG1Qs9d33OYUypEPPuB3MQ$DO3Asf5YHZVR243tomMuNYjsukuyYZPiRUjrUsStcC8	2020-01-15 10:06:17.886393+00
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0e2a-7706-b38a-e8b8d27c1895	2020-01-15 10:06:20.174483+00	016fa8ab-0e1c-7a6e-81ce-00212baecf16	$argon2id$v=19$m=19456,t=2,p=1$E5x9on4REcpHTHxuxBgbqA$JvNOPMGKfIbrULQKwsws56KF40oEddEiC2C+J896hdM	2020-01-15 10:06:20.174483+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-102c-7b89-afab-03cec110a902	2020-01-15 10:06:20.716288+00	016fa8ab-0ff1-735c-86d1-640b4d217ca5	$argon2id$v=19$m=19456,t=2,p=1$hfOHkpCOPXDxzyI/pFjYWw$xN1vMst40tVkKKXBF4oANW9pD0pdBQweflJZy4cwOYs	2020-01-15 10:06:20.716288+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-11a5-7a62-9633-72e648849aaa	2020-01-15 10:06:21.092798+00	016fa8ab-1141-777c-954e-d561ab57b163	$argon2id$v=19$m=19456,t=2,p=1$+q0/EwcAg8PQXG1if8zw2Q$5EIyIofN/JLySIdvlsMJ1QFI58ZV4fPbQoXZL7WAmSI	2020-01-15 10:06:21.092798+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-12b0-722d-81e3-b00232cc28d1	2020-01-15 10:06:21.359757+00	016fa8ab-1285-73ae-b5eb-272d433a13e6	$argon2id$v=19$m=19456,t=2,p=1$A7yPburwDikgu2X8JU6lBA$/NIT6GGf52uQWBj0Xp8rPBAR2CnXjINbMM9yxZKKSA4	2020-01-15 10:06:21.359757+00
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-14a0-7cb4-be2f-5d46140ce2a6	2020-01-15 10:06:21.818662+00	016fa8ab-148a-7512-ab80-beb086b9d398	$argon2id$v=19$m=19456,t=2,p=1$ZweorLk8GxC8EWODoUWGlA$40jmom92roddCamgqRXGSp76TNfIaLXOSogDnOI7UbU	2020-01-15 10:06:21.818662+00
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-15b3-744d-bbf5-4f09c4dc229a	2020-01-15 10:06:22.100561+00	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	$argon2id$v=19$m=19456,t=2,p=1$CypAuH0VKZSgWL+FjkUDuQ$YXwxjbhGz0n/cEswpn/fgMJvq6RnfUkV/Xe3R6DT2lw	2020-01-15 10:06:22.100561+00
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-29dd-7770-bf9b-4fd13396265c	2020-01-15 10:06:27.27656+00	016fa8ab-29d4-7cf9-963f-f3606125b61c	$argon2id$v=19$m=19456,t=2,p=1$3nj4PEqomp+YFLhNkDc1rA$IPIyi+LeDcONmGeaXeGBvTJ0UutHfnOZV9tXTgdW62Q	2020-01-15 10:06:27.27656+00
\.

COPY public.permissions (tenant_id, id, created_at, name, description, for_staff) FROM stdin;
\N	016fa8aa-d917-77ae-b09b-df7fc8e37d4c	2020-01-15 10:06:06.587528+00	customers:read	See customers	f
\N	016fa8aa-d918-7631-a3c4-2210a986f363	2020-01-15 10:06:06.587528+00	customers:write	Add, change and delete customers	f
\N	016fa8aa-d918-7737-b376-f05e9ab91251	2020-01-15 10:06:06.587528+00	projects:read	See the workspaces that they are in	f
\N	016fa8aa-d918-7ce5-95c5-e85c222604a3	2020-01-15 10:06:06.587528+00	projects:write	Create workspaces, and work in theirs as far as their role there allows	f
\N	016fa8aa-d918-7dd7-9432-6eb151d807d7	2020-01-15 10:06:06.587528+00	files:read	See their own files and those of their workspaces	f
\N	016fa8aa-d918-7e72-9e35-63da060922e5	2020-01-15 10:06:06.587528+00	files:write	Upload, rename and delete files	f
\N	016fa8aa-d918-7f02-b2aa-bf11e0cb3cc5	2020-01-15 10:06:06.587528+00	webhooks:write	Manage webhooks	f
\N	016fa8aa-d918-7f89-b80f-d2c971a31581	2020-01-15 10:06:06.587528+00	users:read	See members and invitations	f
\N	016fa8aa-d919-7010-a564-057b95d0dec3	2020-01-15 10:06:06.587528+00	users:write	Add, invite, change and remove members	f
\N	016fa8aa-d919-709b-a72c-36eaccbcba68	2020-01-15 10:06:06.587528+00	roles:write	Create and change roles and permissions	f
\N	016fa8aa-d919-7126-881f-939b3ac4d4cc	2020-01-15 10:06:06.587528+00	audit:read	Read the audit log	f
\N	016fa8aa-d919-71a5-b685-a74c27d5d9af	2020-01-15 10:06:06.587528+00	settings:write	Change the organisation's settings	f
\N	016fa8aa-d919-722d-9149-2a0af52bea2b	2020-01-15 10:06:06.587528+00	billing:write	Pay for a plan, or ask for a different one	f
\N	016fa8aa-d919-72b8-bb60-0d79a96c2add	2020-01-15 10:06:06.587528+00	data:export	Download all the organisation's data, private files and workspaces included	f
\N	016fa8aa-d919-734f-8d96-ec1773d7930c	2020-01-15 10:06:06.587528+00	data:delete	Delete the organisation	f
\N	016fa8aa-d919-73d2-b507-4f1c0153ecb7	2020-01-15 10:06:06.587528+00	tenants:read	See tenants, their users and their audit trails	t
\N	016fa8aa-d919-7462-a372-9ecca65e2e79	2020-01-15 10:06:06.587528+00	tenants:write	Create, change and suspend tenants	t
\N	016fa8aa-d919-74ed-88ae-6b9e4634adf0	2020-01-15 10:06:06.587528+00	tenants:export	Download a tenant's archive	t
\N	016fa8aa-d919-7574-880a-4c84b88cddd2	2020-01-15 10:06:06.587528+00	tenants:delete	Delete and restore tenants, and set their retention	t
\N	016fa8aa-d919-7604-a768-1e5a3e8671fe	2020-01-15 10:06:06.587528+00	licenses:write	Issue, renew and cancel licences	t
\N	016fa8aa-d919-768b-bc04-1530f64bfad3	2020-01-15 10:06:06.587528+00	accounts:write	Lock, sign out and move a tenant's users	t
\N	016fa8aa-d919-7716-81fc-0d6b1618dfed	2020-01-15 10:06:06.587528+00	impersonation:read	See the product as a tenant's user, read-only	t
\N	016fa8aa-d919-77a5-8808-4c89220396c1	2020-01-15 10:06:06.587528+00	impersonation:write	Make changes as a tenant's user	t
\N	016fa8aa-d919-782d-bfba-e3a649721b8e	2020-01-15 10:06:06.587528+00	jobs:write	See failed jobs, and retry them	t
\N	016fa8aa-d919-78b0-8f33-d26de9d17da9	2020-01-15 10:06:06.587528+00	staff:write	Manage staff	t
\N	016fa8aa-d919-79ba-9d16-2932e8bd00e7	2020-01-15 10:06:06.587528+00	system:write	Lock and unlock the system	t
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-061c-7a39-a5ad-0a51d5e56f38	2020-01-15 10:06:18.139306+00	reports:read	See reports	f
\.

COPY public.projects (tenant_id, id, created_at, workspace_id, name) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0748-76ed-b135-cee518bd119a	2020-01-15 10:06:18.438867+00	016fa8ab-0025-7431-ae7f-0d899c7b3374	P
\.

COPY public.rate_limits (key, points, expire) FROM stdin;
failedSignInsOfAccount:TxEkeaBLoSO7QluusRkaDSIvrt19gXFgWuzej5eUoIs	0	1579083676072
billing:2lQ927k86ZMGfoN8Td-K9VRe6gPh89y8CHoNQMoRwck	2	1579086377125
failedSignInsOfAccount:jxmT8x1VLCnJwuufhDH3QWkDg3qM8L1dotTF0tZ8CwE	0	1579083677929
failedChecksOfAccount:keZXW_tndCX8oiyU_rDZMlHhICmXJZLS_viBD_aFsls	0	1579086379146
failedSignInsOfAccount:5i2lQNaZoEC4T7DpI87obTwNooG6xl2jzkNATRWHhpY	0	1579083676766
failedSignInsOfAccount:BLm3nzJ2jPEU02RB06FGc-239p5LQkN5rMQSdnjqvAg	0	1579083680265
failedSignInsOfAccount:jU8R_OpF7A-Q-r69uFwPD7QXJRh7aiLP5jYILX5xpj0	0	1579083680745
linksAskedForAddress:jU8R_OpF7A-Q-r69uFwPD7QXJRh7aiLP5jYILX5xpj0	1	1579083680947
failedSignInsOfAccount:HycKtB_fjQdI_3LX-Kl7VlAwieG21cp0ACMBjYDrtoM	0	1579083681125
linksAskedForAddress:HycKtB_fjQdI_3LX-Kl7VlAwieG21cp0ACMBjYDrtoM	1	1579083681290
failedSignInsOfAccount:4uhsy25nfUQ9zOViKRBWtpgv_u-bpTLt96CeZiz-ZZk	0	1579083681393
mailToSelf:toKQa4TiWWAQTX4RczBZGAmy8y9SfdubnAawduCeyGU	1	1579083681566
failedSignInsOfAccount:WaKUqCxc7pVaW5ODO3jcB80NE87TVuyAp4NZZHfMoIU	0	1579083681905
failedSignInsOfAccount:zbWgHIOy2gj6szM787o8mijbfveV-PSV3R5faRn5B1s	0	1579083682177
linksToAccount:nzJQikDApJYraGWfdCS8x1WhLFtV0_LB9oKsZ7kY0oc	1	1579083685940
linksToAccount:23ypgkOAvcM4XAAYv_BLCnMQPqHziX7W2BiQqWTPvYI	1	1579083685952
mailFromTenant:2lQ927k86ZMGfoN8Td-K9VRe6gPh89y8CHoNQMoRwck	2	1579086381635
linksAskedByClient:D14ur-Qc4UFmIwcn6DjXaiKoisfDT5D49GBR_ly5tns	3	1579083680935
linksAskedForAddress:5i2lQNaZoEC4T7DpI87obTwNooG6xl2jzkNATRWHhpY	1	1579083686955
mailToStaff:2lQ927k86ZMGfoN8Td-K9VRe6gPh89y8CHoNQMoRwck	1	1579086386997
signUp:D14ur-Qc4UFmIwcn6DjXaiKoisfDT5D49GBR_ly5tns	5	1579086376456
failedSignInsOfClient:D14ur-Qc4UFmIwcn6DjXaiKoisfDT5D49GBR_ly5tns	0	1579083676059
failedSignInsOfAccount:9b0_m-kGjFezovRhgNGGEe0M9iIBYEHS5Q-WDxElJ8U	0	1579083687333
\.

COPY public.recovery_codes (tenant_id, id, created_at, user_id, hash) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3c-7981-b0b6-46d123b1cc2d	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	d9c984d5c88178adb244c7711ccc505eb269b7392b4da9b5cd070d4555147072
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3c-7ee1-bb25-b858ab634475	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	80d1b707ad0e4210c73da2f9dbb997298011bf044d1eb78e51d7d88cc8341b80
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3c-7f85-80a5-5016404c0694	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	2bcbeebb29aacd64db4a6d213237277dff00a78e608a3b48e7c045fbcc828bd8
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3c-7ff3-bb9c-a24a6d44840b	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	32e1e8e290765284a557539888d79b596b4d5cee0e721b42a48426bcba2b5697
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3d-705a-950c-4d1c6d823057	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	3b1c5bb3c1e8efb18e67a73250ea7a38d15f641a986a7ede12da09f45afab99e
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3d-70b8-957e-a87cb4e2cc8c	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	05292c82b9f3beecaaa351a54344e5a2f83dfcb44328d379672f43b19afa5fc1
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3d-711a-938b-01f75bb9fde6	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	5d9319ad2bd21eab20ddd7c6de3a9d51144005348fa44aa1a6e2cc4b7df880e5
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3d-7178-a899-77598edcdd5d	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	7b80ac045d80954b0535f46a86bb1012f73ab01fbfcd5db33437396c87c8a7c3
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3d-71d2-ab15-4ed5edd67c3f	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	4e234244be0d632de5e8ce4f12c3fe0b54023ec3cf7c5596026ce0da734d7920
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0a3d-7231-b71a-b1b1b1697e69	2020-01-15 10:06:19.1726+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	c515fc3cb083e360c2a23c8ae1d2ada3ea4ff76369f2c5b87729fe975ce08cf6
\.

COPY public.roles (tenant_id, id, created_at, name, description, permissions, for_staff) FROM stdin;
\N	016fa8aa-d91c-7e24-9494-3afec22714e9	2020-01-15 10:06:06.587528+00	SUPER_ADMIN	Everything, including staff and the system lock	{tenants:read,tenants:write,tenants:export,tenants:delete,licenses:write,accounts:write,impersonation:read,impersonation:write,jobs:write,staff:write,system:write}	t
\N	016fa8aa-d91d-7564-a447-d4576018b296	2020-01-15 10:06:06.587528+00	PRODUCT_ADMIN	Tenants and their licences	{tenants:read,tenants:write,tenants:export,tenants:delete,licenses:write,accounts:write,impersonation:read,jobs:write}	t
\N	016fa8aa-d91d-7693-bc7e-aab032a71f41	2020-01-15 10:06:06.587528+00	TENANT_ADMIN	Everything in the organisation	{customers:read,customers:write,projects:read,projects:write,files:read,files:write,webhooks:write,users:read,users:write,roles:write,audit:read,settings:write,billing:write,data:export,data:delete}	f
\N	016fa8aa-d91d-7737-a7c3-bd22e1d95a55	2020-01-15 10:06:06.587528+00	TENANT_USER	Everyday work, without administration	{customers:read,customers:write,projects:read,projects:write,files:read,files:write,users:read}	f
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0021-727e-a0d1-3ea59e8188be	2020-01-15 10:06:16.565416+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0663-7a45-940c-5b3c483823a0	2020-01-15 10:06:18.200697+00	Analyst		{reports:read,customers:read}	f
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0e1e-7d0a-8783-f1826119b2b1	2020-01-15 10:06:20.174483+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-1490-74fd-8a10-c8c1ed27b6f1	2020-01-15 10:06:21.818662+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-15aa-7f95-b33f-6bcb36e0f1b8	2020-01-15 10:06:22.100561+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-29d7-70ac-aab0-404405bd79d5	2020-01-15 10:06:27.27656+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
\.

COPY public.sessions (tenant_id, id, created_at, user_id, user_agent, address, expires_at, impersonator, method, last_used_at) FROM stdin;
\N	016fa8aa-feeb-78b4-8e95-43257866cfc9	2020-01-15 10:06:16.253895+00	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	node	127.0.0.1	2020-02-14 10:06:16.291+00	\N	password	2020-01-15 10:06:16.253895+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-016e-7791-8acd-2639e312492b	2020-01-15 10:06:16.931243+00	016fa8ab-0019-799d-a006-7e5f80075c4d	node	127.0.0.1	2020-02-14 10:06:16.941+00	\N	password	2020-01-15 10:06:16.931243+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0599-7cb8-9340-741a9dc6ad3c	2020-01-15 10:06:18.002419+00	016fa8ab-04cf-759d-b65e-99e86dc6b90c	node	127.0.0.1	2020-02-14 10:06:18.008+00	\N	password	2020-01-15 10:06:18.002419+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0bad-7ae9-9510-c00a4b558e45	2020-01-15 10:06:19.556012+00	016fa8ab-0019-799d-a006-7e5f80075c4d	node	127.0.0.1	2020-02-14 10:06:19.564+00	\N	password	2020-01-15 10:06:19.556012+00
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0f04-7f12-b389-931dbff6f8ae	2020-01-15 10:06:20.41218+00	016fa8ab-0e1c-7a6e-81ce-00212baecf16	node	127.0.0.1	2020-02-14 10:06:20.418+00	\N	password	2020-01-15 10:06:20.41218+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-10d6-7456-9494-2cb631712fd6	2020-01-15 10:06:20.87903+00	016fa8ab-0ff1-735c-86d1-640b4d217ca5	node	127.0.0.1	2020-02-14 10:06:20.884+00	\N	password	2020-01-15 10:06:20.87903+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-1233-7968-a157-1133448e00e3	2020-01-15 10:06:21.228117+00	016fa8ab-1141-777c-954e-d561ab57b163	node	127.0.0.1	2020-02-14 10:06:21.234+00	\N	password	2020-01-15 10:06:21.228117+00
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-134b-7239-89a3-bd33d95b3401	2020-01-15 10:06:21.50245+00	016fa8ab-1285-73ae-b5eb-272d433a13e6	node	127.0.0.1	2020-02-14 10:06:21.514+00	\N	password	2020-01-15 10:06:21.50245+00
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-1522-78f5-983c-df98040deae8	2020-01-15 10:06:21.982446+00	016fa8ab-148a-7512-ab80-beb086b9d398	node	127.0.0.1	2020-02-14 10:06:21.985+00	\N	password	2020-01-15 10:06:21.982446+00
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-162d-7cc8-be6c-2ba753c57693	2020-01-15 10:06:22.247575+00	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	node	127.0.0.1	2020-02-14 10:06:22.252+00	\N	password	2020-01-15 10:06:22.247575+00
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-2a3a-7e14-b14a-994b2d7a99bc	2020-01-15 10:06:27.379824+00	016fa8ab-29d4-7cf9-963f-f3606125b61c	node	127.0.0.1	2020-02-14 10:06:27.385+00	\N	password	2020-01-15 10:06:27.379824+00
\.

COPY public.staff_audit_events (id, created_at, actor_kind, actor_id, actor_email, target_user_id, action, resource, resource_id, payload) FROM stdin;
016fa8aa-ff05-7758-a42b-3bb1b7877c8a	2020-01-15 10:06:16.253895+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	sign_in	sessions	016fa8aa-feeb-78b4-8e95-43257866cfc9	{"method": "password"}
016fa8aa-ff59-7c9b-8d9f-7f86f7621704	2020-01-15 10:06:16.406375+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	update	system	\N	{"requireTwoFactor": false}
016fa8ab-1679-766e-887f-a4c4cb7a7f4f	2020-01-15 10:06:22.312439+00	user	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	\N	\N	tenant_deleted	tenants	016fa8ab-159d-759d-8fcf-3f0a2dc95552	{}
016fa8ab-2ab5-718d-a5bc-c9d0015318ba	2020-01-15 10:06:27.505207+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	tenant_deleted	tenants	016fa8ab-29ce-7bfb-87e8-1b70feb58b62	{}
016fa8ab-6a23-727a-9ef7-c84faa515ecc	2020-01-15 10:06:43.738367+00	staff	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	staff@example.com	\N	lock	system	\N	{"message": "Back after the upgrade."}
\.

COPY public.staff_policy (singleton, require_two_factor) FROM stdin;
t	f
\.

COPY public.stored_objects (tenant_id, id, created_at, folder, bytes, counts_until, sweep_at) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-07be-7f3f-ac86-92b293bcb8bd	2020-01-15 10:06:18.546957+00	personal/files	41	\N	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-08e0-7f3b-bab9-9c2a773ba8c3	2020-01-15 10:06:18.822453+00	016fa8ab-0025-7431-ae7f-0d899c7b3374/files	19	\N	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-2925-70b0-9ec5-41d134c3518e	2020-01-15 10:06:27.104397+00	personal/files	9	2020-01-15 10:06:27.191582+00	2020-01-15 10:06:27.191582+00
\.

COPY public.system_lock (singleton, message, created_at) FROM stdin;
t	Back after the upgrade.	2020-01-15 10:06:43.738367+00
\.

COPY public.tasks (tenant_id, id, created_at, workspace_id, project_id, title, notes, status, due_on, updated_at) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-077a-7b91-bec0-1dfa5f91f219	2020-01-15 10:06:18.489178+00	016fa8ab-0025-7431-ae7f-0d899c7b3374	016fa8ab-0748-76ed-b135-cee518bd119a	Ship it	\N	TODO	2020-02-29	2020-01-15 10:06:18.489178+00
\.

COPY public.tenants (id, created_at, slug, name, status, kind, email_domain, admin_email, technical_contacts, quotas, metadata, created_by, updated_at, allow_domain_join, require_two_factor, retention_days, deleted_at, status_before_deletion, erasure_began_at) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	2020-01-15 10:06:16.565416+00	acme	Acme	ACTIVE	TEAM	\N	admin@example.com	[]	{}	{}	\N	2020-01-15 10:06:16.565416+00	f	f	30	\N	\N	\N
016fa8ab-0e12-71ba-90b9-9e697a445e3b	2020-01-15 10:06:20.174483+00	ending	Ending	ACTIVE	TEAM	\N	ending@example.com	[]	{}	{}	\N	2020-01-15 10:06:20.174483+00	f	f	30	\N	\N	\N
016fa8ab-1481-7804-9ad6-0ed6d48bb243	2020-01-15 10:06:21.818662+00	unproved	Unproved	ACTIVE	TEAM	\N	verify@example.com	[]	{}	{}	\N	2020-01-15 10:06:21.818662+00	f	f	30	\N	\N	\N
016fa8ab-159d-759d-8fcf-3f0a2dc95552	2020-01-15 10:06:22.100561+00	deleted	Deleted	DELETED	TEAM	\N	restore@example.com	[]	{}	{}	\N	2020-01-15 10:06:22.312439+00	f	f	30	2020-01-15 10:06:22.312439+00	ACTIVE	\N
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	2020-01-15 10:06:27.27656+00	erased	Erased	DELETED	TEAM	\N	erased@example.com	[]	{}	{}	\N	2020-01-15 10:06:27.505207+00	f	f	0	2020-01-15 10:06:27.505207+00	ACTIVE	\N
\.

COPY public.tokens (tenant_id, id, created_at, user_id, name, hash, ending, scopes, token_version, parent_id, expires_at, last_used_at) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0ce0-75ef-94ad-1c6aaa36df49	2020-01-15 10:06:19.864167+00	016fa8ab-0019-799d-a006-7e5f80075c4d	CI	379cf8c23d517f53a65c8d8da389e893eddae9451423aa4cc12080a6956b77f9	mwUb	{read:customers}	1	\N	2020-04-14 10:06:19.862+00	\N
\.

COPY public.upgrade_requests (tenant_id, id, created_at, plan, services, max_users, message, asked_by_email) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-28bc-7635-9041-0a67dc160121	2020-01-15 10:06:27.001393+00	LIFETIME	{}	30	\N	admin@example.com
\.

COPY public.users (tenant_id, id, created_at, email, name, status, role_id, role_tenant_key, token_version, email_verified_at, locked_at, deleted_at, updated_at, role_id_before_deletion) FROM stdin;
\N	016fa8aa-fcab-7f2b-8ce0-d2a8b89a1fbe	2020-01-15 10:06:15.693256+00	staff@example.com	Member	ACTIVE	016fa8aa-d91c-7e24-9494-3afec22714e9	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:15.623+00	\N	\N	2020-01-15 10:06:15.693256+00	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0019-799d-a006-7e5f80075c4d	2020-01-15 10:06:16.565416+00	admin@example.com	Admin	ACTIVE	016fa8aa-d91d-7693-bc7e-aab032a71f41	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:16.722207+00	\N	\N	2020-01-15 10:06:16.565416+00	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-04cf-759d-b65e-99e86dc6b90c	2020-01-15 10:06:17.803295+00	two-factor@example.com	Member	ACTIVE	016fa8aa-d91d-7737-a7c3-bd22e1d95a55	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:17.79+00	\N	\N	2020-01-15 10:06:17.803295+00	\N
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0e1c-7a6e-81ce-00212baecf16	2020-01-15 10:06:20.174483+00	ending@example.com	Admin	ACTIVE	016fa8aa-d91d-7693-bc7e-aab032a71f41	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:20.239387+00	\N	\N	2020-01-15 10:06:20.174483+00	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0ff1-735c-86d1-640b4d217ca5	2020-01-15 10:06:20.654833+00	magic-link@example.com	Member	ACTIVE	016fa8aa-d91d-7737-a7c3-bd22e1d95a55	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:20.653+00	\N	\N	2020-01-15 10:06:20.654833+00	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-1141-777c-954e-d561ab57b163	2020-01-15 10:06:20.989488+00	set-password@example.com	Member	ACTIVE	016fa8aa-d91d-7737-a7c3-bd22e1d95a55	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:20.982+00	\N	\N	2020-01-15 10:06:20.989488+00	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-1285-73ae-b5eb-272d433a13e6	2020-01-15 10:06:21.314934+00	old-address@example.com	Member	ACTIVE	016fa8aa-d91d-7737-a7c3-bd22e1d95a55	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:21.313+00	\N	\N	2020-01-15 10:06:21.314934+00	\N
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-148a-7512-ab80-beb086b9d398	2020-01-15 10:06:21.818662+00	verify@example.com	Admin	ACTIVE	016fa8aa-d91d-7693-bc7e-aab032a71f41	00000000-0000-0000-0000-000000000000	1	\N	\N	\N	2020-01-15 10:06:21.818662+00	\N
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	2020-01-15 10:06:22.100561+00	restore@example.com	Admin	ACTIVE	016fa8aa-d91d-7693-bc7e-aab032a71f41	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:22.157605+00	\N	\N	2020-01-15 10:06:22.100561+00	\N
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-29d4-7cf9-963f-f3606125b61c	2020-01-15 10:06:27.27656+00	erased@example.com	Admin	ACTIVE	016fa8aa-d91d-7693-bc7e-aab032a71f41	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:27.318962+00	\N	\N	2020-01-15 10:06:27.27656+00	\N
\.

COPY public.webhook_deliveries (tenant_id, id, created_at, webhook_id, event_id, event_type, body, status, attempts, next_attempt_at) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-250f-70f5-b680-106e5327cf25	2020-01-15 10:06:26.03913+00	016fa8ab-0d34-731e-b716-397a65d64e00	4ef81d8b-19a5-460b-80bd-997436341b0f	customers.create	{"specversion":"1.0","id":"4ef81d8b-19a5-460b-80bd-997436341b0f","source":"http://localhost:39969/api/v2/016fa8ab-0009-7a24-8227-e48ee1da2725","type":"customers.create","subject":"016fa8ab-05e2-707e-8a1d-c1a7a180adfc","time":"2020-01-15T10:06:18.086Z","datacontenttype":"application/json","partitionkey":"016fa8ab-0009-7a24-8227-e48ee1da2725","data":{"name":"Zoë Müller","email":"zoe@example.com","notes":"Two\\nlines","id":"016fa8ab-05e2-707e-8a1d-c1a7a180adfc"}}	DELIVERED	[{"at": "2020-01-15T10:06:26.126Z", "status": 200}]	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-266d-7947-9284-d7808e1c659f	2020-01-15 10:06:26.404574+00	016fa8ab-0d34-731e-b716-397a65d64e00	28ba8257-7d93-4ccc-9646-cca57dca1ca0	customers.create	{"specversion":"1.0","id":"28ba8257-7d93-4ccc-9646-cca57dca1ca0","source":"http://localhost:39969/api/v2/016fa8ab-0009-7a24-8227-e48ee1da2725","type":"customers.create","subject":"016fa8ab-0d6a-70b0-9bb5-383ca7345401","time":"2020-01-15T10:06:20.013Z","datacontenttype":"application/json","partitionkey":"016fa8ab-0009-7a24-8227-e48ee1da2725","data":{"name":"Delivered","id":"016fa8ab-0d6a-70b0-9bb5-383ca7345401"}}	DELIVERED	[{"at": "2020-01-15T10:06:26.608Z", "status": 200}]	\N
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-2906-7958-a22e-63de552e9859	2020-01-15 10:06:27.075666+00	016fa8ab-0d34-731e-b716-397a65d64e00	28ba8257-7d93-4ccc-9646-cca57dca1ca0	customers.create	{"specversion":"1.0","id":"28ba8257-7d93-4ccc-9646-cca57dca1ca0","source":"http://localhost:39969/api/v2/016fa8ab-0009-7a24-8227-e48ee1da2725","type":"customers.create","subject":"016fa8ab-0d6a-70b0-9bb5-383ca7345401","time":"2020-01-15T10:06:20.013Z","datacontenttype":"application/json","partitionkey":"016fa8ab-0009-7a24-8227-e48ee1da2725","data":{"name":"Delivered","id":"016fa8ab-0d6a-70b0-9bb5-383ca7345401"}}	PENDING	[]	\N
\.

COPY public.webhooks (tenant_id, id, created_at, url, events, enabled, encrypted_secret, encrypted_old_secret, old_secret_until, is_silent) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0d34-731e-b716-397a65d64e00	2020-01-15 10:06:19.943264+00	http://127.0.0.1:34989	{customers.*}	t	nFkM6r7Wwn1-bwNmRGubbV_kB67v0EJeZC-Y8ONQN543Zp45dGsn5HXtNaUFr3VDYq0Pxy1FrDwO9mS_X6G5bO2L2QEGbzpDVAbs7CpW	\N	\N	f
\.

COPY public.workspace_members (tenant_id, id, created_at, workspace_id, user_id, role) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-002a-7fc6-aa58-d3d3bdde31cb	2020-01-15 10:06:16.565416+00	016fa8ab-0025-7431-ae7f-0d899c7b3374	016fa8ab-0019-799d-a006-7e5f80075c4d	owner
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-070e-7e2d-86cb-e7f871e870cb	2020-01-15 10:06:18.356527+00	016fa8ab-0025-7431-ae7f-0d899c7b3374	016fa8ab-04cf-759d-b65e-99e86dc6b90c	viewer
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0e23-7d16-816c-70736e380980	2020-01-15 10:06:20.174483+00	016fa8ab-0e22-72b8-9c24-7994cf27f0b7	016fa8ab-0e1c-7a6e-81ce-00212baecf16	owner
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-149d-7e62-9966-3f0f591876ae	2020-01-15 10:06:21.818662+00	016fa8ab-1493-7937-b68f-bdb46dc3ae2b	016fa8ab-148a-7512-ab80-beb086b9d398	owner
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-15b0-76f9-a2cb-3a7030e92eb7	2020-01-15 10:06:22.100561+00	016fa8ab-15ae-77a1-9a40-034cdf81afac	016fa8ab-15a8-7a10-a54f-d5d7628f5ac1	owner
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-29da-7d78-929e-8302767e9262	2020-01-15 10:06:27.27656+00	016fa8ab-29d9-70b0-be5c-681acda5ffea	016fa8ab-29d4-7cf9-963f-f3606125b61c	owner
\.

COPY public.workspaces (tenant_id, id, created_at, name) FROM stdin;
016fa8ab-0009-7a24-8227-e48ee1da2725	016fa8ab-0025-7431-ae7f-0d899c7b3374	2020-01-15 10:06:16.565416+00	General
016fa8ab-0e12-71ba-90b9-9e697a445e3b	016fa8ab-0e22-72b8-9c24-7994cf27f0b7	2020-01-15 10:06:20.174483+00	General
016fa8ab-1481-7804-9ad6-0ed6d48bb243	016fa8ab-1493-7937-b68f-bdb46dc3ae2b	2020-01-15 10:06:21.818662+00	General
016fa8ab-159d-759d-8fcf-3f0a2dc95552	016fa8ab-15ae-77a1-9a40-034cdf81afac	2020-01-15 10:06:22.100561+00	General
016fa8ab-29ce-7bfb-87e8-1b70feb58b62	016fa8ab-29d9-70b0-be5c-681acda5ffea	2020-01-15 10:06:27.27656+00	General
\.

SELECT pg_catalog.setval('drizzle.__drizzle_migrations_id_seq', 11, true);

SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 43, true);

SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 73, true);

SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 90, true);

ALTER TABLE ONLY drizzle.__drizzle_migrations
    ADD CONSTRAINT __drizzle_migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_pkey1 PRIMARY KEY (id);

ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_queue_name_key UNIQUE (queue_name);

ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_key_key1 UNIQUE (key);

ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_pkey1 PRIMARY KEY (id);

ALTER TABLE ONLY graphile_worker._private_known_crontabs
    ADD CONSTRAINT known_crontabs_pkey PRIMARY KEY (identifier);

ALTER TABLE ONLY graphile_worker.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_identifier_key UNIQUE (identifier);

ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.audit_events
    ADD CONSTRAINT audit_events_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.authenticators
    ADD CONSTRAINT authenticators_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.authenticators
    ADD CONSTRAINT authenticators_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.authenticators
    ADD CONSTRAINT authenticators_user_key UNIQUE (tenant_key, user_id);

ALTER TABLE ONLY public.billing_accounts
    ADD CONSTRAINT billing_accounts_one_each UNIQUE (tenant_id);

ALTER TABLE ONLY public.billing_accounts
    ADD CONSTRAINT billing_accounts_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_email_key UNIQUE (tenant_id, email, kind);

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.license_reminders
    ADD CONSTRAINT license_reminders_once UNIQUE (tenant_id, license_id, days_before);

ALTER TABLE ONLY public.license_reminders
    ADD CONSTRAINT license_reminders_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.licenses
    ADD CONSTRAINT licenses_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.mailed_tokens
    ADD CONSTRAINT mailed_tokens_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.mailed_tokens
    ADD CONSTRAINT mailed_tokens_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.oauth_links
    ADD CONSTRAINT oauth_links_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.oauth_links
    ADD CONSTRAINT oauth_links_subject_key UNIQUE (tenant_key, provider, subject);

ALTER TABLE ONLY public.oauth_links
    ADD CONSTRAINT oauth_links_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_credential_key UNIQUE (tenant_key, credential_id);

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_user_key UNIQUE (tenant_key, user_id);

ALTER TABLE ONLY public.permissions
    ADD CONSTRAINT permissions_name_key UNIQUE NULLS NOT DISTINCT (tenant_id, name);

ALTER TABLE ONLY public.permissions
    ADD CONSTRAINT permissions_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.permissions
    ADD CONSTRAINT permissions_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_in_workspace_key UNIQUE (tenant_id, workspace_id, id);

ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.rate_limits
    ADD CONSTRAINT rate_limits_pkey PRIMARY KEY (key);

ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_holder_key UNIQUE (tenant_key, id, for_staff);

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_name_key UNIQUE NULLS NOT DISTINCT (tenant_id, name);

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.staff_audit_events
    ADD CONSTRAINT staff_audit_events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.staff_policy
    ADD CONSTRAINT staff_policy_pkey PRIMARY KEY (singleton);

ALTER TABLE ONLY public.stored_objects
    ADD CONSTRAINT stored_objects_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.system_lock
    ADD CONSTRAINT system_lock_pkey PRIMARY KEY (singleton);

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_email_domain_key UNIQUE (email_domain);

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_slug_key UNIQUE (slug);

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.upgrade_requests
    ADD CONSTRAINT upgrade_requests_one_open UNIQUE (tenant_id);

ALTER TABLE ONLY public.upgrade_requests
    ADD CONSTRAINT upgrade_requests_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key UNIQUE NULLS NOT DISTINCT (tenant_id, email, deleted_at);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (tenant_key, id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_tenant_id_key UNIQUE NULLS NOT DISTINCT (tenant_id, id);

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.workspace_members
    ADD CONSTRAINT workspace_members_once UNIQUE (tenant_id, workspace_id, user_id);

ALTER TABLE ONLY public.workspace_members
    ADD CONSTRAINT workspace_members_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.workspaces
    ADD CONSTRAINT workspaces_pkey PRIMARY KEY (tenant_id, id);

CREATE INDEX jobs_main_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);

CREATE INDEX jobs_no_queue_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));

CREATE INDEX authenticators_user_idx ON public.authenticators USING btree (tenant_key, user_id);

CREATE INDEX billing_accounts_customer_idx ON public.billing_accounts USING btree (customer_id);

CREATE INDEX files_object_idx ON public.files USING btree (tenant_id, object_id);

CREATE INDEX files_workspace_idx ON public.files USING btree (tenant_id, workspace_id, id);

CREATE INDEX invitations_sign_up_idx ON public.invitations USING btree (email);

CREATE INDEX invitations_token_idx ON public.invitations USING btree (token_hash);

CREATE INDEX licenses_ending_idx ON public.licenses USING btree (ends_on) WHERE (status = 'ACTIVE'::text);

CREATE INDEX licenses_id_idx ON public.licenses USING btree (id);

CREATE INDEX mailed_tokens_hash_idx ON public.mailed_tokens USING btree (hash);

CREATE INDEX mailed_tokens_user_idx ON public.mailed_tokens USING btree (tenant_key, user_id);

CREATE INDEX oauth_links_sign_in_idx ON public.oauth_links USING btree (subject);

CREATE INDEX oauth_links_user_idx ON public.oauth_links USING btree (tenant_key, user_id);

CREATE INDEX passkeys_sign_in_idx ON public.passkeys USING btree (credential_id);

CREATE INDEX passkeys_user_idx ON public.passkeys USING btree (tenant_key, user_id);

CREATE INDEX passwords_user_idx ON public.passwords USING btree (tenant_key, user_id);

CREATE INDEX projects_workspace_idx ON public.projects USING btree (tenant_id, workspace_id, id);

CREATE INDEX recovery_codes_user_idx ON public.recovery_codes USING btree (tenant_key, user_id);

CREATE INDEX sessions_user_idx ON public.sessions USING btree (tenant_key, user_id);

CREATE INDEX tasks_project_idx ON public.tasks USING btree (tenant_id, project_id, id);

CREATE INDEX tokens_user_idx ON public.tokens USING btree (tenant_key, user_id);

CREATE INDEX users_deleted_idx ON public.users USING btree (deleted_at) WHERE (deleted_at IS NOT NULL);

CREATE INDEX users_sign_in_idx ON public.users USING btree (email);

CREATE INDEX webhook_deliveries_webhook_idx ON public.webhook_deliveries USING btree (tenant_id, webhook_id, id);

CREATE INDEX workspace_members_user_idx ON public.workspace_members USING btree (tenant_id, user_id);

ALTER TABLE ONLY public.audit_events
    ADD CONSTRAINT audit_events_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.authenticators
    ADD CONSTRAINT authenticators_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.authenticators
    ADD CONSTRAINT authenticators_user_fk FOREIGN KEY (tenant_key, user_id) REFERENCES public.users(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.billing_accounts
    ADD CONSTRAINT billing_accounts_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_object_fk FOREIGN KEY (tenant_id, object_id) REFERENCES public.stored_objects(tenant_id, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_owner_fk FOREIGN KEY (tenant_id, owner_id) REFERENCES public.users(tenant_id, id);

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_workspace_fk FOREIGN KEY (tenant_id, workspace_id) REFERENCES public.workspaces(tenant_id, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_role_fk FOREIGN KEY (role_tenant_key, role_id) REFERENCES public.roles(tenant_key, id);

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.license_reminders
    ADD CONSTRAINT license_reminders_license_fk FOREIGN KEY (tenant_id, license_id) REFERENCES public.licenses(tenant_id, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.license_reminders
    ADD CONSTRAINT license_reminders_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.licenses
    ADD CONSTRAINT licenses_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.mailed_tokens
    ADD CONSTRAINT mailed_tokens_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.mailed_tokens
    ADD CONSTRAINT mailed_tokens_user_fk FOREIGN KEY (tenant_key, user_id) REFERENCES public.users(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.oauth_links
    ADD CONSTRAINT oauth_links_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.oauth_links
    ADD CONSTRAINT oauth_links_user_fk FOREIGN KEY (tenant_key, user_id) REFERENCES public.users(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_user_fk FOREIGN KEY (tenant_key, user_id) REFERENCES public.users(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_user_fk FOREIGN KEY (tenant_key, user_id) REFERENCES public.users(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.permissions
    ADD CONSTRAINT permissions_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_workspace_fk FOREIGN KEY (tenant_id, workspace_id) REFERENCES public.workspaces(tenant_id, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_user_fk FOREIGN KEY (tenant_key, user_id) REFERENCES public.users(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_fk FOREIGN KEY (tenant_key, user_id) REFERENCES public.users(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.stored_objects
    ADD CONSTRAINT stored_objects_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT tasks_project_fk FOREIGN KEY (tenant_id, workspace_id, project_id) REFERENCES public.projects(tenant_id, workspace_id, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT tasks_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_parent_fk FOREIGN KEY (tenant_key, parent_id) REFERENCES public.tokens(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_user_fk FOREIGN KEY (tenant_key, user_id) REFERENCES public.users(tenant_key, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.upgrade_requests
    ADD CONSTRAINT upgrade_requests_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_role_fk FOREIGN KEY (role_tenant_key, role_id, is_staff) REFERENCES public.roles(tenant_key, id, for_staff);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_webhook_fk FOREIGN KEY (tenant_id, webhook_id) REFERENCES public.webhooks(tenant_id, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.workspace_members
    ADD CONSTRAINT workspace_members_of_user_fk FOREIGN KEY (tenant_id, user_id) REFERENCES public.users(tenant_id, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.workspace_members
    ADD CONSTRAINT workspace_members_of_workspace_fk FOREIGN KEY (tenant_id, workspace_id) REFERENCES public.workspaces(tenant_id, id) ON DELETE CASCADE;

ALTER TABLE ONLY public.workspace_members
    ADD CONSTRAINT workspace_members_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.workspaces
    ADD CONSTRAINT workspaces_tenant_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;

ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;

ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;

ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;

ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;

CREATE POLICY bulkhead_app ON graphile_worker._private_job_queues TO bulkhead_app USING (true);

CREATE POLICY bulkhead_app ON graphile_worker._private_jobs TO bulkhead_app USING (true);

CREATE POLICY bulkhead_app ON graphile_worker._private_known_crontabs TO bulkhead_app USING (true);

CREATE POLICY bulkhead_app ON graphile_worker._private_tasks TO bulkhead_app USING (true);

ALTER TABLE public.audit_events ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.authenticators ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.billing_accounts ENABLE ROW LEVEL SECURITY;

CREATE POLICY custodian ON public.audit_events TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.audit_events IS '{}';

CREATE POLICY custodian ON public.authenticators TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.authenticators IS '{"rows":"private","sealed":{"encrypted_secret":"totp {user_id}"}}';

CREATE POLICY custodian ON public.billing_accounts TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.billing_accounts IS '{"rows":"never"}';

CREATE POLICY custodian ON public.customers TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.customers IS '{}';

CREATE POLICY custodian ON public.files TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.files IS '{}';

CREATE POLICY custodian ON public.invitations TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.invitations IS '{"columns":{"token_hash":"never"}}';

CREATE POLICY custodian ON public.license_reminders TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.license_reminders IS '{}';

CREATE POLICY custodian ON public.licenses TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.licenses IS '{"isNamedByIdAlone":true}';

CREATE POLICY custodian ON public.mailed_tokens TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.mailed_tokens IS '{"rows":"never"}';

CREATE POLICY custodian ON public.oauth_links TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.oauth_links IS '{"rows":"private"}';

CREATE POLICY custodian ON public.passkeys TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.passkeys IS '{"rows":"private"}';

CREATE POLICY custodian ON public.passwords TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.passwords IS '{"rows":"private"}';

CREATE POLICY custodian ON public.permissions TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.permissions IS '{}';

CREATE POLICY custodian ON public.projects TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.projects IS '{}';

CREATE POLICY custodian ON public.recovery_codes TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.recovery_codes IS '{"rows":"private"}';

CREATE POLICY custodian ON public.roles TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.roles IS '{}';

CREATE POLICY custodian ON public.sessions TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.sessions IS '{"rows":"never"}';

CREATE POLICY custodian ON public.stored_objects TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.stored_objects IS '{}';

CREATE POLICY custodian ON public.tasks TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.tasks IS '{}';

CREATE POLICY custodian ON public.tenants TO bulkhead_custodian USING ((id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.tenants IS '{"columns":{"metadata":"private","deleted_at":"never","erasure_began_at":"never"}}';

CREATE POLICY custodian ON public.tokens TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.tokens IS '{"rows":"never"}';

CREATE POLICY custodian ON public.upgrade_requests TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.upgrade_requests IS '{"isNamedByIdAlone":true}';

CREATE POLICY custodian ON public.users TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.users IS '{"isNamedByIdAlone":true}';

CREATE POLICY custodian ON public.webhook_deliveries TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.webhook_deliveries IS '{"rows":"never"}';

CREATE POLICY custodian ON public.webhooks TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.webhooks IS '{"sealed":{"encrypted_secret":"webhook secret","encrypted_old_secret":"webhook secret"}}';

CREATE POLICY custodian ON public.workspace_members TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.workspace_members IS '{}';

CREATE POLICY custodian ON public.workspaces TO bulkhead_custodian USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

COMMENT ON POLICY custodian ON public.workspaces IS '{}';

ALTER TABLE public.customers ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.files ENABLE ROW LEVEL SECURITY;

CREATE POLICY global ON public.permissions FOR SELECT TO bulkhead_tenant USING (((tenant_id IS NULL) AND ((NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid IS NOT NULL)));

CREATE POLICY global ON public.roles FOR SELECT TO bulkhead_tenant USING (((tenant_id IS NULL) AND ((NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid IS NOT NULL)));

ALTER TABLE public.invitations ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.license_reminders ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.licenses ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.mailed_tokens ENABLE ROW LEVEL SECURITY;

CREATE POLICY maintenance ON public.audit_events TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.authenticators TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.billing_accounts TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.customers TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.files TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.invitations TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.license_reminders TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.licenses TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.mailed_tokens TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.oauth_links TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.passkeys TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.passwords TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.permissions TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.projects TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.rate_limits TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.recovery_codes TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.roles TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.sessions TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.staff_audit_events TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.staff_policy TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.stored_objects TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.system_lock TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.tasks TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.tenants TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.tokens TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.upgrade_requests TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.users TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.webhook_deliveries TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.webhooks TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.workspace_members TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

CREATE POLICY maintenance ON public.workspaces TO bulkhead_maintenance USING ((current_setting('app.maintenance'::text, true) = 'on'::text));

ALTER TABLE public.oauth_links ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.passkeys ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.passwords ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.permissions ENABLE ROW LEVEL SECURITY;

CREATE POLICY personal_or_workspace ON public.files AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING (((workspace_id = ANY ((NULLIF(current_setting('app.current_workspace_ids'::text, true), ''::text))::uuid[])) OR ((workspace_id IS NULL) AND (owner_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid))));

CREATE POLICY project ON public.tasks AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING (((workspace_id = ANY ((NULLIF(current_setting('app.current_workspace_ids'::text, true), ''::text))::uuid[])) AND (project_id = (NULLIF(current_setting('app.current_project_id'::text, true), ''::text))::uuid)));

ALTER TABLE public.projects ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.rate_limits ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.recovery_codes ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.roles ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.sessions ENABLE ROW LEVEL SECURITY;

CREATE POLICY sign_in ON public.invitations TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.licenses TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.mailed_tokens TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.oauth_links TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.passkeys TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.passwords TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.rate_limits TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.roles TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.system_lock TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.tenants TO bulkhead_sign_in USING (true);

CREATE POLICY sign_in ON public.users TO bulkhead_sign_in USING (true);

CREATE POLICY staff ON public.audit_events TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.authenticators TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.billing_accounts TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.customers TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.invitations TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.license_reminders TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.licenses TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.mailed_tokens TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.oauth_links TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.passkeys TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.passwords TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.permissions TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.recovery_codes TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.roles TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.sessions TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.staff_audit_events TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.staff_policy TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.stored_objects TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.system_lock TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.tenants TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.tokens TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.upgrade_requests TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.users TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.workspace_members TO bulkhead_staff USING (true);

CREATE POLICY staff ON public.workspaces TO bulkhead_staff USING (true);

ALTER TABLE public.staff_audit_events ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.staff_policy ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.stored_objects ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.system_lock ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.tasks ENABLE ROW LEVEL SECURITY;

CREATE POLICY tenant ON public.audit_events TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.authenticators TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.billing_accounts TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.customers TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.files TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.invitations TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.license_reminders TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.licenses TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.mailed_tokens TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.oauth_links TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.passkeys TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.passwords TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.permissions TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.projects TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.recovery_codes TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.roles TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.sessions TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.staff_policy TO bulkhead_tenant USING (true);

CREATE POLICY tenant ON public.stored_objects TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.system_lock TO bulkhead_tenant USING (true);

CREATE POLICY tenant ON public.tasks TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.tenants TO bulkhead_tenant USING ((id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.tokens TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.upgrade_requests TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.users TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.webhook_deliveries TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.webhooks TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.workspace_members TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

CREATE POLICY tenant ON public.workspaces TO bulkhead_tenant USING ((tenant_id = (NULLIF(current_setting('app.current_tenant_id'::text, true), ''::text))::uuid));

ALTER TABLE public.tenants ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.tokens ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.upgrade_requests ENABLE ROW LEVEL SECURITY;

CREATE POLICY "user" ON public.authenticators AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((user_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid));

CREATE POLICY "user" ON public.mailed_tokens AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((user_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid));

CREATE POLICY "user" ON public.oauth_links AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((user_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid));

CREATE POLICY "user" ON public.passkeys AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((user_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid));

CREATE POLICY "user" ON public.passwords AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((user_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid));

CREATE POLICY "user" ON public.recovery_codes AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((user_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid));

CREATE POLICY "user" ON public.sessions AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((user_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid));

CREATE POLICY "user" ON public.tokens AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((user_id = (NULLIF(current_setting('app.current_user_id'::text, true), ''::text))::uuid));

ALTER TABLE public.users ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.webhook_deliveries ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.webhooks ENABLE ROW LEVEL SECURITY;

CREATE POLICY workspace ON public.projects AS RESTRICTIVE TO bulkhead_tenant, bulkhead_staff USING ((workspace_id = ANY ((NULLIF(current_setting('app.current_workspace_ids'::text, true), ''::text))::uuid[])));

ALTER TABLE public.workspace_members ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.workspaces ENABLE ROW LEVEL SECURITY;

GRANT USAGE ON SCHEMA bulkhead TO PUBLIC;

GRANT USAGE ON SCHEMA drizzle TO bulkhead_app;

GRANT USAGE ON SCHEMA graphile_worker TO bulkhead_app;

GRANT USAGE ON SCHEMA public TO bulkhead_tenant;
GRANT USAGE ON SCHEMA public TO bulkhead_staff;
GRANT USAGE ON SCHEMA public TO bulkhead_sign_in;
GRANT USAGE ON SCHEMA public TO bulkhead_custodian;

REVOKE ALL ON FUNCTION bulkhead.enqueue_job(name text, data json, lane text, once boolean, at timestamp with time zone) FROM PUBLIC;
GRANT ALL ON FUNCTION bulkhead.enqueue_job(name text, data json, lane text, once boolean, at timestamp with time zone) TO bulkhead_tenant;
GRANT ALL ON FUNCTION bulkhead.enqueue_job(name text, data json, lane text, once boolean, at timestamp with time zone) TO bulkhead_staff;
GRANT ALL ON FUNCTION bulkhead.enqueue_job(name text, data json, lane text, once boolean, at timestamp with time zone) TO bulkhead_sign_in;
GRANT ALL ON FUNCTION bulkhead.enqueue_job(name text, data json, lane text, once boolean, at timestamp with time zone) TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE graphile_worker._private_jobs TO bulkhead_app;

GRANT SELECT ON TABLE drizzle.__drizzle_migrations TO bulkhead_app;

GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE graphile_worker._private_job_queues TO bulkhead_app;

GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE graphile_worker._private_known_crontabs TO bulkhead_app;

GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE graphile_worker._private_tasks TO bulkhead_app;

GRANT USAGE ON SEQUENCE graphile_worker.job_queues_id_seq TO bulkhead_app;

GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE graphile_worker.jobs TO bulkhead_app;

GRANT USAGE ON SEQUENCE graphile_worker.jobs_id_seq1 TO bulkhead_app;

GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE graphile_worker.migrations TO bulkhead_app;

GRANT USAGE ON SEQUENCE graphile_worker.tasks_id_seq TO bulkhead_app;

GRANT SELECT,INSERT ON TABLE public.audit_events TO bulkhead_tenant;
GRANT SELECT,INSERT ON TABLE public.audit_events TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.audit_events TO bulkhead_custodian;

GRANT UPDATE(actor_kind) ON TABLE public.audit_events TO bulkhead_custodian;

GRANT UPDATE(actor_id) ON TABLE public.audit_events TO bulkhead_custodian;

GRANT UPDATE(actor_email) ON TABLE public.audit_events TO bulkhead_custodian;

GRANT UPDATE(target_user_id) ON TABLE public.audit_events TO bulkhead_custodian;

GRANT UPDATE(action) ON TABLE public.audit_events TO bulkhead_custodian;

GRANT UPDATE(resource) ON TABLE public.audit_events TO bulkhead_custodian;

GRANT UPDATE(resource_id) ON TABLE public.audit_events TO bulkhead_custodian;

GRANT UPDATE(payload) ON TABLE public.audit_events TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.authenticators TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.authenticators TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.authenticators TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.authenticators TO bulkhead_custodian;

GRANT UPDATE(encrypted_secret) ON TABLE public.authenticators TO bulkhead_tenant;
GRANT UPDATE(encrypted_secret) ON TABLE public.authenticators TO bulkhead_staff;
GRANT UPDATE(encrypted_secret) ON TABLE public.authenticators TO bulkhead_custodian;

GRANT UPDATE(confirmed_at) ON TABLE public.authenticators TO bulkhead_tenant;
GRANT UPDATE(confirmed_at) ON TABLE public.authenticators TO bulkhead_staff;
GRANT UPDATE(confirmed_at) ON TABLE public.authenticators TO bulkhead_custodian;

GRANT UPDATE(last_step) ON TABLE public.authenticators TO bulkhead_tenant;
GRANT UPDATE(last_step) ON TABLE public.authenticators TO bulkhead_staff;
GRANT UPDATE(last_step) ON TABLE public.authenticators TO bulkhead_custodian;

GRANT SELECT ON TABLE public.billing_accounts TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.billing_accounts TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.billing_accounts TO bulkhead_custodian;

GRANT UPDATE(customer_id) ON TABLE public.billing_accounts TO bulkhead_staff;
GRANT UPDATE(customer_id) ON TABLE public.billing_accounts TO bulkhead_custodian;

GRANT UPDATE(subscription) ON TABLE public.billing_accounts TO bulkhead_staff;
GRANT UPDATE(subscription) ON TABLE public.billing_accounts TO bulkhead_custodian;

GRANT UPDATE(grants) ON TABLE public.billing_accounts TO bulkhead_staff;
GRANT UPDATE(grants) ON TABLE public.billing_accounts TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.customers TO bulkhead_tenant;
GRANT SELECT ON TABLE public.customers TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.customers TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.customers TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.customers TO bulkhead_custodian;

GRANT UPDATE(email) ON TABLE public.customers TO bulkhead_tenant;
GRANT UPDATE(email) ON TABLE public.customers TO bulkhead_custodian;

GRANT UPDATE(notes) ON TABLE public.customers TO bulkhead_tenant;
GRANT UPDATE(notes) ON TABLE public.customers TO bulkhead_custodian;

GRANT UPDATE(updated_at) ON TABLE public.customers TO bulkhead_tenant;
GRANT UPDATE(updated_at) ON TABLE public.customers TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.files TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.files TO bulkhead_custodian;

GRANT UPDATE(owner_id) ON TABLE public.files TO bulkhead_custodian;

GRANT UPDATE(workspace_id) ON TABLE public.files TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.files TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.files TO bulkhead_custodian;

GRANT UPDATE(content_type) ON TABLE public.files TO bulkhead_tenant;
GRANT UPDATE(content_type) ON TABLE public.files TO bulkhead_custodian;

GRANT UPDATE(size) ON TABLE public.files TO bulkhead_tenant;
GRANT UPDATE(size) ON TABLE public.files TO bulkhead_custodian;

GRANT UPDATE(status) ON TABLE public.files TO bulkhead_tenant;
GRANT UPDATE(status) ON TABLE public.files TO bulkhead_custodian;

GRANT UPDATE(object_id) ON TABLE public.files TO bulkhead_tenant;
GRANT UPDATE(object_id) ON TABLE public.files TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.invitations TO bulkhead_tenant;
GRANT SELECT,DELETE ON TABLE public.invitations TO bulkhead_staff;
GRANT SELECT ON TABLE public.invitations TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.invitations TO bulkhead_custodian;

GRANT UPDATE(email) ON TABLE public.invitations TO bulkhead_tenant;
GRANT UPDATE(email) ON TABLE public.invitations TO bulkhead_custodian;

GRANT UPDATE(kind) ON TABLE public.invitations TO bulkhead_tenant;
GRANT UPDATE(kind) ON TABLE public.invitations TO bulkhead_custodian;

GRANT UPDATE(role_id) ON TABLE public.invitations TO bulkhead_tenant;
GRANT UPDATE(role_id) ON TABLE public.invitations TO bulkhead_custodian;

GRANT UPDATE(role_tenant_key) ON TABLE public.invitations TO bulkhead_tenant;
GRANT UPDATE(role_tenant_key) ON TABLE public.invitations TO bulkhead_custodian;

GRANT UPDATE(token_hash) ON TABLE public.invitations TO bulkhead_tenant;
GRANT UPDATE(token_hash) ON TABLE public.invitations TO bulkhead_custodian;

GRANT UPDATE(expires_at) ON TABLE public.invitations TO bulkhead_tenant;
GRANT UPDATE(expires_at) ON TABLE public.invitations TO bulkhead_custodian;

GRANT UPDATE(invited_by) ON TABLE public.invitations TO bulkhead_tenant;
GRANT UPDATE(invited_by) ON TABLE public.invitations TO bulkhead_custodian;

GRANT SELECT ON TABLE public.license_reminders TO bulkhead_tenant;
GRANT SELECT,INSERT ON TABLE public.license_reminders TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.license_reminders TO bulkhead_custodian;

GRANT UPDATE(license_id) ON TABLE public.license_reminders TO bulkhead_custodian;

GRANT UPDATE(days_before) ON TABLE public.license_reminders TO bulkhead_custodian;

GRANT SELECT ON TABLE public.licenses TO bulkhead_tenant;
GRANT SELECT,INSERT ON TABLE public.licenses TO bulkhead_staff;
GRANT SELECT,INSERT ON TABLE public.licenses TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.licenses TO bulkhead_custodian;

GRANT UPDATE(type) ON TABLE public.licenses TO bulkhead_custodian;

GRANT UPDATE(plan) ON TABLE public.licenses TO bulkhead_custodian;

GRANT UPDATE(status) ON TABLE public.licenses TO bulkhead_staff;
GRANT UPDATE(status) ON TABLE public.licenses TO bulkhead_custodian;

GRANT UPDATE(starts_on) ON TABLE public.licenses TO bulkhead_custodian;

GRANT UPDATE(ends_on) ON TABLE public.licenses TO bulkhead_custodian;

GRANT UPDATE(max_users) ON TABLE public.licenses TO bulkhead_custodian;

GRANT UPDATE(services) ON TABLE public.licenses TO bulkhead_custodian;

GRANT UPDATE(created_by) ON TABLE public.licenses TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.mailed_tokens TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.mailed_tokens TO bulkhead_staff;
GRANT SELECT ON TABLE public.mailed_tokens TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.mailed_tokens TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.mailed_tokens TO bulkhead_custodian;

GRANT UPDATE(purpose) ON TABLE public.mailed_tokens TO bulkhead_tenant;
GRANT UPDATE(purpose) ON TABLE public.mailed_tokens TO bulkhead_staff;
GRANT UPDATE(purpose) ON TABLE public.mailed_tokens TO bulkhead_custodian;

GRANT UPDATE(hash) ON TABLE public.mailed_tokens TO bulkhead_tenant;
GRANT UPDATE(hash) ON TABLE public.mailed_tokens TO bulkhead_staff;
GRANT UPDATE(hash) ON TABLE public.mailed_tokens TO bulkhead_custodian;

GRANT UPDATE(expires_at) ON TABLE public.mailed_tokens TO bulkhead_tenant;
GRANT UPDATE(expires_at) ON TABLE public.mailed_tokens TO bulkhead_staff;
GRANT UPDATE(expires_at) ON TABLE public.mailed_tokens TO bulkhead_custodian;

GRANT UPDATE(details) ON TABLE public.mailed_tokens TO bulkhead_tenant;
GRANT UPDATE(details) ON TABLE public.mailed_tokens TO bulkhead_staff;
GRANT UPDATE(details) ON TABLE public.mailed_tokens TO bulkhead_custodian;

GRANT UPDATE(token_version) ON TABLE public.mailed_tokens TO bulkhead_tenant;
GRANT UPDATE(token_version) ON TABLE public.mailed_tokens TO bulkhead_staff;
GRANT UPDATE(token_version) ON TABLE public.mailed_tokens TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.oauth_links TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.oauth_links TO bulkhead_staff;
GRANT SELECT ON TABLE public.oauth_links TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.oauth_links TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.oauth_links TO bulkhead_custodian;

GRANT UPDATE(provider) ON TABLE public.oauth_links TO bulkhead_tenant;
GRANT UPDATE(provider) ON TABLE public.oauth_links TO bulkhead_staff;
GRANT UPDATE(provider) ON TABLE public.oauth_links TO bulkhead_custodian;

GRANT UPDATE(subject) ON TABLE public.oauth_links TO bulkhead_tenant;
GRANT UPDATE(subject) ON TABLE public.oauth_links TO bulkhead_staff;
GRANT UPDATE(subject) ON TABLE public.oauth_links TO bulkhead_custodian;

GRANT UPDATE(email) ON TABLE public.oauth_links TO bulkhead_tenant;
GRANT UPDATE(email) ON TABLE public.oauth_links TO bulkhead_staff;
GRANT UPDATE(email) ON TABLE public.oauth_links TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.passkeys TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.passkeys TO bulkhead_staff;
GRANT SELECT ON TABLE public.passkeys TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.passkeys TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.passkeys TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.passkeys TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.passkeys TO bulkhead_staff;
GRANT UPDATE(name) ON TABLE public.passkeys TO bulkhead_custodian;

GRANT UPDATE(credential_id) ON TABLE public.passkeys TO bulkhead_tenant;
GRANT UPDATE(credential_id) ON TABLE public.passkeys TO bulkhead_staff;
GRANT UPDATE(credential_id) ON TABLE public.passkeys TO bulkhead_custodian;

GRANT UPDATE(public_key) ON TABLE public.passkeys TO bulkhead_tenant;
GRANT UPDATE(public_key) ON TABLE public.passkeys TO bulkhead_staff;
GRANT UPDATE(public_key) ON TABLE public.passkeys TO bulkhead_custodian;

GRANT UPDATE(counter) ON TABLE public.passkeys TO bulkhead_tenant;
GRANT UPDATE(counter) ON TABLE public.passkeys TO bulkhead_staff;
GRANT UPDATE(counter) ON TABLE public.passkeys TO bulkhead_custodian;

GRANT UPDATE(last_used_at) ON TABLE public.passkeys TO bulkhead_tenant;
GRANT UPDATE(last_used_at) ON TABLE public.passkeys TO bulkhead_staff;
GRANT UPDATE(last_used_at) ON TABLE public.passkeys TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.passwords TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.passwords TO bulkhead_staff;
GRANT SELECT ON TABLE public.passwords TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.passwords TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.passwords TO bulkhead_custodian;

GRANT UPDATE(hash) ON TABLE public.passwords TO bulkhead_tenant;
GRANT UPDATE(hash) ON TABLE public.passwords TO bulkhead_staff;
GRANT UPDATE(hash) ON TABLE public.passwords TO bulkhead_custodian;

GRANT UPDATE(updated_at) ON TABLE public.passwords TO bulkhead_tenant;
GRANT UPDATE(updated_at) ON TABLE public.passwords TO bulkhead_staff;
GRANT UPDATE(updated_at) ON TABLE public.passwords TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.permissions TO bulkhead_tenant;
GRANT SELECT ON TABLE public.permissions TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.permissions TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.permissions TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.permissions TO bulkhead_custodian;

GRANT UPDATE(description) ON TABLE public.permissions TO bulkhead_tenant;
GRANT UPDATE(description) ON TABLE public.permissions TO bulkhead_custodian;

GRANT UPDATE(for_staff) ON TABLE public.permissions TO bulkhead_tenant;
GRANT UPDATE(for_staff) ON TABLE public.permissions TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.projects TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.projects TO bulkhead_custodian;

GRANT UPDATE(workspace_id) ON TABLE public.projects TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.projects TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.projects TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.rate_limits TO bulkhead_sign_in;

GRANT UPDATE(key) ON TABLE public.rate_limits TO bulkhead_sign_in;

GRANT UPDATE(points) ON TABLE public.rate_limits TO bulkhead_sign_in;

GRANT UPDATE(expire) ON TABLE public.rate_limits TO bulkhead_sign_in;

GRANT SELECT,INSERT,DELETE ON TABLE public.recovery_codes TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.recovery_codes TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.recovery_codes TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.recovery_codes TO bulkhead_custodian;

GRANT UPDATE(hash) ON TABLE public.recovery_codes TO bulkhead_tenant;
GRANT UPDATE(hash) ON TABLE public.recovery_codes TO bulkhead_staff;
GRANT UPDATE(hash) ON TABLE public.recovery_codes TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.roles TO bulkhead_tenant;
GRANT SELECT ON TABLE public.roles TO bulkhead_staff;
GRANT SELECT ON TABLE public.roles TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.roles TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.roles TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.roles TO bulkhead_custodian;

GRANT UPDATE(description) ON TABLE public.roles TO bulkhead_tenant;
GRANT UPDATE(description) ON TABLE public.roles TO bulkhead_custodian;

GRANT UPDATE(permissions) ON TABLE public.roles TO bulkhead_tenant;
GRANT UPDATE(permissions) ON TABLE public.roles TO bulkhead_custodian;

GRANT UPDATE(for_staff) ON TABLE public.roles TO bulkhead_tenant;
GRANT UPDATE(for_staff) ON TABLE public.roles TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.sessions TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.sessions TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.sessions TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.sessions TO bulkhead_custodian;

GRANT UPDATE(user_agent) ON TABLE public.sessions TO bulkhead_tenant;
GRANT UPDATE(user_agent) ON TABLE public.sessions TO bulkhead_staff;
GRANT UPDATE(user_agent) ON TABLE public.sessions TO bulkhead_custodian;

GRANT UPDATE(address) ON TABLE public.sessions TO bulkhead_tenant;
GRANT UPDATE(address) ON TABLE public.sessions TO bulkhead_staff;
GRANT UPDATE(address) ON TABLE public.sessions TO bulkhead_custodian;

GRANT UPDATE(expires_at) ON TABLE public.sessions TO bulkhead_tenant;
GRANT UPDATE(expires_at) ON TABLE public.sessions TO bulkhead_staff;
GRANT UPDATE(expires_at) ON TABLE public.sessions TO bulkhead_custodian;

GRANT UPDATE(impersonator) ON TABLE public.sessions TO bulkhead_tenant;
GRANT UPDATE(impersonator) ON TABLE public.sessions TO bulkhead_staff;
GRANT UPDATE(impersonator) ON TABLE public.sessions TO bulkhead_custodian;

GRANT UPDATE(method) ON TABLE public.sessions TO bulkhead_tenant;
GRANT UPDATE(method) ON TABLE public.sessions TO bulkhead_staff;
GRANT UPDATE(method) ON TABLE public.sessions TO bulkhead_custodian;

GRANT UPDATE(last_used_at) ON TABLE public.sessions TO bulkhead_tenant;
GRANT UPDATE(last_used_at) ON TABLE public.sessions TO bulkhead_staff;
GRANT UPDATE(last_used_at) ON TABLE public.sessions TO bulkhead_custodian;

GRANT SELECT,INSERT ON TABLE public.staff_audit_events TO bulkhead_staff;

GRANT SELECT ON TABLE public.staff_policy TO bulkhead_tenant;
GRANT SELECT,INSERT ON TABLE public.staff_policy TO bulkhead_staff;

GRANT UPDATE(require_two_factor) ON TABLE public.staff_policy TO bulkhead_staff;

GRANT SELECT,INSERT,DELETE ON TABLE public.stored_objects TO bulkhead_tenant;
GRANT SELECT ON TABLE public.stored_objects TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.stored_objects TO bulkhead_custodian;

GRANT UPDATE(folder) ON TABLE public.stored_objects TO bulkhead_tenant;
GRANT UPDATE(folder) ON TABLE public.stored_objects TO bulkhead_custodian;

GRANT UPDATE(bytes) ON TABLE public.stored_objects TO bulkhead_tenant;
GRANT UPDATE(bytes) ON TABLE public.stored_objects TO bulkhead_custodian;

GRANT UPDATE(counts_until) ON TABLE public.stored_objects TO bulkhead_tenant;
GRANT UPDATE(counts_until) ON TABLE public.stored_objects TO bulkhead_custodian;

GRANT UPDATE(sweep_at) ON TABLE public.stored_objects TO bulkhead_tenant;
GRANT UPDATE(sweep_at) ON TABLE public.stored_objects TO bulkhead_custodian;

GRANT SELECT ON TABLE public.system_lock TO bulkhead_tenant;
GRANT SELECT ON TABLE public.system_lock TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.system_lock TO bulkhead_staff;

GRANT UPDATE(singleton) ON TABLE public.system_lock TO bulkhead_staff;

GRANT UPDATE(message) ON TABLE public.system_lock TO bulkhead_staff;

GRANT SELECT,INSERT,DELETE ON TABLE public.tasks TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.tasks TO bulkhead_custodian;

GRANT UPDATE(workspace_id) ON TABLE public.tasks TO bulkhead_custodian;

GRANT UPDATE(project_id) ON TABLE public.tasks TO bulkhead_custodian;

GRANT UPDATE(title) ON TABLE public.tasks TO bulkhead_tenant;
GRANT UPDATE(title) ON TABLE public.tasks TO bulkhead_custodian;

GRANT UPDATE(notes) ON TABLE public.tasks TO bulkhead_tenant;
GRANT UPDATE(notes) ON TABLE public.tasks TO bulkhead_custodian;

GRANT UPDATE(status) ON TABLE public.tasks TO bulkhead_tenant;
GRANT UPDATE(status) ON TABLE public.tasks TO bulkhead_custodian;

GRANT UPDATE(due_on) ON TABLE public.tasks TO bulkhead_tenant;
GRANT UPDATE(due_on) ON TABLE public.tasks TO bulkhead_custodian;

GRANT UPDATE(updated_at) ON TABLE public.tasks TO bulkhead_tenant;
GRANT UPDATE(updated_at) ON TABLE public.tasks TO bulkhead_custodian;

GRANT SELECT ON TABLE public.tenants TO bulkhead_tenant;
GRANT SELECT,INSERT ON TABLE public.tenants TO bulkhead_staff;
GRANT SELECT,INSERT ON TABLE public.tenants TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(slug) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(slug) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.tenants TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(name) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(status) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(status) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(kind) ON TABLE public.tenants TO bulkhead_tenant;
GRANT UPDATE(kind) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(kind) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(email_domain) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(email_domain) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(admin_email) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(admin_email) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(technical_contacts) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(technical_contacts) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(quotas) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(quotas) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(metadata) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(metadata) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(created_by) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(created_by) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(updated_at) ON TABLE public.tenants TO bulkhead_tenant;
GRANT UPDATE(updated_at) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(updated_at) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(allow_domain_join) ON TABLE public.tenants TO bulkhead_tenant;
GRANT UPDATE(allow_domain_join) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(allow_domain_join) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(require_two_factor) ON TABLE public.tenants TO bulkhead_tenant;
GRANT UPDATE(require_two_factor) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(require_two_factor) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(retention_days) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(retention_days) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(deleted_at) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(deleted_at) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(status_before_deletion) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(status_before_deletion) ON TABLE public.tenants TO bulkhead_custodian;

GRANT UPDATE(erasure_began_at) ON TABLE public.tenants TO bulkhead_staff;
GRANT UPDATE(erasure_began_at) ON TABLE public.tenants TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.tokens TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.tokens TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.tokens TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.tokens TO bulkhead_staff;
GRANT UPDATE(name) ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(hash) ON TABLE public.tokens TO bulkhead_tenant;
GRANT UPDATE(hash) ON TABLE public.tokens TO bulkhead_staff;
GRANT UPDATE(hash) ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(ending) ON TABLE public.tokens TO bulkhead_tenant;
GRANT UPDATE(ending) ON TABLE public.tokens TO bulkhead_staff;
GRANT UPDATE(ending) ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(scopes) ON TABLE public.tokens TO bulkhead_tenant;
GRANT UPDATE(scopes) ON TABLE public.tokens TO bulkhead_staff;
GRANT UPDATE(scopes) ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(token_version) ON TABLE public.tokens TO bulkhead_tenant;
GRANT UPDATE(token_version) ON TABLE public.tokens TO bulkhead_staff;
GRANT UPDATE(token_version) ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(parent_id) ON TABLE public.tokens TO bulkhead_tenant;
GRANT UPDATE(parent_id) ON TABLE public.tokens TO bulkhead_staff;
GRANT UPDATE(parent_id) ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(expires_at) ON TABLE public.tokens TO bulkhead_tenant;
GRANT UPDATE(expires_at) ON TABLE public.tokens TO bulkhead_staff;
GRANT UPDATE(expires_at) ON TABLE public.tokens TO bulkhead_custodian;

GRANT UPDATE(last_used_at) ON TABLE public.tokens TO bulkhead_tenant;
GRANT UPDATE(last_used_at) ON TABLE public.tokens TO bulkhead_staff;
GRANT UPDATE(last_used_at) ON TABLE public.tokens TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.upgrade_requests TO bulkhead_tenant;
GRANT SELECT,DELETE ON TABLE public.upgrade_requests TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.upgrade_requests TO bulkhead_custodian;

GRANT UPDATE(plan) ON TABLE public.upgrade_requests TO bulkhead_tenant;
GRANT UPDATE(plan) ON TABLE public.upgrade_requests TO bulkhead_custodian;

GRANT UPDATE(services) ON TABLE public.upgrade_requests TO bulkhead_tenant;
GRANT UPDATE(services) ON TABLE public.upgrade_requests TO bulkhead_custodian;

GRANT UPDATE(max_users) ON TABLE public.upgrade_requests TO bulkhead_tenant;
GRANT UPDATE(max_users) ON TABLE public.upgrade_requests TO bulkhead_custodian;

GRANT UPDATE(message) ON TABLE public.upgrade_requests TO bulkhead_tenant;
GRANT UPDATE(message) ON TABLE public.upgrade_requests TO bulkhead_custodian;

GRANT UPDATE(asked_by_email) ON TABLE public.upgrade_requests TO bulkhead_tenant;
GRANT UPDATE(asked_by_email) ON TABLE public.upgrade_requests TO bulkhead_custodian;

GRANT SELECT,INSERT ON TABLE public.users TO bulkhead_tenant;
GRANT SELECT,INSERT ON TABLE public.users TO bulkhead_staff;
GRANT SELECT ON TABLE public.users TO bulkhead_sign_in;
GRANT SELECT,INSERT,DELETE ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(email) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(email) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(email) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(name) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(status) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(status) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(status) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(role_id) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(role_id) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(role_id) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(role_tenant_key) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(role_tenant_key) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(role_tenant_key) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(token_version) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(token_version) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(token_version) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(email_verified_at) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(email_verified_at) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(email_verified_at) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(locked_at) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(locked_at) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(deleted_at) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(deleted_at) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(deleted_at) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(updated_at) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(updated_at) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(updated_at) ON TABLE public.users TO bulkhead_custodian;

GRANT UPDATE(role_id_before_deletion) ON TABLE public.users TO bulkhead_tenant;
GRANT UPDATE(role_id_before_deletion) ON TABLE public.users TO bulkhead_staff;
GRANT UPDATE(role_id_before_deletion) ON TABLE public.users TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.webhook_deliveries TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.webhook_deliveries TO bulkhead_custodian;

GRANT UPDATE(webhook_id) ON TABLE public.webhook_deliveries TO bulkhead_tenant;
GRANT UPDATE(webhook_id) ON TABLE public.webhook_deliveries TO bulkhead_custodian;

GRANT UPDATE(event_id) ON TABLE public.webhook_deliveries TO bulkhead_tenant;
GRANT UPDATE(event_id) ON TABLE public.webhook_deliveries TO bulkhead_custodian;

GRANT UPDATE(event_type) ON TABLE public.webhook_deliveries TO bulkhead_tenant;
GRANT UPDATE(event_type) ON TABLE public.webhook_deliveries TO bulkhead_custodian;

GRANT UPDATE(body) ON TABLE public.webhook_deliveries TO bulkhead_tenant;
GRANT UPDATE(body) ON TABLE public.webhook_deliveries TO bulkhead_custodian;

GRANT UPDATE(status) ON TABLE public.webhook_deliveries TO bulkhead_tenant;
GRANT UPDATE(status) ON TABLE public.webhook_deliveries TO bulkhead_custodian;

GRANT UPDATE(attempts) ON TABLE public.webhook_deliveries TO bulkhead_tenant;
GRANT UPDATE(attempts) ON TABLE public.webhook_deliveries TO bulkhead_custodian;

GRANT UPDATE(next_attempt_at) ON TABLE public.webhook_deliveries TO bulkhead_tenant;
GRANT UPDATE(next_attempt_at) ON TABLE public.webhook_deliveries TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.webhooks TO bulkhead_tenant;
GRANT SELECT,INSERT,DELETE ON TABLE public.webhooks TO bulkhead_custodian;

GRANT UPDATE(url) ON TABLE public.webhooks TO bulkhead_tenant;
GRANT UPDATE(url) ON TABLE public.webhooks TO bulkhead_custodian;

GRANT UPDATE(events) ON TABLE public.webhooks TO bulkhead_tenant;
GRANT UPDATE(events) ON TABLE public.webhooks TO bulkhead_custodian;

GRANT UPDATE(enabled) ON TABLE public.webhooks TO bulkhead_tenant;
GRANT UPDATE(enabled) ON TABLE public.webhooks TO bulkhead_custodian;

GRANT UPDATE(encrypted_secret) ON TABLE public.webhooks TO bulkhead_tenant;
GRANT UPDATE(encrypted_secret) ON TABLE public.webhooks TO bulkhead_custodian;

GRANT UPDATE(encrypted_old_secret) ON TABLE public.webhooks TO bulkhead_tenant;
GRANT UPDATE(encrypted_old_secret) ON TABLE public.webhooks TO bulkhead_custodian;

GRANT UPDATE(old_secret_until) ON TABLE public.webhooks TO bulkhead_tenant;
GRANT UPDATE(old_secret_until) ON TABLE public.webhooks TO bulkhead_custodian;

GRANT UPDATE(is_silent) ON TABLE public.webhooks TO bulkhead_tenant;
GRANT UPDATE(is_silent) ON TABLE public.webhooks TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.workspace_members TO bulkhead_tenant;
GRANT SELECT ON TABLE public.workspace_members TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.workspace_members TO bulkhead_custodian;

GRANT UPDATE(workspace_id) ON TABLE public.workspace_members TO bulkhead_custodian;

GRANT UPDATE(user_id) ON TABLE public.workspace_members TO bulkhead_custodian;

GRANT UPDATE(role) ON TABLE public.workspace_members TO bulkhead_tenant;
GRANT UPDATE(role) ON TABLE public.workspace_members TO bulkhead_custodian;

GRANT SELECT,INSERT,DELETE ON TABLE public.workspaces TO bulkhead_tenant;
GRANT SELECT ON TABLE public.workspaces TO bulkhead_staff;
GRANT SELECT,INSERT,DELETE ON TABLE public.workspaces TO bulkhead_custodian;

GRANT UPDATE(name) ON TABLE public.workspaces TO bulkhead_tenant;
GRANT UPDATE(name) ON TABLE public.workspaces TO bulkhead_custodian;

