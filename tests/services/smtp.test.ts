import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "@/scripts/launch/ports";
import { migrate } from "@/scripts/migrate/migrate";
import { newEmail, PASSWORD } from "../support/accounts";
import { ok, statusOf } from "../support/api";
import { newDataDir, startServer } from "../support/commands";
import { connect, emptyDatabase } from "../support/database";
import { startInstallation } from "../support/installation";
import { refusal, startSmtpServer } from "../support/smtp";

test("mail waits out a server that is down, and then arrives in Mailpit, signed in and in both forms", async () => {
  const [smtpPort, httpPort] = [await freePort(), await freePort()];
  const { ownerUrl, appUrl } = await emptyDatabase();
  await migrate(ownerUrl, appUrl);
  const server = await startServer("start", {
    DATABASE_URL: appUrl,
    AUTH_SECRET: process.env.AUTH_SECRET!,
    AUTH_URL: "https://app.example.com",
    DATA_DIR: newDataDir(),
    SMTP_URL: `smtp://sender:${encodeURIComponent("p@ss/word")}@127.0.0.1:${smtpPort}`,
    MAIL_FROM: "Acme Ünï <hello@example.com>",
  });

  const email = newEmail();
  await ok(server.client().post("/api/v1/auth/sign-up", { email, password: PASSWORD, name: "A" }));
  const owner = connect(ownerUrl);
  await expect
    .poll(async () => (await owner`select last_error from graphile_worker.jobs`.values()).join())
    .toContain("ECONNREFUSED");

  const flags = [
    "--smtp",
    `127.0.0.1:${smtpPort}`,
    "--listen",
    `127.0.0.1:${httpPort}`,
    "--smtp-auth-allow-insecure",
  ];
  const mailpit = spawn(
    process.env.TEST_MAILPIT!,
    [...flags, "--disable-version-check", "--smtp-disable-rdns"],
    {
      env: { ...process.env, MP_SMTP_AUTH: "sender:p@ss/word" },
      stdio: "ignore",
    },
  );
  onTestFinished(() => void mailpit.kill());
  const ask = async (path: string) =>
    (await fetch(`http://127.0.0.1:${httpPort}/api/v1/${path}`)).json();
  await expect.poll(async () => (await ask("messages")).total, { timeout: 50_000 }).toBe(1);

  const mail = await ask("message/latest");
  expect(mail).toMatchObject({
    Username: "sender",
    From: { Name: "Acme Ünï", Address: "hello@example.com" },
    To: [{ Address: email }],
  });
  const [link, token] = /https:\/\/app\.example\.com\/verify\?token=([\w-]+)/.exec(mail.Text)!;
  expect(mail.HTML).toContain(`href="${link}"`);
  expect(await statusOf(server.client().post("/api/v1/auth/verify", { token }))).toBe(200);
}, 120_000);

test.each(["on", "requests"])(
  "with WORKER=%s, a 550 is given up, a 451 is retried, and a silent server holds up no other job",
  async (WORKER) => {
    const [gone, busy, asked] = [newEmail(), newEmail(), [] as string[]];
    const { host } = await startSmtpServer({
      onRcptTo({ address }, _, done) {
        asked.push(address);
        if (address === gone) done(refusal(550, `5.1.1 <${address}> is unknown`));
        if (address === busy) done(refusal(451, `4.2.0 <${address}> is busy`));
      },
    });
    const app = await startInstallation({ WORKER, SMTP_URL: `smtp://${host}` });
    const signUp = (email: string) =>
      ok(
        app.server.client().post("/api/v1/auth/sign-up", { email, password: PASSWORD, name: "A" }),
      );
    const { api } = await app.newTenant(gone);
    await signUp(busy);
    const failed = () => app.owner`
    select last_error, attempts < max_attempts as is_retried from graphile_worker.jobs where last_error is not null order by id`;
    await expect.poll(failed).toEqual([
      { last_error: "The mail was refused at RCPT TO: 550 5.1.1", is_retried: false },
      { last_error: "The mail was refused at RCPT TO: 451 4.2.0", is_retried: true },
    ]);

    for (let count = 0; count < 10; count++) await signUp(newEmail());
    await ok(api.post("/api/v1/workspaces", { name: "Announced" }));
    await expect
      .poll(
        () => app.owner`select from graphile_worker.jobs where task_identifier = 'dispatch_event'`,
      )
      .toEqual([]);
    // Had a worker been freed by a time limit, it would have gone on to the last of them.
    expect(new Set(asked).size).toBeLessThan(12);
    expect(asked.filter((address) => address === gone)).toHaveLength(1);
  },
  120_000,
);
