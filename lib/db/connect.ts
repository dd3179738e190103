import postgres, { type Options, type PostgresType, type Sql } from "postgres";
import { connectionOptions } from "./connection-options";

/** Use this in place of `postgres(url)`, which knows nothing of DATABASE_CA. */
export function connect(databaseUrl: string, options?: Options<Record<string, PostgresType>>): Sql {
  const { url, ...tls } = connectionOptions(databaseUrl);
  return postgres(url, { ...tls, ...options });
}
