import { connect } from "@/lib/db/connect";
import type { DatabaseRecord } from "./data-dir";

/** The superuser only makes the owner and its databases. From there on it is as on a managed host. */
export const LOGINS = { admin: "postgres", owner: "bulkhead_owner", app: "bulkhead_app" } as const;

export function embeddedUrl(
  { passwords }: DatabaseRecord,
  login: keyof typeof LOGINS,
  port: number,
  database: string,
): string {
  return `postgres://${LOGINS[login]}:${passwords[login]}@127.0.0.1:${port}/${database}?sslmode=disable`;
}

export async function ensureOwnedDatabase(
  record: DatabaseRecord,
  port: number,
  database: string,
): Promise<void> {
  const sql = connect(embeddedUrl(record, "admin", port, "postgres"), { max: 1 });
  try {
    const [owner] = await sql`select from pg_roles where rolname = ${LOGINS.owner}`;
    if (!owner) {
      await sql.unsafe(
        `create role ${LOGINS.owner} login createrole password '${record.passwords.owner}'`,
      );
    }
    const [existing] = await sql`select from pg_database where datname = ${database}`;
    if (!existing) await sql`create database ${sql(database)} owner ${sql(LOGINS.owner)}`;
  } finally {
    await sql.end();
  }
}
