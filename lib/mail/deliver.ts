import { createTransport } from "nodemailer";
import { BRAND } from "../brand";
import { settings } from "../settings";
import { renderHtml, renderText, type Mail } from "./message";
import { saveToOutbox } from "./outbox";
import { sendBySmtp } from "./smtp";

/** Sends through SMTP_URL, or without one writes an .eml file. */
export async function deliver(mail: Mail): Promise<void> {
  const { AUTH_URL, MAIL_FROM, SMTP_URL } = settings();
  const message = {
    from: MAIL_FROM ?? { name: BRAND.name, address: `no-reply@${new URL(AUTH_URL).hostname}` },
    // As an object, so that it is never parsed into several recipients.
    to: { name: "", address: mail.to },
    subject: mail.subject,
    text: renderText(mail),
    html: renderHtml(mail),
  };
  if (SMTP_URL) {
    await sendBySmtp(SMTP_URL, message);
  } else {
    const composer = createTransport({ streamTransport: true, buffer: true, newline: "windows" });
    await saveToOutbox((await composer.sendMail(message)).message as Buffer);
  }
}
