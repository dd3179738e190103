import { once } from "node:events";
import fc from "fast-check";
import { decodeJwt } from "jose";
import { expect, onTestFinished, test } from "vitest";
import { reportsService } from "@/examples/reports-service";
import { settings } from "@/lib/settings";
import {
  browserOf,
  issueLicense,
  newServiceToken,
  newStaff,
  newTenant,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { startReceiver } from "@/tests/support/receiver";
import { targetUrl } from "./target";
import { verifyServiceToken } from "./token";

const portOf = (name: string) =>
  Number(new URL(settings().GATEWAY_SERVICES!.get(name)!.baseUrl).port);

async function startEcho(answer?: Parameters<typeof startReceiver>[0]) {
  const echo = await startReceiver(answer, portOf("echo"));
  onTestFinished(echo.close);
  return echo.received;
}

test("from client to gateway to service to row-level security", async () => {
  const service = reportsService().listen(portOf("reports"), "127.0.0.1");
  onTestFinished(() => void service.close());
  await once(service, "listening");
  const [a, b] = [await newTenant(), await newTenant()];
  for (const { api } of [a, a, b]) await ok(api.post("/api/v1/workspaces", { name: "C" }));

  const path = "/api/gateway/reports/workspaces";
  expect(await ok(a.api.get(path))).toMatchObject({ workspaces: 3, askedBy: a.email });
  expect(await ok(b.api.get(path))).toMatchObject({ workspaces: 2 });
  expect(await statusOf(a.api.with({ "x-tenant-id": b.tenantId }).get(path))).toBe(404);
  const direct = client(
    { authorization: `Bearer ${a.token}` },
    `http://127.0.0.1:${portOf("reports")}`,
  );
  expect(await statusOf(direct.get("/workspaces"))).toBe(401);
});

test("the service is told of every role, and of a service token", async () => {
  const [received, admin] = [await startEcho(), await newTenant()];
  const roles = ["Viewer", "TENANT_ADMIN"];
  await ok(admin.api.patch(`/api/v1/users/${admin.userId}`, { roles }));
  const token = await newServiceToken(admin, "read:echo");
  for (const { api } of [admin, token]) await ok(api.get("/api/gateway/echo"));
  const p = expect.arrayContaining(["data:export"]);
  expect(received.map(({ headers }) => decodeJwt(headers.authorization!.slice(7)))).toMatchObject([
    { r: "Viewer", roles, p },
    { sub: token.id, svc: "Nightly sync", r: null, p, tid: admin.tenantId },
  ]);
});

test("the service gets the request and a token of its own, and no credential of the client's", async () => {
  const received = await startEcho((response) =>
    response.writeHead(202, { "set-cookie": "a=b", "x-kept": "yes" }).end("done"),
  );
  const user = await newTenant();
  const api = (await browserOf(user.email)).with({ "x-tenant-id": user.slug, "x-own": "1" });
  const { status, headers, body } = await api.put(
    "/api/gateway/echo/a/b%20c?q=1",
    new Blob(["streamed"]).stream(),
  );
  expect([status, body, headers.get("x-kept"), headers.get("set-cookie")]).toEqual([
    202,
    "done",
    "yes",
    null,
  ]);

  expect(received).toMatchObject([
    { method: "PUT", url: "/base/a/b%20c?q=1", body: "streamed", headers: { "x-own": "1" } },
  ]);
  const { authorization, ...others } = received[0].headers;
  expect(Object.keys(others).filter((name) => /cookie|tenant/.test(name))).toEqual([]);
  const token = authorization!.replace("Bearer ", "");
  expect(await verifyServiceToken(token, "echo")).toEqual({
    sub: user.userId,
    e: user.email,
    r: "TENANT_ADMIN",
    roles: ["TENANT_ADMIN"],
    p: expect.arrayContaining(["projects:read"]),
    v: 1,
    tid: user.tenantId,
  });
  expect(decodeJwt(token).exp! - decodeJwt(token).iat!).toBeLessThanOrEqual(61);
  await expect(verifyServiceToken(token, "reports")).rejects.toThrow("aud");

  await (await newStaff()).api.get("/api/gateway/echo");
  expect(decodeJwt(received[1].headers.authorization!.slice(7))).not.toHaveProperty("tid");
});

test("what a host adds for the app reaches no service", async () => {
  const received = await startEcho();
  const hosts = [
    ...["x-vercel-oidc-token", "x-vercel-protection-bypass", "x-vercel-sc-headers"],
    ...["x-amzn-oidc-accesstoken", "x-amz-security-token", "x-ms-token-aad-refresh-token"],
    ...["x-goog-iap-jwt-assertion", "x-serverless-authorization", "cf-access-client-secret"],
    ...["x-auth-request-access-token", "x-nf-client-connection-ip", "true-client-ip"],
  ];
  const clients = ["idempotency-key", "traceparent", "x-amz-meta-name", "x-ms-version"];
  const { api } = await newTenant();
  const names = [...hosts, ...clients];
  await api.with(Object.fromEntries(names.map((name) => [name, "1"]))).get("/api/gateway/echo");
  expect(names.filter((name) => received[0].headers[name])).toEqual(clients);
});

test("a trailing slash arrives, and a redirect within the service leads back through the gateway", async () => {
  const received = await startEcho((response) =>
    response.writeHead(302, { location: "/base/next?a=1" }).end(),
  );
  const { headers } = await (await newTenant()).api.get("/api/gateway/echo/items/");
  expect([received[0].url, headers.get("location")]).toEqual([
    "/base/items/",
    "/api/gateway/echo/next?a=1",
  ]);
});

test("an answer that comes before a large body has been sent reaches the client", async () => {
  const service = reportsService().listen(portOf("reports"), "127.0.0.1");
  onTestFinished(() => void service.close());
  await once(service, "listening");
  const { api } = await newTenant();
  for (let count = 0; count < 8; count++) {
    expect(
      await statusOf(api.post("/api/gateway/reports/workspaces", new Uint8Array(5_000_000))),
    ).toBe(404);
  }
});

test("the whole gate runs first", async () => {
  const [received, user] = [await startEcho(), await newTenant()];
  const { token } = await ok(
    user.api.post("/api/v1/tokens", { name: "x", scopes: ["read:workspaces"] }),
  );
  expect(await statusOf(client().get("/api/gateway/echo"))).toBe(401);
  expect(
    await statusOf(client({ authorization: `Bearer ${token}` }).get("/api/gateway/echo")),
  ).toBe(403);
  expect(await statusOf(user.api.get("/api/gateway/unknown/x"))).toBe(404);
  await issueLicense(await newStaff(), user, { services: ["projects"] });
  expect(await outcome(user.api.get("/api/gateway/echo"))).toMatchObject([
    403,
    { reason: "NOT_SUBSCRIBED", service: "files" },
  ]);
  expect(received).toEqual([]);
});

test("a dead service gives 502, and a slow one 504", async () => {
  const { api } = await newTenant();
  expect(await statusOf(api.get("/api/gateway/echo"))).toBe(502);
  await startEcho(() => undefined);
  expect(await statusOf(api.get("/api/gateway/echo"))).toBe(504);
});

test("no path leaves the base URL", async () => {
  const [received, { api }] = [await startEcho(), await newTenant()];
  for (const rest of ["..%2fsecret", "%252e%252e/secret", "a%5c..%5c..", "..;/secret"])
    expect(await statusOf(api.get(`/api/gateway/echo/${rest}`))).toBe(400);
  expect(received).toEqual([]);

  const piece = fc.constantFrom(
    "/",
    "//",
    "..",
    ".",
    "%2e",
    "%2E",
    "%2f",
    "%25",
    "\\",
    "\t",
    "@x",
    "?",
    "#",
    "a",
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      let url;
      try {
        url = targetUrl("https://service.example/base", `/${pieces.join("")}`, "");
      } catch {
        return;
      }
      expect(url.href).toMatch(/^https:\/\/service\.example\/base\//);
    }),
    { seed: 5, numRuns: 2000 },
  );
});
