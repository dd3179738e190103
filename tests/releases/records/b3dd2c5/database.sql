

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
20	events:016fa8aa-ecce-794b-9f72-28ccfcf74d60	\N	\N
24	events:016fa8aa-ef9c-7604-8c3e-821e47aba405	\N	\N
25	events:016fa8aa-f032-7f16-9d39-833f0856f573	\N	\N
27	erasure:016fa8aa-f032-7f16-9d39-833f0856f573	\N	\N
28	webhooks:016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	\N	\N
1	events:016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	\N	\N
36	storage:016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	\N	\N
38	events:016fa8aa-fe5c-73c6-9a06-c63d084955c9	\N	\N
39	erasure:016fa8aa-fe5c-73c6-9a06-c63d084955c9	\N	\N
43	billing:016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	\N	\N
\.

COPY graphile_worker._private_jobs (id, job_queue_id, task_id, payload, priority, run_at, attempts, max_attempts, last_error, created_at, updated_at, key, locked_at, locked_by, revision, flags) FROM stdin;
64	43	48	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : null}	0	2020-01-15 10:06:16.346995+00	0	25	\N	2020-01-15 10:06:16.346995+00	2020-01-15 10:06:16.346995+00	sync_billing:016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	\N	\N	0	\N
65	\N	47	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : null}	0	2020-01-15 10:06:16.350197+00	0	25	\N	2020-01-15 10:06:16.350197+00	2020-01-15 10:06:16.350197+00	\N	\N	\N	0	\N
66	\N	57	{"tenantId" : null, "data" : "016fa8aa-fe5c-73c6-9a06-c63d084955c9"}	0	2020-01-15 10:06:16.352667+00	0	25	\N	2020-01-15 10:06:16.352667+00	2020-01-15 10:06:16.352667+00	\N	\N	\N	0	\N
46	\N	1	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : "0OxtRuHrqhYAixbHdNRSBQGXgWrmT-K0is0lkKL8zo_72onEyHQGV85-J7grujuS-DD-yVQCENsah35w2bKIxiy5rAaYcyLZQj-hNK2MUm_lfp82jxzdxH-znEmbh7TYv09CIGSgrzxmBzA7kiwsfToSquVgGCVo0Gwq32Ub4R6BeIiUHMbI3pJZ9YPqD3sCUreX5Qfp2wQ59SMW_SpSJcj8VQtlKFbwcLF5tqSwdPJ0rpbKwdKydss89Gjwd8iciqkCqza1tX7gusPwU8_83RGT3QSkz4mlurJcfdJ3G94fM99ZxMJGahwh-7o3XpUAQYgfhAEXrjp5hRsPaDCIDFSw-J7_LxuAtOmjUhn7oUKqZ3xccZ5gVnWw1gPzPczdEw3f9Kz5o59xfN4AR1kDxwVwNqBYMBvnSlcGlCLTOZPFVasFYRt2QUtSt42ZcURgnA4E0D9eQol8QRgrofo1eF0Omw"}	0	2020-01-15 10:06:15.872984+00	0	25	\N	2020-01-15 10:06:15.872984+00	2020-01-15 10:06:15.872984+00	\N	\N	\N	0	\N
47	1	2	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : "ph3oE2qv4a8g-yEJJxKmDqtOuGA06RYAJklJzmaDjdaLSwun6aH23XeN5BBr481gIpv-ODkWAViIdbBCPfN18r5VaL7WO14KLoo6iZkdBnQjvdFNVvhFdrc-dlyCpSox_A5tViXgtI8O2pYWmuGZWCZh_51w1Y4qnlLj7Acr-7l2aCv5YaCPGYJYmvc4VEupGSQi-dfFjegkpRegxw5SKDPBwbSCAYerfmFHVLRlqJr8_lvCIINxCBXMU_EYmRVDhg-Z7mWmPJNkGUBqeAW4UMDb0ZuxvGAHv58XM5Ljssc2EDxpPURXHijvSG5J_yiqWBwXi7UyYSWsoRgJW7maYFTElQSkR35ZpDB3SPZPqOc6PpcNGevHzbwy6pFMiyWegE7cGGldbPc90Vv0T6CSwOrB3WbvmtyViQAf5uke9sBFI8jSN5oy6NTCOLTaRckvvW1y27ETaiCDUM1hAuQwNR0_bjxI9VZw8d9IhHBhs1oduQbRaaA1T0f2qyW60VDn9qcVB_D3Edf9PsCmUCO2MJ55b4GuCKdsGeX53WCfeP70qwCpfCqUhqF7mOsUg3nlQ00gB4ALRqS3wNRex-iDT2_TPYNlSue2GWBUxznZOIQ_kDRnEjw_Zat5BXM"}	0	2020-01-15 10:06:15.872984+00	0	25	\N	2020-01-15 10:06:15.872984+00	2020-01-15 10:06:15.872984+00	\N	\N	\N	0	\N
48	\N	28	{"tenantId" : null, "data" : "lWjrwxguyaGFiQJ7-t6MSZuKiyjgUvw3O_DXVQfkZAbiBdQK8wcaFE_LUiW4c7YSnMq4l0eImb292SkTXcxpgkXnmydq2lpMqfjwbn3I3qI"}	0	2020-01-15 10:06:15.913485+00	0	25	\N	2020-01-15 10:06:15.913485+00	2020-01-15 10:06:15.913485+00	\N	\N	\N	0	\N
49	\N	44	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : {"id":"016fa8aa-fd80-7c7a-934f-b675c565da64"}}	0	2020-01-15 10:06:15.93422+00	0	25	\N	2020-01-15 10:06:15.93422+00	2020-01-15 10:06:15.93422+00	\N	\N	\N	0	\N
50	1	2	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : "Cgw1uwN3Cv79Sqtr2S1sZHOMMrPZadghDkUeIRPPHjrYSyNFUJToFwmhDFpnTIeEKOSPLvEKggS_nUDyNRv8Xi3-fswU9eZi7gdN7dKU3T_7hPVukg-j0y5LArZ4AjUVX4qcropS8ihIf-GjFGbJHNsWKGAeP4sWL-qG8xJy8C45iWRzKLiVDho916d2ZBkKwN42wVmZrQ2ZkrItv250Egjky1EmUXCNvwk6QtzIYbwSHkiOj0mKUP_OEC0y5b8SfcNwLdJaSvSfyXzQbIYS2Dlr-o4a9QI__VplKideZWNOFDwdYteI6kHxqztwGVsGDsqJ9FFStm-xOdCSOkZbKBqeM8f6550C3K9_2RahzgCUMXettpdPYqAoCpaqShSVDxRnoFlIrCso9491fjXG_vNDaUmyTvy83VXiMSuydH6_77RMTcCDHuU-U6f0R3srASOQf3yAfTiJmyd2IGZb25YVGzHsHpPk9Uv41k3axZ1k8jkXp0aff2AfC6ZKzjjypnnkzQEfFDLDtPQZB47yyZ_r-dOPj-kevG3FXdh_TzcRzGMogoZjwzaG_jrONuZy4uuCaRACptenzOv6qdNafxoAREcECtheXvaS4miKIzeMBEqog07GMwnNzWZ7"}	0	2020-01-15 10:06:15.93422+00	0	25	\N	2020-01-15 10:06:15.93422+00	2020-01-15 10:06:15.93422+00	\N	\N	\N	0	\N
51	1	2	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : "20y3r-S8Lk_7XN8zk4bsmknZsTE4fYfeYdf4EplkMTC0GuEIc8mFngV_TulzKPx8HVermEgz5tm0Mzv32A2vpWuicg4tYZIPBV5-38HfHj-KJQDdhnzQmR34yhchvzdqxHWBc6zgowiVBIOjwcqjbjl5D8Xk5r0kgBBWUdQmqnQ7kPNWAOyMrtnbWmBAgn757DxwnJnpYxzw58nj7Bxj8zJJi5pqNApSQEgjYKfG9G5u7I15U5xVa8CoA93A4uYHVGa9O5Ru3eg1JIxFPBb7wRmlMiqDOPtdvWdetw54-7rHiY9CMzuCZmyCCNhh2lejJntOehjSelnKwfhD1WT3fJOWkXvGLZPN9XCDRH9jPsfkllFn13lSXYFefyouNlg699Ztf7ckhWFoRuLu2m1N5bY8FfTrMQQpXwMNEE2VxYVELdF_YeUDMeojiH8ddzAPsOxV-hlPUnrNnKRSy8ylPQHfvlcrqHrNjxwQKqbPY2PGgh8TXDTKruZCHfX2ZN2xEg87WXmv77KV6y9LLSLKuUmv3kXjRcl0Vulj-goO1LTj4SlKy-y5Tx28iBqr5-ijLTHj2U2Y47Y"}	0	2020-01-15 10:06:15.956446+00	0	25	\N	2020-01-15 10:06:15.956446+00	2020-01-15 10:06:15.956446+00	\N	\N	\N	0	\N
52	28	58	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : {"id":"016fa8aa-fdbc-71b6-adc3-6c9c783a25a1","attemptsBefore":0}}	0	2020-01-15 10:06:15.993957+00	0	25	\N	2020-01-15 10:06:15.993957+00	2020-01-15 10:06:15.993957+00	\N	\N	\N	0	\N
53	1	2	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : "vsh_A0--mcfMtu-ZtVwG7AY6UifdGyNZbv4k9IHPPqbarmQePwA6eTHN5t4nLJpk8zogdk7V16ViqJF4kfnjltz5UQ7mOL5ATj2c_WhS4z9ipBzI1zrNyCnXeASooKmNNmLQ1vIcO6wmd3QfAPf1y4FvFyumk0kXJ2Qctq8aCOhaxuUVUo7E6AI0Ydfsre-gx0ZhEKcybn2Fi2GObMVX0BYlahbys9aWdmHFDsnIPBcDYZBqjGtYJOfQadsspNk7LCz2m-ALH9_W7ywK3WzQEOmMy17iVBcbDYD9PctcgPrBZYvTrJ3PKHmU4jbuQp6Hr6FPaeBsHlNLjPLF9yA4-4iCbH89bw4odGh2j2q6ZEFsFZG1TbTTo3wi6_ixcikAffSpIulmOkyr5-1iRJJ8Zk_Uv7HZIQxO0ad5UTQJfNEt8hAxOsJlIJlHh9-cioYHAdECWsZchHXtdt7zud-L7G5XvVlqCr4x8cJxm7WdK49uxzPLfu1nIhRHROC-Y-tJaQFamhkz_PFh51ILOlSuZVPQn6kGtjmxLdSChKJJo1rDMhvXRO5rY-TPDtNOOmyhSD6BPM7nRXJHJdVWmw3zrrqo"}	0	2020-01-15 10:06:16.021957+00	0	25	\N	2020-01-15 10:06:16.021957+00	2020-01-15 10:06:16.021957+00	\N	\N	\N	0	\N
54	1	2	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : "cB1y8LmtlCORWiviGUrDOd6hrId8US9M9NVpaybiBvUDSkqz7zncQMN70LeYEsInJ-gk2oy32fz39w_tmhTDI4rle2DHMXK9ZS8QPpzwJ1ieM_4Zj33-Lye3f5khm13yL1Jvpc_DpFPK71_9yF3hpgn6N8wuiXCWj8IxPRPJrlq9GnTFvkurijLw1bVmbNS3j_Pel42nOJDzjuXjdOzofEvlJaFizX30aRsaGpiY_buM3kS6Ryo3Tz1ynx0zKY-CVE6rFSEf6FMSpKL-bfDyXP0ktYvw9DqgH_TVAyWs-wGVaDEWi1nedvkZDEnk7mbvqw_r0ntu635aJK5uH4fT-Sn2PI4n8Y4ZOsThkRuNtiGQKnnQdJ7nv3gnIwgmw59-jcTLFPRtfPA0VYFX80tObeozb5udDki90KhFwZgLq5ElcBtTjx4A3a_fxVbYZ_8bqpbaz3hD-vmz1shdYD6ldyxs4rOnKQOgcbLXoiQvF_kiFl-4Gs30O5oLJVc1F9bQGCEl46FU3Mrk3SvZuKxhhV3SKPe_5oHDejQokbYSCcvLlkHZQSpO-LmKBK6TY57_X12uqkg5hcPO3NuLQVNUBA"}	0	2020-01-15 10:06:16.080546+00	0	25	\N	2020-01-15 10:06:16.080546+00	2020-01-15 10:06:16.080546+00	\N	\N	\N	0	\N
55	36	52	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : ["016fa8aa-fdd8-72f9-92c9-307dfefd8821"]}	0	2020-01-15 10:06:16.104016+00	0	25	\N	2020-01-15 10:06:16.104016+00	2020-01-15 10:06:16.104016+00	\N	\N	\N	0	\N
56	1	2	{"tenantId" : "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b", "data" : "IJhSUT0nUn6D-jds0HbB-V_1jMfrC6zGNwPvsDMvUYAVwlUhoRZUGSUcj8NSDNgJu5ByrTaZV5nIkOWxCaqIoR7hoBR7gdaDEegijoPQJD_19p1OQAI8wbb5A7jaswT9TGVs-OOVuDfE-RnZr4KUpS1bTWQZMyw-3yz-vZ0OGujGjUVCEGARljh-b93qsiiyNILmjN0lxMgV-pMdOAFK5MbbnJ0B8ECxc6ensCyNgOHia-Gly1Z6xMmUO3-fbyzS8Fm5N93Xo_J0c_nnE2nkrf7wb30YHgGFhXqHQsMjpQkqRkVknlt8rHqEvV3lrLa2jEAf_57IyhMMb7K39485gwRE0UC3-RROikbjYiZIKddhxpVDfuydFlWpe7DYEqZ-BaWbDzBNCg7n-gCIPwLoHAKpedl_WWGDc7073XgJdgeH7t-0m2R3_Tha7FYQX1LLFY42yu0Rccor92L5Gv42Tzsc9cPH6mzawvILSTPIJPuQHpjuGWFdMUic_nlHFjbdJMLNwcbcV_i8Di-1uAyB2QJCELYUOS97c_QhwlLQXN7th7Dw0RDiqm8Sdz0se8YqgOHBgCw_4rx9DqrhM-nIJg"}	0	2020-01-15 10:06:16.104016+00	0	25	\N	2020-01-15 10:06:16.104016+00	2020-01-15 10:06:16.104016+00	\N	\N	\N	0	\N
57	\N	1	{"tenantId" : "016fa8aa-fe5c-73c6-9a06-c63d084955c9", "data" : "0aKXTW0c6-LF4aJpD_DKtTSJTDyt2T_10r19BQS_72qJHW_rL1DVN9elX_-Yg9N2BPmr836Z8LzjQZeRh_zECOD93RcRdLByv0ZtcTvHaxqtugaP-ozC1DfQ-qlUJYa2N_c7xQtMYmiPKha6vyy8sQNlMb5zOQ4l7Rf_tLWtFTBnYGaR7oYEf2SLkjxt8fEwtcAGFcnPnKRKX6PedtF78-DomHq8fEq_GovQffaC6kpmPS2TzVC_rESnat4jDz9oii_KeePk_WQiP8CqRbiGfF-KSPNKBJA9bajJYgzqUWag2nRmswqftJE0UJfU6IvzqyGZJ2dkkjWSDkzPboMqtPkpw1UBdnEqV9s6dHGTi-i2cWrBaLQir3cuHIl7j-PCRVhE-unkGsIuIe58vU_vHo6gRsWI0VVGwAxw9L_H15gYvxmU8IdTlxWo2P2Txhuqb623B-ofOJJwKhMhpQYigG6M6u5fFkRiJ1yj2Q6l9pXjEzafCc_yAfAgIfCpaGQ6oC7MHGITasau_is3NFN4FBwwkQXSxAtGDhMgfIVuzjLupFPFZ0tDOMI"}	0	2020-01-15 10:06:16.154134+00	0	25	\N	2020-01-15 10:06:16.154134+00	2020-01-15 10:06:16.154134+00	\N	\N	\N	0	\N
58	38	2	{"tenantId" : "016fa8aa-fe5c-73c6-9a06-c63d084955c9", "data" : "sVhjNp0Rig07gHXnU06J2fNxJepWr3HwuP8fXQInnrjfqu_-iQmBGirAS0QlZLXrREcUZu1J57eZhMCCS7eJb3sR0bifJw8c8fD73ql_ZYF3mEuXcM5b6H7I5GKPo6lFtsrgdD7I_o9RYUVxzpi7X-bZs3jea3KcI9Bpax8tMUDOZthGzHHiZ_nnjjAFGtHkC-RJgkJ75NW-f7fLfcJKfAo-Ose7_2wtY5bvM_FVTs0fSfWZFo0yv-JiBQ6pBV8SS36eja37hyk9g9e4DPf1vr0rYHdUPw2LGYV6Gj22Knr9wZz1wut3pP5f6X-HBNzQHGyq5n9PO-T5iCuk25gGZHiWrf0zgVFpcOP-IyQ88GEcjhk88cGAPyo5O6502HxIWKyzDG1nUDLP_1ol2s1ayLFPQarHc0WXL5mVEFDLxFk0uGeBkqDw9A-nh0syRVasLrT0BsQAL6cmclhzFk-q0WTy-vNDN_gNMNCNWjgWmpHjE3qLx6MC1A81dfgwbQhE5S4-di548L504bVBoE8i-66m_QFtEVuSTXamFIrTRQGxZpsXC10Zsn5eNjgo_qAAuLvHas2IoRr-HsDGIwnXfxAcivScnDc9IbRv05WPAIkqdL6G4VgwD4PfAf6aFrdXyE4SOWaBNOoV92brtTc-lWRETgXamw"}	0	2020-01-15 10:06:16.154134+00	0	25	\N	2020-01-15 10:06:16.154134+00	2020-01-15 10:06:16.154134+00	\N	\N	\N	0	\N
60	38	2	{"tenantId" : "016fa8aa-fe5c-73c6-9a06-c63d084955c9", "data" : "d4GdeSBmbujU7HARmd9yS2ErW35zRXd2KWd9kj3GPQbI3XfLS43XQ1DzV46GoLteNNXEQd4NkJA80CxEoKn7Zmx3dZeRK17uEpNl0gdSMKJN-kQzVNvCXUt7NsJnM3VsIAQ3yWj4dQVyKDhqLKJbLR6C6BkxBp14didGqKHCMCx-bScdG_ZQU27Z_oGEZLVmB3dNWsC3DhMBzxJ8LpfvN2QtAgQBzKXKJElbIWTUKKeU7VvE-8tihPM0P3E7aM4_1vwemAID6iHuEe5w894Vd3Qcn_ekrZTrm3SZrQfSnaCfj0rO_bRNAxELIk4df0BSKa3OeSk4ey7AXXqqY6d-0MaP7jt29qtWp7s06ZrFwtvfiYNa7MNgXwvwKBtoxOmtgfY-h6hfq_8MTfSpJNGozwSbUFy427Q4DHlFJ3jS2Ls8BkZ6pLQgrHicfh8xRVoy-b9alJgAdPpqhC9QX-xkMyNxSJGZpHmenkAdYXBgXAc-5G20UJosZ9aqI7-of3TvHdfPhZCiW3IBGxMygg7nVLUTx6UZ6bQ6UyV9aglotUpLxnUTvXlHzDA6s9HE31I4yzE3xvGh0Mw"}	0	2020-01-15 10:06:16.286223+00	0	25	\N	2020-01-15 10:06:16.286223+00	2020-01-15 10:06:16.286223+00	\N	\N	\N	0	\N
61	38	2	{"tenantId" : "016fa8aa-fe5c-73c6-9a06-c63d084955c9", "data" : "dwYsIDk8Oeh5U4Gh1z6DKFxzIUeKdJw1bFAW_Rz4stBoBZ_EpnNmxY70KjYuA9At7ndWoVdlVraTIEmbrJVi1g7uYgUJha2Pn_VVXUeYhRX2FHOUKfNHaOWZS89J3QiY2eq1-PJAApHPBWZIWp-I63hLrVgTvIoj4u2wXal8u5pT8rYTWv8O9QCEN4zaLlw7XLOXF5xxFlhiR1GpZs9wfvrV4gF1m8-C2iQLutht97LTEBne24NRTbP4brLh4A3HmkebFM6gC7gU8K0B2lGfeFDwHxdPxYsZqgTXo2jqJ-yMUkql_Tf7p8rStNTFui7RS_iL6o7A0VfKmzqvioTwkz-G3yHuHxnfwcup_Xqt_OzBtkwst7LgoQLO0jD-ozEVDyFpIsRQ35aBPvnXzejar4Gw8TlbKiHJi9cSwPhfDu5s-Yisvgg1O48m3A09sjBdcWwUnuiLTedBiCB65ge0K9mWh4esK05KVuukHMitBj4R28LJv7aXpn1j-r1JCpt4wu9FEl4_z3b4vOZ9kEuOwC0vuw4ji7ezz4kjnoe9Xgklqyk6p2_5B_Pu421dQQ"}	0	2020-01-15 10:06:16.332386+00	0	25	\N	2020-01-15 10:06:16.332386+00	2020-01-15 10:06:16.332386+00	\N	\N	\N	0	\N
62	\N	1	{"tenantId" : null, "data" : "S_la1mUzLMeBDtYeoQgP8R7D0zi0bs7Eo0274crtelXFH0j9Frsi5bTlVR003ki3zDHpLX0gEO7jy6nxewS5z20yJgJkMtDTZTWWeReBJ5ByYW4qEDkMItxVak7KuB8o0PlBy0FtIsf8FAC6KDwgDBVKkuBamG0D8FwT2uXYpDxZDds9XdeyjhuFjTAXnk24eGhKXvgf_q6AeM9jlHJhxd5t8hvdWKmgG_l_ER-XBKte1aoRYvTVVipKxC4FKvGdW3RXER6Xtus-n-awqAHJyej1J76WV3p-9bh_xLDRs0RwvUkGZ4y7cs3BcrSU_EruQFc"}	0	2020-01-15 10:06:16.332386+00	0	25	\N	2020-01-15 10:06:16.332386+00	2020-01-15 10:06:16.332386+00	\N	\N	\N	0	\N
59	39	41	{"tenantId" : "016fa8aa-fe5c-73c6-9a06-c63d084955c9", "data" : null}	0	2020-01-15 10:06:16.332386+00	0	25	\N	2020-01-15 10:06:16.286223+00	2020-01-15 10:06:16.332386+00	erase:016fa8aa-fe5c-73c6-9a06-c63d084955c9	\N	\N	1	\N
67	\N	45	{}	0	2020-01-15 10:06:16.354794+00	0	25	\N	2020-01-15 10:06:16.354794+00	2020-01-15 10:06:16.354794+00	\N	\N	\N	0	\N
68	\N	46	{}	0	2020-01-15 10:06:16.383198+00	0	25	\N	2020-01-15 10:06:16.383198+00	2020-01-15 10:06:16.383198+00	\N	\N	\N	0	\N
69	\N	49	{}	0	2020-01-15 10:06:16.386379+00	0	25	\N	2020-01-15 10:06:16.386379+00	2020-01-15 10:06:16.386379+00	\N	\N	\N	0	\N
70	\N	51	{}	0	2020-01-15 10:06:16.389442+00	0	25	\N	2020-01-15 10:06:16.389442+00	2020-01-15 10:06:16.389442+00	\N	\N	\N	0	\N
71	\N	53	{}	0	2020-01-15 10:06:16.392386+00	0	25	\N	2020-01-15 10:06:16.392386+00	2020-01-15 10:06:16.392386+00	\N	\N	\N	0	\N
72	\N	54	{}	0	2020-01-15 10:06:16.395241+00	0	25	\N	2020-01-15 10:06:16.395241+00	2020-01-15 10:06:16.395241+00	\N	\N	\N	0	\N
73	\N	56	{}	0	2020-01-15 10:06:16.39862+00	0	25	\N	2020-01-15 10:06:16.39862+00	2020-01-15 10:06:16.39862+00	\N	\N	\N	0	\N
\.

COPY graphile_worker._private_known_crontabs (identifier, known_since, last_execution) FROM stdin;
attend_to_ending_licenses	2020-01-15 10:06:14.846+00	\N
sweep_join_links	2020-01-15 10:06:14.846+00	\N
sync_all_billing	2020-01-15 10:06:14.846+00	\N
prune_webhook_deliveries	2020-01-15 10:06:14.846+00	\N
sweep_uploads	2020-01-15 10:06:14.846+00	\N
tidy_queue	2020-01-15 10:06:14.846+00	\N
find_erasures	2020-01-15 10:06:14.846+00	\N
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
1	2020-01-15 10:06:02.771625+00	t
2	2020-01-15 10:06:02.789758+00	f
3	2020-01-15 10:06:02.798548+00	t
4	2020-01-15 10:06:02.804782+00	f
5	2020-01-15 10:06:02.809321+00	f
6	2020-01-15 10:06:02.815934+00	f
7	2020-01-15 10:06:02.821543+00	f
8	2020-01-15 10:06:02.825799+00	f
9	2020-01-15 10:06:02.832257+00	f
10	2020-01-15 10:06:02.83588+00	f
11	2020-01-15 10:06:02.838277+00	t
12	2020-01-15 10:06:02.879123+00	f
13	2020-01-15 10:06:02.88302+00	t
14	2020-01-15 10:06:02.892486+00	t
15	2020-01-15 10:06:02.896824+00	f
16	2020-01-15 10:06:02.900372+00	t
17	2020-01-15 10:06:02.906616+00	f
18	2020-01-15 10:06:02.91202+00	f
19	2020-01-15 10:06:02.917292+00	t
\.

COPY public.audit_events (tenant_id, id, created_at, actor_kind, actor_id, actor_email, target_user_id, action, resource, resource_id, payload) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e502-72a3-9263-fa9e57fd23b3	2020-01-15 10:06:09.618164+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	sign_up	tenants	016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	{"name": "Acme", "plan": "TRIAL"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e563-79a5-b75c-7ab028c64629	2020-01-15 10:06:09.754991+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	sign_in	sessions	016fa8aa-e55f-7595-b67c-84a9500c1cc6	{"method": "password"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e618-790a-b2e6-ab2281742f3e	2020-01-15 10:06:09.896999+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	checkout	billing	\N	{"plan": "1_YEAR", "seats": 20}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e65f-7eb0-98ab-1f58c2b5d6b0	2020-01-15 10:06:09.98252+00	system	\N	\N	\N	issue	licenses	016fa8aa-e65c-7516-8189-f3d757f93785	{"plan": "1_YEAR", "type": "SUBSCRIPTION", "endsOn": "2021-01-15", "maxUsers": 20, "replaces": [], "services": ["customers", "projects", "files"], "startsOn": "2020-01-15", "tenantId": "016fa8aa-e4db-71e3-85d2-26d88e6e1f5b"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e66b-743d-8411-c84fc094f60d	2020-01-15 10:06:09.98252+00	system	\N	\N	\N	update	billing	\N	{"plan": "1_YEAR", "seats": 20, "status": "RENEWING", "periodEndsOn": "2021-01-15"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e6f3-7e39-96ef-6d1686884b43	2020-01-15 10:06:10.152559+00	user	016fa8aa-e688-70dd-afc9-c89c6edaa624	two-factor@example.com	\N	sign_in	sessions	016fa8aa-e6ed-7dce-a5ae-d9bdc4648798	{"method": "password"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e71d-7112-b2b9-80b2d23f9032	2020-01-15 10:06:10.201156+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	customers	016fa8aa-e71b-72c8-bdaf-5a494a459418	{"name": "Zoë Müller", "email": "zoe@example.com", "notes": "Two\\nlines"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e741-778d-a7d4-6f381a6c8ce1	2020-01-15 10:06:10.239108+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	permissions	016fa8aa-e740-70e1-b19f-d8809f9a276e	{"name": "reports:read", "description": "See reports"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e768-7585-9d42-338ff0a8e233	2020-01-15 10:06:10.270242+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	roles	016fa8aa-e767-7241-91a5-0ad884d11020	{"name": "Analyst", "permissions": ["reports:read", "customers:read"]}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e7cc-7845-9530-711a07b5ac77	2020-01-15 10:06:10.36507+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	016fa8aa-e688-70dd-afc9-c89c6edaa624	create	workspace-members	016fa8aa-e4e9-7189-b142-e25e0bc6e754	{"role": "viewer", "email": "two-factor@example.com"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e7f7-7770-b8c4-9096b4a18ac8	2020-01-15 10:06:10.419634+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	projects	016fa8aa-e7f5-71c2-b0d5-a22cc137978a	{"workspaceId": "016fa8aa-e4e9-7189-b142-e25e0bc6e754"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e821-7eb0-a592-4be4a54e501f	2020-01-15 10:06:10.461637+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	tasks	016fa8aa-e81f-75ef-a3bc-02fc5b2fd155	{"status": "TODO", "projectId": "016fa8aa-e7f5-71c2-b0d5-a22cc137978a", "workspaceId": "016fa8aa-e4e9-7189-b142-e25e0bc6e754"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e865-7c31-bde6-6d8f02ecd14c	2020-01-15 10:06:10.510696+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	announce	files	016fa8aa-e85f-70f9-ad37-ad2d360a8f24	{"size": 41, "workspaceId": null}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e8c4-7e20-84e0-aa23a489d989	2020-01-15 10:06:10.621218+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	files	016fa8aa-e85f-70f9-ad37-ad2d360a8f24	{"size": 41, "workspaceId": null}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e8fa-7cd9-bce9-4ba8af5f80ac	2020-01-15 10:06:10.672662+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	announce	files	016fa8aa-e8f4-7cc4-ab97-28259320d748	{"size": 19, "workspaceId": "016fa8aa-e4e9-7189-b142-e25e0bc6e754"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e92b-78d0-a65a-56e81de01a74	2020-01-15 10:06:10.727453+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	files	016fa8aa-e8f4-7cc4-ab97-28259320d748	{"size": 19, "workspaceId": "016fa8aa-e4e9-7189-b142-e25e0bc6e754"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9a1-7abc-a273-613d0c857da2	2020-01-15 10:06:10.84349+00	user	016fa8aa-e688-70dd-afc9-c89c6edaa624	two-factor@example.com	016fa8aa-e688-70dd-afc9-c89c6edaa624	enable	two-factor	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ea22-7439-83c4-36b86fd747d5	2020-01-15 10:06:10.973991+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	create	passkeys	016fa8aa-ea1f-7512-aeb5-208f8290bc23	{"name": "Laptop"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eacc-7fa9-bb53-dff123a5e00a	2020-01-15 10:06:11.138502+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	sign_in	sessions	016fa8aa-eac9-766a-bd9c-c0442f0b5d06	{"method": "password"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eb1c-7256-a8ff-6ffaed50f77c	2020-01-15 10:06:11.219494+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	create	tokens	016fa8aa-eb19-72bc-86c6-998e0749692b	{"name": "CI", "scopes": ["read:customers"]}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eb56-7c39-a2b9-06764cf35552	2020-01-15 10:06:11.276735+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	webhooks	016fa8aa-eb53-7195-b303-c181587f40fe	{"name": "127.0.0.1:39779"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eb74-738d-8b30-6b519206bc38	2020-01-15 10:06:11.313395+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	customers	016fa8aa-eb72-7758-b56d-169918e0cc3d	{"name": "Delivered"}
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ece9-771e-a647-c7ca20778154	2020-01-15 10:06:11.659723+00	user	016fa8aa-ecd7-71a1-b409-8f9d1f5c10f8	ending@example.com	016fa8aa-ecd7-71a1-b409-8f9d1f5c10f8	sign_up	tenants	016fa8aa-ecce-794b-9f72-28ccfcf74d60	{"name": "Ending", "plan": "TRIAL"}
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ed4f-7fa9-a67f-1ad6227ba325	2020-01-15 10:06:11.782731+00	user	016fa8aa-ecd7-71a1-b409-8f9d1f5c10f8	ending@example.com	\N	sign_in	sessions	016fa8aa-ed4c-7b33-b143-bd269e5ffde1	{"method": "password"}
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ed73-7287-b6e6-fbb31e803326	2020-01-15 10:06:11.817341+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	issue	licenses	016fa8aa-ed6f-796c-8301-24f505e7cf4d	{"plan": "1_YEAR", "type": "SUBSCRIPTION", "endsOn": "2020-01-20", "maxUsers": 5, "replaces": ["016fa8aa-ecd2-7e00-8b21-2bbda8abe0c5"], "services": ["projects"], "startsOn": "2020-01-15", "tenantId": "016fa8aa-ecce-794b-9f72-28ccfcf74d60"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ee23-76ed-9b97-c9a31a63c06e	2020-01-15 10:06:11.99092+00	user	016fa8aa-edaf-7b47-bcab-69b80a7e1ba0	magic-link@example.com	\N	sign_in	sessions	016fa8aa-ee1d-7ce1-aa1e-4a82363adea0	{"method": "password"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eea9-7795-b8a8-3cacb260dfa9	2020-01-15 10:06:12.132812+00	user	016fa8aa-ee48-77ef-bf40-08e296fb862a	set-password@example.com	\N	sign_in	sessions	016fa8aa-eea7-788b-989e-e8dd690eb6e7	{"method": "password"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ef1f-7a7a-bb94-51ba880764a5	2020-01-15 10:06:12.250313+00	user	016fa8aa-eec5-7926-8ac8-2bac854d7ee8	old-address@example.com	\N	sign_in	sessions	016fa8aa-ef1d-75be-9603-9e4897aac0f2	{"method": "password"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ef41-73be-b23f-7a21fa23365a	2020-01-15 10:06:12.284411+00	user	016fa8aa-eec5-7926-8ac8-2bac854d7ee8	old-address@example.com	016fa8aa-eec5-7926-8ac8-2bac854d7ee8	request_email_change	users	016fa8aa-eec5-7926-8ac8-2bac854d7ee8	{"email": "new-address@example.com"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ef69-7d43-a74d-7a3dc24f3047	2020-01-15 10:06:12.312529+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	invitations	016fa8aa-ef67-7000-9882-808116e3ff0f	{"role": "TENANT_USER", "email": "join@example.com"}
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-efb8-7ae5-a04e-d04398e6ec68	2020-01-15 10:06:12.378607+00	user	016fa8aa-efa0-7483-aa22-21625d6ae660	verify@example.com	016fa8aa-efa0-7483-aa22-21625d6ae660	sign_up	tenants	016fa8aa-ef9c-7604-8c3e-821e47aba405	{"name": "Unproved", "plan": "TRIAL"}
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-eff8-7008-a121-fe9a4a537184	2020-01-15 10:06:12.463136+00	user	016fa8aa-efa0-7483-aa22-21625d6ae660	verify@example.com	\N	sign_in	sessions	016fa8aa-eff5-79e7-88b0-e96a69360089	{"method": "password"}
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f043-72e5-aaf5-94089120ba35	2020-01-15 10:06:12.529226+00	user	016fa8aa-f037-7d0e-a2aa-5f6158e32795	restore@example.com	016fa8aa-f037-7d0e-a2aa-5f6158e32795	sign_up	tenants	016fa8aa-f032-7f16-9d39-833f0856f573	{"name": "Deleted", "plan": "TRIAL"}
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f08f-76c4-b6c2-bf6c7496fe80	2020-01-15 10:06:12.617238+00	user	016fa8aa-f037-7d0e-a2aa-5f6158e32795	restore@example.com	\N	sign_in	sessions	016fa8aa-f08c-7e3d-ad41-a8aebbef15f6	{"method": "password"}
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f0ab-7a28-9b0d-17fe5cbba545	2020-01-15 10:06:12.646019+00	user	016fa8aa-f037-7d0e-a2aa-5f6158e32795	restore@example.com	\N	tenant_deleted	tenants	016fa8aa-f032-7f16-9d39-833f0856f573	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fd4b-7004-b804-3f9d4399e3d7	2020-01-15 10:06:15.872984+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	invitations	016fa8aa-fd48-7e6e-8339-0dee5b7d7bd6	{"role": "TENANT_USER", "email": "queued@example.com"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fd83-740c-946c-a1305a1a535a	2020-01-15 10:06:15.93422+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	upgrade-requests	016fa8aa-fd80-7c7a-934f-b675c565da64	{"plan": "LIFETIME", "maxUsers": 30, "services": []}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fd95-7f0a-9b5d-dce112b6c5ff	2020-01-15 10:06:15.956446+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	customers	016fa8aa-fd94-7c49-b109-862c6209d3bf	{"name": "Queued"}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fdbe-7a5e-a204-5a544cb800c6	2020-01-15 10:06:15.993957+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	replay	webhook-deliveries	016fa8aa-fc11-7014-87a6-116e3a230e77	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fdda-75df-8ea8-c1108575c32c	2020-01-15 10:06:16.021957+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	announce	files	016fa8aa-fdd8-72f9-92c9-307dfefd8821	{"size": 9, "workspaceId": null}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fe13-73db-be2e-545e92682d52	2020-01-15 10:06:16.080546+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	create	files	016fa8aa-fdd8-72f9-92c9-307dfefd8821	{"size": 9, "workspaceId": null}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fe2c-7e10-b239-6f5790f4814f	2020-01-15 10:06:16.104016+00	user	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	admin@example.com	\N	delete	files	016fa8aa-fdd8-72f9-92c9-307dfefd8821	{"size": 9, "workspaceId": null}
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fe71-78a7-a3c4-2a78c27df622	2020-01-15 10:06:16.154134+00	user	016fa8aa-fe62-72bc-98f4-e04fd8170bab	erased@example.com	016fa8aa-fe62-72bc-98f4-e04fd8170bab	sign_up	tenants	016fa8aa-fe5c-73c6-9a06-c63d084955c9	{"name": "Erased", "plan": "TRIAL"}
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-febf-7195-971e-9bd72d343006	2020-01-15 10:06:16.246946+00	user	016fa8aa-fe62-72bc-98f4-e04fd8170bab	erased@example.com	\N	sign_in	sessions	016fa8aa-febb-7a49-be7a-a29a30a56dc3	{"method": "password"}
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fee3-75e3-bb2a-db1f2d1e4f26	2020-01-15 10:06:16.286223+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	update	tenants	016fa8aa-fe5c-73c6-9a06-c63d084955c9	{"retentionDays": 0}
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-ff0d-7781-bc92-fb5453df5e7f	2020-01-15 10:06:16.332386+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	tenant_deleted	tenants	016fa8aa-fe5c-73c6-9a06-c63d084955c9	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-0b56-72bc-883d-1c70e3d6ebee	2020-01-15 10:06:19.474462+00	system	\N	\N	\N	export	tenants	016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	{"archive": "full"}
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8ab-2c86-7f58-9597-94e75c72bec7	2020-01-15 10:06:27.968669+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8ab-2c87-72ac-a108-3d551e7893ff	2020-01-15 10:06:27.968669+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8ab-2c87-7347-8093-c3c8cd76df85	2020-01-15 10:06:27.968669+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8ab-2c87-73be-b618-cfd654d526d5	2020-01-15 10:06:27.968669+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2c87-742d-991b-185b73e9a474	2020-01-15 10:06:27.968669+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2cb1-7306-8be5-8a5d6805b1f1	2020-01-15 10:06:28.002599+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2cce-7933-bf39-a60ef9fffdce	2020-01-15 10:06:28.041559+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	audit	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2ce7-7d26-87e7-b56d0ba083f3	2020-01-15 10:06:28.067255+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	users	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2d0f-709f-b7a2-648b0f7a82a5	2020-01-15 10:06:28.108337+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	upgrade-requests	\N	{}
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8ab-2d92-7a93-99a3-4b45904fc720	2020-01-15 10:06:28.238586+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8ab-2d92-7e14-ae8a-0b401580b71c	2020-01-15 10:06:28.238586+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8ab-2d92-7ed4-be15-25887dac6016	2020-01-15 10:06:28.238586+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8ab-2d92-7f85-b470-afd7bdc726a8	2020-01-15 10:06:28.238586+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2d93-7024-9876-c25d9c14ad88	2020-01-15 10:06:28.238586+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2db2-7649-9984-7ac98f1eec27	2020-01-15 10:06:28.26026+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	tenants	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2dc6-7cf9-a47a-08fcbd32d905	2020-01-15 10:06:28.290225+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	audit	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2de0-7624-a2a7-f47d1a7cc008	2020-01-15 10:06:28.3177+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	users	\N	{}
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8ab-2dfa-7249-8434-11529b5c1d61	2020-01-15 10:06:28.344595+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	read_admin	upgrade-requests	\N	{}
\.

COPY public.authenticators (tenant_id, id, created_at, user_id, encrypted_secret, confirmed_at, last_step) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e94a-75d2-9420-2923a5cdff42	2020-01-15 10:06:10.761353+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	mjBC_W2aL5RelauikAsqnzXjawHWWhydrMaFi8tLVzN1N7xsOCIMhKBHq3Y4xGQGjVCdWCtP_adXxV9F	2020-01-15 10:06:10.84349+00	52636092
\.

COPY public.billing_accounts (tenant_id, id, created_at, customer_id, subscription, grants) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e5e5-7beb-a2be-6c4d3fcad85b	2020-01-15 10:06:09.893113+00	cus_a24461f2476f70b8	{"plan": "1_YEAR", "seats": 20, "status": "RENEWING", "periodEndsOn": "2021-01-15"}	[{"plan": "1_YEAR", "seats": 20, "endsOn": "2021-01-15", "source": "sub_33c78cf5dcfd0d9c", "licenseId": "016fa8aa-e65c-7516-8189-f3d757f93785"}]
\.

COPY public.customers (tenant_id, id, created_at, name, email, notes, updated_at) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e71b-72c8-bdaf-5a494a459418	2020-01-15 10:06:10.201156+00	Zoë Müller	zoe@example.com	Two\nlines	2020-01-15 10:06:10.201156+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eb72-7758-b56d-169918e0cc3d	2020-01-15 10:06:11.313395+00	Delivered	\N	\N	2020-01-15 10:06:11.313395+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fd94-7c49-b109-862c6209d3bf	2020-01-15 10:06:15.956446+00	Queued	\N	\N	2020-01-15 10:06:15.956446+00
\.

COPY public.files (tenant_id, id, created_at, owner_id, workspace_id, name, content_type, size, status, object_id) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e85f-70f9-ad37-ad2d360a8f24	2020-01-15 10:06:10.510696+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	\N	file.txt	application/octet-stream	41	STORED	016fa8aa-e85f-70f9-ad37-ad2d360a8f24
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e8f4-7cc4-ab97-28259320d748	2020-01-15 10:06:10.672662+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	016fa8aa-e4e9-7189-b142-e25e0bc6e754	file.txt	application/octet-stream	19	STORED	016fa8aa-e8f4-7cc4-ab97-28259320d748
\.

COPY public.invitations (tenant_id, id, created_at, email, kind, role_id, role_tenant_key, token_hash, expires_at, invited_by) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ef67-7000-9882-808116e3ff0f	2020-01-15 10:06:12.312529+00	join@example.com	INVITED	016fa8aa-cd93-773f-8509-4a29c4ae45c1	00000000-0000-0000-0000-000000000000	da5000b502bbc5f77fafe6b8c45b072b50d54720876c981c2f75980933c3cd58	2020-01-22 10:06:12.324+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fd48-7e6e-8339-0dee5b7d7bd6	2020-01-15 10:06:15.872984+00	queued@example.com	INVITED	016fa8aa-cd93-773f-8509-4a29c4ae45c1	00000000-0000-0000-0000-000000000000	2bf7443466bfe9284b4f77d97197adc4dd1a34356179c6b8b1e077b64cb77176	2020-01-22 10:06:15.879+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa
\.

COPY public.license_reminders (tenant_id, id, created_at, license_id, days_before) FROM stdin;
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ed93-7170-9c44-4fab24e85a23	2020-01-15 10:06:11.846616+00	016fa8aa-ed6f-796c-8301-24f505e7cf4d	7
\.

COPY public.licenses (tenant_id, id, created_at, type, plan, status, starts_on, ends_on, max_users, services, created_by) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e4de-7251-be28-744a0293edc4	2020-01-15 10:06:09.618164+00	TRIAL	TRIAL	ACTIVE	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e65c-7516-8189-f3d757f93785	2020-01-15 10:06:09.98252+00	SUBSCRIPTION	1_YEAR	ACTIVE	2020-01-15	2021-01-15	20	{customers,projects,files}	\N
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ecd2-7e00-8b21-2bbda8abe0c5	2020-01-15 10:06:11.659723+00	TRIAL	TRIAL	EXPIRED	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ed6f-796c-8301-24f505e7cf4d	2020-01-15 10:06:11.817341+00	SUBSCRIPTION	1_YEAR	ACTIVE	2020-01-15	2020-01-20	5	{projects}	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-ef9d-7b53-bbab-edd6b0e4f5f9	2020-01-15 10:06:12.378607+00	TRIAL	TRIAL	ACTIVE	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f034-7968-b02b-7012bf401dd5	2020-01-15 10:06:12.529226+00	TRIAL	TRIAL	ACTIVE	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fe5e-7439-911e-241ab5bf211a	2020-01-15 10:06:16.154134+00	TRIAL	TRIAL	ACTIVE	2020-01-15	2020-01-29	5	{customers,projects,files}	\N
\.

COPY public.mailed_tokens (tenant_id, id, created_at, user_id, purpose, hash, expires_at, details, token_version) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e4f6-797c-a3e9-f0d6e1235dcd	2020-01-15 10:06:09.618164+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	verify-email	ab8e57940a89527a9ad2967aaa962a1571357ea26a54850b6770284694ba1f04	2020-01-16 10:06:09.653+00	{}	1
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ece7-72f5-89f7-8ec5bb162267	2020-01-15 10:06:11.659723+00	016fa8aa-ecd7-71a1-b409-8f9d1f5c10f8	verify-email	b7b926a6713898f517ef93170e91140b4a7f0b22f07ec9ec048f3d24ed3688d6	2020-01-16 10:06:11.686+00	{}	1
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ef3f-7399-9cb6-11acc182c211	2020-01-15 10:06:12.284411+00	016fa8aa-eec5-7926-8ac8-2bac854d7ee8	change-email	4075a572189c3a0ff2d0f2556bab24922a02d43080fb914466446b9e0bf43c09	2020-01-16 10:06:12.286+00	{"newEmail": "new-address@example.com"}	1
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-efb6-723d-bffb-63f783462f98	2020-01-15 10:06:12.378607+00	016fa8aa-efa0-7483-aa22-21625d6ae660	verify-email	e6fc668f9b55ca0f5b5dbf7dca2218286d138b5177e6186cff97051f7072b448	2020-01-16 10:06:12.403+00	{}	1
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f041-70dd-8a90-13bd2673f956	2020-01-15 10:06:12.529226+00	016fa8aa-f037-7d0e-a2aa-5f6158e32795	verify-email	a8c83fdb52105d3177530979f95417e90781522934eab467713d940900179c1f	2020-01-16 10:06:12.544+00	{}	1
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-faae-7251-8de2-87f7c29edfa6	2020-01-15 10:06:15.16979+00	016fa8aa-ee48-77ef-bf40-08e296fb862a	set-password	86fc30dfbef63c18b4787d5815aded9e78ec828882a93486a43fde46616523eb	2020-01-15 11:06:15.205+00	{}	1
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fab1-769b-8aad-2a5a36776006	2020-01-15 10:06:15.173524+00	016fa8aa-edaf-7b47-bcab-69b80a7e1ba0	magic-link	a8915391433b03a8f742830ae1861285c7c060449d57a7b9e42b8bba56dd37a4	2020-01-15 10:26:15.208+00	{}	1
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fe6f-70f9-91cc-b3044b661110	2020-01-15 10:06:16.154134+00	016fa8aa-fe62-72bc-98f4-e04fd8170bab	verify-email	14924fea635daad7b9107b8698a26cec24d818abfb75784e6b9dbd9fd29a97f5	2020-01-16 10:06:16.174+00	{}	1
\.

COPY public.oauth_links (tenant_id, id, created_at, user_id, provider, subject, email) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eafd-714b-a7b6-c27a20841b2a	2020-01-15 10:06:11.193478+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	https://github.com	1	admin@example.com
\.

COPY public.passkeys (tenant_id, id, created_at, user_id, name, credential_id, public_key, counter, last_used_at) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ea1f-7512-aeb5-208f8290bc23	2020-01-15 10:06:10.973991+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	Laptop	tDNIyIov3XPOqkX_Xg9msA	pQECAyYgASFYIKlmGY-serb3jLhJFuI-_1jtPlnCpJkaAbW73XNkvrDsIlgg4XqViSUR9RNsQr7S_Etj9yBJe4KwivD9H8ZRsoX4SUk	0	\N
\.

COPY public.passwords (tenant_id, id, created_at, user_id, hash, updated_at) FROM stdin;
\N	016fa8aa-e340-77b6-89d1-20f7ade42d2d	2020-01-15 10:06:09.214261+00	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	$argon2id$v=19$m=19456,t=2,p=1$OUQt8WMx9boZ+CJ+ysJlFA$44xPTcDuVUzZbInYFSbZ4w0hnnt8z14pcfApL+PSorc	2020-01-15 10:06:09.214261+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e4ee-7c62-9570-2e77a7318c2c	2020-01-15 10:06:09.618164+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	$argon2id$v=19$m=19456,t=2,p=1$l+v5ksB5Y7wLnSQHPdeHkQ$5V2PFZKohpO4vROKLKiv0CjC5DbTKt55ApFQ8BW5iRY	2020-01-15 10:06:09.618164+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e6ac-74b4-80f5-19d55a6fff88	2020-01-15 10:06:10.091826+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	$argon2id$v=19$m=19456,t=2,p=1$OBT4KT71r/KR3jrCrvC1Zw$RsmiGCqkF17h69anFTBLPTFfFhgXz1W2c676rMEJaYk	2020-01-15 10:06:10.091826+00
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ecdc-7cc4-9370-9461cd76630b	2020-01-15 10:06:11.659723+00	016fa8aa-ecd7-71a1-b409-8f9d1f5c10f8	$argon2id$v=19$m=19456,t=2,p=1$PwsQrVrN3/bOqhY6ZUSYEw$bcyMpKWPtug9qugAkAZZocLdANeyarbLMP0HeloCvWg	2020-01-15 10:06:11.659723+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-edda-731e-8a40-3af7519b7dbb	2020-01-15 10:06:11.929681+00	016fa8aa-edaf-7b47-bcab-69b80a7e1ba0	$argon2id$v=19$m=19456,t=2,p=1$76XW3Bv4Bx3I+0vMxUY2uQ$uU5oFaSeS8n0EfVQzjtcJ5pWu3hiqFK1SRs2iR6d9Dw	2020-01-15 10:06:11.929681+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ee70-7543-959b-3190be72cf0a	2020-01-15 10:06:12.079928+00	016fa8aa-ee48-77ef-bf40-08e296fb862a	$argon2id$v=19$m=19456,t=2,p=1$HIuDN7vSSHn5QEVdjCdkRQ$X7evdZBgnK69bsCUGnMBPwUdi0vVKOD3YfneXnnDMkU	2020-01-15 10:06:12.079928+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eee5-746e-82b6-b939707bd880	2020-01-15 10:06:12.196888+00	016fa8aa-eec5-7926-8ac8-2bac854d7ee8	$argon2id$v=19$m=19456,t=2,p=1$UmRbguSvB87XaLVeURpnBA$JWOj4vln4RasKwpnSzs4CoRpfQknhn41K0JR6lP8oDY	2020-01-15 10:06:12.196888+00
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-efad-74a3-b024-b0bf30fddfa3	2020-01-15 10:06:12.378607+00	016fa8aa-efa0-7483-aa22-21625d6ae660	$argon2id$v=19$m=19456,t=2,p=1$y6UKgxiAec790dogTOX9MQ$JpkR5G5H4COqB3BMaFvFVYW8ynoK+bAl9omXQKZ5pWE	2020-01-15 10:06:12.378607+00
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f03d-77db-b0c4-2410c238a022	2020-01-15 10:06:12.529226+00	016fa8aa-f037-7d0e-a2aa-5f6158e32795	$argon2id$v=19$m=19456,t=2,p=1$E2qJsp/5vZ4BbwHHNf83vA$Mupssb8gNe7BDtgLcvtOmKamvOwqscA2z/N2vFr+0WU	2020-01-15 10:06:12.529226+00
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fe6a-7ab8-b8de-19e0760ef05d	2020-01-15 10:06:16.154134+00	016fa8aa-fe62-72bc-98f4-e04fd8170bab	$argon2id$v=19$m=19456,t=2,p=1$bSesoxlYU4vRdf+51JfLcA$xzfRKq0u/NOrA0ycebzQtyTA/sH8e5Fj6Yt615j6M1s	2020-01-15 10:06:16.154134+00
\.

COPY public.permissions (tenant_id, id, created_at, name, description, for_staff) FROM stdin;
\N	016fa8aa-cd8a-70b0-bcbd-224a74610d5f	2020-01-15 10:06:03.638671+00	customers:read	See customers	f
\N	016fa8aa-cd8e-716c-bd77-11750674846a	2020-01-15 10:06:03.638671+00	customers:write	Add, change and delete customers	f
\N	016fa8aa-cd8e-732f-904a-040040a1e7b4	2020-01-15 10:06:03.638671+00	projects:read	See the workspaces that they are in	f
\N	016fa8aa-cd8e-73db-8ae9-d83fbb492a9f	2020-01-15 10:06:03.638671+00	projects:write	Create workspaces, and work in theirs as far as their role there allows	f
\N	016fa8aa-cd8e-7487-a45e-3483d980fc7b	2020-01-15 10:06:03.638671+00	files:read	See their own files and those of their workspaces	f
\N	016fa8aa-cd8e-751e-a2d4-72faf0eb3e9c	2020-01-15 10:06:03.638671+00	files:write	Upload, rename and delete files	f
\N	016fa8aa-cd8e-75ae-936c-c8ffd15cb9df	2020-01-15 10:06:03.638671+00	webhooks:write	Manage webhooks	f
\N	016fa8aa-cd8e-7639-9e53-0a91fa1e7e16	2020-01-15 10:06:03.638671+00	users:read	See members and invitations	f
\N	016fa8aa-cd8e-76c0-bdd1-c185cae07d79	2020-01-15 10:06:03.638671+00	users:write	Add, invite, change and remove members	f
\N	016fa8aa-cd8e-774f-a2c0-1d40dc20a419	2020-01-15 10:06:03.638671+00	roles:write	Create and change roles and permissions	f
\N	016fa8aa-cd8e-790e-9c99-99182cf8cf1e	2020-01-15 10:06:03.638671+00	audit:read	Read the audit log	f
\N	016fa8aa-cd8e-79f3-8b28-2ffb35a8ec10	2020-01-15 10:06:03.638671+00	settings:write	Change the organisation's settings	f
\N	016fa8aa-cd8e-7aa3-ac87-0dc1c2c30c1e	2020-01-15 10:06:03.638671+00	billing:write	Pay for a plan, or ask for a different one	f
\N	016fa8aa-cd8e-7b3f-b0c0-0982ae27f8d1	2020-01-15 10:06:03.638671+00	data:export	Download all the organisation's data, private files and workspaces included	f
\N	016fa8aa-cd8e-7be3-9285-acbd7c1e2099	2020-01-15 10:06:03.638671+00	data:delete	Delete the organisation	f
\N	016fa8aa-cd8e-7c6e-9cb4-561426941f8a	2020-01-15 10:06:03.638671+00	tenants:read	See tenants, their users and their audit trails	t
\N	016fa8aa-cd8e-7d02-bfca-360702293d47	2020-01-15 10:06:03.638671+00	tenants:write	Create, change and suspend tenants	t
\N	016fa8aa-cd8e-7d91-a1db-04be62d76348	2020-01-15 10:06:03.638671+00	tenants:export	Download a tenant's archive	t
\N	016fa8aa-cd8e-7e20-94ec-b0ccf4fac1cc	2020-01-15 10:06:03.638671+00	tenants:delete	Delete and restore tenants, and set their retention	t
\N	016fa8aa-cd8e-7eb8-9555-d7299c29d44c	2020-01-15 10:06:03.638671+00	licenses:write	Issue, renew and cancel licences	t
\N	016fa8aa-cd8e-7f4f-8424-c9b74495712b	2020-01-15 10:06:03.638671+00	accounts:write	Lock, sign out and move a tenant's users	t
\N	016fa8aa-cd8e-7fe3-8c4a-df612971afee	2020-01-15 10:06:03.638671+00	impersonation:read	See the product as a tenant's user, read-only	t
\N	016fa8aa-cd8f-707a-825f-11872edd8e15	2020-01-15 10:06:03.638671+00	impersonation:write	Make changes as a tenant's user	t
\N	016fa8aa-cd8f-710e-a9d6-65973b984d46	2020-01-15 10:06:03.638671+00	jobs:write	See failed jobs, and retry them	t
\N	016fa8aa-cd8f-7199-8eb6-b8950ac135e5	2020-01-15 10:06:03.638671+00	staff:write	Manage staff	t
\N	016fa8aa-cd8f-7293-a194-52da4c321abc	2020-01-15 10:06:03.638671+00	system:write	Lock and unlock the system	t
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e740-70e1-b19f-d8809f9a276e	2020-01-15 10:06:10.239108+00	reports:read	See reports	f
\.

COPY public.projects (tenant_id, id, created_at, workspace_id, name) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e7f5-71c2-b0d5-a22cc137978a	2020-01-15 10:06:10.419634+00	016fa8aa-e4e9-7189-b142-e25e0bc6e754	P
\.

COPY public.rate_limits (key, points, expire) FROM stdin;
failedSignInsOfAccount:TxEkeaBLoSO7QluusRkaDSIvrt19gXFgWuzej5eUoIs	0	1579083669341
billing:fK-5x6A8WyRG8i9YZPiIt6zDN8qAjrzpVUWUXzwYm0g	2	1579086369868
failedSignInsOfAccount:jxmT8x1VLCnJwuufhDH3QWkDg3qM8L1dotTF0tZ8CwE	0	1579083670107
failedChecksOfAccount:sm3l0krUPlrCG_wc-mO0SEPIT0Kv4QRyxYdNI8d8v3Y	0	1579086370825
failedSignInsOfAccount:5i2lQNaZoEC4T7DpI87obTwNooG6xl2jzkNATRWHhpY	0	1579083669709
failedSignInsOfAccount:BLm3nzJ2jPEU02RB06FGc-239p5LQkN5rMQSdnjqvAg	0	1579083671709
failedSignInsOfAccount:jU8R_OpF7A-Q-r69uFwPD7QXJRh7aiLP5jYILX5xpj0	0	1579083671944
linksAskedForAddress:jU8R_OpF7A-Q-r69uFwPD7QXJRh7aiLP5jYILX5xpj0	1	1579083672023
failedSignInsOfAccount:HycKtB_fjQdI_3LX-Kl7VlAwieG21cp0ACMBjYDrtoM	0	1579083672092
linksAskedForAddress:HycKtB_fjQdI_3LX-Kl7VlAwieG21cp0ACMBjYDrtoM	1	1579083672153
failedSignInsOfAccount:4uhsy25nfUQ9zOViKRBWtpgv_u-bpTLt96CeZiz-ZZk	0	1579083672207
mailToSelf:CjtFXEBSiJXeVQgw3GdOWurBDISK1SdYtbxOSkBqY0Y	1	1579083672276
failedSignInsOfAccount:WaKUqCxc7pVaW5ODO3jcB80NE87TVuyAp4NZZHfMoIU	0	1579083672423
failedSignInsOfAccount:zbWgHIOy2gj6szM787o8mijbfveV-PSV3R5faRn5B1s	0	1579083672572
linksToAccount:sZx7QIykClwqDKTfvtqITn5mB5iLcUnFBvf77ruV4wQ	1	1579083675167
linksToAccount:kj--s44pnnv3vixcilKZqR1_DJJ2tIwnh2fns0p8DYM	1	1579083675172
mailFromTenant:fK-5x6A8WyRG8i9YZPiIt6zDN8qAjrzpVUWUXzwYm0g	2	1579086372306
linksAskedByClient:D14ur-Qc4UFmIwcn6DjXaiKoisfDT5D49GBR_ly5tns	3	1579083672020
linksAskedForAddress:5i2lQNaZoEC4T7DpI87obTwNooG6xl2jzkNATRWHhpY	1	1579083675911
mailToStaff:fK-5x6A8WyRG8i9YZPiIt6zDN8qAjrzpVUWUXzwYm0g	1	1579086375930
signUp:D14ur-Qc4UFmIwcn6DjXaiKoisfDT5D49GBR_ly5tns	5	1579086369575
failedSignInsOfClient:D14ur-Qc4UFmIwcn6DjXaiKoisfDT5D49GBR_ly5tns	0	1579083669332
failedSignInsOfAccount:9b0_m-kGjFezovRhgNGGEe0M9iIBYEHS5Q-WDxElJ8U	0	1579083676204
\.

COPY public.recovery_codes (tenant_id, id, created_at, user_id, hash) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-736c-93aa-b12ef22a23d7	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	cb364e161ae509360a1b435c104090206252db9bbe933c412a92a2bfc19d7607
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-79be-af74-ea0d296396ba	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	509ed8f298f5d1d572a80f6cd6269ca432f1c1054af49d2606ba2a039fc6b007
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-7a66-b5e6-3e7d6ec7bfb5	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	32686dfdfb289561f62afff990bbb6b7d34e3cfb05e188bcb65fda689eac69bb
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-7ad0-ad22-f0aabb1c0d38	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	0fb15ed705663d39467f1abdc9c07eb798bb4a046750341c2ab582a70334aad0
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-7b33-bc71-a64162b74a88	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	3969a022605432d200d5e8f1222917cb75078eadc0f5a8296714c6dedbc4a433
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-7b8d-b53b-feacd90724b8	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	c83af07bab3423fa50e1716b3c2b1a5963b188f2648c0b583c1694703713238c
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-7beb-af73-ccbcffa5af0e	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	287972358b21f2ef69040db72600e6b56294ccc2d45dc9f05d2075ac7d7ebbcf
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-7c45-9cfd-1f344da1bc48	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	d6bd015e660dc65bc60f507291ff9485b6df6c458e2e3a8572ed8190671ca0a3
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-7c9f-8460-fc98639f21ca	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	ded7465e588d3782c3822f0226662d7d112c81bf2af5fdfd021dffd2bba756c9
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e9ac-7cf9-b3f7-c130d4aa0d65	2020-01-15 10:06:10.84349+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	21c39f6e8e4b0da24b090c90c972291c2af167090095fe6bc2430be592576b53
\.

COPY public.roles (tenant_id, id, created_at, name, description, permissions, for_staff) FROM stdin;
\N	016fa8aa-cd92-7e2d-a413-4dc9f04ab71f	2020-01-15 10:06:03.638671+00	SUPER_ADMIN	Everything, including staff and the system lock	{tenants:read,tenants:write,tenants:export,tenants:delete,licenses:write,accounts:write,impersonation:read,impersonation:write,jobs:write,staff:write,system:write}	t
\N	016fa8aa-cd93-7591-b510-6dff39d3ecab	2020-01-15 10:06:03.638671+00	PRODUCT_ADMIN	Tenants and their licences	{tenants:read,tenants:write,tenants:export,tenants:delete,licenses:write,accounts:write,impersonation:read,jobs:write}	t
\N	016fa8aa-cd93-7697-9e21-b2ba2df136d1	2020-01-15 10:06:03.638671+00	TENANT_ADMIN	Everything in the organisation	{customers:read,customers:write,projects:read,projects:write,files:read,files:write,webhooks:write,users:read,users:write,roles:write,audit:read,settings:write,billing:write,data:export,data:delete}	f
\N	016fa8aa-cd93-773f-8509-4a29c4ae45c1	2020-01-15 10:06:03.638671+00	TENANT_USER	Everyday work, without administration	{customers:read,customers:write,projects:read,projects:write,files:read,files:write,users:read}	f
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e4e6-79ae-9324-31ca7deb4707	2020-01-15 10:06:09.618164+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e767-7241-91a5-0ad884d11020	2020-01-15 10:06:10.270242+00	Analyst		{reports:read,customers:read}	f
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ecd8-7d9d-915f-69c90fbab3d7	2020-01-15 10:06:11.659723+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-efa3-7df3-b8c2-6ceb8adb3d7d	2020-01-15 10:06:12.378607+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f039-78ed-9e88-3d58be705a5b	2020-01-15 10:06:12.529226+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fe64-7676-94fe-2122aaf0bcb5	2020-01-15 10:06:16.154134+00	Viewer	Sees, and changes nothing	{customers:read,projects:read,files:read,users:read}	f
\.

COPY public.sessions (tenant_id, id, created_at, user_id, user_agent, address, expires_at, impersonator, method, last_used_at) FROM stdin;
\N	016fa8aa-e433-7e66-9dd0-e6ad390363ca	2020-01-15 10:06:09.442548+00	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	node	127.0.0.1	2020-02-14 10:06:09.455+00	\N	password	2020-01-15 10:06:09.442548+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e55f-7595-b67c-84a9500c1cc6	2020-01-15 10:06:09.754991+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	node	127.0.0.1	2020-02-14 10:06:09.758+00	\N	password	2020-01-15 10:06:09.754991+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e6ed-7dce-a5ae-d9bdc4648798	2020-01-15 10:06:10.152559+00	016fa8aa-e688-70dd-afc9-c89c6edaa624	node	127.0.0.1	2020-02-14 10:06:10.156+00	\N	password	2020-01-15 10:06:10.152559+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eac9-766a-bd9c-c0442f0b5d06	2020-01-15 10:06:11.138502+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	node	127.0.0.1	2020-02-14 10:06:11.144+00	\N	password	2020-01-15 10:06:11.138502+00
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ed4c-7b33-b143-bd269e5ffde1	2020-01-15 10:06:11.782731+00	016fa8aa-ecd7-71a1-b409-8f9d1f5c10f8	node	127.0.0.1	2020-02-14 10:06:11.787+00	\N	password	2020-01-15 10:06:11.782731+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ee1d-7ce1-aa1e-4a82363adea0	2020-01-15 10:06:11.99092+00	016fa8aa-edaf-7b47-bcab-69b80a7e1ba0	node	127.0.0.1	2020-02-14 10:06:11.996+00	\N	password	2020-01-15 10:06:11.99092+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eea7-788b-989e-e8dd690eb6e7	2020-01-15 10:06:12.132812+00	016fa8aa-ee48-77ef-bf40-08e296fb862a	node	127.0.0.1	2020-02-14 10:06:12.134+00	\N	password	2020-01-15 10:06:12.132812+00
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ef1d-75be-9603-9e4897aac0f2	2020-01-15 10:06:12.250313+00	016fa8aa-eec5-7926-8ac8-2bac854d7ee8	node	127.0.0.1	2020-02-14 10:06:12.252+00	\N	password	2020-01-15 10:06:12.250313+00
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-eff5-79e7-88b0-e96a69360089	2020-01-15 10:06:12.463136+00	016fa8aa-efa0-7483-aa22-21625d6ae660	node	127.0.0.1	2020-02-14 10:06:12.468+00	\N	password	2020-01-15 10:06:12.463136+00
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f08c-7e3d-ad41-a8aebbef15f6	2020-01-15 10:06:12.617238+00	016fa8aa-f037-7d0e-a2aa-5f6158e32795	node	127.0.0.1	2020-02-14 10:06:12.62+00	\N	password	2020-01-15 10:06:12.617238+00
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-febb-7a49-be7a-a29a30a56dc3	2020-01-15 10:06:16.246946+00	016fa8aa-fe62-72bc-98f4-e04fd8170bab	node	127.0.0.1	2020-02-14 10:06:16.25+00	\N	password	2020-01-15 10:06:16.246946+00
\.

COPY public.staff_audit_events (id, created_at, actor_kind, actor_id, actor_email, target_user_id, action, resource, resource_id, payload) FROM stdin;
016fa8aa-e43f-7414-9648-a08aa6e29505	2020-01-15 10:06:09.442548+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	sign_in	sessions	016fa8aa-e433-7e66-9dd0-e6ad390363ca	{"method": "password"}
016fa8aa-e48a-7737-a372-08386e31cb37	2020-01-15 10:06:09.544119+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	update	system	\N	{"requireTwoFactor": false}
016fa8aa-f0ae-7d02-981c-99bf4ab54476	2020-01-15 10:06:12.646019+00	user	016fa8aa-f037-7d0e-a2aa-5f6158e32795	\N	\N	tenant_deleted	tenants	016fa8aa-f032-7f16-9d39-833f0856f573	{}
016fa8aa-ff0f-7f68-92d5-6f84f1eb2fd6	2020-01-15 10:06:16.332386+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	tenant_deleted	tenants	016fa8aa-fe5c-73c6-9a06-c63d084955c9	{}
016fa8ab-2b9c-7200-8a70-5d7ca94333b0	2020-01-15 10:06:27.732625+00	staff	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	staff@example.com	\N	lock	system	\N	{"message": "Back after the upgrade."}
\.

COPY public.staff_policy (singleton, require_two_factor) FROM stdin;
t	f
\.

COPY public.stored_objects (tenant_id, id, created_at, folder, bytes, counts_until, sweep_at) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e85f-70f9-ad37-ad2d360a8f24	2020-01-15 10:06:10.510696+00	personal/files	41	\N	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e8f4-7cc4-ab97-28259320d748	2020-01-15 10:06:10.672662+00	016fa8aa-e4e9-7189-b142-e25e0bc6e754/files	19	\N	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fdd8-72f9-92c9-307dfefd8821	2020-01-15 10:06:16.021957+00	personal/files	9	2020-01-15 10:06:16.104016+00	2020-01-15 10:06:16.104016+00
\.

COPY public.system_lock (singleton, message, created_at) FROM stdin;
t	Back after the upgrade.	2020-01-15 10:06:27.732625+00
\.

COPY public.tasks (tenant_id, id, created_at, workspace_id, project_id, title, notes, status, due_on, updated_at) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e81f-75ef-a3bc-02fc5b2fd155	2020-01-15 10:06:10.461637+00	016fa8aa-e4e9-7189-b142-e25e0bc6e754	016fa8aa-e7f5-71c2-b0d5-a22cc137978a	Ship it	\N	TODO	2020-02-29	2020-01-15 10:06:10.461637+00
\.

COPY public.tenants (id, created_at, slug, name, status, kind, email_domain, admin_email, technical_contacts, quotas, metadata, created_by, updated_at, allow_domain_join, require_two_factor, retention_days, deleted_at, status_before_deletion, erasure_began_at) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	2020-01-15 10:06:09.618164+00	acme	Acme	ACTIVE	TEAM	\N	admin@example.com	[]	{}	{}	\N	2020-01-15 10:06:09.618164+00	f	f	30	\N	\N	\N
016fa8aa-ecce-794b-9f72-28ccfcf74d60	2020-01-15 10:06:11.659723+00	ending	Ending	ACTIVE	TEAM	\N	ending@example.com	[]	{}	{}	\N	2020-01-15 10:06:11.659723+00	f	f	30	\N	\N	\N
016fa8aa-ef9c-7604-8c3e-821e47aba405	2020-01-15 10:06:12.378607+00	unproved	Unproved	ACTIVE	TEAM	\N	verify@example.com	[]	{}	{}	\N	2020-01-15 10:06:12.378607+00	f	f	30	\N	\N	\N
016fa8aa-f032-7f16-9d39-833f0856f573	2020-01-15 10:06:12.529226+00	deleted	Deleted	DELETED	TEAM	\N	restore@example.com	[]	{}	{}	\N	2020-01-15 10:06:12.646019+00	f	f	30	2020-01-15 10:06:12.646019+00	ACTIVE	\N
016fa8aa-fe5c-73c6-9a06-c63d084955c9	2020-01-15 10:06:16.154134+00	erased	Erased	DELETED	TEAM	\N	erased@example.com	[]	{}	{}	\N	2020-01-15 10:06:16.332386+00	f	f	0	2020-01-15 10:06:16.332386+00	ACTIVE	\N
\.

COPY public.tokens (tenant_id, id, created_at, user_id, name, hash, ending, scopes, token_version, parent_id, expires_at, last_used_at) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eb19-72bc-86c6-998e0749692b	2020-01-15 10:06:11.219494+00	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	CI	6fa7c7802c4335209b58ecd0372822b8dcaec7f231a99abfe079308c832aec3a	f17_	{read:customers}	1	\N	2020-04-14 10:06:11.218+00	\N
\.

COPY public.upgrade_requests (tenant_id, id, created_at, plan, services, max_users, message, asked_by_email) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fd80-7c7a-934f-b675c565da64	2020-01-15 10:06:15.93422+00	LIFETIME	{}	30	\N	admin@example.com
\.

COPY public.users (tenant_id, id, created_at, email, name, status, role_id, role_tenant_key, token_version, email_verified_at, locked_at, deleted_at, updated_at, role_id_before_deletion) FROM stdin;
\N	016fa8aa-e2ee-7fd2-b725-f737b7b0a2c7	2020-01-15 10:06:09.122458+00	staff@example.com	Member	ACTIVE	016fa8aa-cd92-7e2d-a413-4dc9f04ab71f	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:09.089+00	\N	\N	2020-01-15 10:06:09.122458+00	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	2020-01-15 10:06:09.618164+00	admin@example.com	Admin	ACTIVE	016fa8aa-cd93-7697-9e21-b2ba2df136d1	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:09.688848+00	\N	\N	2020-01-15 10:06:09.618164+00	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e688-70dd-afc9-c89c6edaa624	2020-01-15 10:06:10.05261+00	two-factor@example.com	Member	ACTIVE	016fa8aa-cd93-773f-8509-4a29c4ae45c1	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:10.046+00	\N	\N	2020-01-15 10:06:10.05261+00	\N
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ecd7-71a1-b409-8f9d1f5c10f8	2020-01-15 10:06:11.659723+00	ending@example.com	Admin	ACTIVE	016fa8aa-cd93-7697-9e21-b2ba2df136d1	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:11.697602+00	\N	\N	2020-01-15 10:06:11.659723+00	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-edaf-7b47-bcab-69b80a7e1ba0	2020-01-15 10:06:11.885376+00	magic-link@example.com	Member	ACTIVE	016fa8aa-cd93-773f-8509-4a29c4ae45c1	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:11.883+00	\N	\N	2020-01-15 10:06:11.885376+00	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-ee48-77ef-bf40-08e296fb862a	2020-01-15 10:06:12.037534+00	set-password@example.com	Member	ACTIVE	016fa8aa-cd93-773f-8509-4a29c4ae45c1	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:12.035+00	\N	\N	2020-01-15 10:06:12.037534+00	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eec5-7926-8ac8-2bac854d7ee8	2020-01-15 10:06:12.163712+00	old-address@example.com	Member	ACTIVE	016fa8aa-cd93-773f-8509-4a29c4ae45c1	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:12.162+00	\N	\N	2020-01-15 10:06:12.163712+00	\N
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-efa0-7483-aa22-21625d6ae660	2020-01-15 10:06:12.378607+00	verify@example.com	Admin	ACTIVE	016fa8aa-cd93-7697-9e21-b2ba2df136d1	00000000-0000-0000-0000-000000000000	1	\N	\N	\N	2020-01-15 10:06:12.378607+00	\N
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f037-7d0e-a2aa-5f6158e32795	2020-01-15 10:06:12.529226+00	restore@example.com	Admin	ACTIVE	016fa8aa-cd93-7697-9e21-b2ba2df136d1	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:12.555009+00	\N	\N	2020-01-15 10:06:12.529226+00	\N
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fe62-72bc-98f4-e04fd8170bab	2020-01-15 10:06:16.154134+00	erased@example.com	Admin	ACTIVE	016fa8aa-cd93-7697-9e21-b2ba2df136d1	00000000-0000-0000-0000-000000000000	1	2020-01-15 10:06:16.189325+00	\N	\N	2020-01-15 10:06:16.154134+00	\N
\.

COPY public.webhook_deliveries (tenant_id, id, created_at, webhook_id, event_id, event_type, body, status, attempts, next_attempt_at) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fb25-72f9-8c47-b96258af2113	2020-01-15 10:06:15.316814+00	016fa8aa-eb53-7195-b303-c181587f40fe	254e3910-1958-4987-9cfb-c0c630e29109	customers.create	{"specversion":"1.0","id":"254e3910-1958-4987-9cfb-c0c630e29109","source":"http://localhost:44145/api/v2/016fa8aa-e4db-71e3-85d2-26d88e6e1f5b","type":"customers.create","subject":"016fa8aa-e71b-72c8-bdaf-5a494a459418","time":"2020-01-15T10:06:10.205Z","datacontenttype":"application/json","partitionkey":"016fa8aa-e4db-71e3-85d2-26d88e6e1f5b","data":{"name":"Zoë Müller","email":"zoe@example.com","notes":"Two\\nlines","id":"016fa8aa-e71b-72c8-bdaf-5a494a459418"}}	DELIVERED	[{"at": "2020-01-15T10:06:15.380Z", "status": 200}]	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fc11-7014-87a6-116e3a230e77	2020-01-15 10:06:15.566461+00	016fa8aa-eb53-7195-b303-c181587f40fe	1c135e28-b9de-4e0d-a9da-e5173cda8ddf	customers.create	{"specversion":"1.0","id":"1c135e28-b9de-4e0d-a9da-e5173cda8ddf","source":"http://localhost:44145/api/v2/016fa8aa-e4db-71e3-85d2-26d88e6e1f5b","type":"customers.create","subject":"016fa8aa-eb72-7758-b56d-169918e0cc3d","time":"2020-01-15T10:06:11.316Z","datacontenttype":"application/json","partitionkey":"016fa8aa-e4db-71e3-85d2-26d88e6e1f5b","data":{"name":"Delivered","id":"016fa8aa-eb72-7758-b56d-169918e0cc3d"}}	DELIVERED	[{"at": "2020-01-15T10:06:15.597Z", "status": 200}]	\N
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-fdbc-71b6-adc3-6c9c783a25a1	2020-01-15 10:06:15.993957+00	016fa8aa-eb53-7195-b303-c181587f40fe	1c135e28-b9de-4e0d-a9da-e5173cda8ddf	customers.create	{"specversion":"1.0","id":"1c135e28-b9de-4e0d-a9da-e5173cda8ddf","source":"http://localhost:44145/api/v2/016fa8aa-e4db-71e3-85d2-26d88e6e1f5b","type":"customers.create","subject":"016fa8aa-eb72-7758-b56d-169918e0cc3d","time":"2020-01-15T10:06:11.316Z","datacontenttype":"application/json","partitionkey":"016fa8aa-e4db-71e3-85d2-26d88e6e1f5b","data":{"name":"Delivered","id":"016fa8aa-eb72-7758-b56d-169918e0cc3d"}}	PENDING	[]	\N
\.

COPY public.webhooks (tenant_id, id, created_at, url, events, enabled, encrypted_secret, encrypted_old_secret, old_secret_until, is_silent) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-eb53-7195-b303-c181587f40fe	2020-01-15 10:06:11.276735+00	http://127.0.0.1:39779	{customers.*}	t	uReTEM72D8Xuq3iKj8jukXqMPIpg8dzfUxaFLzAGbiXrKb8WBvzULbIFr8sa4BcI0grRaO0n6gRc4JEhGlMdPra9ZAzw_g6CKqlR5DRX	\N	\N	f
\.

COPY public.workspace_members (tenant_id, id, created_at, workspace_id, user_id, role) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e4eb-7666-9098-78207dc8759e	2020-01-15 10:06:09.618164+00	016fa8aa-e4e9-7189-b142-e25e0bc6e754	016fa8aa-e4e3-7b3b-8a48-464b1f9fb7fa	owner
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e7ca-7bef-b8c1-c4758ca96b04	2020-01-15 10:06:10.36507+00	016fa8aa-e4e9-7189-b142-e25e0bc6e754	016fa8aa-e688-70dd-afc9-c89c6edaa624	viewer
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ecdb-70f9-9fb0-fdf86df87754	2020-01-15 10:06:11.659723+00	016fa8aa-ecda-7195-8e20-01cee2c180ad	016fa8aa-ecd7-71a1-b409-8f9d1f5c10f8	owner
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-efab-7b22-906f-580144004eb5	2020-01-15 10:06:12.378607+00	016fa8aa-efa5-70c0-a39b-5ac105614163	016fa8aa-efa0-7483-aa22-21625d6ae660	owner
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f03c-709f-b9b4-d595f86c88bd	2020-01-15 10:06:12.529226+00	016fa8aa-f03a-7e7e-bb21-40159e143810	016fa8aa-f037-7d0e-a2aa-5f6158e32795	owner
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fe68-7a8b-820c-d441cf6a0976	2020-01-15 10:06:16.154134+00	016fa8aa-fe66-7e5e-b445-b6c09d739bdf	016fa8aa-fe62-72bc-98f4-e04fd8170bab	owner
\.

COPY public.workspaces (tenant_id, id, created_at, name) FROM stdin;
016fa8aa-e4db-71e3-85d2-26d88e6e1f5b	016fa8aa-e4e9-7189-b142-e25e0bc6e754	2020-01-15 10:06:09.618164+00	General
016fa8aa-ecce-794b-9f72-28ccfcf74d60	016fa8aa-ecda-7195-8e20-01cee2c180ad	2020-01-15 10:06:11.659723+00	General
016fa8aa-ef9c-7604-8c3e-821e47aba405	016fa8aa-efa5-70c0-a39b-5ac105614163	2020-01-15 10:06:12.378607+00	General
016fa8aa-f032-7f16-9d39-833f0856f573	016fa8aa-f03a-7e7e-bb21-40159e143810	2020-01-15 10:06:12.529226+00	General
016fa8aa-fe5c-73c6-9a06-c63d084955c9	016fa8aa-fe66-7e5e-b445-b6c09d739bdf	2020-01-15 10:06:16.154134+00	General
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

