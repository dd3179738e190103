// What a transaction must add on a distributed database. See "How a query runs" in docs/scaling.md.
//
// Citus connects to its nodes as the current role, and one role's connection cannot see what
// another's has written in the same transaction. So the coordinator stays the login throughout, and
// only the nodes that hold the rows take the request role.
import type { ISql } from "postgres";
import { PLAIN_FRAMING, type Framing } from "./framing";
import { scopeStatements, type Scope } from "./scope";

/** It lets the login plan a query on a table, and shows it no row. `db:distribute` makes it. */
export const ROUTING_POLICY = "routing";

/**
 * Citus locks a whole reference table to write it, and then those that it refers to. Two
 * transactions that do so in different orders would deadlock, so they take turns from the first.
 */
export const WAIT_FOR_REFERENCE_TABLES = [
  // This gets it a number. Citus takes all that have none for one, and then sees a deadlock in a queue.
  "select from tenants limit 0",
  "select pg_advisory_xact_lock(hashtext('bulkhead reference tables'))",
];

export const FOR_WRITING = [
  // A reference table cannot be written after a query that used several connections to a node.
  "citus.multi_shard_modify_mode = sequential",
  // Or Citus would lock on a worker too, which takes wider rights than the request roles have.
  "citus.allow_modifications_from_workers_to_replicated_tables = off",
];

const FOR_SCOPES = [
  // The coordinator's own copy of a reference table must be reached under the request role too.
  "citus.enable_local_execution = off",
  // So reached, it could not read a subquery's result. This leaves reading to the workers.
  "citus.task_assignment_policy = 'round-robin'",
  "citus.propagate_set_commands = local",
];

const setLocal = (setting: string): string => `set local ${setting}`;

function changeScope(next: Scope, previous: Scope | undefined): string[] {
  const statements = scopeStatements(next, previous);
  if (statements.length === 0) return [];
  return [
    ...statements,
    // Without LOCAL, this is not passed on.
    "set role none",
    // An operator's log of queries that span shards is to hold only those that should not.
    setLocal(`citus.multi_task_query_log_level = ${next.tenantId ? "default" : "off"}`),
  ];
}

const LOCKS_ROWS = /\bfor (?:(?:no key )?update|(?:key )?share)\b/i;

export function citusFraming(referenceTables: string[]): Framing {
  const table = String.raw`(?:only\s+)?(?:"?public"?\.)?"?(?:${referenceTables.join("|")})\b`;
  const reads = new RegExp(String.raw`\b(?:from|join)\s+${table}`, "i");
  const writes = new RegExp(String.raw`\b(?:into|update|delete\s+from)\s+${table}`, "i");
  return {
    beginRead: ["begin read only", ...FOR_SCOPES.map(setLocal)],
    begin: ["begin", ...[...FOR_WRITING, ...FOR_SCOPES].map(setLocal)],
    changeScope,
    beforeStatement: (text) =>
      writes.test(text) || (LOCKS_ROWS.test(text) && reads.test(text))
        ? WAIT_FOR_REFERENCE_TABLES
        : [],
    // Citus forgets a released savepoint's SET LOCALs, and would not tell a node that joins later.
    afterSavepoint: (scope, scopeBefore) => (scope ? changeScope(scope, scopeBefore) : []),
    // Only the role that prepared a two-phase commit may finish it, and by then that is the login.
    beforeCommit: ["set local role none"],
  };
}

/** Whether `db:distribute` has run. */
export async function isDistributed(sql: ISql): Promise<boolean> {
  const rows = await sql`select from pg_policy where polname = ${ROUTING_POLICY}
    and exists (select from pg_extension where extname = 'citus') limit 1`;
  return rows.length > 0;
}

export async function detectFraming(sql: ISql): Promise<Framing> {
  if (!(await isDistributed(sql))) return PLAIN_FRAMING;
  const tables = await sql<{ name: string }[]>`
    select relname as name from pg_dist_partition join pg_class c on c.oid = logicalrelid
    where repmodel = 't'`;
  return citusFraming(tables.map(({ name }) => name));
}
