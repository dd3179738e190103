import { z } from "zod";
import { projects, tasks } from "@/lib/features/projects/table";
import { defineShare } from "@/lib/features/row-sharing/define-share";
import { serve } from "@/lib/http/serve";
import { newTenant } from "./accounts";
import { ok } from "./api";
import { callHandler } from "./in-process";
import { firstWorkspace, newProject, newWorkspaceMember } from "./workspaces";

export const NOT_FOUND = [404, { error: "not found" }];

/** A client of a share's routes. */
export function clientOf(share: Record<"list" | "create" | "end" | "view", any>) {
  const as =
    (route: any, method: string) =>
    ({ token }: { token: string }, id: string, body?: object) =>
      callHandler(serve(route), {
        method,
        path: "/api/v1/projects",
        params: { id },
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify(body),
      });
  const create = as(share.create, "POST");
  return {
    create,
    list: as(share.list, "GET"),
    end: as(share.end, "DELETE"),
    view: (token: string, headers = {}) =>
      callHandler(serve(share.view), { path: `/?token=${token}`, headers }),
    /** Makes a link, and gives its token. */
    link: async (maker: { token: string }, id: string) =>
      new URL((await ok(create(maker, id))).url).searchParams.get("token")!,
  };
}

export const PROJECT_RULES = { permission: "projects:write", service: "projects" } as const;

export const projectLinks = clientOf(
  defineShare({
    ...PROJECT_RULES,
    name: "projects",
    table: projects,
    children: { tasks: tasks.projectId },
    output: z.object({ name: z.string(), tasks: z.array(z.object({ title: z.string() })) }),
  }),
);

/** A project, and a link to it by a member who is no admin. */
export async function sharedProject() {
  const admin = await newTenant();
  const workspaceId = await firstWorkspace(admin);
  const maker = await newWorkspaceMember(admin, workspaceId, "member");
  const id = await newProject(admin, workspaceId);
  return { admin, workspaceId, maker, id, token: await projectLinks.link(maker, id) };
}
