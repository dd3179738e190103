// Random edits of roles, holders and tokens, each made by a random member. After each, the gate must
// answer as a plain model does.
import fc from "fast-check";
import { expect, test } from "vitest";
import { newMember, newTenant } from "@/tests/support/accounts";
import { client, ok, statusOf, type Client } from "@/tests/support/api";
import { owner } from "@/tests/support/database";
import { GLOBAL_ROLES } from "./catalogue";

/** A read for each of these permissions, and the resource that its scope names. */
const PROBES = {
  "audit:read": "audit-events",
  "files:read": "files",
  "settings:write": "settings",
  "users:read": "users",
};
const POOL = [...Object.keys(PROBES), "users:write", "roles:write"];
const OWN_ROLES = ["A", "B", "C"];

const member = fc.nat(2);
const edit = fc.oneof(
  fc.record({
    kind: fc.constant("role"),
    role: fc.constantFrom(...OWN_ROLES),
    permissions: fc.subarray(POOL),
  }),
  fc.record({
    kind: fc.constant("holder"),
    of: member,
    roles: fc.shuffledSubarray([...OWN_ROLES, "TENANT_USER", "TENANT_ADMIN"], { maxLength: 3 }),
  }),
  fc.record({
    kind: fc.constantFrom("tokens", "service-tokens"),
    resources: fc.subarray(Object.values(PROBES), { minLength: 1 }),
  }),
);

interface Credential {
  api: Client;
  may(permission: string): boolean;
}

test("the gate agrees with the model", async () => {
  const admin = await newTenant();
  const members = [admin, await newMember(admin), await newMember(admin)];
  const roleIds: Record<string, string> = {};
  for (const name of OWN_ROLES)
    roleIds[name] = (await ok(admin.api.post("/api/v1/roles", { name }))).id;
  const seen = new Set<string>();

  async function play(start: string[][], steps: [number, any][]) {
    const granted: Record<string, string[]> = {
      TENANT_ADMIN: GLOBAL_ROLES.TENANT_ADMIN.permissions,
      TENANT_USER: GLOBAL_ROLES.TENANT_USER.permissions,
    };
    const held = [["TENANT_ADMIN"], ["A", "B"], ["C", "TENANT_USER"]];
    await owner`update users set role_id = (select id from roles where name = 'TENANT_ADMIN'), role_tenant_key = default, other_role_ids = '{}' where id = ${admin.userId}`;
    for (const [index, name] of OWN_ROLES.entries())
      await ok(
        admin.api.patch(`/api/v1/roles/${roleIds[name]}`, {
          permissions: (granted[name] = start[index]),
        }),
      );
    for (const index of [1, 2])
      await ok(admin.api.patch(`/api/v1/users/${members[index].userId}`, { roles: held[index] }));

    const rightsOf = (roles: string[]) => roles.flatMap((role) => granted[role]);
    const holds = (who: number, permissions: string[]) =>
      permissions.every((name) => rightsOf(held[who]).includes(name));
    const credentials: Credential[] = members.map(({ api }, who) => ({
      api,
      may: (name) => holds(who, [name]),
    }));

    for (const [who, step] of steps) {
      const { api } = members[who];
      let answer, expected;
      if (step.kind === "role") {
        expected = holds(who, ["roles:write", ...granted[step.role], ...step.permissions])
          ? 200
          : 403;
        answer = await api.patch(`/api/v1/roles/${roleIds[step.role]}`, {
          permissions: step.permissions,
        });
        if (expected === 200) granted[step.role] = step.permissions;
      } else if (step.kind === "holder") {
        const keepsAnAdmin = held.with(step.of, step.roles).flat().includes("TENANT_ADMIN");
        const isAllowed = holds(who, [
          "users:write",
          ...rightsOf([...held[step.of], ...step.roles]),
        ]);
        expected = isAllowed ? (keepsAnAdmin ? 200 : 409) : 403;
        answer = await api.patch(`/api/v1/users/${members[step.of].userId}`, { roles: step.roles });
        if (expected === 200) held[step.of] = step.roles;
      } else {
        const [isService, then] = [step.kind === "service-tokens", rightsOf(held[who])];
        expected = !isService || holds(who, ["users:write"]) ? 201 : 403;
        answer = await api.post(`/api/v1/${step.kind}`, {
          name: "T",
          scopes: step.resources.map((name: string) => `read:${name}`),
        });
        if (expected === 201)
          credentials.push({
            api: client({ authorization: `Bearer ${answer.body.token}` }),
            may: (name) =>
              step.resources.includes((PROBES as any)[name]) &&
              (isService ? then.includes(name) : holds(who, [name])),
          });
      }
      expect(answer.status, JSON.stringify(step)).toBe(expected);
      seen.add(`${step.kind} ${expected}`);
      const probes = credentials.flatMap((credential) =>
        Object.entries(PROBES).map((probe) => ({ ...credential, probe })),
      );
      expect(
        await Promise.all(probes.map(({ api, probe }) => statusOf(api.get(`/api/v1/${probe[1]}`)))),
      ).toEqual(probes.map(({ may, probe }) => (may(probe[0]) ? 200 : 403)));
    }
  }

  const start = fc.array(fc.subarray(POOL), { minLength: 3, maxLength: 3 });
  const steps = fc.array(fc.tuple(member, edit), { minLength: 8, maxLength: 8 });
  await fc.assert(fc.asyncProperty(start, steps, play), {
    seed: 14,
    numRuns: 8,
    endOnFailure: true,
  });
  // Or the seed would prove little.
  expect([...seen].sort()).toEqual([
    "holder 200",
    "holder 403",
    "holder 409",
    "role 200",
    "role 403",
    "service-tokens 201",
    "service-tokens 403",
    "tokens 201",
  ]);
});
