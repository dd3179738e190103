import type { Resource } from "../resource";
import { isShareable, when } from "./pieces";

/** How one scope reaches its rows. The five operations are otherwise alike. */
interface Access {
  helpers?: string;
  list: string;
  get: string;
  /** What comes before the transaction of a create. */
  beforeCreate?: string;
  /** The start of a transaction's call, up to its work. */
  create: string;
  change: string;
  where: string;
}

function accessOf({ many: { camel: table }, one, scope }: Resource): Access {
  const { parent } = scope;
  if (parent) {
    const write = `${parent.write}(await ${parent.enter}(context, id, "member")`;
    return {
      list: `return ${parent.read}(await ${parent.enter}(context, input.id), () => listRows(${table}, input));`,
      get: `return ${parent.read}(await ${parent.enter}(context, id), () => getRow(${table}, ${one.camel}Id));`,
      create: write,
      change: write,
      where: `rowKey(${table}, ${one.camel}Id)`,
    };
  }
  if (scope.name === "user") {
    return {
      list: `return readAsUser(context, (tx) => listOwn(tx, ${table}, input));`,
      get: `return readAsUser(context, async (tx) => found(await tx.select().from(${table}).where(ownKey(${table}, id))));`,
      create: "withUserTx(context",
      change: "withUserTx(context",
      where: `ownKey(${table}, id)`,
    };
  }
  if (scope.name === "personal-or-workspace") {
    return {
      helpers: `/** The caller's scope, if they may change this row: a workspace's viewer may not. */
async function scopeToChange(context: TenantContext, id: string): Promise<WorkspaceScope> {
  const scope = await membershipOf(context);
  const { workspaceId } = await readInWorkspaces(scope, () => getRow(${table}, id));
  if (workspaceId) scope.roleIn(workspaceId, "member");
  return scope;
}`,
      list: `return readInWorkspaces(await membershipOf(context), () => listRows(${table}, input));`,
      get: `return readInWorkspaces(await membershipOf(context), () => getRow(${table}, id));`,
      beforeCreate: `const scope = await membershipOf(context);
if (input.workspaceId) scope.roleIn(input.workspaceId, "member");`,
      create: "withWorkspaceTx(scope",
      change: "withWorkspaceTx(await scopeToChange(context, id)",
      where: `rowKey(${table}, id)`,
    };
  }
  return {
    list: `return readAsTenant(context, () => listRows(${table}, input));`,
    get: `return readAsTenant(context, () => getRow(${table}, id));`,
    create: "withTenantTx(context",
    change: "withTenantTx(context",
    where: `rowKey(${table}, id)`,
  };
}

function auditing({ many, scope }: Resource) {
  if (scope.name === "tenant") {
    return {
      definition: `const resource = "${many.kebab}";`,
      call: (action: string, payload?: string) =>
        `await audit(context, { action: "${action}", resource, resourceId: row.id${when(payload, `, payload: ${payload}`)} });`,
    };
  }
  const keys = scope.keys.map((key) => key.split(":")[0]).filter((key) => key !== "ownerId");
  return {
    definition: `/** By ids alone: a tenant's admin reads the log and its events, and may not see this row. */
function record(context: TenantContext, action: string, { ${["id", ...keys].join()} }: Row): Promise<void> {
  return audit(context, { action, resource: "${many.kebab}", resourceId: id${when(keys.length, `, payload: { ${keys.join()} }`)} });
}`,
    call: (action: string) => `await record(context, "${action}", row);`,
  };
}

export function operations(resource: Resource): string {
  const { many, one, scope } = resource;
  const [access, { definition, call }] = [accessOf(resource), auditing(resource)];
  const start = `export ${when(scope.parent ?? isShareable(resource), "async ")}function`;
  const ids = scope.parent ? `id, ${one.camel}Id` : "id";
  const key = `{ ${ids} }: ${scope.parent ? `${one.pascal}Key` : "{ id: string }"}`;

  return `import { sql } from "drizzle-orm";
import { readAsTenant, readAsUser, readInProject, readInWorkspaces, withProjectTx, withTenantTx, withUserTx, withWorkspaceTx, type WorkspaceScope } from "@/lib/db";
import { insertRow } from "@/lib/db/insert-row";
import { getRow, listRows, rowKey } from "@/lib/db/rows";
import { listOwn, ownKey } from "@/lib/db/user-rows";
import type { TenantContext } from "@/lib/http/caller";
import { found } from "@/lib/http/errors";
import type { ListInput, Page } from "@/lib/http/paging";
import { audit } from "../audit/record";
import { enterProject } from "../projects/operations";
import { enterWorkspace, membershipOf } from "../workspaces/membership";
import type { ${one.pascal}Change, ${one.pascal}Key, New${one.pascal} } from "./schemas";
import { ${many.camel} } from "./table";

type Row = typeof ${many.camel}.$inferSelect;

${definition}

${access.helpers ?? ""}

${start} list${many.pascal}(context: TenantContext, input: ListInput${when(scope.parent, " & { id: string }")}): Promise<Page<Row>> {
  ${access.list}
}

${start} get${one.pascal}(context: TenantContext, ${key}): Promise<Row> {
  ${access.get}
}

${start} create${one.pascal}(context: TenantContext, ${scope.parent ? "{ id, ...input }" : "input"}: New${one.pascal}): Promise<Row> {
  ${access.beforeCreate ?? ""}
  return ${access.create}, async () => {
    const row = await insertRow(${many.camel}, input);
    ${call("create", "input")}
    return row;
  });
}

${start} update${one.pascal}(context: TenantContext, { ${ids}, ...change }: ${one.pascal}Change): Promise<Row> {
  return ${access.change}, async (tx) => {
    const update = tx.update(${many.camel}).set({ ...change, updatedAt: sql\`now()\` });
    const row = found(await update.where(${access.where}).returning());
    ${call("update", "change")}
    return row;
  });
}

${start} delete${one.pascal}(context: TenantContext, ${key}): Promise<void> {
  return ${access.change}, async (tx) => {
    const row = found(await tx.delete(${many.camel}).where(${access.where}).returning());
    ${call("delete")}
  });
}
`;
}
