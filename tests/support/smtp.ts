import type { AddressInfo } from "node:net";
import { SMTPServer, type SMTPServerOptions } from "smtp-server";
import { onTestFinished } from "vitest";

export const refusal = (responseCode: number, text: string) =>
  Object.assign(new Error(text), { responseCode });

/** A loopback mail server without STARTTLS, which keeps what it accepts until the test ends. */
export async function startSmtpServer(options: SMTPServerOptions = {}) {
  const received: { recipients: string[]; raw: Buffer }[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    authOptional: true,
    allowInsecureAuth: true,
    closeTimeout: 1,
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray());
      received.push({ recipients: envelope.rcptTo.map((to) => to.address), raw });
      done();
    },
    ...options,
  });
  // A client that has given up resets its connection.
  server.on("error", () => {});
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return { host: `127.0.0.1:${(server.server.address() as AddressInfo).port}`, received };
}
