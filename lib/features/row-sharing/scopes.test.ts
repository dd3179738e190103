import { expect, test } from "vitest";
import { z } from "zod";
import { newMember, newTenant } from "@/tests/support/accounts";
import { ok, outcome, statusOf } from "@/tests/support/api";
import { owner } from "@/tests/support/database";
import {
  clientOf,
  NOT_FOUND,
  PROJECT_RULES,
  projectLinks,
  sharedProject,
} from "@/tests/support/shares";
import { newProject, newWorkspaceMember, uploadFile } from "@/tests/support/workspaces";
import { files } from "../files/table";
import { projects, tasks } from "../projects/table";
import { roles } from "../roles/table";
import { tokens } from "../tokens/table";
import { users } from "../users/table";
import { workspaceMembers, workspaces } from "../workspaces/table";
import { defineShare } from "./define-share";

const named = z.object({ name: z.string() });
const linksTo = (name: string, table: any, more = {}) =>
  clientOf(defineShare({ ...PROJECT_RULES, name, table, output: named as any, ...more }));

test("a link shows its row and that row's children, and only the fields that are named", async () => {
  const { admin, workspaceId, id, token } = await sharedProject();
  const addTask = (project: string, title: string) =>
    ok(admin.api.post(`/api/v1/projects/${project}/tasks`, { title, notes: "Private" }));
  for (const title of ["First", "Second"]) await addTask(id, title);
  await addTask(await newProject(admin, workspaceId), "Of a sibling");
  expect(await ok(projectLinks.view(token))).toEqual({
    data: { name: "P", tasks: [{ title: "First" }, { title: "Second" }] },
    organization: expect.stringMatching(/^Org /),
    expiresAt: expect.any(String),
    isCutShort: false,
  });

  await owner`insert into tasks (tenant_id, workspace_id, project_id, title)
    select ${admin.tenantId}, ${workspaceId}, ${id}, 'More' from generate_series(1, 999)`;
  const { data, isCutShort } = await ok(projectLinks.view(token));
  expect([data.tasks.length, isCutShort]).toEqual([1000, true]);
});

test("a tenant's row is shared from that tenant, by those who may also read its children", async () => {
  const links = linksTo("roles", roles, {
    children: { holders: users.roleId },
    alsoNeeds: ["audit:read"],
    output: named.extend({ holders: z.array(z.object({ email: z.string() })) }),
  });
  const admin = await newTenant();
  const [member, viewer] = [await newMember(admin), await newMember(admin, "Viewer")];
  const [{ id }] = (await ok(admin.api.get("/api/v1/roles?q=Viewer"))).data;
  expect(await outcome(links.create(await newTenant(), id))).toEqual(NOT_FOUND);
  expect(await statusOf(links.create(member, id))).toBe(403);
  const token = await links.link(admin, id);
  expect((await ok(links.view(token))).data).toEqual({
    name: "Viewer",
    holders: [{ email: viewer.email }],
  });

  await owner`update users set role_id = (select role_id from users where id = ${member.userId}) where id = ${admin.userId}`;
  expect(await outcome(links.view(token))).toEqual(NOT_FOUND);
});

test("a user's row and a personal one are shared by their owner, and by no admin", async () => {
  const admin = await newTenant();
  const member = await newMember(admin);
  const cases = [
    [
      linksTo("tokens", tokens),
      await ok(member.api.post("/api/v1/tokens", { name: "Mine", scopes: ["read:files"] })),
    ],
    [linksTo("files", files), await uploadFile(member.api, "personal")],
  ] as const;
  for (const [links, { id, name }] of cases) {
    const token = await links.link(member, id);
    for (const attempt of [links.create, links.list, links.end])
      expect(await outcome(attempt(admin, id))).toEqual(NOT_FOUND);
    expect((await ok(links.view(token))).data).toEqual({ name });
  }
});

test("what is in a workspace is shared by a member, not by a viewer or an admin outside it", async () => {
  const { admin, workspaceId, maker, id } = await sharedProject();
  const viewer = await newWorkspaceMember(admin, workspaceId, "viewer");
  const outsider = await newMember(admin, "TENANT_ADMIN");
  await newProject(admin, workspaceId);
  const task = await ok(admin.api.post(`/api/v1/projects/${id}/tasks`, { title: "T" }));
  const cases = [
    [projectLinks, id, { name: "P" }],
    [linksTo("tasks", tasks, { output: z.object({ title: z.string() }) }), task.id, { title: "T" }],
    [
      linksTo("files", files),
      (await uploadFile(admin.api, "x", { workspaceId })).id,
      { name: "file.txt" },
    ],
    [linksTo("workspaces", workspaces), workspaceId, { name: "General" }],
  ] as const;

  const made = [];
  for (const [links, rowId, shown] of cases) {
    const token = await links.link(maker, rowId);
    const statuses = async (who: { token: string }) => [
      await statusOf(links.list(who, rowId)),
      await statusOf(links.create(who, rowId)),
      await statusOf(links.end(who, rowId)),
    ];
    expect([await statuses(viewer), await statuses(outsider)]).toEqual([
      [200, 403, 403],
      [404, 404, 404],
    ]);
    expect((await ok(links.view(token))).data).toMatchObject(shown);
    made.push(() => outcome(links.view(token)));
  }
  await ok(admin.api.delete(`/api/v1/workspaces/${workspaceId}/members/${maker.userId}`));
  for (const view of made) expect(await view()).toEqual(NOT_FOUND);
});

test("a token opens no other share, even of the same table", async () => {
  const { maker, id, token } = await sharedProject();
  const other = linksTo("project-summaries", projects);
  const ofOther = await other.link(maker, id);
  expect(await outcome(other.view(token))).toEqual(NOT_FOUND);
  expect(await outcome(projectLinks.view(ofOther))).toEqual(NOT_FOUND);
  await ok(projectLinks.end(maker, id));
  expect(await statusOf(other.view(ofOther))).toBe(200);
});

test("children need a foreign key to the row, and a scope that it can see", () => {
  const withChildren = (table: any, column: any) => () =>
    linksTo("x", table, { children: { rows: column } });
  expect(withChildren(projects, tasks.workspaceId)).toThrow("is no foreign key to projects");
  expect(withChildren(users, files.ownerId)).toThrow("scope must be its own");
  expect(withChildren(workspaces, workspaceMembers.workspaceId)).not.toThrow();
});

test("an output that names what the table lacks does not compile, or answer", async () => {
  const { maker, id } = await sharedProject();
  const output = z.object({ nmae: z.string() });
  // @ts-expect-error The table has no such field.
  const links = clientOf(defineShare({ ...PROJECT_RULES, name: "x", table: projects, output }));
  expect(await statusOf(links.view(await links.link(maker, id)))).toBe(500);
});
