import { redis } from "./cache/redis";
import { isDatabaseAway } from "./db/errors";
import { assertLoginIsBound } from "./db/login-check";
import { keepHeapSmall } from "./heap";
import { prepareIncomingRequests } from "./http/incoming";
import { startsOnDemand } from "./on-demand";
import { requiredSetting, SetupError, settings } from "./settings";

/** Runs before the first request, however the server was started. */
export async function prepareServer(): Promise<void> {
  delete process.env.DATABASE_OWNER_URL;
  keepHeapSmall();
  prepareIncomingRequests();
  try {
    // next-auth builds its URLs from this variable, and otherwise from the request's headers.
    process.env.AUTH_URL = settings().AUTH_URL;
    requiredSetting("AUTH_SECRET");
    if (settings().OTEL_EXPORTER_OTLP_ENDPOINT) (await import("./telemetry")).startTelemetry();
    // Next.js would keep a failure here for the instance's life, and runs this for proxy.ts too,
    // which needs no connection. `prepareFirstUse` does the rest.
    if (startsOnDemand()) return;
    // Connects now, so that the first requests do not go without it.
    redis();
    await assertLoginIsBound();
  } catch (error) {
    if (!(error instanceof SetupError) && !isDatabaseAway(error)) throw error;
    console.error(`Cannot start: ${(error as Error).message}`);
    process.exit(1);
  }
}
