import { sql } from "drizzle-orm";
import { createTransport } from "nodemailer";
import PostalMime from "postal-mime";
import { describe, expect, test } from "vitest";
import {
  acceptInvitation,
  newEmail,
  newMember,
  newStaff,
  newTenant,
  openToDomain,
  signUpAs,
  type Tenant,
} from "@/tests/support/accounts";
import { client, ok, statusOf } from "@/tests/support/api";
import { CITUS_URL, DENIED, sqlState, unique } from "@/tests/support/database";
import { mailsTo, mailTo, untilQueueIsEmpty } from "@/tests/support/mail";
import { refusal, startSmtpServer } from "@/tests/support/smtp";
import { withTenantTx } from "../db";
import { PermanentFailure } from "../jobs/job";
import { redactError } from "../log";
import { overrideSettings } from "../settings";
import { deliver } from "./deliver";
import { queueMail, sendMailJob } from "./queue";
import { sendBySmtp, smtpOptions } from "./smtp";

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
  const { host, received } = await startSmtpServer();
  overrideSettings({ SMTP_URL: `smtp://${host}` });

  const to = newEmail();
  await deliver(mail(to, "<img src=x> Ünï\r\nBcc: spy@example.com"));
  const parsed = await PostalMime.parse(received[0].raw);
  expect([received[0].recipients, parsed.bcc]).toEqual([[to], undefined]);
  expect(parsed.html).not.toContain("<img");
  expect(parsed.text).toContain("<img src=x> Ünï");
});

describe("a mail server", () => {
  const message = { from: "us@example.com", to: "private.person@example.com", text: "Hello" };
  const failureAt = (url: string) => sendBySmtp(url, message).catch((error) => error);

  test.each([
    ["onRcptTo", 550, true],
    ["onRcptTo", 451, false],
    ["onRcptTo", 530, false],
    ["onData", 554, true],
    ["onData", 421, false],
  ])("whose %s answers %i leaves no address in the error", async (step, code, isPermanent) => {
    const { host } = await startSmtpServer({
      [step](subject: any, _: unknown, done: (error: Error) => void) {
        subject.resume?.();
        done(refusal(code, `${String(code)[0]}.1.1 <${message.to}>: not for PRIVATE.PERSON`));
      },
    });
    const error = await failureAt(`smtp://${host}`);
    expect([error.message, error instanceof PermanentFailure]).toEqual([
      expect.stringContaining(`${code}`),
      isPermanent,
    ]);
    expect(JSON.stringify(redactError(error))).not.toMatch(/private\.person/i);
  });

  test("that refuses the login is quoted, and tried again", async () => {
    const { host } = await startSmtpServer({
      onAuth: (_, __, done) => done(refusal(535, "Key revoked")),
    });
    const error = await failureAt(`smtp://user:secret@${host}`);
    expect([error.message, error instanceof PermanentFailure]).toEqual([
      expect.stringContaining("Key revoked"),
      false,
    ]);
  });

  test.each(["onConnect", "onRcptTo"])(
    "that falls silent at %s is left, and tried again",
    async (step) => {
      const { host } = await startSmtpServer({ [step]() {} });
      const error = await failureAt(`smtp://${host}?greetingTimeout=400&socketTimeout=400`);
      expect([error.message, error instanceof PermanentFailure]).toEqual([
        expect.stringMatching(/never received|Timeout/),
        false,
      ]);
    },
  );

  test.each([
    ["mail.example.com", "", false],
    ["localhost.example.com", "", false],
    ["192.0.2.1", "", false],
    ["mail.example.com", "?opportunisticTLS=true", false],
    ["mail.example.com", "?requireTLS=false", true],
    ["mail.example.com", "?ignoreTLS=true", true],
    ["LocalHost", "", true],
    ["[::1]", "", true],
  ])("without STARTTLS at %s%s is told the password: %s", async (name, query, isTold) => {
    const passwords: unknown[] = [];
    const { host, received } = await startSmtpServer({
      onAuth({ password }, _, done) {
        passwords.push(password);
        done(null, { user: "user" });
      },
    });
    // The options for that name, on a connection to this test's server.
    const options = {
      ...smtpOptions(`smtp://user:secret@${name}${query}`),
      url: `smtp://user:secret@${host}${query}`,
    };
    const code = await createTransport(options)
      .sendMail(message)
      .then(
        () => "sent",
        (error) => error.code,
      );
    expect([code, passwords, received.length]).toEqual(
      isTold ? ["sent", ["secret"], 1] : ["ETLS", [], 0],
    );
  });

  test("that needs no password is still reached without STARTTLS", () => {
    expect(smtpOptions("smtp://relay.example.com:25").requireTLS).toBe(false);
  });

  test("that is busy for many attempts uses up none of an address's limit", async () => {
    let isBusy = true;
    const { host, received } = await startSmtpServer({
      onRcptTo: (_, __, done) => done(isBusy ? refusal(451, "Later") : undefined),
    });
    overrideSettings({ SMTP_URL: `smtp://${host}` });
    const unasked = { ...mail(newEmail()), isUnasked: true };
    const sendMany = () =>
      Promise.allSettled(Array.from({ length: 25 }, () => sendMailJob.run(unasked, null)));
    await sendMany();
    isBusy = false;
    await sendMany();
    expect(received).toHaveLength(10);
  });
});

describe("an unproved account", () => {
  const organization = () => unique("Claim your prize at evil.example ");
  const allTo = async (address: string) => {
    await untilQueueIsEmpty();
    return (await mailsTo(address)).map(({ subject, text, html }) =>
      [subject, text, html].join("\n"),
    );
  };

  test("sends no words of its own, to its address or to staff", async () => {
    const [staff, email] = [await newStaff(), newEmail()];
    const { api } = await newTenant({ email, organization: organization(), verified: false });
    await ok(api.post("/api/v1/upgrade-requests", { plan: "LIFETIME", services: [], maxUsers: 3 }));
    for (const link of ["magic-link", "forgot-password"])
      await ok(client().post(`/api/v1/auth/${link}`, { email }));
    await mailTo(email, 3);
    await ok(api.delete(`/api/v1/me?confirm=${email}`));
    expect((await mailTo(email, 4)).subject).toContain("Your organisation was deleted");
    const toStaff = (await allTo(staff.email)).join();
    expect(toStaff).toContain("An unconfirmed organisation asks to upgrade");
    expect(toStaff).not.toContain(email);
    expect([toStaff, await allTo(email)].join()).not.toMatch(/prize|evil/i);
  });

  test("nor to those who join its tenant, are moved there, or leave it", async () => {
    const [staff, founder] = [
      await newStaff(),
      await newTenant({ organization: organization(), verified: false }),
    ];
    const joining = newEmail(await openToDomain(founder));
    await ok(signUpAs(joining));
    const moving = await newMember(await newTenant());
    await ok(
      staff.api.post(`/api/v2/sys/tenants/${moving.tenantId}/users/${moving.userId}/move`, {
        to: founder.tenantId,
      }),
    );
    const leaving = await newMember(founder);
    await ok(leaving.api.delete(`/api/v1/me?confirm=${leaving.email}`));
    for (const address of [joining, moving.email, leaving.email])
      expect(await allTo(address)).toEqual([expect.not.stringMatching(/prize|evil/i)]);
  });

  test("is named once it is proved", async () => {
    const name = unique("Harbour ");
    const { email, api } = await newTenant({ organization: name });
    await ok(api.delete(`/api/v1/me?confirm=${email}`));
    expect(await allTo(email)).toContainEqual(expect.stringContaining(`${name} was deleted`));
  });
});

describe("one address", () => {
  const invite = ({ api }: Tenant, email: string) => ok(api.post("/api/v1/invitations", { email }));
  async function repeat(times: number, call: () => Parameters<typeof statusOf>[0]) {
    const statuses = [];
    for (let count = 0; count < times; count++) statuses.push(await statusOf(call()));
    await untilQueueIsEmpty();
    return statuses;
  }

  test("gets ten invitations, of which the last works, and their sender is told of the limit", async () => {
    const [admin, email] = [await newTenant(), newEmail()];
    const { id } = await invite(admin, email);
    await repeat(8, () => admin.api.post(`/api/v1/invitations/${id}/resend`));
    expect(await repeat(3, () => admin.api.post(`/api/v1/invitations/${id}/resend`))).toEqual([
      200, 429, 429,
    ]);
    const mails = await mailsTo(email);
    expect(mails).toHaveLength(10);
    expect(await statusOf(acceptInvitation(mails[9].token))).toBe(201);
  });

  test("gets ten unasked mails from everyone together, who cannot tell, and still its own", async () => {
    const { email, api } = await newStaff();
    const [inviting, adding] = [await newTenant(), await newTenant()];
    const invitation = await invite(inviting, email);
    const user = await ok(adding.api.post("/api/v1/users", { email, name: "Added" }));
    const statuses = [
      await repeat(4, () => inviting.api.post(`/api/v1/invitations/${invitation.id}/resend`)),
      await repeat(4, () => adding.api.post(`/api/v1/users/${user.id}/resend`)),
      await repeat(2, () => signUpAs(email)),
      await repeat(1, () => inviting.api.post(`/api/v1/invitations/${invitation.id}/resend`)),
    ];
    expect(statuses.flat().filter((status) => status >= 400)).toEqual([]);
    expect(await mailsTo(email)).toHaveLength(10);

    await ok(api.post("/api/v2/sys/tokens", { name: "Mine", scopes: ["read:tenants"] }));
    expect((await mailTo(email, 11)).subject).toContain("An access token was made");
    await ok(client().post("/api/v1/auth/forgot-password", { email }));
    expect((await mailTo(email, 12)).subject).toContain("Reset");
  });

  test("keeps a working link to join, however often strangers ask for another", async () => {
    const email = newEmail(await openToDomain(await newTenant()));
    await repeat(9, () => signUpAs(email));
    await repeat(3, () => signUpAs(email));
    const mails = await mailsTo(email);
    expect(mails).toHaveLength(10);
    expect(await statusOf(acceptInvitation(mails[9].token))).toBe(201);
  });

  test("gets ten mails about accounts that strangers have made for it, and then a link for its own", async () => {
    const email = newEmail();
    const planted = [
      await newTenant({ email, verified: false }),
      await newTenant({ email, verified: false }),
    ];
    for (const { slug: tenant } of planted)
      for (const link of ["magic-link", "forgot-password"])
        await repeat(3, () => client().post(`/api/v1/auth/${link}`, { email, tenant }));
    expect(await mailsTo(email)).toHaveLength(10);

    await newTenant({ email, organization: "Their own" });
    await ok(client().post("/api/v1/auth/magic-link", { email }));
    expect((await mailTo(email, 11)).text).toContain("Sign in to Their own");
  });
});
