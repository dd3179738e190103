// Search goes through a row as its reader is shown it. This is `describeEvent` and `describeActor` in SQL.
import { eq, or, sql, type SQL } from "drizzle-orm";
import { singularOf } from "@/lib/format";
import { isUuid } from "@/lib/uuid";
import { PHRASES } from "./phrases";
import { KNOWN_RESOURCES } from "./readable";
import type { auditEvents, staffAuditEvents } from "./table";

type Log = typeof auditEvents | typeof staffAuditEvents;

const SINGULARS = Object.fromEntries(
  KNOWN_RESOURCES.map((name) => [name, singularOf(name.replaceAll("-", " "))]),
);

const lookUp = (words: Record<string, string>, key: SQL) =>
  sql`(select ${JSON.stringify(words)}::text::jsonb) ->> (${key})`;

function eventText({ action, resource }: Log, payload: SQL): SQL {
  const noun = sql`replace(${resource}, '-', ' ')`;
  const words = sql`case
    when ${action} = 'read_admin' and ${payload} ? 'archive' then 'downloaded the organisation''s archive'
    else coalesce(${lookUp(PHRASES, sql`${action} || ' ' || ${resource}`)}, case
      when ${action} = 'read_admin' then 'viewed the ' || ${noun}
      else regexp_replace(${action}, 'e?$', 'ed') || ' ' || coalesce(${lookUp(SINGULARS, sql`${resource}`)}, ${noun})
    end) end`;
  const role = sql`case when ${payload} -> 'role' = 'null' then 'no role'
    when jsonb_typeof(${payload} -> 'roles') = 'array'
      then array_to_string(array(select jsonb_array_elements_text(${payload} -> 'roles')), ', ')
    else ${payload} ->> 'role' end`;
  const changes = sql`nullif(concat_ws(', ', ${payload} ->> 'status', ${role}), '')`;
  return sql`concat(${words}, ' ' || coalesce(${payload} ->> 'name', ${payload} ->> 'email'),
    ': ' || replace(${changes}, '_', ' '))`;
}

function actorText({ actorKind, actorEmail, actorName, payload }: Log): SQL {
  return sql`case when ${actorKind} = 'system' then 'The system'
    when ${actorKind} = 'service' then ${actorName} || ' (service token)'
    when ${actorKind} = 'staff_service' then ${actorName} || ' (staff''s service token)' else concat(
    coalesce(${actorEmail}, 'A former user'),
    case when ${actorKind} = 'staff' then concat(' (staff', ', as ' || (${payload} ->> 'actingAs'), ')') end) end`;
}

/** Values that the reader may not see take no part, so that no search can test a guess at one. */
export function showsText(log: Log, hasValues: SQL, q: string): SQL | undefined {
  const payload = sql`(case when ${hasValues} then ${log.payload} else '{}' end)`;
  const values = sql`(select string_agg(value #>> '{}', chr(10))
    from jsonb_path_query(${payload}, 'strict $.** ? (@.type() == "string")') value)`;
  const shown = sql`concat_ws(chr(10), ${eventText(log, payload)}, ${actorText(log)}, ${values})`;
  const wanted = sql`(select bulkhead.fold(${q}))`;
  return or(
    isUuid(q) ? eq(log.resourceId, q) : undefined,
    sql`strpos(${log.search}, ${wanted}) > 0`,
    sql`strpos(bulkhead.fold(${shown}), ${wanted}) > 0`,
  );
}
