// SQL that is stored in the database, and runs in the middle of a tenant's statement.
import type { Sql } from "postgres";
import { REQUEST_ROLES } from "@/lib/db/roles";
import { SCOPE_CHANGE } from "@/lib/db/scope-change";
import type { Finding } from "./finding";
import type { Clues } from "./places";
import { nameOfRelation, productSchemas, type LiveRelation } from "./read-catalogue";
import { withoutComments, word } from "./sql-words";

interface StoredSql {
  subject: string;
  /** A "query" is a view's. */
  kind: "function" | "query" | "rule" | "default of" | "trigger" | "policy" | "check";
  name: string;
  schema: string;
  text: string;
  /** Whether the app can make it run with its owner's rights. */
  runsAsOwner: boolean;
  /** Whether that owner sees every tenant's rows without `app.maintenance`. */
  isOwnerUnbound: boolean;
}

async function readStoredSql(sql: Sql): Promise<StoredSql[]> {
  const { staff, signIn } = REQUEST_ROLES;
  const isUnbound = (owner: string) => sql`
    (select rolsuper or rolbypassrls or exists (select from pg_roles wide
      where wide.rolname in (${staff}, ${signIn}) and pg_has_role(r.oid, wide.oid, 'usage'))
    from pg_roles r where r.oid = ${sql(owner)})`;
  const rows = await sql<StoredSql[]>`
    select p.oid::regprocedure::text as subject, 'function' as kind, proname::text as name,
      pronamespace::regnamespace::text as schema,
      concat_ws(E'\n;', prosrc, pg_get_function_sqlbody(p.oid), pg_get_expr(proargdefaults, 0),
        (select string_agg('set ' || setting, ';') from unnest(proconfig) setting)) as text,
      prosecdef and (prorettype = 'trigger'::regtype or exists (select from pg_roles r
        where rolname = any(${Object.values(REQUEST_ROLES)}::name[])
          and has_function_privilege(r.oid, p.oid, 'execute'))) as "runsAsOwner",
      ${isUnbound("proowner")} as "isOwnerUnbound"
    from pg_proc p where pronamespace in (${productSchemas(sql)})
      and not exists (select from pg_depend where objid = p.oid and deptype = 'e')
    union all
    select ${nameOfRelation(sql, "c.oid")}, kind, part.name, relnamespace::regnamespace::text, text,
      kind = 'rule', ${isUnbound("relowner")}
    from pg_class c, lateral (
      select case rulename when '_RETURN' then 'query' else 'rule' end as kind,
        nullif(rulename, '_RETURN')::text as name,
        regexp_replace(pg_get_ruledef(oid), '^.*? TO \\S+', '') as text
      from pg_rewrite where ev_class = c.oid
      union all
      select 'default of', attname, pg_get_expr(adbin, adrelid) from pg_attrdef
        join pg_attribute on (attrelid, attnum) = (adrelid, adnum) where adrelid = c.oid
      union all
      select 'trigger', tgname, pg_get_triggerdef(oid) from pg_trigger
        where tgrelid = c.oid and tgqual is not null
      union all
      select 'policy', polname,
        concat_ws(';', pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
        from pg_policy where polrelid = c.oid
      union all
      select 'check', conname, pg_get_constraintdef(oid) from pg_constraint
        where conrelid = c.oid and contype = 'c'
    ) part
    where relkind in ('r', 'p', 'f', 'v', 'm') and relnamespace in (${productSchemas(sql)})
      and not exists (select from pg_depend where objid = c.oid and deptype = 'e')`;
  return rows.map((row) => ({ ...row, text: withoutComments(row.text) }));
}

/** Its text with that of each function that it calls, and that so runs with the same rights. */
function withCallees(routine: StoredSql, all: StoredSql[]): string {
  const callable = all.filter(({ kind, runsAsOwner }) => kind === "function" && !runsAsOwner);
  const reached = new Set([routine]);
  for (const { text } of reached) {
    const calls = ({ name }: StoredSql) =>
      new RegExp(`${word(name).source}"?\\s*\\(`, "i").test(text);
    callable.filter(calls).forEach((callee) => reached.add(callee));
  }
  return [...reached].map(({ text }) => text).join(";");
}

/** Forced RLS binds an ordinary owner, who then sees no row. This finds what it does not cover. */
function reachOfOwner(routine: StoredSql, text: string, relations: LiveRelation[]) {
  const isEnqueue = routine.subject.startsWith("bulkhead.enqueue_job(");
  if (/graphile_worker/i.test(isEnqueue ? text.replace("graphile_worker.add_job", "") : text))
    return "the job queue, which holds every tenant's jobs";
  if (/\bexecute\b|\bquery_to_xml/i.test(text.replace(/'[^']*'/g, "''")))
    return "whatever the SQL that it builds may name";

  return relations.find(({ name, kind, hasForcedRls, grants }) => {
    const after = (verbs: string) =>
      new RegExp(
        String.raw`(${verbs})\s*(only\s+)?(\S+\.)?"?${word(name.replace(/^.*\./, "")).source}`,
        "i",
      );
    if (!after(String.raw`\b(from|join|into|update|table|using|truncate)\b|,`).test(text))
      return false;
    if (after(String.raw`\btruncate(\s+table)?\b`).test(text)) return true;
    if (hasForcedRls || kind === "view") return routine.isOwnerUnbound;
    const isLookUp = grants.some(
      ({ role, privilege }) =>
        privilege === "SELECT" && ["PUBLIC", REQUEST_ROLES.tenant].includes(role),
    );
    return (
      !isLookUp ||
      after(String.raw`\b(insert\s+into|merge\s+into|update|delete\s+from)\b`).test(text)
    );
  })?.name;
}

/** `isAdopted` tells a schema whose definer functions `db:adopt` has vetted already. */
export async function auditStoredSql(
  sql: Sql,
  relations: LiveRelation[],
  isAdopted: (schema: string) => boolean,
): Promise<(Finding & Clues)[]> {
  const all = await readStoredSql(sql);
  return all.flatMap((stored) => {
    const { subject, kind, name, text, runsAsOwner, schema } = stored;
    const [part, it] =
      kind === "function" || kind === "query" ? [undefined, ""] : [name, `the ${kind} "${name}" `];
    if (SCOPE_CHANGE.test(text)) {
      const problem = `${it}sets the role, or a setting that policies read, and so gets past them. Remove that. Work across tenants belongs in withStaffTx or withSystemTx, in a file of PRIVILEGED_FILES.`;
      const statement = /\bset_config\b|^alter (function|procedure|routine)[^]*\sset\s/i;
      return { rule: "function-changes-scope", subject, problem, part, statement };
    }
    const reach =
      runsAsOwner &&
      !isAdopted(schema) &&
      reachOfOwner(stored, withCallees(stored, all), relations);
    if (!reach) return [];
    const mend = part ? "Drop it, and do that in the operation." : "Make it SECURITY INVOKER.";
    const problem = `${it}runs as its owner, and with no policy to bind it reaches ${reach}. ${mend}`;
    return { rule: "definer-skips-rls", subject, problem, part };
  });
}
