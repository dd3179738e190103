import { expect, test } from "vitest";
import { accountStreamRoute } from "@/lib/http/route";
import { serveStream } from "@/lib/http/serve";
import { newMember, newStaff, newTenant, withScopes } from "@/tests/support/accounts";
import { ok, statusOf, type Client } from "@/tests/support/api";
import { callHandler } from "@/tests/support/in-process";

async function choices({ api }: { api: Client }, query = "") {
  const { data } = await ok(api.get(`/api/v1/scopes${query}`));
  return data.flatMap(({ resource, verbs }: any) =>
    verbs.map((verb: string) => `${verb}:${resource}`),
  ) as string[];
}

test("the scopes on offer are those of the routes that the caller may use, and none is warned of", async () => {
  const admin = await newTenant();
  const [ofAdmin, ofMember, ofStaff] = [
    await choices(admin),
    await choices(await newMember(admin)),
    await choices(await newStaff("SUPPORT")),
  ];
  expect(ofAdmin).toEqual(
    expect.arrayContaining(["admin:users", "write:files", "write:echo", "read:sessions"]),
  );
  expect(ofMember.filter((scope) => /:(users|audit-events|tenants)$/.test(scope))).toEqual([
    "read:users",
  ]);
  expect(ofStaff.filter((scope) => /:(users|staff|access)$/.test(scope))).toEqual(["read:access"]);
  expect(await choices(admin, "?for=service")).not.toContain("read:sessions");
  for (const scopes of [ofAdmin.slice(0, 50), ofAdmin.slice(-50)])
    expect((await ok(admin.api.post("/api/v1/tokens", { name: "T", scopes }))).warnings).toEqual(
      [],
    );
});

test("a scope or an event type that matches nothing is kept, and named", async () => {
  const { api, userId } = await newTenant();
  const idle = ["read:filez", "read:tenants", `read:seats:${userId}`];
  const scopes = [...idle, "read:user", `read:workspace:${userId}`, "read:users:self"];
  for (const path of ["tokens", "service-tokens"])
    expect(await ok(api.post(`/api/v1/${path}`, { name: "T", scopes }))).toMatchObject({
      scopes,
      warnings: idle,
    });

  const events = ["users.delete", "userz.*", "users.user_deleted", "roles.*", "tasks.create"];
  const webhook = await ok(api.post("/api/v1/webhooks", { url: "http://127.0.0.1:9/in", events }));
  expect(webhook).toMatchObject({ events, warnings: events.slice(0, 2) });
  expect(
    (await ok(api.patch(`/api/v1/webhooks/${webhook.id}`, { events: ["*"], enabled: false })))
      .warnings,
  ).toEqual([]);
  expect((await ok(api.get("/api/v1/event-types"))).data).toContainEqual({ type: "roles.create" });
});

test("`read:user` reads who one is and the members, and changes nothing", async () => {
  const api = await withScopes(await newTenant(), "read:user");
  const answers = [
    api.get("/api/v1/me"),
    api.get("/api/v1/users"),
    api.get("/api/v1/roles"),
    api.patch("/api/v1/me", { name: "x" }),
  ];
  expect(await Promise.all(answers.map(statusOf))).toEqual([200, 200, 403, 403]);
});

test("`read:workspace:<id>` reads that workspace with its projects and tasks, and no other", async () => {
  const user = await newTenant();
  async function newPlace() {
    const { id } = await ok(user.api.post("/api/v1/workspaces", { name: "W" }));
    const project = `projects/${(await ok(user.api.post(`/api/v1/workspaces/${id}/projects`, { name: "P" }))).id}`;
    const task = await ok(user.api.post(`/api/v1/${project}/tasks`, { title: "T" }));
    const paths = [
      `workspaces/${id}`,
      `workspaces/${id}/projects`,
      project,
      `${project}/tasks`,
      `tasks/${task.id}`,
    ];
    return { id, paths: paths.map((path) => `/api/v1/${path}`) };
  }
  const [own, other] = [await newPlace(), await newPlace()];
  const statuses = (api: Client, paths: string[]) =>
    Promise.all(paths.map((path) => statusOf(api.get(path))));
  const api = await withScopes(user, `read:workspace:${own.id}`);
  expect(await statuses(api, own.paths)).toEqual([200, 200, 200, 200, 200]);
  expect(await statuses(api, [...other.paths, "/api/v1/workspaces"])).toEqual([
    403, 403, 404, 404, 404, 403,
  ]);
  expect(await statusOf(api.delete(own.paths[2]))).toBe(403);

  const plural = await withScopes(user, `read:workspaces:${own.id}`, "write:tokens");
  expect(await statuses(plural, own.paths)).toEqual([200, 200, 403, 403, 403]);
  expect(
    await statusOf(
      plural.post("/api/v1/tokens", { name: "T", scopes: [`read:workspace:${own.id}`] }),
    ),
  ).toBe(403);
  const writer = await withScopes(user, `write:workspace:${own.id}`, `read:workspace:${other.id}`);
  expect([
    await statusOf(writer.delete(other.paths[2])),
    await statusOf(writer.delete(own.paths[2])),
  ]).toEqual([404, 204]);
});

test("a singular does not open a service behind the gateway that has such a name", async () => {
  const user = await newTenant();
  const stream = async () => Response.json({});
  const rules = { summary: "A test's", permission: "self", service: "billing" } as const;
  const service = serveStream(accountStreamRoute({ ...rules, resource: "projects", stream }));
  const statuses = [];
  for (const scope of ["read:workspace", `read:workspace:${user.userId}`, "read:projects"]) {
    const { token } = await ok(user.api.post("/api/v1/tokens", { name: "T", scopes: [scope] }));
    statuses.push(
      await statusOf(callHandler(service, { headers: { authorization: `Bearer ${token}` } })),
    );
  }
  expect(statuses).toEqual([403, 403, 200]);
});
