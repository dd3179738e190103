// The job queue's connections. It uses the `pg` driver, where all else uses `postgres`.
import { Pool, type PoolConfig } from "pg";
import { log } from "../log";
import { connectionOptions } from "./connection-options";

function warnOfLoss(error: Error): void {
  log().warn({ error }, "the job queue has lost a connection");
}

/** The caller must end it. */
export async function openQueuePool(databaseUrl: string, max: number): Promise<Pool> {
  const { url, ssl, sslnegotiation } = connectionOptions(databaseUrl);
  // Without these listeners, a lost connection would end the process.
  const open = (ssl: PoolConfig["ssl"]) =>
    new Pool({ connectionString: url, ssl, sslnegotiation, enableChannelBinding: true, max })
      .on("connect", (client) => client.on("error", warnOfLoss))
      .on("error", () => undefined);
  if (ssl !== "prefer") return open(ssl);

  // `pg` has no such mode, so the server is asked.
  const encrypted = open({ rejectUnauthorized: false });
  const lacksTls = await encrypted.query("select").then(
    () => false,
    (error: Error) => error.message.includes("does not support SSL"),
  );
  return lacksTls ? open(false) : encrypted;
}
