import { TOTP } from "otpauth";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { newEmail, newTenant, PASSWORD } from "../support/accounts";
import { client, cookiesOf, newClientAddress, ok, statusOf } from "../support/api";
import { runCommand, startServer } from "../support/commands";
import { startInstallation } from "../support/installation";
import { mailTo } from "../support/mail";
import { startReceiver } from "../support/receiver";

const { DATABASE_URL, AUTH_SECRET } = process.env as Record<string, string>;
const shared = { DATABASE_URL, AUTH_SECRET, TRUSTED_PROXIES: "1", WORKER: "off" };

test("the limits on signing in and on mailed links hold across instances", async () => {
  const [second, { email }] = [await startServer("start", shared), await newTenant()];
  const sameClient = { "x-forwarded-for": newClientAddress() };
  const instances = [client(sameClient), second.client(sameClient)];
  const admitted = async (path: string) => {
    const statuses = await Promise.all(
      Array.from({ length: 14 }, (_, index) =>
        statusOf(instances[index % 2].post(`/api/v1/auth/${path}`, { email, password: "a guess" })),
      ),
    );
    return statuses.filter((status) => status !== 429).length;
  };
  expect([await admitted("token"), await admitted("magic-link")]).toEqual([10, 5]);
  expect(
    await statusOf(second.client().post("/api/v1/auth/token", { email, password: PASSWORD })),
  ).toBe(200);
});

test("behind HTTPS, cookies, headers and passkeys follow AUTH_URL and not the request", async () => {
  const [server, { email }] = [
    await startServer("start", { ...shared, AUTH_URL: "https://app.example.com" }),
    await newTenant(),
  ];
  const proxied = { origin: "https://app.example.com", "x-forwarded-host": "elsewhere.example" };
  const answer = await server
    .client(proxied)
    .post("/api/v1/auth/session", { email, password: PASSWORD });
  expect(answer.headers.getSetCookie().join()).toMatch(
    /__Secure-authjs.session-token=[^;]+;.*Secure/,
  );

  const api = server.client({ ...proxied, cookie: cookiesOf(answer) });
  expect((await ok(api.post("/api/v1/passkeys/registration"))).rp.id).toBe("app.example.com");
  expect((await api.get("/sign-in")).headers.get("strict-transport-security")).toContain("max-age");
});

test("after a change of AUTH_SECRET nothing is lost, and a command seals stored secrets anew", async () => {
  const [app, receiver] = [
    await startInstallation({ WEBHOOK_LOOPBACK: "on" }),
    await startReceiver(),
  ];
  onTestFinished(receiver.close);
  const [email, leaver] = [newEmail(), newEmail()];
  const [admin, staff] = [await app.newTenant(email), await app.signInStaff()];
  const deleted = await app.newTenant(leaver);
  await app.owner`update users set email_verified_at = now()`;
  const secrets = new Map<string, string>();
  for (const { api } of [admin, staff]) {
    const { secret } = await ok(api.post("/api/v1/two-factor"));
    await ok(api.put("/api/v1/two-factor", { code: new TOTP({ secret }).generate() }));
    secrets.set((await ok(api.get("/api/v1/me"))).user.email, secret);
  }
  const { nextCursor } = await ok(admin.api.get("/api/v1/roles?limit=1"));
  const hook = { url: receiver.url, events: ["workspaces.create"] };
  const { secret } = await ok(admin.api.post("/api/v1/webhooks", hook));
  await ok(deleted.api.delete(`/api/v1/organization?confirm=${deleted.slug}`));
  const mails = [1, 2].map((nth) => mailTo(leaver, nth, app.settings.DATA_DIR));
  const undo = (await Promise.all(mails)).find(({ link }) => link.includes("/restore?"))!;
  await app.server.stop();

  const after = {
    ...app.settings,
    AUTH_SECRET: "the next secret, of the length that is asked for",
  };
  const during = { ...after, AUTH_SECRET_PREVIOUS: app.settings.AUTH_SECRET };
  const reseal = (settings: Record<string, string>) => runCommand(["secrets-reseal"], settings);
  const [server, tooLate] = await Promise.all([startServer("start", during), reseal(after)]);
  expect(tooLate).toEqual({
    code: 1,
    output: expect.stringContaining("2 in authenticators, 1 in webhooks"),
  });
  const api = server.client(admin.headers);
  async function expectSecretsToWork() {
    await app.owner`update authenticators set last_step = 0`;
    for (const [email, secret] of secrets) {
      const code = new TOTP({ secret }).generate();
      await ok(server.client().post("/api/v1/auth/token", { email, password: PASSWORD, code }));
    }
    const seen = receiver.received.length;
    await ok(api.post("/api/v1/workspaces", { name: `Number ${seen}` }));
    await expect.poll(() => receiver.received.length).toBe(seen + 1);
    const { body, headers } = receiver.received[seen];
    new Webhook(secret).verify(body, headers as any);
  }
  await expectSecretsToWork();
  await ok(api.get(`/api/v1/roles?cursor=${nextCursor}`));
  await ok(server.client().post("/api/v1/auth/restore", { token: undo.token }));
  const cookie = `authjs.session-token=${admin.headers.authorization.split(" ")[1]}`;
  expect((await ok(server.client({ cookie }).get("/api/auth/session"))).tenant_id).toBe(
    admin.tenantId,
  );

  expect(await reseal(during)).toEqual({ code: 0, output: expect.stringContaining("3 secrets") });
  expect(await reseal(after)).toEqual({ code: 0, output: expect.stringContaining("0 secrets") });
  await expectSecretsToWork();
});
