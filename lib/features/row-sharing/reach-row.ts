// Finds a row as one user sees it, in whichever scope its table has.
import { readAsTenant, readAsUser, readInProject, readInWorkspaces } from "@/lib/db";
import type { UserScope } from "@/lib/db";
import type { Work } from "@/lib/db/client";
import { getRow, ownRows, rowKey } from "@/lib/db/rows";
import { found } from "@/lib/http/errors";
import { projects } from "../projects/table";
import { membershipOf, type Membership } from "../workspaces/membership";
import type { WorkspaceRole } from "../workspaces/roles";
import { workspaces } from "../workspaces/table";
import { scopeOf, type SharedTable } from "./share";

export interface Row {
  id: string;
  workspaceId?: string | null;
  projectId?: string;
}

interface Reached {
  row: Row;
  /** Reads in the narrowest scope that has the row: its project, workspace, user or tenant. */
  readBeside: <Result>(work: Work<Result>) => Promise<Result>;
}

/** Without `projectId`, each of the user's projects is asked. */
async function findInProjects(
  user: Membership,
  table: SharedTable,
  id: string,
  projectId?: string,
) {
  const places = await readInWorkspaces(user, (tx) =>
    tx
      .select({ projectId: projects.id, workspaceId: projects.workspaceId })
      .from(projects)
      .where(projectId ? rowKey(projects, projectId) : ownRows(projects)),
  );
  for (const place of places) {
    const rows = await readInProject({ ...user, ...place }, (tx) =>
      tx.select().from(table).where(rowKey(table, id)),
    );
    if (rows.length > 0) return rows;
  }
  return [];
}

/** 404 for a row that they cannot see, and 403 if their role in its workspace is below `least`. */
export async function reachRow(
  user: UserScope,
  table: SharedTable,
  { id, projectId }: { id: string; projectId?: string },
  least: WorkspaceRole,
): Promise<Reached> {
  const scope = scopeOf(table);
  // A workspace's own row is a plain tenant row, and still only for its members.
  if (table !== workspaces && !/workspace|project/.test(scope ?? "")) {
    const read = scope === "user" ? readAsUser : readAsTenant;
    const row = (await read(user, () => getRow(table, id))) as unknown as Row;
    return { row, readBeside: (work) => read(user, work) };
  }

  const membership = await membershipOf(user);
  const row = (scope === "project"
    ? found(await findInProjects(membership, table, id, projectId))
    : await readInWorkspaces(membership, () => getRow(table, id))) as unknown as Row;
  const workspaceId = table === workspaces ? row.id : row.workspaceId;
  if (workspaceId) membership.roleIn(workspaceId, least);

  const inProject = table === projects ? row.id : scope === "project" && row.projectId;
  const workspaceIds = workspaceId ? [workspaceId] : [];
  return {
    row,
    readBeside: (work) =>
      workspaceId && inProject
        ? readInProject({ ...user, workspaceId, projectId: inProject }, work)
        : readInWorkspaces({ ...user, workspaceIds }, work),
  };
}
