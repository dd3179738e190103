import ipaddr from "ipaddr.js";
import { createTransport, type NodemailerError, type SendMailOptions } from "nodemailer";
import { PermanentFailure } from "../jobs/job";

/** The URL's parameters can change each wait, but not this limit on the whole exchange. */
const MOST_MS = 120_000;
const WAITS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };

function isLoopback({ hostname }: URL): boolean {
  const host = hostname.toLowerCase().replace(/^\[|\]$/g, "");
  return (
    host === "localhost" || (ipaddr.isValid(host) && ipaddr.process(host).range() === "loopback")
  );
}

/** Anyone on the path can hide a server's STARTTLS, so a password waits for it, unless the URL says otherwise. */
export function smtpOptions(url: string): typeof WAITS & { url: string; requireTLS: boolean } {
  const parsed = new URL(url);
  const mayBeClear =
    !(parsed.username || parsed.password) ||
    isLoopback(parsed) ||
    parsed.searchParams.get("ignoreTLS") === "true";
  return { ...WAITS, url, requireTLS: !mayBeClear };
}

const BEFORE_RECIPIENT = /^(EHLO|HELO|STARTTLS|AUTH|MAIL FROM)/;

/** The error is logged and stored, and a server's words may repeat the recipient in any form. */
function describe({ message, command, response, code }: NodemailerError): string {
  if (BEFORE_RECIPIENT.test(command ?? "") || (!response && code !== "EENVELOPE")) return message;
  const status = /^\d{3}(?:[ -]\d\.\d{1,3}\.\d{1,3})?/.exec(response ?? "")?.[0];
  return `The mail was refused at ${command}: ${status ?? code}`;
}

/** A refused login, or a 530 for the lack of one, is the operator's to mend, and the mail waits for that. */
function isPermanent({ code, permanent, responseCode }: NodemailerError): boolean {
  return (
    (code === "EENVELOPE" || code === "EMESSAGE") && permanent !== false && responseCode !== 530
  );
}

export async function sendBySmtp(url: string, message: SendMailOptions): Promise<void> {
  const transport = createTransport(smtpOptions(url));
  await transport
    .sendMail({ ...message, signal: AbortSignal.timeout(MOST_MS) })
    .catch((error: NodemailerError) => {
      throw new (isPermanent(error) ? PermanentFailure : Error)(describe(error));
    })
    .finally(() => transport.close());
}
