import type { Sql } from "postgres";
import { REQUEST_ROLES } from "@/lib/db/roles";
import { NIL_UUID } from "@/lib/uuid";
import { JOURNAL_SCHEMA } from "../adopt/journal";
import type { Policy } from "../migrate/declared-policies";

export interface LiveRelation {
  /** With its schema, unless that is `public`. */
  name: string;
  schema: string;
  /** The partitioned table at the top, if this is a partition. */
  partitionOf: string | null;
  /** The tables that it inherits from, or is a partition of. */
  parents: string[];
  /** Whether its owner is a superuser or has BYPASSRLS. */
  isOwnerUnbound: boolean;
  kind: "table" | "view" | "materialised view";
  hasForcedRls: boolean;
  isInvokerView: boolean;
  columns: string[];
  /** `tenant_id`, and any column that is generated from it as `tenant_key` is. */
  tenantColumns: string[];
  hasNullableTenant: boolean;
  /** `rootName` is the bare name of the index, or of the partitioned one that it is part of. */
  indexes: {
    name: string;
    rootName: string;
    isUnique: boolean;
    isUsable: boolean;
    columns: string[];
  }[];
  foreignKeys: { name: string; target: string; columns: string[]; targetColumns: string[] }[];
  checks: { columns: string[] }[];
  policies: Policy[];
  /** Each is a role and a privilege, such as "bulkhead_tenant UPDATE(name)". Not the owner's. */
  grants: { role: string; privilege: string }[];
  triggers: string[];
}

/**
 * The schemas that are the product's business: `public`, its owner's, and any that a request role
 * can use. A managed host's own schemas, and the queue's, the migrator's and
 * the adoption journal's, are left out.
 */
export function productSchemas(sql: Sql) {
  return sql`
    select n.oid from pg_namespace n
    where nspname !~ '^(pg_|information_schema$|graphile_worker$|drizzle$)'
      and nspname <> ${JOURNAL_SCHEMA} and (
      nspname = 'public'
      or nspowner = (select nspowner from pg_namespace where nspname = 'bulkhead')
      or exists (select from pg_roles r where rolname = any(${Object.values(REQUEST_ROLES)}::name[])
        and has_schema_privilege(r.oid, n.oid, 'usage')))`;
}

/** As a declaration has it: unquoted, and the same whatever the search path. */
export function nameOfRelation(sql: Sql, oid: string) {
  return sql.unsafe(`(select concat(nullif(s.nspname, 'public') || '.', r.relname)
    from pg_class r join pg_namespace s on s.oid = r.relnamespace where r.oid = ${oid})`);
}

export function readRelations(sql: Sql): Promise<LiveRelation[]> {
  const names = (table: string, numbers: string) =>
    sql.unsafe(`(select coalesce(json_agg(attname order by place), '[]')
      from unnest(${numbers}) with ordinality k(number, place)
      left join pg_attribute on attrelid = ${table} and attnum = number)`);
  const nameOf = (table: string) => nameOfRelation(sql, table);
  const column = sql`pg_attribute a where attrelid = c.oid and attnum > 0 and not attisdropped`;
  const tenantKey = `COALESCE(tenant_id, '${NIL_UUID}'::uuid)`;

  return sql<LiveRelation[]>`
    select ${nameOf("c.oid")} as name, nspname as schema,
      case when relispartition then ${nameOf("pg_partition_root(c.oid)")} end as "partitionOf",
      array(select ${nameOf("inhparent")} from pg_inherits where inhrelid = c.oid) as parents,
      (select rolsuper or rolbypassrls from pg_roles where oid = relowner) as "isOwnerUnbound",
      case relkind when 'v' then 'view' when 'm' then 'materialised view' else 'table' end as kind,
      relrowsecurity and relforcerowsecurity as "hasForcedRls",
      exists (select from pg_options_to_table(reloptions)
        where option_name = 'security_invoker' and option_value::boolean) as "isInvokerView",
      array(select attname::text from ${column}) as columns,
      array(select attname::text from ${column} and (attname = 'tenant_id' or attgenerated = 's'
        and exists (select from pg_attrdef where (adrelid, adnum) = (c.oid, attnum)
          and pg_get_expr(adbin, adrelid) = ${tenantKey}))) as "tenantColumns",
      exists (select from ${column} and attname = 'tenant_id' and not attnotnull) as "hasNullableTenant",
      (select coalesce(json_agg(json_build_object(
        'name', indexrelid::regclass::text, 'isUnique', indisunique or indisexclusion,
        'rootName', (select relname from pg_class where oid = coalesce(pg_partition_root(indexrelid), indexrelid)),
        'isUsable', indisvalid and indpred is null,
        'columns', ${names("c.oid", "(indkey::int2[])[0:indnkeyatts - 1]")})), '[]')
        from pg_index where indrelid = c.oid) as indexes,
      (select coalesce(json_agg(json_build_object(
        'name', conname, 'target', ${nameOf("confrelid")},
        'columns', ${names("c.oid", "conkey")},
        'targetColumns', ${names("confrelid", "confkey")})), '[]')
        from pg_constraint where conrelid = c.oid and contype = 'f') as "foreignKeys",
      (select coalesce(json_agg(json_build_object('columns', ${names("c.oid", "conkey")})), '[]')
        from pg_constraint where conrelid = c.oid and contype = 'c') as checks,
      (select coalesce(json_agg(json_build_object(
        'name', policyname, 'isPermissive', permissive = 'PERMISSIVE', 'command', cmd,
        'roles', roles, 'using', qual, 'check', with_check)), '[]')
        from pg_policies where (schemaname, tablename) = (n.nspname, c.relname)) as policies,
      (select coalesce(json_agg(json_build_object(
        'role', case grantee when 0 then 'PUBLIC' else pg_get_userbyid(grantee) end,
        'privilege', privilege_type || detail)), '[]')
        from (
          select acl.*, '' as detail from aclexplode(relacl) acl
          union all
          select acl.*, format('(%s)', attname) from pg_attribute, aclexplode(attacl) acl
          where attrelid = c.oid and not attisdropped
        ) granted where grantee <> relowner) as grants,
      array(select tgname::text from pg_trigger where tgrelid = c.oid and not tgisinternal) as triggers
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where relkind in ('r', 'p', 'f', 'v', 'm') and relnamespace in (${productSchemas(sql)})
      and not exists (select from pg_depend where objid = c.oid and deptype = 'e')
    order by 1`;
}
