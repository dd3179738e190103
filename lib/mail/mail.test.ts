import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "@/scripts/launch/ports";
import { newEmail, newTenant } from "@/tests/support/accounts";
import { CITUS_URL, DENIED, sqlState } from "@/tests/support/database";
import { mailsTo, mailTo } from "@/tests/support/mail";
import { withTenantTx } from "../db";
import { overrideSettings } from "../settings";
import { deliver } from "./deliver";
import { queueMail } from "./queue";
import { sql } from "drizzle-orm";

const mail = (to: string, text = "Hello") => ({
  to,
  subject: text,
  heading: text,
  paragraphs: [text],
});

test("mail goes out only when its transaction commits", async () => {
  const [tenant, undone, kept] = [await newTenant(), newEmail(), newEmail()];
  const failing = withTenantTx(tenant, (tx) =>
    queueMail(tx, mail(undone)).then(() => Promise.reject(new Error("undo"))),
  );
  await expect(failing).rejects.toThrow("undo");
  await withTenantTx(tenant, (tx) => queueMail(tx, mail(kept)));
  expect((await mailTo(kept)).subject).toBe("Hello");
  expect(await mailsTo(undone)).toEqual([]);
});

const readQueue = sql`select payload from graphile_worker._private_jobs`;

// On Citus the queue is on the coordinator, where every statement runs as the login.
test.skipIf(CITUS_URL)("the queue is closed to tenants", async () => {
  const tenant = await newTenant();
  expect(await sqlState(withTenantTx(tenant, (tx) => tx.execute(readQueue)))).toBe(DENIED);
});

test("a queued mail carries its tenant but nothing readable", async () => {
  const [tenant, to] = [await newTenant(), newEmail()];
  const jobs = await withTenantTx(tenant, async (tx) => {
    await queueMail(tx, mail(to));
    await tx.execute(sql`set local role none`);
    return JSON.stringify(await tx.execute(readQueue));
  });
  expect(jobs).toContain(tenant.tenantId);
  expect(jobs).not.toContain(to);
});

test("over SMTP, users' text stays text in the headers and the HTML", async () => {
  const received: { recipients: string[]; raw: Buffer }[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    async onData(stream, { envelope }, done) {
      received.push({
        recipients: envelope.rcptTo.map((to) => to.address),
        raw: Buffer.concat(await stream.toArray()),
      });
      done();
    },
  });
  const port = await freePort();
  await new Promise<void>((resolve) => server.listen(port, "127.0.0.1", resolve));
  overrideSettings({ SMTP_URL: `smtp://127.0.0.1:${port}` });
  onTestFinished(() => server.close());

  const to = newEmail();
  await deliver(mail(to, "<img src=x> Ünï\r\nBcc: spy@example.com"));
  const parsed = await PostalMime.parse(received[0].raw);
  expect([received[0].recipients, parsed.bcc]).toEqual([[to], undefined]);
  expect(parsed.html).not.toContain("<img");
  expect(parsed.text).toContain("<img src=x> Ünï");
});
