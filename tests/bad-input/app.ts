// An installation for the bad input alone, fenced in with the stand-ins that it may talk to.
import { vi } from "vitest";
import { overrideSettings } from "@/lib/settings";
import { freePort } from "@/scripts/launch/ports";
import { startInstallation } from "../support/installation";
import { startReceiver } from "../support/receiver";
import { startStripe, STRIPE_KEYS } from "../support/stripe/server";

export async function startFencedApp() {
  const [receiver, stripe, PORT] = [await startReceiver(), await startStripe(), await freePort()];
  const portsOf = (...urls: string[]) => urls.map((url) => new URL(url).port);
  const { settings, server, ownerUrl, owner } = await startInstallation(({ appUrl }) => ({
    NODE_OPTIONS: `--import=${new URL("fence.mjs", import.meta.url)}`,
    FENCE_PORTS: [PORT, ...portsOf(appUrl, receiver.url, stripe.url)].join(),
    PORT: String(PORT),
    LOG_LEVEL: "warn",
    RATE_LIMIT_SCALE: "1000000",
    TRUSTED_PROXIES: "1",
    CRON_SECRET: "a secret for the cron route",
    WEBHOOK_LOOPBACK: "on",
    GATEWAY_SERVICES: `echo:files=${receiver.url}`,
    GATEWAY_SECRET: "a secret for the gateway, of the length that is asked for",
    AUTH_GITHUB_URL: receiver.url,
    AUTH_GITHUB_ID: "github-client",
    AUTH_GITHUB_SECRET: "github-secret",
    ...STRIPE_KEYS,
    STRIPE_API_URL: stripe.url,
  }));

  // The fixtures find their app and database in the environment, at the time that they are imported.
  const { DATABASE_URL, AUTH_SECRET, DATA_DIR, CRON_SECRET, WEBHOOK_LOOPBACK } = settings as any;
  overrideSettings({ DATABASE_URL, AUTH_SECRET, DATA_DIR, CRON_SECRET, WEBHOOK_LOOPBACK });
  Object.assign(process.env, { PORT, TEST_OWNER_URL: ownerUrl });
  vi.resetModules();
  const { closeConnections } = await import("../support/database");
  const { FORMATS } = await import("../contract/samples");
  FORMATS.uri = () => `${receiver.url}/hook`;

  return {
    ...(await import("./probe")),
    owner,
    errorsLogged: () => server.output().match(/^.*("level":"error"|⨯).*$/gm) ?? [],
    close: () => Promise.all([closeConnections(), receiver.close(), stripe.close()]),
  };
}
