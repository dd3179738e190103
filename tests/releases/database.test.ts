// Each release's database, migrated and served by today's code. The tests of one release run in order.
import fs from "node:fs";
import path from "node:path";
import { TOTP } from "otpauth";
import { Webhook } from "standardwebhooks";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { cookiesOf, ok, statusOf, type Client } from "../support/api";
import { forWholeFile, startServer } from "../support/commands";
import { mailsTo } from "../support/mail";
import { startReceiver } from "../support/receiver";
import { download } from "../support/workspaces";
import { unexplained } from "./corrections";
import { changedAnswers } from "./data/answers";
import { changedRows, type Tables } from "./data/differences";
import type { Installation } from "./data/installation";
import { restore } from "./data/restore";
import { readTables } from "./data/rows";
import { recordedReleases } from "./records";

describe.each(recordedReleases())("the database of $release", { timeout: 180_000 }, (record) => {
  const [held, answers] = [record.readJson("held.json"), record.readJson("answers.json")];
  let app: Installation, server: Awaited<ReturnType<typeof startServer>>;
  let restored: Tables, migrated: Tables, admin: Client, staff: Client;

  const holding = (token: string) => server.client({ authorization: `Bearer ${token}` });
  const auth = (route: string, body: object) => server.client().post(`/api/v1/auth/${route}`, body);
  const signIn = (email: string, more = {}) =>
    auth("token", { email, password: held.password, ...more });
  const whoIs = async (api: Client) => (await ok(api.get("/api/v1/me"))).user;

  beforeAll(
    () =>
      forWholeFile(async () => {
        app = await restore(record);
        restored = await readTables(app.owner);
        await app.command("db-migrate");
        migrated = await readTables(app.owner);
        server = await startServer("start", app.settings);
        [admin, staff] = [holding(held.admin.token), holding(held.staffToken)];
      }),
    300_000,
  );

  test("its owner, who is bound by RLS, has migrated it, and every row reads the same", async () => {
    const powers =
      await app.owner`select rolsuper, rolbypassrls from pg_roles where rolname = user`;
    expect(powers).toEqual([{ rolsuper: false, rolbypassrls: false }]);
    expect(Object.keys(restored).filter((table) => restored[table].length === 0)).toEqual([]);
    expect(unexplained(changedRows(restored, migrated))).toEqual([]);
  });

  test("it passes the tenancy audit", async () => {
    expect(await app.command("audit-tenancy")).toContain("The tenancy audit passed");
  });

  test("staff get the answers that they got, and lift the lock that they left", async () => {
    const changed = await changedAnswers(staff, answers.ofStaff);
    const whileLocked = await statusOf(admin.get("/api/v1/customers"));
    await ok(staff.put("/api/v2/sys/lock", { locked: false }));
    expect([unexplained(changed), whileLocked]).toEqual([[], 503]);
  });

  test("a tenant gets the answers that it got, and the page after a cursor", async () => {
    expect(unexplained(await changedAnswers(admin, answers.ofTenant))).toEqual([]);
    const { data } = await ok(admin.get(`/api/v1/customers?cursor=${held.cursor}`));
    expect(data).toMatchObject([{ name: "Zoë Müller" }]);
  });

  test("its files download byte for byte", async () => {
    for (const [id, text] of Object.entries<string>(held.uploads))
      expect(Buffer.from(await (await download(admin, id)).arrayBuffer())).toEqual(
        Buffer.from(text),
      );
  });

  test("a cookie, a password and an access token work, the last within its scopes", async () => {
    const { email, cookie } = held.admin;
    expect(await whoIs(server.client({ cookie }))).toMatchObject({ email });
    expect(await whoIs(holding((await ok(signIn(email))).token))).toMatchObject({ email });
    const asked = ["customers", "users"].map((list) =>
      holding(held.accessToken).get(`/api/v1/${list}`),
    );
    expect(await Promise.all(asked.map(statusOf))).toEqual([200, 403]);
  });

  test("a second factor is asked for, and a TOTP secret and a recovery code give it", async () => {
    const { email, secret, recoveryCode } = held.twoFactor;
    // The next step's code, as the recording may have used this one's.
    const appCode = new TOTP({ secret }).generate({ timestamp: app.now().getTime() + 30_000 });
    const statuses = [];
    for (const code of [undefined, appCode, recoveryCode, recoveryCode])
      statuses.push(await statusOf(signIn(email, { code })));
    expect(statuses).toEqual([401, 200, 200, 401]);
  });

  // The first release had neither.
  if (held.shareToken)
    test("a share link and the key of an incoming webhook work", async () => {
      const shared = server.client().get(`/api/v1/customers/shared?token=${held.shareToken}`);
      expect(JSON.stringify(await ok(shared))).toContain('"name":"Delivered"');
      await ok(holding(held.incomingKey).post("/api/incoming/connection-test", {}));
    });

  if (held.serviceToken)
    test("a service token works", async () => {
      expect(await statusOf(holding(held.serviceToken).get("/api/v1/customers"))).toBe(200);
    });

  const password = "a password chosen after the upgrade";
  test.each([
    ["set-password", "set-password", { password }],
    ["join", "accept-invitation", { password, name: "Joined" }],
    ["verify", "verify", {}],
    ["new-address", "new-address", {}],
    ["restore", "restore", {}],
  ])("a mailed link to /%s works", async (page, route, more: any) => {
    const token = held.links[page];
    expect(await statusOf(server.client().get(`/${page}?token=${token}`))).toBe(200);
    await ok(auth(route, { token, ...more }));
    const session = await ok(signIn(`${page}@example.com`, more));
    expect(await whoIs(holding(session.token))).toMatchObject({ emailVerified: true });
  });

  test("a mailed link to /magic-link works", async () => {
    const token = held.links["magic-link"];
    expect(await statusOf(server.client().get(`/magic-link?token=${token}`))).toBe(200);
    const browser = server.client({ origin: `http://localhost:${server.PORT}` });
    const cookie = cookiesOf(await browser.put("/api/v1/auth/magic-link", { token }));
    expect(await whoIs(server.client({ cookie }))).toMatchObject({
      email: "magic-link@example.com",
    });
  });

  test("its queued jobs all run, and a webhook is signed with its sealed secret", async () => {
    const { DATA_DIR } = app.settings;
    const receiver = await startReceiver();
    onTestFinished(receiver.close);
    await ok(admin.patch(`/api/v1/webhooks/${held.webhook.id}`, { url: receiver.url }));
    await app.workOffQueue();

    for (const address of held.queued.mailsTo)
      expect(await mailsTo(address, DATA_DIR), address).toMatchObject([
        { link: expect.stringMatching(/^http/) },
      ]);
    const subjects = receiver.received.map(({ body }) => JSON.parse(body).subject);
    expect(subjects.sort()).toEqual(held.queued.eventsAbout.sort());
    for (const { headers, body } of receiver.received) {
      const sentAt = new Date(Number(headers["webhook-timestamp"]) * 1000);
      const signature = new Webhook(held.webhook.secret).sign(
        `${headers["webhook-id"]}`,
        sentAt,
        body,
      );
      expect(headers["webhook-signature"]).toBe(signature);
    }
    expect(await statusOf(staff.get(`/api/v2/sys/tenants/${held.queued.erasedTenant}`))).toBe(404);
    const files = Object.keys(record.readJson("files.json"));
    const left = files.filter((file) => fs.existsSync(path.join(DATA_DIR, file)));
    expect(left.map((file) => path.basename(file)).sort()).toEqual(
      Object.keys(held.uploads).sort(),
    );
  });

  test("a row or an answer that changed would be named", async () => {
    await app.owner`update tasks set title = 'Another'`;
    await app.owner`delete from passkeys`;
    expect(changedRows(migrated, await readTables(app.owner))).toEqual(
      expect.arrayContaining(["tasks.title has changed", "passkeys has lost a row"]),
    );
    const changed = (await changedAnswers(admin, answers.ofTenant)).join("\n");
    expect(changed).toMatch(/tasks: answer\.data\[\]\.title has changed/);
    expect(changed).toMatch(/passkeys: answer\.data has another length/);
  });

  test("a job that today's code does not know would stay in the queue", async () => {
    await app.owner`select graphile_worker.add_job('of_another_name')`;
    await expect(app.workOffQueue({}, 5_000)).rejects.toThrow("of_another_name");
  });

  test("with another key, neither its sessions nor its TOTP secret would work", async () => {
    // Nor may a code be refused for having been used.
    const CLOCK_OFFSET_MS = String(Number(app.settings.CLOCK_OFFSET_MS) + 120_000);
    const timestamp = app.now().getTime() + 120_000;
    const { email, secret } = held.twoFactor;
    const code = new TOTP({ secret }).generate({ timestamp });
    const AUTH_SECRET = "as if today's code made its keys in another way";
    const other = await startServer("start", { ...app.settings, AUTH_SECRET, CLOCK_OFFSET_MS });
    const asked = [
      other.client({ cookie: held.admin.cookie }).get("/api/v1/me"),
      other.client({ authorization: `Bearer ${held.admin.token}` }).get("/api/v1/me"),
      other.client().post("/api/v1/auth/token", { email, password: held.password, code }),
    ];
    expect(await Promise.all(asked.map(statusOf))).toEqual([401, 401, 401]);
  });

  test("by the real clock, its sessions have expired", async () => {
    const today = await startServer("start", { ...app.settings, CLOCK_OFFSET_MS: "" });
    expect(await statusOf(today.client({ cookie: held.admin.cookie }).get("/api/v1/me"))).toBe(401);
  });
});
