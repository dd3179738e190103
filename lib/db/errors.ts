/** `scopeStack` is where the scope around a failure was opened. Only development records it. */
type Cause = Error & {
  code?: unknown;
  severity?: string;
  constraint_name?: string;
  scopeStack?: string;
};

export function causesOf(error: unknown): Cause[] {
  const causes = [];
  for (let next = error; next instanceof Error; next = next.cause) {
    causes.push(next);
  }
  return causes;
}

/** The constraint that a unique (23505) or foreign key (23503) violation names. */
export function violatedConstraint(error: unknown): string | undefined {
  const cause = causesOf(error).find(({ code }) => code === "23505" || code === "23503");
  // From a shard, Citus passes on only the message, where the name has the shard's number.
  return cause?.constraint_name ?? /constraint "(.+?)_\d+"/.exec(cause?.message ?? "")?.[1];
}

/** What PostgreSQL says is wrong with the data that it was given. It may quote that data. */
export function complaintAboutData(error: unknown): string | undefined {
  return causesOf(error).find(({ code }) => /^(2[23]...|42501|P0001)$/.test(String(code)))?.message;
}

/** With a code, as the driver's errors have: a class would differ between Next.js's bundles. */
export function queueRefusal(code: "QUEUE_FULL" | "QUEUE_STUCK"): Error {
  return Object.assign(new Error(`${code}: Too many are waiting for a connection`), { code });
}

export function isQueueFull(error: unknown): boolean {
  return causesOf(error).some(({ code }) => code === "QUEUE_FULL");
}

// Socket errors, the driver's own codes, and SQLSTATEs for a server that is full or going down.
const AWAY =
  /^(ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|CONNECTION_\w+|(CONNECT|QUEUE|QUERY)_TIMEOUT|QUEUE_STUCK|08...|57P0.|53300)$/;

export function isDatabaseAway(error: unknown): boolean {
  // Supabase's pooler ends a session with "internal error", whatever the cause.
  return causesOf(error).some(
    ({ code, severity }) => AWAY.test(String(code)) || (code === "XX000" && severity === "FATAL"),
  );
}

/** Whatever keeps a connection from opening is an outage. Poolers and proxies share no code for it. */
export function connectionFailure(cause: unknown): unknown {
  if (!(cause instanceof Error) || isDatabaseAway(cause)) return cause;
  return Object.assign(new Error(cause.message, { cause }), { code: "CONNECTION_FAILED" });
}

/** The server's certificate has an unknown authority, or is for another host. */
export function isDatabaseUntrusted(error: unknown): boolean {
  return causesOf(error).some(({ code }) =>
    /SELF_SIGNED_CERT|^UNABLE_TO_(VERIFY|GET_ISSUER)|^CERT_|^ERR_TLS_CERT/.test(String(code)),
  );
}
