// The two drivers read a URL's TLS parameters in different ways, so neither gets to see them.
import { readFileSync } from "node:fs";
import type { ConnectionOptions as TlsOptions } from "node:tls";
import { SetupError, settings } from "../settings";

const ABOUT_TLS = /^(ssl(mode|rootcert|cert|key|negotiation)?|uselibpqcompat)$/;
/** Hosts write these for other clients. `postgres` would send them to the server, which refuses them. */
const FOR_OTHER_CLIENTS =
  /^(supa|pgbouncer|schema|connection_limit|pool_timeout|sslaccept|gssencmode|keepalives\w*)$/;

export interface ConnectionOptions {
  url: string;
  /** "prefer" is TLS with no check where the server offers it, and else none. */
  ssl: TlsOptions | "prefer" | false | undefined;
  sslnegotiation: "direct" | undefined;
}

function fileOf(parameters: URLSearchParams, name: string): string | undefined {
  const file = parameters.get(name);
  try {
    return file ? readFileSync(/* turbopackIgnore: true */ file, "utf8") : undefined;
  } catch {
    const mend = name === "sslrootcert" ? " Put the certificate's text in DATABASE_CA." : "";
    throw new SetupError(`A database URL has ${name}=${file}, which cannot be read here.${mend}`);
  }
}

function tlsOf(parameters: URLSearchParams, authority?: string): ConnectionOptions["ssl"] {
  const mode = parameters.get("sslmode") || parameters.get("ssl") || process.env.PGSSLMODE;
  if (mode && ["disable", "false", "0"].includes(mode)) return false;

  const hasPublicRoot = parameters.get("sslrootcert") === "system";
  const ca = hasPublicRoot ? undefined : (authority ?? fileOf(parameters, "sslrootcert"));
  const files = { ca, cert: fileOf(parameters, "sslcert"), key: fileOf(parameters, "sslkey") };
  const unchecked = { ...files, rejectUnauthorized: false };
  const anyHost = { ...files, checkServerIdentity: () => undefined };

  if (mode === "no-verify") return unchecked;
  // Anyone can get a certificate from a public authority, so there the name must be checked too.
  if (mode === "verify-ca" && ca) return anyHost;
  if (authority || hasPublicRoot || (mode && !["allow", "prefer", "require"].includes(mode)))
    return files;
  // `pg` cannot insist on channel binding. The certificate proves the server instead.
  if (parameters.get("channel_binding") === "require" && mode) return files;
  if (ca) return anyHost;
  if (mode === "require" || files.cert || parameters.get("sslnegotiation") === "direct")
    return unchecked;
  return mode ? "prefer" : undefined;
}

/** What a URL means: the same as to libpq, except that with `authority` the host's name is checked too. */
export function connectionOptions(
  url: string,
  authority: string | undefined = settings().DATABASE_CA,
): ConnectionOptions {
  const [address = "", query] = url.split(/\?(.*)/);
  const parameters = new URLSearchParams(query);
  const kept = [...parameters].filter(
    ([name]) => !ABOUT_TLS.test(name) && !FOR_OTHER_CLIENTS.test(name),
  );
  return {
    url: kept.length > 0 ? `${address}?${new URLSearchParams(kept)}` : address,
    ssl: tlsOf(parameters, authority),
    sslnegotiation: parameters.get("sslnegotiation") === "direct" ? "direct" : undefined,
  };
}
