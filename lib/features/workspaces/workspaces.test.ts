import { describe, expect, test } from "vitest";
import {
  newMember,
  newMemberWith,
  newStaff,
  newTenant,
  type Tenant,
} from "@/tests/support/accounts";
import { ok, outcome, statusOf } from "@/tests/support/api";
import { earlier, owner } from "@/tests/support/database";
import { firstWorkspace, newProject, newWorkspaceMember } from "@/tests/support/workspaces";
import { eraseJob } from "../deletion/jobs";
import { GLOBAL_ROLES } from "../roles/catalogue";

async function newWorkspace() {
  const admin = await newTenant();
  const id = await firstWorkspace(admin);
  const path = `/api/v1/workspaces/${id}`;
  const roles = async () => {
    const rows =
      await owner`select user_id, role from workspace_members where workspace_id = ${id}`;
    return Object.fromEntries(rows.map((row) => [row.user_id, row.role]));
  };
  return { admin, id, path, roles };
}

test("a new tenant has a first workspace, which its founder owns", async () => {
  const { api } = await newTenant();
  expect((await ok(api.get("/api/v1/workspaces"))).data).toMatchObject([
    { name: "General", role: "owner" },
  ]);
});

test.each([
  [null, [404, 404, 404, 404, 404]],
  ["viewer", [200, 403, 403, 403, 403]],
  ["member", [200, 201, 403, 403, 403]],
  ["admin", [200, 201, 201, 200, 403]],
])(
  "%s reads, adds a project, adds a member, renames and deletes with %j",
  async (role, expected) => {
    const { admin, id, path } = await newWorkspace();
    const { api } = await (role
      ? newWorkspaceMember(admin, id, role)
      : newMember(admin, "TENANT_ADMIN"));
    const { userId } = await newMember(admin);
    expect([
      await statusOf(api.get(`${path}/projects`)),
      await statusOf(api.post(`${path}/projects`, { name: "P" })),
      await statusOf(api.post(`${path}/members`, { userId })),
      await statusOf(api.patch(path, { name: "New" })),
      await statusOf(api.delete(path)),
    ]).toEqual(expected);
  },
);

test("a transfer changes no id, and of two at once only one happens", async () => {
  const { admin, id, path, roles } = await newWorkspace();
  const project = await newProject(admin, id);
  const heirs = [
    await newWorkspaceMember(admin, id, "admin"),
    await newWorkspaceMember(admin, id, "admin"),
  ];
  const crown = ({ api }: typeof admin, { userId }: typeof admin) =>
    statusOf(api.patch(`${path}/members/${userId}`, { role: "owner" }));
  expect(await crown(heirs[0], heirs[0])).toBe(403);

  const statuses = await Promise.all(heirs.map((heir) => crown(admin, heir)));
  expect([...statuses].sort()).toEqual([200, 403]);
  const heir = heirs[statuses.indexOf(200)];
  expect(Object.values(await roles()).sort()).toEqual(["admin", "admin", "owner"]);
  expect(await ok(heir.api.get(`/api/v1/projects/${project}`))).toMatchObject({
    workspaceId: id,
    role: "owner",
  });
});

test("anyone but the owner can leave, and is then shut out", async () => {
  const { admin, id, path } = await newWorkspace();
  const viewer = await newWorkspaceMember(admin, id, "viewer");
  expect(await statusOf(admin.api.delete(`${path}/members/${admin.userId}`))).toBe(409);
  expect(await statusOf(viewer.api.delete(`${path}/members/${viewer.userId}`))).toBe(204);
  expect(await statusOf(viewer.api.get(path))).toBe(404);
});

test("a user of another tenant cannot be added", async () => {
  const [{ admin, path }, { userId }] = [await newWorkspace(), await newTenant()];
  expect(await outcome(admin.api.post(`${path}/members`, { userId }))).toMatchObject([
    400,
    { fields: { userId: expect.any(String) } },
  ]);
});

describe("when its owner leaves the tenant", () => {
  /** A workspace that the tenant's admin is not in, and someone who may only manage members. */
  async function newPrivateWorkspace() {
    const admin = await newTenant();
    await owner`update licenses set max_users = 20 where tenant_id = ${admin.tenantId}`;
    const [founder, manager] = [
      await newMember(admin),
      await newMemberWith(admin, ...GLOBAL_ROLES.TENANT_USER.permissions, "users:write"),
    ];
    const { id } = await ok(founder.api.post("/api/v1/workspaces", { name: "Private" }));
    const add = (role: string) => newWorkspaceMember(founder, id, role);
    const remove = ({ userId }: Tenant) => ok(manager.api.delete(`/api/v1/users/${userId}`));
    const restore = ({ userId }: Tenant) => ok(manager.api.post(`/api/v1/users/${userId}/restore`));
    const erase = async ({ userId }: Tenant) => {
      await owner`update users set deleted_at = ${earlier("deleted_at", 31 * 24)} where id = ${userId}`;
      await eraseJob.run(null, admin.tenantId);
    };
    /** Null for someone who is not in it. */
    const rolesOf = async (...users: Tenant[]) => {
      const rows = await owner`select * from workspace_members where workspace_id = ${id}`;
      return users.map(({ userId }) => rows.find((row) => row.user_id === userId)?.role ?? null);
    };
    return { admin, founder, manager, id, add, remove, restore, erase, rolesOf };
  }

  test("its highest member who can sign in inherits, and restores in any order give it back", async () => {
    const { admin, founder, manager, id, add, remove, restore, rolesOf } =
      await newPrivateWorkspace();
    const [viewer, locked, deputy] = [await add("viewer"), await add("admin"), await add("member")];
    await owner`update users set locked_at = now() where id = ${locked.userId}`;
    const roles = () => rolesOf(founder, deputy, viewer, admin, manager);

    await remove(founder);
    expect(await roles()).toEqual(["admin", "owner", "viewer", null, null]);
    expect(await statusOf(manager.api.get(`/api/v1/workspaces/${id}`))).toBe(404);
    await remove(deputy);
    expect(await roles()).toEqual(["admin", "admin", "owner", null, null]);
    await restore(deputy);
    expect(await roles()).toEqual(["admin", "owner", "viewer", null, null]);
    await remove(deputy);
    await restore(founder);
    expect(await roles()).toEqual(["owner", "member", "viewer", null, null]);
    await restore(deputy);
    expect(await roles()).toEqual(["owner", "member", "viewer", null, null]);
  });

  test("with no other member a tenant's admin has it until the restore, even a locked one", async () => {
    const { admin, founder, manager, remove, restore, rolesOf } = await newPrivateWorkspace();
    await owner`update users set locked_at = now() where id = ${admin.userId}`;
    await remove(founder);
    expect(await rolesOf(admin, manager)).toEqual(["owner", null]);
    await restore(founder);
    expect(await rolesOf(founder, admin, manager)).toEqual(["owner", null, null]);
  });

  test("deactivation hands over nothing, until the owner is removed too", async () => {
    const { founder, manager, add, remove, rolesOf } = await newPrivateWorkspace();
    const deputy = await add("admin");
    await ok(manager.api.patch(`/api/v1/users/${founder.userId}`, { status: "INACTIVE" }));
    expect(await rolesOf(founder, deputy, manager)).toEqual(["owner", "admin", null]);
    await remove(founder);
    expect(await rolesOf(founder, deputy, manager)).toEqual(["admin", "owner", null]);
  });

  test("by their own deletion or by a move, a member inherits too", async () => {
    const { admin, founder, add, rolesOf } = await newPrivateWorkspace();
    const [second, first] = [await add("member"), await add("admin")];
    await ok(founder.api.delete(`/api/v1/me?confirm=${founder.email}`));
    expect(await rolesOf(first, second, admin)).toEqual(["owner", "member", null]);
    const path = `/api/v2/sys/tenants/${admin.tenantId}/users/${first.userId}/move`;
    await ok((await newStaff()).api.post(path, { to: (await newTenant()).slug }));
    expect(await rolesOf(second, admin)).toEqual(["owner", null]);
  });

  test("a transfer by the heir stands, and so does an heir's claim once the owner is erased", async () => {
    const { founder, id, add, remove, restore, erase, rolesOf } = await newPrivateWorkspace();
    const [heir, chosen, last] = [await add("admin"), await add("member"), await add("viewer")];
    await remove(founder);
    await ok(
      heir.api.patch(`/api/v1/workspaces/${id}/members/${chosen.userId}`, { role: "owner" }),
    );
    await restore(founder);
    expect(await rolesOf(founder, heir, chosen)).toEqual(["admin", "admin", "owner"]);

    await remove(chosen);
    await erase(chosen);
    await remove(founder);
    await restore(founder);
    expect(await rolesOf(founder, heir, chosen, last)).toEqual(["owner", "admin", null, "viewer"]);
  });

  test("erasure finds an heir where the removal found none", async () => {
    const { admin, founder, add, remove, erase, rolesOf } = await newPrivateWorkspace();
    const member = await add("member");
    await owner`update users set role_id = null where id = ${admin.userId}`;
    await owner`update users set locked_at = now() where id = ${member.userId}`;
    await remove(founder);
    expect(await rolesOf(founder, member)).toEqual(["owner", "member"]);
    await owner`update users set locked_at = null where id = ${member.userId}`;
    await erase(founder);
    expect(await rolesOf(founder, member)).toEqual([null, "owner"]);
  });

  test("of the tenant's admins, the one who removed them inherits", async () => {
    const { admin, roles } = await newWorkspace();
    await newMember(admin, "TENANT_ADMIN");
    const successor = await newMember(admin, "TENANT_ADMIN");
    await ok(successor.api.delete(`/api/v1/users/${admin.userId}`));
    expect(await roles()).toEqual({ [admin.userId]: "admin", [successor.userId]: "owner" });
  });
});

test("tasks stay in their project, and go with it", async () => {
  const { admin, id } = await newWorkspace();
  const [first, second] = [await newProject(admin, id), await newProject(admin, id)];
  const { api } = admin;
  const task = await ok(
    api.post(`/api/v1/projects/${first}/tasks`, { title: "Roast", projectId: second }),
  );
  expect(task).toMatchObject({ projectId: first, status: "TODO" });
  expect((await ok(api.get(`/api/v1/projects/${second}/tasks`))).data).toEqual([]);
  expect(await statusOf(api.get(`/api/v1/projects/${second}/tasks/${task.id}`))).toBe(404);

  await ok(api.patch(`/api/v1/tasks/${task.id}`, { status: "DONE", dueOn: "2030-02-28" }));
  const list = async (query: string) =>
    (await ok(api.get(`/api/v1/projects/${first}/tasks?${query}`))).data;
  expect(await list("status=DONE&q=roa")).toMatchObject([{ title: "Roast", dueOn: "2030-02-28" }]);
  expect(await list("status=TODO")).toEqual([]);

  await ok(api.delete(`/api/v1/projects/${first}`));
  expect(await owner`select from tasks where id = ${task.id}`).toHaveLength(0);
});

test("a token needs `admin` to change who is in a workspace", async () => {
  const admin = await newTenant();
  const [id, { userId }] = [await firstWorkspace(admin), await newMember(admin)];
  for (const [verb, status] of [
    ["write", 403],
    ["admin", 201],
  ] as const) {
    const { token } = await ok(
      admin.api.post("/api/v1/tokens", { name: "T", scopes: [`${verb}:workspaces:${id}`] }),
    );
    const api = admin.api.with({ authorization: `Bearer ${token}` });
    expect(await statusOf(api.post(`/api/v1/workspaces/${id}/members`, { userId }))).toBe(status);
  }
});
