import { migrate } from "@/scripts/migrate/migrate";
import { newEmail, PASSWORD } from "./accounts";
import { client, ok } from "./api";
import { newDataDir } from "./commands";
import { connect } from "./database";

/** Migrates a database, for apps and workers that a test starts, kills and starts again by itself. */
export async function prepareDeployment(
  { ownerUrl, appUrl }: { ownerUrl: string; appUrl: string },
  more: Record<string, string> = {},
) {
  await migrate(ownerUrl, appUrl);
  const settings = {
    DATABASE_URL: appUrl,
    AUTH_SECRET: "a deployment's secret, of the length that is asked for",
    DATA_DIR: newDataDir(),
    WORKER: "off",
    TRUSTED_PROXIES: "1",
    WEBHOOK_LOOPBACK: "on",
    ...more,
  };
  const owner = connect(ownerUrl, { connection: { "app.maintenance": "on" }, backoff: 0.1 });
  const at = (port: string, headers = {}) => client(headers, `http://127.0.0.1:${port}`);

  async function signIn({ PORT }: { PORT: string }, email: string) {
    const { token } = await ok(at(PORT).post("/api/v1/auth/token", { email, password: PASSWORD }));
    const headers = { authorization: `Bearer ${token}` };
    return { headers, api: at(PORT, headers) };
  }
  async function newTenant(app: { PORT: string }, name = "Admin") {
    const body = { email: newEmail(), password: PASSWORD, name };
    const { tenant, user } = await ok(at(app.PORT).post("/api/v1/auth/sign-up", body));
    await owner`update users set email_verified_at = now() where id = ${user.id}`;
    return { tenantId: tenant.id as string, ...(await signIn(app, body.email)) };
  }
  return { settings, owner, signIn, newTenant };
}
