import { beforeAll, expect, test, vi } from "vitest";
import { z } from "zod";
import { newTenant, type Tenant } from "@/tests/support/accounts";
import { callRoute, ownRoute } from "@/tests/support/own-route";
import { toOperation } from "../features/api-docs/operation";
import { load, serverAction } from "./load";

let a: Tenant;
beforeAll(async () => void (a = await newTenant()));
vi.mock("next/headers", () => ({
  headers: async () => new Headers({ authorization: `Bearer ${a.token}` }),
}));

const echo = ownRoute(
  (_, input) => input,
  z.looseObject({ year: z.coerce.number().int(), tenant: z.string().optional() }),
);

test("a parameter that the input names wins over the query and the body, and no other comes in", async () => {
  const params = { year: "2026", tab: "unnamed" };
  const answer = [200, { year: 2026 }];
  expect(await callRoute(echo, a, { params, query: "year=1" })).toEqual(answer);
  expect(await callRoute(echo, a, { params, body: { year: 1 } })).toEqual(answer);
  expect(await callRoute(echo, a, { params: { year: "soon" } })).toMatchObject([
    400,
    { fields: { year: expect.any(String) } },
  ]);
});

test("the path's tenant is the gate's, and a field of that name is the client's", async () => {
  const body = { year: 1, tenant: "sent" };
  expect(await callRoute(echo, a, { body })).toEqual([200, body]);
});

test("it reaches a page and an action too", async () => {
  const params = { tenant: a.slug, year: "2026" };
  expect(await load(echo, params, { year: 1 })).toEqual({ year: 2026 });
  expect((await serverAction(echo)({ year: 1 }, params)).data).toEqual({ year: 2026 });
});

test("OpenAPI has it in the path, with its schema", () => {
  const path = "/api/v2/{tenant}/reports/{year}";
  const { parameters, requestBody } = toOperation({ method: "POST", path, route: echo });
  expect(parameters).toMatchObject([
    { name: "tenant", in: "path" },
    { name: "year", in: "path", schema: { type: "integer" } },
  ]);
  expect(Object.keys(requestBody!.content["application/json"].schema.properties!)).toEqual([
    "tenant",
  ]);
});
