import { distribute } from "@/scripts/citus/distribute";
import { placeTables, prepareSession } from "@/scripts/citus/place-tables";
import type { Placement } from "@/scripts/citus/placement";
import { allowRouting } from "@/scripts/citus/routing";
import { migrate } from "@/scripts/migrate/migrate";
import { TEST_SHARDS } from "@/scripts/testing/citus-databases";
import { newEmail, PASSWORD } from "./accounts";
import { ok } from "./api";
import { newDataDir, startServer } from "./commands";
import { CITUS_URL, connect, connectPastRls, emptyDatabase, superuser } from "./database";

type Settings = Record<string, string>;

const STAFF_EMAIL = "staff@example.com";

/** As the tests' own database began: migrated, and on Citus distributed. */
export async function migratedDatabase() {
  const made = await emptyDatabase();
  await migrate(made.ownerUrl, made.appUrl);
  if (CITUS_URL) await distribute(made.ownerUrl, made.appUrl, { shards: TEST_SHARDS });
  return made;
}

/** What a migration on Citus does with a new tenant table, for one that a test has made by hand. */
export async function shardByTenant(name: string) {
  const tables = [{ name, shardColumn: "tenant_id" }] as Placement[];
  const sql = connect(process.env.TEST_OWNER_URL!);
  await superuser`alter table ${superuser(name)} owner to ${superuser(sql.options.user)}`;
  await prepareSession(sql);
  await sql.begin(async (tx) => {
    await allowRouting(tx, tables, new URL(process.env.DATABASE_URL!).username);
    await placeTables(tx, tables);
  });
}

/** An app with a database and a worker of its own, so that no other's worker takes its jobs. */
export async function startInstallation(
  more: Settings | ((urls: { appUrl: string }) => Settings) = {},
) {
  const urls = await migratedDatabase();
  const { ownerUrl, appUrl } = urls;
  const settings = {
    DATABASE_URL: appUrl,
    AUTH_SECRET: "another installation's secret, of the length that is asked for",
    DATA_DIR: newDataDir(),
    BOOTSTRAP_ADMIN_EMAIL: STAFF_EMAIL,
    BOOTSTRAP_ADMIN_PASSWORD: PASSWORD,
    ...(typeof more === "function" ? more({ appUrl }) : more),
  };
  const server = await startServer("start", settings);

  async function signIn(email: string, tenant?: string) {
    const body = { email, tenant, password: PASSWORD };
    const { token } = await ok(server.client().post("/api/v1/auth/token", body));
    const headers = { authorization: `Bearer ${token}` };
    return { headers, api: server.client(headers) };
  }
  async function newTenant(email = newEmail()) {
    const body = { email, password: PASSWORD, name: "Admin" };
    const { tenant } = await ok(server.client().post("/api/v1/auth/sign-up", body));
    return { tenantId: tenant.id as string, slug: tenant.slug as string, ...(await signIn(email)) };
  }
  return {
    settings,
    server,
    ownerUrl,
    signIn,
    newTenant,
    signInStaff: () => signIn(STAFF_EMAIL),
    owner: connectPastRls(urls),
  };
}
